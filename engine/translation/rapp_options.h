// The choices that Rapp (1999) compares. The defaults are those that he found best.
#pragma once

#include <cstdint>
#include <optional>

namespace syntagma::translation {

enum class Association { LogLikelihood, Count, ConditionalProbability, MutualInformation };
enum class VectorSimilarity { CityBlock, Cosine, Jaccard, BinaryJaccard, Dice, Euclidean, ScalarProduct };

struct RappOptions {
    static constexpr int widestWindow = 12;

    int window = 3;
    bool keepsOrder = true; ///< A vector for each position in the window.
    Association association = Association::LogLikelihood;
    VectorSimilarity similarity = VectorSimilarity::CityBlock;
    /// Of a candidate. If not given it is 100, and less in a corpus of under a million words.
    std::optional<std::uint32_t> leastFrequency;

    bool operator==(const RappOptions&) const = default;
};

} // namespace syntagma::translation
