#include "engine/syntax/dependency/gradient.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace syntagma::dependency {
namespace {

using vectors::addScaled;
using vectors::ConstRows;
using vectors::Rows;

/// Turns scores into the slopes of the cross-entropy, and returns that.
double scoresToSlopes(std::span<float> scores, std::size_t truth)
{
    const float top = std::ranges::max(scores);
    for (float& score : scores) {
        score -= top;
    }
    text::exponentiate(scores);
    const float share = 1 / std::accumulate(scores.begin(), scores.end(), 0.0F);
    for (float& score : scores) {
        score *= share;
    }
    const double loss = -std::log(double{scores[truth]});
    scores[truth] -= 1;
    return loss;
}

double learnLabel(std::span<const float> scores, std::optional<std::size_t> truth, std::span<float> slopes)
{
    if (!truth) {
        return 0;
    }
    std::ranges::copy(scores, slopes.begin());
    return scoresToSlopes(slopes.first(scores.size()), *truth);
}

void passBackRectifier(Matrix& rectified, Matrix& slopes)
{
    std::ranges::transform(slopes.values(), rectified.values(), slopes.values().begin(),
                           [](float slope, float value) { return slope * (value > 0 ? 1 : leak); });
}

struct MemoryRow {
    const float* gates;
    const float* cellBefore;
    const float* output;
    const float* outputSlopes;
};

/// `cellSlopes` goes from those of this step's cell to those of the one before.
void passBackCell(const MemoryRow& row, float* cellSlopes, float* gateSlopes)
{
    constexpr float tiny = 1e-6F;
    constexpr std::size_t size = sizes::memory;
#pragma GCC ivdep
    for (std::size_t unit = 0; unit < size; ++unit) {
        const float input = row.gates[unit];
        const float forget = row.gates[size + unit];
        const float shown = row.gates[2 * size + unit];
        const float candidate = row.gates[3 * size + unit];
        const float output = row.output[unit];
        // The output is `shown` times the squashed cell, which spares squashing that again.
        const float cell =
            cellSlopes[unit] + row.outputSlopes[unit] * (shown - output * output / (shown + tiny));
        gateSlopes[unit] = cell * candidate * input * (1 - input);
        gateSlopes[size + unit] = cell * row.cellBefore[unit] * forget * (1 - forget);
        gateSlopes[2 * size + unit] = row.outputSlopes[unit] * output * (1 - shown);
        gateSlopes[3 * size + unit] = cell * input * (1 - candidate * candidate);
        cellSlopes[unit] = cell * forget;
    }
}

} // namespace

Backpropagation::Backpropagation(const Network<Matrix>& network, LabelCounts counts, std::uint64_t seed)
    : random(seed), m_network(network), m_counts(counts)
{
    for (std::size_t layer = 0; layer < layers::count; ++layer) {
        const Matrix& weights = network[layer].weights;
        gradient[layer] = {Matrix(weights.rowCount(), weights.columnCount()),
                           Matrix(1, weights.columnCount())};
    }
}

double Backpropagation::learn(const std::array<Matrix, layers::count>& transposed,
                              std::span<const std::span<const Truth>> truths, float dropoutRate)
{
    m_transposed = &transposed;
    m_dropoutRate = dropoutRate;
    run(m_network, batch, state, std::bind_front(&Backpropagation::drop, this));

    m_outputSlopes.reset(batch.rowCount(), state.output.columnCount());
    std::vector<Arc> arcs;
    std::vector<std::size_t> relations;
    double loss = 0;
    for (std::size_t sentence = 0; sentence < truths.size(); ++sentence) {
        loss += learnHeads(sentence, truths[sentence]);
        std::size_t position = 0;
        for (const Truth& truth : truths[sentence]) {
            const std::size_t row = batch.row(++position, sentence);
            const std::span<const float> scores = state.output[row].subspan(says::labels);
            const std::span<float> slopes = m_outputSlopes[row].subspan(says::labels);
            loss += learnLabel(scores.first(m_counts.tags), truth.tag, slopes);
            loss += learnLabel(scores.subspan(m_counts.tags, m_counts.universalTags), truth.universalTag,
                               slopes.subspan(m_counts.tags));
            if (truth.head && truth.relation) {
                arcs.push_back({row, batch.row(*truth.head, sentence), distanceClass(position, *truth.head)});
                relations.push_back(*truth.relation);
            }
        }
    }
    loss += learnRelations(arcs, relations);

    passBackDropped(layers::output, m_outputSlopes, m_hiddenSlopes);
    passBackRectifier(state.hidden, m_hiddenSlopes);
    passBackDropped(layers::hidden, m_hiddenSlopes, m_memorySlopes);
    for (std::size_t level = sizes::depth; level-- > 0;) {
        m_gateSlopes.reset(batch.rowCount(), sizes::directions * sizes::gates);
        for (std::size_t direction = 0; direction < sizes::directions; ++direction) {
            passBackInTime(level, direction);
        }
        passBackDropped(layers::entry(level), m_gateSlopes, level == 0 ? inputSlopes : m_memorySlopes);
    }
    return loss;
}

const Matrix& Backpropagation::drop(std::size_t layer, const Matrix& input)
{
    constexpr std::size_t byteValues = 256;
    const auto threshold = static_cast<std::uint8_t>(m_dropoutRate * byteValues);
    const float gain = byteValues / static_cast<float>(byteValues - threshold);
    m_masks[layer].reset(input.rowCount(), input.columnCount());
    const std::span<float> mask = m_masks[layer].values();
    for (std::size_t first = 0; first < mask.size(); first += sizeof(std::uint64_t)) {
        const std::uint64_t bits = random.bits();
#pragma GCC unroll 8
        for (std::size_t byte = 0; byte < sizeof bits; ++byte) {
            mask[first + byte] =
                gain * static_cast<float>(static_cast<std::uint8_t>(bits >> 8 * byte) >= threshold);
        }
    }
    Matrix& dropped = m_dropped[layer] = input;
    std::ranges::transform(dropped.values(), mask, dropped.values().begin(), std::multiplies());
    return dropped;
}

double Backpropagation::learnHeads(std::size_t sentence, std::span<const Truth> truths)
{
    const std::size_t length = truths.size() + 1;
    m_arcScores.compute(state.output, batch, sentence, length);
    Matrix& slopes = m_arcScores.scores;
    const auto slopesAt = [&](std::size_t position) {
        return m_outputSlopes[batch.row(position, sentence)];
    };
    double loss = 0;
    for (std::size_t dependent = 0; dependent < length; ++dependent) {
        const std::span<float> row = slopes[dependent].first(length);
        const std::optional<std::size_t> truth = dependent == 0 ? std::nullopt : truths[dependent - 1].head;
        if (!truth) {
            std::ranges::fill(row, 0.0F);
            continue;
        }
        row[dependent] = std::numeric_limits<float>::lowest() / 2;
        loss += scoresToSlopes(row, *truth);
        for (std::size_t head = 0; head < length; ++head) {
            const std::size_t distance = distanceClass(dependent, head);
            slopesAt(dependent)[says::distanceToHead + distance] += row[head];
            slopesAt(head)[says::distanceToDependent + distance] += row[head];
        }
    }
    m_scratch.reset(length, 2 * sizes::arc);
    addProduct(m_scratch.view().columns(says::query, sizes::arc), slopes.view(), m_arcScores.keys.view());
    addTransposedProduct(m_scratch.view().columns(says::key, sizes::arc), slopes.view(),
                         m_arcScores.queries.view());
    for (std::size_t position = 0; position < length; ++position) {
        std::ranges::copy(m_scratch[position], slopesAt(position).begin());
    }
    return loss;
}

double Backpropagation::learnRelations(std::span<const Arc> arcs, std::span<const std::size_t> relations)
{
    scoreRelations(m_network, arcs, state);
    m_scratch.reset(arcs.size(), state.relations.columnCount());
    double loss = 0;
    for (std::size_t index = 0; index < arcs.size(); ++index) {
        loss +=
            learnLabel(state.relations[index].first(m_counts.relations), relations[index], m_scratch[index]);
    }
    passBack(layers::relation, state.arcs, m_scratch, m_otherScratch);
    passBackRectifier(state.arcs, m_otherScratch);
    passBack(layers::distance, state.arcLengths, m_otherScratch, m_scratch);
    for (std::size_t index = 0; index < arcs.size(); ++index) {
        addScaled(m_outputSlopes[arcs[index].dependent].subspan(says::asDependent, sizes::relation), 1,
                  m_otherScratch[index]);
        addScaled(m_outputSlopes[arcs[index].head].subspan(says::asHead, sizes::relation), 1,
                  m_otherScratch[index]);
    }
    return loss;
}

void Backpropagation::passBack(std::size_t layer, const Matrix& input, const Matrix& slopes, Matrix& below)
{
    addTransposedProduct(gradient[layer].weights.view(), input.view(), slopes.view());
    for (std::size_t row = 0; row < slopes.rowCount(); ++row) {
        addScaled(gradient[layer].bias[0], 1, slopes[row]);
    }
    below.reset(input.rowCount(), input.columnCount());
    addProduct(below.view(), slopes.view(), (*m_transposed)[layer].view());
}

void Backpropagation::passBackDropped(std::size_t layer, const Matrix& slopes, Matrix& below)
{
    passBack(layer, m_dropped[layer], slopes, below);
    std::ranges::transform(below.values(), m_masks[layer].values(), below.values().begin(),
                           std::multiplies());
}

void Backpropagation::passBackInTime(std::size_t level, std::size_t direction)
{
    static constexpr std::array<float, sizes::memory> emptyCell{};
    const std::size_t layer = layers::recurrent(level, direction);
    const Activations::Memory& memory = state.memories[level];
    const ConstRows gates = memory.gates.view().columns(direction * sizes::gates, sizes::gates);
    const ConstRows cells = memory.cells.view().columns(direction * sizes::memory, sizes::memory);
    const ConstRows outputs = memory.outputs.view().columns(direction * sizes::memory, sizes::memory);
    const Rows outputSlopes = m_memorySlopes.view().columns(direction * sizes::memory, sizes::memory);
    const Rows gateSlopes = m_gateSlopes.view().columns(direction * sizes::gates, sizes::gates);
    Matrix& cellSlopes = m_scratch;
    Matrix& outputsBefore = m_otherScratch;
    cellSlopes.reset(batch.countAt(0), sizes::memory);
    outputsBefore.reset(batch.rowCount(), sizes::memory);
    for (std::size_t number = batch.positionCount(); number-- > 0;) {
        const Step step(batch, direction, number);
        for (std::size_t sentence = 0; sentence < step.count; ++sentence) {
            const std::size_t row = step.first + sentence;
            const float* cellBefore = emptyCell.data();
            if (sentence < step.continued) {
                cellBefore = cells[step.firstBefore + sentence].data();
                std::ranges::copy(outputs[step.firstBefore + sentence], outputsBefore[row].begin());
            }
            passBackCell({gates[row].data(), cellBefore, outputs[row].data(), outputSlopes[row].data()},
                         cellSlopes[sentence].data(), gateSlopes[row].data());
        }
        addProduct(outputSlopes.rows(step.firstBefore, step.continued),
                   gateSlopes.rows(step.first, step.continued), (*m_transposed)[layer].view());
    }
    addTransposedProduct(gradient[layer].weights.view(), outputsBefore.view(), gateSlopes);
}

} // namespace syntagma::dependency
