// A meaning in the form in which it is matched: its words as numbered terms, and the links between them.
// Tense and number are left out, as Rowe leaves them out (section 9).
#pragma once

#include "engine/core/hash.h"
#include "engine/corpus/vocabulary.h"
#include "engine/semantics/meaning/meaning.h"

namespace syntagma::semantics {

/// A word in one of its senses.
struct CaptionTerm {
    /// The numbers are stored in projects.
    enum class Kind : std::uint8_t {
        Sense,
        Code,      ///< "f-4": its concept is what it is a kind of.
        Name,      ///< Or an unknown word. Its concept may be a guess.
        Formatted, ///< A date, measure or number. Its values tell it from another.
        Value,     ///< The "1969" of a date, or the "2" of "two dogs".
    };

    Kind kind = Kind::Sense;
    WordClass wordClass = WordClass::Noun;
    std::string lemma;
    std::string label;
    std::string conceptKey; ///< Empty for none.
};

/// What the numbers in some graphs stand for. It holds keys, and so outlives a lexicon.
class GraphVocabulary {
public:
    Vocabulary relations;

    Id intern(CaptionTerm term);
    [[nodiscard]] const std::vector<CaptionTerm>& terms() const { return m_terms; }

    void write(ByteWriter& writer) const;
    static GraphVocabulary read(ByteReader& reader);

private:
    std::vector<CaptionTerm> m_terms;
    TextMap<Id> m_ids;
};

struct CaptionGraph {
    struct Node {
        Id term = 0;
        /// The first of the nodes that stand for the same thing, as both do in "B-17 bomber".
        Id individual = 0;
        int begin = 0; ///< Tokens, counted through the whole caption.
        int end = 0;
        bool isNegated = false;
    };
    struct Link {
        Id from = 0;
        Id to = 0;
        Id relation = 0;

        auto operator<=>(const Link&) const = default;
    };

    std::vector<Node> nodes;
    std::vector<Link> links; ///< Sorted.

    [[nodiscard]] std::span<const Link> linksBetween(Id from, Id to) const;

    void write(ByteWriter& writer) const;
    static CaptionGraph read(ByteReader& reader, const GraphVocabulary& vocabulary);
};

/// What a query asks for. "Pictures of" asks for nothing. `firstTokens` has, for each sentence, the tokens
/// before it.
CaptionGraph queryGraph(const Meaning& meaning, std::span<const int> firstTokens, const SenseLexicon& lexicon,
                        GraphVocabulary& vocabulary);
/// What a caption states or implies: what stands on a runway is on it. Its links join individuals.
CaptionGraph captionGraph(const Meaning& meaning, std::span<const int> firstTokens,
                          const SenseLexicon& lexicon, GraphVocabulary& vocabulary);

} // namespace syntagma::semantics
