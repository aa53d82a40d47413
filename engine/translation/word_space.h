// What a corpus says of each of its words, as a vector: the ground of both the thesaurus and the best
// translations. docs/translation.md gives the reasons for its make.
#pragma once

#include "engine/translation/lemma_text.h"
#include "engine/vectors/kernels.h"

#include <array>

namespace syntagma::translation {

using vectors::Matrix;

/// One kind of neighbour, and its part in a word's vector.
struct Aspect {
    enum class Kind {
        Subject, ///< The content words nearby, which tell what a word is about. A function word has none.
        /// The very neighbours in their order, which stand in for syntax: words that share them can replace
        /// each other.
        Place
    };

    Kind kind = Kind::Place;
    int reach = 0;
    Id mostContexts = 0;
    std::size_t mostDimensions = 0;
    float weight = 1;
};

constexpr auto aspectsForTranslation =
    std::to_array<Aspect>({{Aspect::Kind::Subject, 3, 15'000, 224}, {Aspect::Kind::Place, 2, 4'000, 128}});

/// Any number of threads may read it.
struct WordSpace {
    /// Raise it with any change to what a space holds or to how it is made.
    static constexpr std::uint64_t version = 1;

    WordList words;
    std::uint32_t leastCount = 0;   ///< Rarer words are left out.
    vectors::RoundedMatrix vectors; ///< Of length 1, with the aspects side by side.
    vectors::SparseMatrix contexts =
        vectors::SparseMatrix(); ///< A word's most telling subjects, with their PPMI.

    static WordSpace of(const LemmaText& text, std::span<const Aspect> aspects, const Work& work);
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
