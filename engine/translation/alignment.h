// Lays two word spaces over each other, so that the seed's pairs lie close: canonical correlation analysis,
// with each direction weighted by how well the languages agree on it (Artetxe, Labaka and Agirre 2018).
#pragma once

#include "engine/translation/seed.h"
#include "engine/translation/word_space.h"

namespace syntagma::translation {

struct SpacePair {
    std::shared_ptr<const WordSpace> source;
    std::shared_ptr<const WordSpace> target;
    vectors::QuantizedWeights targetWords;

    SpacePair(std::shared_ptr<const WordSpace> from, std::shared_ptr<const WordSpace> to)
        : source(std::move(from)),
          target(std::move(to)),
          targetWords(vectors::QuantizedWeights::of(target->vectors))
    {
    }
};

struct Alignment {
    Matrix fromSource; ///< Into the shared space.
    Matrix toTarget;   ///< The target's way into it, transposed.
    // For each target word, so that no other copy of its vector is needed.
    std::vector<float> inverseLengths; ///< In the shared space.
    std::vector<float> hubness;        ///< Its mean cosine with the ten nearest of the frequent source words.
    std::vector<float> bestCosine;     ///< That with the very nearest.

    static Alignment of(const SpacePair& spaces, std::span<const SeedPair> pairs, const Work& work);
    /// The pairs, and for a small seed also frequent words that find each other, in a few rounds.
    static std::vector<SeedPair> grown(const SpacePair& spaces, std::vector<SeedPair> pairs,
                                       const Work& work);

    /// For each source word, a row with its cosine with every target word.
    [[nodiscard]] Matrix cosines(const SpacePair& spaces, std::span<const Id> words) const;

    void write(ByteWriter& writer) const;
    static Alignment read(ByteReader& reader, const SpacePair& spaces);
};

} // namespace syntagma::translation
