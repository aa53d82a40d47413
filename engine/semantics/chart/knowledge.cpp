#include "engine/semantics/chart/knowledge.h"

#include "engine/core/resources.h"
#include "engine/formats/input/rules_text.h"

#include <cmath>

namespace syntagma::semantics {
namespace {

/// The power to which f(g) is raised. The attachment model knows most of what the rules' counts do.
constexpr float ruleDamping = 0.1F;

template <typename Rules, typename Context>
Rules readRules(const char* resource, const Context& context)
{
    const QString path = resourcePath(resource);
    return {readRulesText(path), path, context};
}

} // namespace

Knowledge::Knowledge(std::shared_ptr<const SenseLexicon> senseLexicon,
                     std::shared_ptr<const AttachmentModel> attachmentModel, SenseStatistics senseStatistics)
    : lexicon(std::move(senseLexicon)),
      attachments(std::move(attachmentModel)),
      statistics(std::move(senseStatistics)),
      semantics(readRules<SemanticRules>("grammars/captions.semantics", *lexicon)),
      grammar(readRules<Grammar>("grammars/captions.grammar", semantics))
{
    for (const Rule& rule : grammar.rules()) {
        float commonest = 0;
        for (const int rival : grammar.rulesFor(rule.left, rule.right)) {
            commonest = std::max(commonest, statistics.ruleCount(grammar.rules()[rival].name));
        }
        RuleFacts& facts = ruleFacts.emplace_back();
        facts.weight = ruleDamping * std::log((statistics.ruleCount(rule.name) + 1) / (commonest + 1));
        if (!rule.isUnary()) {
            facts.link = attachments->findLink(rule.link);
            facts.index = indexes.intern(rule.link + ' ' + semantics.name(rule.semantics));
        }
    }
}

} // namespace syntagma::semantics
