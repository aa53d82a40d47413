#include "engine/semantics/chart/semantic_rules.h"

#include "engine/formats/input/scanning.h"
#include "engine/semantics/chart/rule_lines.h"

#include <QObject>

#include <algorithm>
#include <cmath>
#include <map>

namespace syntagma::semantics {
namespace {

const std::map<WordClass, std::string> wordClassKinds = {
    {WordClass::Noun, "nouns"},
    {WordClass::Verb, "verbs"},
    {WordClass::Adjective, "adjectives"},
    {WordClass::Adverb, "adverbs"},
};
const std::map<Coverage, std::string> coverageKinds = {
    {Coverage::Number, "numbers"},
    {Coverage::Code, "codes"},
    {Coverage::Name, "names"},
    {Coverage::Unknown, "unknown"},
};

bool isKindOfWord(std::string_view name)
{
    const auto hasName = [name](const auto& kind) {
        return kind.second == name;
    };
    return std::ranges::any_of(wordClassKinds, hasName) || std::ranges::any_of(coverageKinds, hasName);
}

/// Whether the part, or something that it is a kind of, belongs to the whole or to one of the whole's kinds.
bool hasPart(ConceptId whole, ConceptId part, const SenseLexicon& lexicon)
{
    return std::ranges::any_of(lexicon.ancestry(part), [&](ConceptId kind) {
        return std::ranges::any_of(lexicon.linked(kind, wordnet::Link::Whole), [&](ConceptId owner) {
            return lexicon.isKindOf(whole, owner) || (kind == part && lexicon.isKindOf(owner, whole));
        });
    });
}

/// "part_of(head,dependent)", "*(dependent,head)", "quantity(head)", "marker" or "nothing".
SemanticCase caseWithEffect(std::string_view term, const RuleLine& line)
{
    using enum SemanticCase::Effect;
    if (term == "nothing" || term == "marker") {
        return {.effect = term == "marker" ? Marker : Nothing};
    }
    const std::string_view name = term.substr(0, term.find('('));
    const std::string_view arguments = term.substr(name.size());
    if (arguments == "(head)" && !name.empty()) {
        return {.effect = Attribute, .name = std::string(name)};
    }
    if (name.empty() || (arguments != "(head,dependent)" && arguments != "(dependent,head)")) {
        line.fail(
            QObject::tr(
                "%1 is none of NAME(head,dependent), NAME(dependent,head), NAME(head), marker and nothing"),
            term);
    }
    return {.effect = Relation,
            .name = std::string(name == "*" ? "" : name),
            .isFromHead = arguments.starts_with("(head")};
}

} // namespace

SemanticRules::SemanticRules(std::string_view text, const QString& file, const SenseLexicon& lexicon)
{
    for (const RuleLine& line : readRuleLines(text, file)) {
        if (line.terms[0] == "class") {
            readClass(line, lexicon);
        } else if (line.terms[0] != "rule") {
            readCase(line);
        } else if (line.terms.size() < 2 || line.terms.size() > 3 ||
                   (line.terms.size() == 3 && line.terms[2] != "marked-head")) {
            line.fail(QObject::tr("expected \"rule NAME\", and perhaps \"marked-head\""));
        } else if (m_names.intern(line.terms[1]) < m_rules.size()) {
            line.fail(QObject::tr("there is a rule %1 already"), line.terms[1]);
        } else {
            m_rules.push_back({.readsMarkerOfHead = line.terms.size() == 3});
        }
    }
    for (SemanticRule& rule : m_rules) {
        std::ranges::stable_sort(rule.cases, std::greater(), &SemanticCase::weight);
    }
}

void SemanticRules::readClass(const RuleLine& line, const SenseLexicon& lexicon)
{
    const RuleLine::Terms members = line.definition();
    const Id number = m_classNames.intern(line.terms[1]);
    if (number >= std::numeric_limits<Classes>::digits) {
        line.fail(QObject::tr("there may be 64 classes at most"));
    }
    const Classes bit = Classes{1} << number;
    for (const std::string_view member : members) {
        if (isKindOfWord(member) || !quotedWord(member).empty() || member.starts_with("noun.") ||
            member.starts_with("verb.") || member.starts_with("adj.")) {
            m_ofNames[std::string(member)] |= bit;
        } else if (const std::optional<ConceptId> found = lexicon.findConcept(member)) {
            m_ofConcepts[*found] |= bit;
        } else {
            line.fail(QObject::tr("%1 is no sense, no field of WordNet and no kind of word"), member);
        }
    }
}

void SemanticRules::readCase(const RuleLine& line)
{
    if (m_rules.empty()) {
        line.fail(QObject::tr("expected \"class\" or \"rule\", not %1"), line.terms[0]);
    }
    SemanticCase semanticCase = caseWithEffect(line.terms[0], line);
    const double weight = line.terms.size() > 1 ? scanning::toQString(line.terms[1]).toDouble() : 1;
    if (line.terms.size() > 2 || !(weight > 0 && weight <= 1)) {
        line.fail(QObject::tr("after %1 may come a weight above 0 and up to 1, and then \"if\""),
                  line.terms[0]);
    }
    semanticCase.weight = static_cast<float>(std::log(weight));
    for (const std::vector<std::string_view>& terms : line.conditions) {
        readCondition(line, terms, semanticCase);
    }
    m_rules.back().cases.push_back(std::move(semanticCase));
}

void SemanticRules::readCondition(const RuleLine& line, std::span<const std::string_view> terms,
                                  SemanticCase& semanticCase) const
{
    using enum SemanticCase::Tie;
    static const std::map<std::string_view, SemanticCase::Tie> ties = {
        {"kind-of-head", KindOfHead},
        {"whole-of-head", WholeOfHead},
        {"part-of-head", PartOfHead},
    };
    if (terms.size() < 2 || (terms[0] != "head" && terms[0] != "dependent" && terms[0] != "marker")) {
        line.fail(QObject::tr("a condition is head, dependent or marker, and then what that may be"));
    }
    for (const std::string_view value : terms.subspan(1)) {
        if (terms[0] == "marker") {
            semanticCase.markers.emplace_back(quotedWord(value).empty() ? value : quotedWord(value));
        } else if (terms[0] == "dependent" && ties.contains(value)) {
            semanticCase.tie = ties.at(value);
        } else if (const std::optional<Id> number = m_classNames.find(value)) {
            (terms[0] == "head" ? semanticCase.head : semanticCase.dependent) |= Classes{1} << *number;
        } else {
            line.fail(QObject::tr("there is no class %1 above this line"), value);
        }
    }
}

int SemanticRules::find(std::string_view name) const
{
    const std::optional<Id> rule = m_names.find(name);
    return rule ? static_cast<int>(*rule) : -1;
}

Classes SemanticRules::classesOf(std::string_view word, const Reading* reading,
                                 const SenseLexicon& lexicon) const
{
    Classes classes = 0;
    const auto add = [&classes](const auto& map, const auto& key) {
        if (const auto found = map.find(key); found != map.end()) {
            classes |= found->second;
        }
    };
    add(m_ofNames, '"' + std::string(word) + '"');
    if (reading == nullptr) {
        return classes;
    }
    add(m_ofNames, wordClassKinds.at(reading->wordClass));
    if (coverageKinds.contains(reading->coverage)) {
        add(m_ofNames, coverageKinds.at(reading->coverage));
    }
    if (reading->conceptId != noConcept) {
        add(m_ofNames, std::string(lexicon.field(reading->conceptId)));
        for (const ConceptId kind : lexicon.ancestry(reading->conceptId)) {
            add(m_ofConcepts, kind);
        }
    }
    return classes;
}

bool areTied(SemanticCase::Tie tie, ConceptId head, ConceptId dependent, const SenseLexicon& lexicon)
{
    using enum SemanticCase::Tie;
    if (tie == None || head == noConcept || dependent == noConcept) {
        return tie == None;
    }
    if (tie == KindOfHead) {
        return lexicon.isKindOf(dependent, head);
    }
    return tie == WholeOfHead ? hasPart(dependent, head, lexicon) : hasPart(head, dependent, lexicon);
}

} // namespace syntagma::semantics
