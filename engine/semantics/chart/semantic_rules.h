// The semantic rules that go with the binary syntax rules: each checks two head senses against classes of
// WordNet's, and says what the meaning list gets. docs/caption-grammar.md describes their file.
#pragma once

#include "engine/corpus/vocabulary.h"
#include "engine/semantics/lexicon/sense_lexicon.h"

#include <tsl/robin_map.h>

namespace syntagma::semantics {

struct RuleLine;

/// A bit for each class of the file.
using Classes = std::uint64_t;

struct SemanticCase {
    enum class Effect : std::uint8_t {
        Nothing,
        Marker,    ///< The dependent is a preposition or conjunction that names the head's relation.
        Attribute, ///< Of the head; its value is the dependent's word.
        Relation,
    };
    /// What WordNet must say of the dependent.
    enum class Tie : std::uint8_t { None, KindOfHead, WholeOfHead, PartOfHead };

    Effect effect = Effect::Nothing;
    std::string name; ///< Empty for a relation that is named by its marker.
    bool isFromHead = true;
    float weight = 0; ///< A logarithm.

    Classes head = 0; ///< Any of them; 0 for no condition.
    Classes dependent = 0;
    std::vector<std::string> markers; ///< "any" for any.
    Tie tie = Tie::None;
};

struct SemanticRule {
    std::vector<SemanticCase> cases; ///< The heaviest first.
    bool readsMarkerOfHead = false;  ///< As in "the pod is on the wing"; otherwise the dependent's.
};

class SemanticRules {
public:
    /// Raises an Error with the line of the first fault.
    SemanticRules(std::string_view text, const QString& file, const SenseLexicon& lexicon);

    /// -1 for none.
    [[nodiscard]] int find(std::string_view name) const;
    [[nodiscard]] const std::string& name(int rule) const { return m_names[rule]; }
    [[nodiscard]] const SemanticRule& operator[](int rule) const { return m_rules[rule]; }
    /// Those that a word is in; a function word has no reading.
    [[nodiscard]] Classes classesOf(std::string_view word, const Reading* reading,
                                    const SenseLexicon& lexicon) const;

private:
    void readClass(const RuleLine& line, const SenseLexicon& lexicon);
    void readCase(const RuleLine& line);
    void readCondition(const RuleLine& line, std::span<const std::string_view> terms,
                       SemanticCase& semanticCase) const;

    Vocabulary m_classNames;
    tsl::robin_map<std::string, Classes> m_ofNames; ///< Fields, kinds of word, and words in quotes.
    tsl::robin_map<ConceptId, Classes> m_ofConcepts;
    Vocabulary m_names;
    std::vector<SemanticRule> m_rules;
};

bool areTied(SemanticCase::Tie tie, ConceptId head, ConceptId dependent, const SenseLexicon& lexicon);

} // namespace syntagma::semantics
