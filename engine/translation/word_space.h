// What a corpus says of each of its words, as a vector: the ground of both the thesaurus and the best
// translations. docs/translation.md gives the reasons for its make.
#pragma once

#include "engine/translation/lemma_text.h"
#include "engine/vectors/kernels.h"

namespace syntagma::translation {

using vectors::Matrix;

/// Any number of threads may read it.
struct WordSpace {
    /// Raise it with any change to what a space holds or to how it is made.
    static constexpr std::uint64_t version = 1;

    WordList words;
    std::uint32_t leastCount = 0;   ///< Rarer words are left out.
    vectors::RoundedMatrix vectors; ///< Of length 1: first a word's subject, then its place in the sentence.
    vectors::SparseMatrix contexts =
        vectors::SparseMatrix(); ///< A word's most telling neighbours, with their PPMI.

    static WordSpace of(const LemmaText& text, const Work& work);
    [[nodiscard]] Matrix vectorsOf(std::span<const Id> chosen) const;
    [[nodiscard]] float cosine(Id first, Id second) const;

    void write(ByteWriter& writer) const;
    static WordSpace read(ByteReader& reader);
};

struct ScoredWord {
    Id word = 0;
    float score = 0;
};

/// The highest scores, the best first, and ties by rising number.
std::vector<ScoredWord> bestWords(std::span<const float> scores, std::size_t count);

} // namespace syntagma::translation
