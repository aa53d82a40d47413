// A trained linear classifier over hashed features, laid out for speed. The tagger, the sentence splitter and
// the universal tags all use it.
#pragma once

#include "engine/core/bytes.h"
#include "engine/core/hash.h"

#include <array>
#include <span>
#include <vector>

namespace syntagma::text {

using Feature = std::uint32_t;

/// `kind` tells the feature's template from the others of its classifier. Never 0.
template <typename Kind, typename... Values>
constexpr Feature feature(Kind kind, Values... values)
{
    std::uint64_t hash = mix(1, static_cast<std::uint64_t>(kind));
    ((hash = mix(hash, static_cast<std::uint64_t>(values))), ...);
    return static_cast<Feature>(hash >> 32) | 1;
}

using Label = std::uint8_t;
constexpr std::size_t labelLimit = 64;

/// A score is a log-probability, up to a constant, in units of 1/scoreScale.
constexpr int scoreScale = 16;

/// One for each label.
template <typename Score>
struct alignas(64) ScoreRow {
    std::array<Score, labelLimit> values = {};

    template <typename Other>
    ScoreRow& operator+=(const ScoreRow<Other>& other)
    {
        // The rows never overlap, so the compiler may use vector instructions.
#pragma GCC ivdep
#pragma GCC unroll 8
        for (std::size_t label = 0; label < labelLimit; ++label) {
            values[label] = static_cast<Score>(values[label] + other.values[label]);
        }
        return *this;
    }
};

using Scores = ScoreRow<std::int16_t>;
/// Fits one line of the processor's cache, on which the tagger's speed depends.
using NarrowScores = ScoreRow<std::int8_t>;

/// Clamps the scores that do not fit.
NarrowScores narrowed(const Scores& scores);

/// A label and its weight in 16 bits.
class LabelWeight {
public:
    static constexpr int largest = 511;

    LabelWeight() = default;
    LabelWeight(Label label, int weight) : m_bits(static_cast<std::int16_t>(weight * int{labelLimit} + label))
    {
    }

    [[nodiscard]] Label label() const { return static_cast<Label>(m_bits & (labelLimit - 1)); }
    [[nodiscard]] int weight() const { return m_bits >> labelBits; }

private:
    static constexpr int labelBits = 6;
    std::int16_t m_bits = 0;
};

class Weights {
public:
    /// With room for that many features.
    explicit Weights(std::size_t featureCount = 0);

    /// Each feature once, and no more of them than there is room for. The strongest weights come first.
    void insert(Feature feature, std::span<const LabelWeight> weights);
    /// Asks the memory for what add() will need.
    void prefetch(std::span<const Feature> features) const
    {
        for (const Feature feature : features) {
            __builtin_prefetch(&m_slots[home(feature)]);
        }
    }
    /// Unknown features add nothing.
    void add(std::span<const Feature> features, Scores& scores) const;

    void write(ByteWriter& writer) const;
    static Weights read(ByteReader& reader);

private:
    /// Most features speak for or against few labels, and these fit in the hash table itself.
    struct alignas(16) Slot {
        Feature feature = 0;
        std::uint16_t row = 0; ///< Of m_rows, for the weights that are not among the strongest; 0 for none.
        /// Unused ones have different labels, so that adding their zeros is no chain of dependent stores.
        std::array<LabelWeight, 5> strongest = {{{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}}};
    };

    [[nodiscard]] std::size_t home(Feature feature) const
    {
        return (feature * std::uint64_t{m_homeCount}) >> 32;
    }
    /// The feature's slot, or the empty one where it belongs.
    [[nodiscard]] std::size_t find(Feature feature) const;
    [[nodiscard]] std::vector<LabelWeight> weightsOf(const Slot& slot) const;

    std::size_t m_homeCount;
    std::vector<Slot> m_slots;
    std::vector<NarrowScores> m_rows;
};

/// The two best labels; the lower label wins a tie.
struct Ranking {
    Label best = 0;
    Label second = 0;
    int margin = 0; ///< In score units; far beyond any real one where there is only one label.
};

/// What to add to scores so that only the labels in the bit set `allowed` can win.
Scores handicaps(std::uint64_t allowed);
Ranking rank(const Scores& scores);

} // namespace syntagma::text
