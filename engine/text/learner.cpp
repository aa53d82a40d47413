#include "engine/text/learner.h"

#include <algorithm>
#include <cmath>

namespace syntagma::text {
namespace {

/// A label whose probability is off by less is not corrected, which keeps the weights sparse.
constexpr float smallestGradient = 0.01F;
/// Damps a weight's first steps.
constexpr float initialSquaredGradient = 0.5F;

} // namespace

void exponentiate(std::span<float> values)
{
    constexpr int squarings = 8;
    constexpr float lowest = -30;
    for (float& value : values) {
        value = 1 + std::max(value, lowest) / (1 << squarings);
    }
    for (int step = 0; step < squarings; ++step) {
        for (float& value : values) {
            value *= value;
        }
    }
}

std::uint64_t Random::bits()
{
    std::uint64_t bits = m_state += 0x9E3779B97F4A7C15;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
    return (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
}

std::uint32_t Random::below(std::uint32_t limit)
{
    return static_cast<std::uint32_t>(((bits() >> 32) * limit) >> 32);
}

void Learner::add(std::span<const Feature> features, Logits& logits) const
{
    Logits sums = logits;
    for (const Feature feature : features) {
        if (const auto row = m_rowOf.find(feature); row != m_rowOf.end()) {
            const Logits& weights = row->second->weights;
#pragma GCC unroll 16
            for (std::size_t label = 0; label < labelLimit; ++label) {
                sums[label] += weights[label];
            }
        }
    }
    logits = sums;
}

Label Learner::best(const Logits& logits) const
{
    return static_cast<Label>(std::max_element(logits.begin(), logits.begin() + m_labelCount) -
                              logits.begin());
}

Learner::Logits Learner::gradient(const Logits& logits, Label truth) const
{
    const float top = logits[best(logits)];
    Logits values = {};
    for (std::size_t label = 0; label < m_labelCount; ++label) {
        values[label] = logits[label] - top;
    }
    exponentiate(values);
    float sum = 0;
    for (std::size_t label = 0; label < m_labelCount; ++label) {
        sum += values[label];
    }
    for (float& value : values) {
        value /= -sum;
    }
    values[truth] += 1;
    return values;
}

void Learner::update(std::span<const Feature> features, const Logits& gradient, float rate)
{
    std::array<Label, labelLimit> wrong = {};
    std::size_t wrongCount = 0;
    bool surprised = false;
    for (std::size_t label = 0; label < m_labelCount; ++label) {
        if (std::abs(gradient[label]) > smallestGradient) {
            wrong[wrongCount++] = static_cast<Label>(label);
            surprised = surprised || gradient[label] > m_sparsity.surprise;
        }
    }
    if (wrongCount == 0) {
        return;
    }
    for (const Feature feature : features) {
        auto entry = m_rowOf.find(feature);
        if (entry == m_rowOf.end()) {
            if (!surprised) {
                continue;
            }
            entry = m_rowOf.emplace(feature, &m_rows.emplace_back()).first;
        }
        Row& row = *entry->second;
        for (const Label label : std::span(wrong).first(wrongCount)) {
            const float step = gradient[label];
            row.squaredGradients[label] += step * step;
            row.weights[label] +=
                rate * step / std::sqrt(initialSquaredGradient + row.squaredGradients[label]);
        }
    }
}

Weights Learner::weights() const
{
    std::vector<std::pair<Feature, std::vector<LabelWeight>>> kept;
    for (const auto& [feature, row] : m_rowOf) {
        std::vector<LabelWeight> entries;
        for (std::size_t label = 0; label < m_labelCount; ++label) {
            const auto weight = static_cast<int>(std::lround(row->weights[label] * scoreScale));
            if (std::abs(weight) >= m_sparsity.smallestWeight) {
                entries.emplace_back(label, std::clamp(weight, -LabelWeight::largest, LabelWeight::largest));
            }
        }
        if (std::ranges::any_of(entries, [this](LabelWeight entry) {
                return std::abs(entry.weight()) >= m_sparsity.smallestLeadingWeight;
            })) {
            std::ranges::stable_sort(entries, std::greater(),
                                     [](LabelWeight entry) { return std::abs(entry.weight()); });
            kept.emplace_back(feature, std::move(entries));
        }
    }
    std::ranges::sort(kept, {}, &decltype(kept)::value_type::first);
    Weights result(kept.size());
    for (const auto& [feature, entries] : kept) {
        result.insert(feature, entries);
    }
    return result;
}

Weights learnWeights(std::vector<Example> examples, std::size_t labelCount, const Progress& progress)
{
    constexpr std::size_t epochs = 5;
    constexpr float initialRate = 0.2F;
    constexpr Sparsity sparsity = {.surprise = 0.1F, .smallestWeight = 1, .smallestLeadingWeight = 2};
    Learner learner(labelCount, sparsity);
    Random random;
    std::size_t step = 0;
    for (std::size_t epoch = 0; epoch < epochs; ++epoch) {
        random.shuffle(examples);
        for (const Example& example : examples) {
            progress.check();
            Learner::Logits logits = {};
            learner.add(example.features, logits);
            learner.update(example.features, learner.gradient(logits, example.label),
                           decayedRate(initialRate, step++, epochs * examples.size()));
        }
    }
    return learner.weights();
}

} // namespace syntagma::text
