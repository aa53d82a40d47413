#include "engine/syntax/dependency/network.h"

#include <algorithm>

namespace syntagma::dependency {
namespace {

using vectors::ConstRows;
using vectors::QuantizedWeights;
using vectors::Rows;

ConstRows factorOf(const Matrix& weights)
{
    return weights.view();
}

const QuantizedWeights& factorOf(const QuantizedWeights& weights)
{
    return weights;
}

template <typename Weights>
void apply(const Layer<Weights>& layer, const Matrix& input, Matrix& output)
{
    output.repeat(layer.bias, input.rowCount());
    addProduct(output.view(), input.view(), factorOf(layer.weights));
}

void rectify(Matrix& matrix)
{
    for (float& value : matrix.values()) {
        value = std::max(value, leak * value);
    }
}

template <typename Weights>
void remember(const Weights& recurrent, const Batch& batch, std::size_t direction,
              Activations::Memory& memory)
{
    const Rows gates = memory.gates.view().columns(direction * sizes::gates, sizes::gates);
    const Rows cells = memory.cells.view().columns(direction * sizes::memory, sizes::memory);
    const Rows outputs = memory.outputs.view().columns(direction * sizes::memory, sizes::memory);
    for (std::size_t number = 0; number < batch.positionCount(); ++number) {
        const Step step(batch, direction, number);
        addProduct(gates.rows(step.first, step.continued), outputs.rows(step.firstBefore, step.continued),
                   factorOf(recurrent));
        for (std::size_t sentence = 0; sentence < step.count; ++sentence) {
            const std::size_t row = step.first + sentence;
            if (sentence < step.continued) {
                std::ranges::copy(cells[step.firstBefore + sentence], cells[row].begin());
            }
            vectors::stepMemory(gates[row], cells[row], outputs[row]);
        }
    }
}

} // namespace

LayerShape shapeOf(std::size_t layer, std::size_t labelCount, std::size_t relationCount)
{
    constexpr std::size_t bothMemories = sizes::directions * sizes::memory;
    switch (layer) {
    case layers::hidden:
        return {bothMemories, sizes::hidden};
    case layers::output:
        return {sizes::hidden, vectors::padded(says::labels + labelCount)};
    case layers::distance:
        return {sizes::distances, sizes::relation};
    case layers::relation:
        return {sizes::relation, vectors::padded(relationCount)};
    default:
        return layer % layers::perMemory != 0
                   ? LayerShape{sizes::memory, sizes::gates}
                   : LayerShape{layer == 0 ? sizes::input : bothMemories, sizes::directions * sizes::gates};
    }
}

template <typename Weights>
void run(const Network<Weights>& network, const Batch& batch, Activations& state, const Dropout& dropout)
{
    const auto through = [&](std::size_t layer, const Matrix& input, Matrix& output) {
        apply(network[layer], dropout ? dropout(layer, input) : input, output);
    };
    const Matrix* below = &state.input;
    for (std::size_t level = 0; level < sizes::depth; ++level) {
        Activations::Memory& memory = state.memories[level];
        through(layers::entry(level), *below, memory.gates);
        memory.cells.reset(batch.rowCount(), sizes::directions * sizes::memory);
        memory.outputs.reset(batch.rowCount(), sizes::directions * sizes::memory);
        for (std::size_t direction = 0; direction < sizes::directions; ++direction) {
            remember(network[layers::recurrent(level, direction)].weights, batch, direction, memory);
        }
        below = &memory.outputs;
    }
    through(layers::hidden, *below, state.hidden);
    rectify(state.hidden);
    through(layers::output, state.hidden, state.output);
}

std::size_t distanceClass(std::size_t dependent, std::size_t head)
{
    static constexpr auto classes = [] {
        constexpr std::array<std::size_t, 14> limits = {1, 2, 3, 4, 5, 6, 8, 10, 13, 17, 22, 28, 36, 50};
        static_assert(2 * (limits.size() + 1) < sizes::distances);
        std::array<std::uint8_t, limits.back() + 2> ofDistance{};
        for (std::size_t distance = 1; distance < ofDistance.size(); ++distance) {
            ofDistance[distance] = 1 + 2 * (std::ranges::lower_bound(limits, distance) - limits.begin());
        }
        return ofDistance;
    }();
    const std::size_t distance = dependent < head ? head - dependent : dependent - head;
    return head == 0 ? 0 : classes[std::min(distance, classes.size() - 1)] + (dependent < head ? 1 : 0);
}

void ArcScores::compute(const Matrix& output, const Batch& batch, std::size_t sentence, std::size_t length)
{
    queries.reset(length, sizes::arc);
    keys.reset(length, sizes::arc);
    for (std::size_t position = 0; position < length; ++position) {
        const std::span<const float> said = output[batch.row(position, sentence)];
        std::ranges::copy(said.subspan(says::query, sizes::arc), queries[position].begin());
        std::ranges::copy(said.subspan(says::key, sizes::arc), keys[position].begin());
    }
    transpose(keys.view(), transposedKeys);
    scores.reset(length, length);
    addProduct(scores.view(), queries.view(), transposedKeys.view());
    for (std::size_t dependent = 1; dependent < length; ++dependent) {
        const std::span<const float> said = output[batch.row(dependent, sentence)];
        const std::span<float> row = scores[dependent];
        for (std::size_t head = 0; head < length; ++head) {
            const std::size_t distance = distanceClass(dependent, head);
            row[head] += said[says::distanceToHead + distance] +
                         output[batch.row(head, sentence)][says::distanceToDependent + distance];
        }
    }
}

template <typename Weights>
void scoreRelations(const Network<Weights>& network, std::span<const Arc> arcs, Activations& state)
{
    state.arcLengths.reset(arcs.size(), sizes::distances);
    for (std::size_t index = 0; index < arcs.size(); ++index) {
        state.arcLengths[index][arcs[index].distanceClass] = 1;
    }
    apply(network[layers::distance], state.arcLengths, state.arcs);
    for (std::size_t index = 0; index < arcs.size(); ++index) {
        vectors::addScaled(state.arcs[index], 1,
                           state.output[arcs[index].dependent].subspan(says::asDependent));
        vectors::addScaled(state.arcs[index], 1, state.output[arcs[index].head].subspan(says::asHead));
    }
    rectify(state.arcs);
    apply(network[layers::relation], state.arcs, state.relations);
}

template void run(const Network<Matrix>&, const Batch&, Activations&, const Dropout&);
template void run(const Network<QuantizedWeights>&, const Batch&, Activations&, const Dropout&);
template void scoreRelations(const Network<Matrix>&, std::span<const Arc>, Activations&);
template void scoreRelations(const Network<QuantizedWeights>&, std::span<const Arc>, Activations&);

} // namespace syntagma::dependency
