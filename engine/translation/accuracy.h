// How often a right translation is among the first so many, against a gold list or held-out seed words.
#pragma once

#include "engine/translation/translator.h"

namespace syntagma::translation {

/// The source words of a list, each once.
QStringList sourcesOf(std::span<const TranslationPair> pairs);

/// Takes up to `count` source words out of a dictionary, and returns their pairs. They are drawn, always
/// alike, from those that `isTestable` accepts, and are never more than a quarter of these.
std::vector<TranslationPair> holdOut(std::vector<TranslationPair>& dictionary, std::size_t count,
                                     const std::function<bool(const TranslationPair&)>& isTestable);

struct Accuracy {
    /// Columns rank, right and percent. A word without candidates counts as wrong.
    Table byRank;
    /// Columns frequency, words, first and top: for each band of frequency in the source corpus, the
    /// percentage with a right translation at rank 1, and at any rank.
    Table byFrequency;
    std::int64_t words = 0; ///< That the gold list has.
};

/// Case is ignored. Raises an Error where the gold list has none of the words.
Accuracy accuracyOf(std::span<const Translation> translations, std::span<const TranslationPair> gold,
                    std::size_t top);

} // namespace syntagma::translation
