#include "engine/terms/lexicalization/term_rules.h"

#include "engine/formats/input/scanning.h"

#include <QObject>

#include <algorithm>
#include <array>

namespace syntagma {
namespace {

constexpr auto prepositions =
    std::to_array<std::string_view>({"of", "to", "in", "on", "for", "with", "by", "at", "from", "as", "de"});
constexpr auto articlesAndConjunctions =
    std::to_array<std::string_view>({"a", "an", "the", "and", "or", "la"});

bool isPreposition(std::string_view word)
{
    return std::ranges::find(prepositions, word) != prepositions.end();
}

std::vector<std::string_view> requiredWords(const Term& term)
{
    std::vector<std::string_view> words;
    for (const TermWord& word : term.words) {
        if (!word.isOptional) {
            words.emplace_back(word.text);
        }
    }
    return words;
}

double weightAt(const Term& term, std::string_view anchor, Weighting weighting)
{
    const auto words = static_cast<double>(term.words.size());
    switch (weighting) {
    case Weighting::Words:
        return words;
    case Weighting::Nodes:
        return 3 * words - 1;
    default:
        return term.weights.at(anchor).value_or(words);
    }
}

void checkWeightedWords(const Term& term, const std::vector<std::string_view>& candidates,
                        const QString& file)
{
    for (const OwnWeights::AtAnchor& own : term.weights.atAnchors) {
        if (std::ranges::find(candidates, own.word) == candidates.end()) {
            throw Error(file, term.line,
                        QObject::tr("%1 has a weight, but cannot anchor %2")
                            .arg(scanning::excerpt(own.word), scanning::excerpt(term.spelling)));
        }
    }
}

} // namespace

bool isFunctionWord(std::string_view word)
{
    return isPreposition(word) ||
           std::ranges::find(articlesAndConjunctions, word) != articlesAndConjunctions.end();
}

std::string_view headAmong(const std::vector<std::string_view>& words)
{
    std::string_view head;
    for (const std::string_view word : words) {
        if (!head.empty() && (isPreposition(word) || word.starts_with('('))) {
            break;
        }
        if (!isFunctionWord(word)) {
            head = word;
        }
    }
    return head.empty() ? words.back() : head;
}

RuleSet rulesOf(const TermList& list, const RuleOptions& options)
{
    if (options.weighting == Weighting::Own && !list.hasOwnWeights()) {
        throw Error(list.file,
                    QObject::tr("has no weights of its own: they go in a column headed \"weight\""));
    }
    RuleSetBuilder builder;
    for (std::size_t index = 0; index < list.terms.size(); ++index) {
        const Term& term = list.terms[index];
        if (term.words.size() == 1 && !options.withSingleWords) {
            continue;
        }
        std::vector<std::string_view> words = requiredWords(term);
        const std::string_view head = headAmong(words);
        if (!isFunctionWord(head)) {
            std::erase_if(words, isFunctionWord);
        }
        checkWeightedWords(term, words, list.file);
        std::vector<RuleSetBuilder::WeightedWord> candidates;
        candidates.reserve(words.size());
        for (const std::string_view word : words) {
            candidates.push_back({word, weightAt(term, word, options.weighting)});
        }
        builder.add(joinedWords(term.words), std::move(candidates), head, index);
    }
    RuleSet rules = std::move(builder).finish();
    if (rules.size() == 0) {
        throw Error(list.file, QObject::tr("has no term of several words, so there is no anchor to choose"));
    }
    return rules;
}

} // namespace syntagma
