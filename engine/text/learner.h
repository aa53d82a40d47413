// Learns Weights by multinomial logistic regression, one example at a time, with AdaGrad. It uses only
// arithmetic that IEEE 754 fixes to the bit, so every machine learns the same weights.
#pragma once

#include "engine/core/progress.h"
#include "engine/text/weights.h"

#include <deque>

namespace syntagma::text {

/// A seeded generator (SplitMix64) with its own shuffle, since the standard library's differ between vendors.
class Random {
public:
    Random() = default;
    explicit Random(std::uint64_t seed) : m_state(seed) {}

    std::uint64_t bits();
    std::uint32_t below(std::uint32_t limit);
    bool oneIn(std::uint32_t count) { return below(count) == 0; }

    template <typename Item>
    void shuffle(std::vector<Item>& items)
    {
        for (std::size_t count = items.size(); count > 1; --count) {
            std::swap(items[count - 1], items[below(static_cast<std::uint32_t>(count))]);
        }
    }

private:
    std::uint64_t m_state = 0;
};

/// Replaces each x <= 0 by (1 + x/256)^256, since std::exp differs between C libraries.
void exponentiate(std::span<float> values);

/// How much accuracy a classifier gives up to be small and fast.
struct Sparsity {
    /// Only a larger error in the true label's probability brings in a new feature.
    float surprise = 0;
    /// In score units: a smaller weight is dropped, and so is a feature that has none of the second size.
    int smallestWeight = 1;
    int smallestLeadingWeight = 1;
};

class Learner {
public:
    using Logits = std::array<float, labelLimit>;

    Learner(std::size_t labelCount, Sparsity sparsity) : m_labelCount(labelCount), m_sparsity(sparsity) {}

    void add(std::span<const Feature> features, Logits& logits) const;
    [[nodiscard]] Label best(const Logits& logits) const;

    /// The gradient of the log-likelihood: what each label's probability lacks, or has too much.
    [[nodiscard]] Logits gradient(const Logits& logits, Label truth) const;
    void update(std::span<const Feature> features, const Logits& gradient, float rate);

    /// Leaves out the weights too small to matter.
    [[nodiscard]] Weights weights() const;

private:
    struct alignas(64) Row {
        Logits weights = {};
        Logits squaredGradients = {};
    };

    std::size_t m_labelCount;
    Sparsity m_sparsity;
    std::deque<Row> m_rows;
    tsl::robin_map<Feature, Row*> m_rowOf;
};

/// Falls in a straight line from `initial` to nothing, which settles the weights as averaging would.
inline float decayedRate(float initial, std::size_t step, std::size_t stepCount)
{
    return initial * static_cast<float>(stepCount - step) / static_cast<float>(stepCount);
}

struct Example {
    std::vector<Feature> features;
    Label label = 0;
};

/// For a classifier whose examples do not depend on its own answers.
Weights learnWeights(std::vector<Example> examples, std::size_t labelCount, const Progress& progress);

} // namespace syntagma::text
