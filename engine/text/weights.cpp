#include "engine/text/weights.h"

#include "engine/core/bytes.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace syntagma::text {
namespace {

/// So that most searches end at the first slot.
constexpr std::size_t slotsPerFeature = 2;
constexpr std::int16_t lowestScore = std::numeric_limits<std::int16_t>::min();

constexpr Scores labelNumbers = [] {
    Scores numbers;
    std::iota(numbers.values.begin(), numbers.values.end(), 0);
    return numbers;
}();

// Both loops run over every label without a branch, so that they become vector instructions.
std::int16_t highest(const Scores& scores)
{
    std::int16_t top = lowestScore;
#pragma GCC unroll 8
    for (const std::int16_t score : scores.values) {
        top = std::max(top, score);
    }
    return top;
}

Label firstWith(const Scores& scores, std::int16_t wanted)
{
    std::int16_t first = labelLimit - 1;
#pragma GCC unroll 8
    for (std::size_t label = 0; label < labelLimit; ++label) {
        const std::int16_t number = labelNumbers.values[label];
        const std::int16_t miss = scores.values[label] == wanted ? 0 : labelLimit;
        first = std::min(first, static_cast<std::int16_t>(number | miss));
    }
    return static_cast<Label>(first);
}

} // namespace

Weights::Weights(std::size_t featureCount)
    : m_homeCount(slotsPerFeature * featureCount + 1), m_slots(m_homeCount), m_rows(1)
{
}

inline std::size_t Weights::find(Feature feature) const
{
    std::size_t index = home(feature);
    while (m_slots[index].feature != feature && m_slots[index].feature != 0) {
        index = index + 1 == m_homeCount ? 0 : index + 1;
    }
    return index;
}

void Weights::insert(Feature feature, std::span<const LabelWeight> weights)
{
    Slot& slot = m_slots[find(feature)];
    slot.feature = feature;
    const std::size_t inSlot = std::min(weights.size(), slot.strongest.size());
    std::ranges::copy(weights.first(inSlot), slot.strongest.begin());
    if (weights.size() > inSlot && m_rows.size() <= std::numeric_limits<std::uint16_t>::max()) {
        Scores row;
        for (const LabelWeight entry : weights.subspan(inSlot)) {
            row.values[entry.label()] = static_cast<std::int16_t>(entry.weight());
        }
        slot.row = static_cast<std::uint16_t>(m_rows.size());
        m_rows.push_back(narrowed(row));
    }
}

// The time goes to waiting for memory, so each step first asks for all that the next will need. And since
// nobody can predict whether a feature is known or has a row, no branch depends on that.
void Weights::add(std::span<const Feature> features, Scores& scores) const
{
    constexpr std::size_t batchSize = 48;
    prefetch(features);
    for (std::size_t first = 0; first < features.size(); first += batchSize) {
        const std::size_t count = std::min(batchSize, features.size() - first);
        std::array<const NarrowScores*, batchSize> rows;
        std::size_t rowCount = 0;
        for (const Feature feature : features.subspan(first, count)) {
            const Slot& slot = m_slots[find(feature)];
            rows[rowCount] = &m_rows[slot.row];
            __builtin_prefetch(rows[rowCount]);
            rowCount += slot.row != 0 ? 1 : 0;
#pragma GCC unroll 5
            for (const LabelWeight entry : slot.strongest) {
                std::int16_t& score = scores.values[entry.label()];
                score = static_cast<std::int16_t>(score + entry.weight());
            }
        }
        for (const NarrowScores* row : std::span(rows).first(rowCount)) {
            scores += *row;
        }
    }
}

std::vector<LabelWeight> Weights::weightsOf(const Slot& slot) const
{
    std::vector<LabelWeight> weights(slot.strongest.begin(), slot.strongest.end());
    for (Label label = 0; label < labelLimit; ++label) {
        weights.emplace_back(label, m_rows[slot.row].values[label]);
    }
    std::erase_if(weights, [](LabelWeight entry) { return entry.weight() == 0; });
    return weights;
}

void Weights::write(ByteWriter& writer) const
{
    std::vector<Slot> used = m_slots;
    std::erase_if(used, [](const Slot& slot) { return slot.feature == 0; });
    std::ranges::sort(used, {}, &Slot::feature);
    writer.number(used.size());
    Feature previous = 0;
    for (const Slot& slot : used) {
        writer.number(slot.feature - previous);
        previous = slot.feature;
        const std::vector<LabelWeight> weights = weightsOf(slot);
        writer.number(weights.size());
        for (const LabelWeight entry : weights) {
            writer.number(entry.label());
            writer.signedNumber(entry.weight());
        }
    }
}

Weights Weights::read(ByteReader& reader)
{
    const std::size_t featureCount = reader.count();
    Weights result(featureCount);
    std::vector<LabelWeight> weights;
    Feature feature = 0;
    for (std::size_t index = 0; index < featureCount; ++index) {
        feature += static_cast<Feature>(reader.number());
        weights.resize(reader.numberBelow(labelLimit + 1));
        for (LabelWeight& entry : weights) {
            const auto label = static_cast<Label>(reader.numberBelow(labelLimit));
            entry = {label, static_cast<std::int16_t>(reader.signedNumber())};
        }
        result.insert(feature, weights);
    }
    return result;
}

NarrowScores narrowed(const Scores& scores)
{
    using Limits = std::numeric_limits<std::int8_t>;
    NarrowScores result;
    for (std::size_t label = 0; label < labelLimit; ++label) {
        result.values[label] = static_cast<std::int8_t>(
            std::clamp<std::int16_t>(scores.values[label], Limits::min(), Limits::max()));
    }
    return result;
}

Scores handicaps(std::uint64_t allowed)
{
    Scores scores;
    for (std::size_t label = 0; label < labelLimit; ++label) {
        scores.values[label] = (allowed >> label & 1) != 0 ? 0 : lowestScore / 2;
    }
    return scores;
}

Ranking rank(const Scores& scores)
{
    const std::int16_t top = highest(scores);
    const Label best = firstWith(scores, top);
    Scores others = scores;
    others.values[best] = lowestScore;
    const std::int16_t next = highest(others);
    return {.best = best, .second = firstWith(others, next), .margin = top - next};
}

} // namespace syntagma::text
