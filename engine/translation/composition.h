// Translates a term of several words, or a compound, by its parts: a translation of each part, side by side
// in the target corpus in any order.
#pragma once

#include "engine/translation/lemma_text.h"

namespace syntagma::translation {

constexpr std::size_t mostParts = 5;

/// The words that a closed compound is made of, such as "Arbeit" and "Markt"; none where it has no such
/// parts. Of all ways to cut it, that with the most frequent parts wins (Koehn and Knight 2003).
std::vector<Id> splitCompound(const WordList& words, std::string_view compound);

/// A translation of a part, and how much it is trusted, up to 1.
struct PartTranslation {
    std::string key;
    double trust = 0;
};

struct Composition {
    std::string text;       ///< Lemmas, with the function words that stand between them.
    std::int64_t count = 0; ///< In the target corpus.
    double score = 0;       ///< Below 1.
};

/// The best first. With `joins`, the parts are also looked for as one word.
std::vector<Composition> compose(std::span<const std::vector<PartTranslation>> parts, const LemmaText& target,
                                 bool joins);

} // namespace syntagma::translation
