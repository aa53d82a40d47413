// The words most like a word, by their vectors: `similar --measure best`. It needs no parse.
#pragma once

#include "engine/statistics/similarity.h"
#include "engine/translation/word_space.h"

namespace syntagma::translation {

/// Any number of threads may use it.
class Thesaurus {
public:
    static constexpr std::size_t usualLimit = 200;

    /// Raise it with any change to what a thesaurus holds or to how it is made.
    static constexpr std::uint64_t version = 1;

    static Thesaurus of(const LemmaText& text, const Work& work);
    void write(ByteWriter& writer) const;
    static Thesaurus read(ByteReader& reader);

    /// Columns word, score and contexts. The thesaurus must be the corpus's. Raises an Error with the counts
    /// for a word that is absent or too rare.
    [[nodiscard]] Table similarWords(const Corpus& corpus, const QString& word, std::size_t limit,
                                     Progress& progress) const;
    /// Columns word1, word2 and score, which is empty where a word is unknown.
    [[nodiscard]] Table similarities(std::span<const WordPair> pairs) const;

private:
    explicit Thesaurus(WordSpace space);

    void measureCrowding(const Work& work);
    [[nodiscard]] float similarity(Id first, Id second, float cosine) const;
    [[nodiscard]] QString commonContexts(Id first, Id second) const;

    WordSpace m_space;
    vectors::QuantizedWeights m_words;
    std::vector<float> m_crowding; ///< A word's mean cosine with its nearest frequent words.
    /// How much two words keep each other company, in the row of the rarer one.
    vectors::SparseMatrix m_company = vectors::SparseMatrix();
};

} // namespace syntagma::translation
