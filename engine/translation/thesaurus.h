// The words most like a word, by their vectors: `similar --measure best`. It needs no parse.
#pragma once

#include "engine/statistics/similarity.h"
#include "engine/translation/word_space.h"

namespace syntagma::translation {

/// Any number of threads may use it.
class Thesaurus {
public:
    static constexpr std::size_t usualLimit = 200;

    explicit Thesaurus(std::shared_ptr<const WordSpace> space);

    /// Columns word, score and contexts. The space must be the corpus's. Raises an Error with the counts for
    /// a word that is absent or too rare.
    [[nodiscard]] Table similarWords(const Corpus& corpus, const QString& word, std::size_t limit,
                                     Progress& progress) const;
    /// Columns word1, word2 and score, which is empty where a word is unknown.
    [[nodiscard]] Table similarities(std::span<const WordPair> pairs) const;

private:
    [[nodiscard]] QString commonContexts(Id first, Id second) const;

    std::shared_ptr<const WordSpace> m_space;
    vectors::QuantizedWeights m_words;
};

} // namespace syntagma::translation
