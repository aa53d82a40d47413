// The parser's network, after Dozat and Manning (2017): long short-term memories read a sentence in both
// directions, and each word then offers itself as a head and asks for one. Training runs it in floats and
// parsing in integers.
#pragma once

#include "engine/syntax/dependency/batch.h"
#include "engine/vectors/kernels.h"
#include "engine/vectors/matrix.h"

#include <array>
#include <functional>

namespace syntagma::dependency {

using vectors::Matrix;

/// A change to any of these needs a new version of the model's format.
namespace sizes {
constexpr std::size_t embedding = 96;  ///< The sum over a word's features.
constexpr std::size_t wordVector = 64; ///< What plain text says of it.
constexpr std::size_t input = embedding + wordVector;
constexpr std::size_t memory = 128;
constexpr std::size_t gates = 4 * memory;
constexpr std::size_t depth = 2;
constexpr std::size_t directions = 2;
constexpr std::size_t hidden = 256;
constexpr std::size_t arc = 64;
constexpr std::size_t distances = 32;
constexpr std::size_t relation = 96;
} // namespace sizes

/// Where each thing that a word says begins in its row of the output.
namespace says {
constexpr std::size_t query = 0; ///< An arc scores the dependent's query times the head's key,
constexpr std::size_t key = query + sizes::arc;
constexpr std::size_t distanceToHead = key + sizes::arc; ///< and what both think of its length.
constexpr std::size_t distanceToDependent = distanceToHead + sizes::distances;
constexpr std::size_t asDependent = distanceToDependent + sizes::distances; ///< Towards the relation.
constexpr std::size_t asHead = asDependent + sizes::relation;
constexpr std::size_t labels =
    asHead + sizes::relation; ///< A score for each tag, then for each universal tag.
} // namespace says

/// The layers in the order in which they are kept.
namespace layers {
constexpr std::size_t perMemory = 1 + sizes::directions;
/// Into the gates of both directions.
constexpr std::size_t entry(std::size_t level)
{
    return level * perMemory;
}
/// From one step to the next; its bias is not used.
constexpr std::size_t recurrent(std::size_t level, std::size_t direction)
{
    return entry(level) + 1 + direction;
}
constexpr std::size_t hidden = sizes::depth * perMemory;
constexpr std::size_t output = hidden + 1;
constexpr std::size_t distance =
    output + 1; ///< From an arc's length, as a one among zeros, towards its relation.
constexpr std::size_t relation = distance + 1;
constexpr std::size_t count = relation + 1;
} // namespace layers

struct LayerShape {
    std::size_t inputs = 0;
    std::size_t outputs = 0;
};
/// `labelCount` is that of both kinds of tag.
LayerShape shapeOf(std::size_t layer, std::size_t labelCount, std::size_t relationCount);

template <typename Weights>
struct Layer {
    Weights weights;
    Matrix bias; ///< One row.
};

template <typename Weights>
using Network = std::array<Layer<Weights>, layers::count>;

/// The scratch memory of one run, and all that training needs to know of it.
struct Activations {
    struct Memory {
        Matrix gates; ///< Of both directions side by side, as are the others.
        Matrix cells;
        Matrix outputs;
    };

    Matrix input;
    std::array<Memory, sizes::depth> memories;
    Matrix hidden;
    Matrix output;

    // Of the arcs whose relations were last scored.
    Matrix arcLengths;
    Matrix arcs;
    Matrix relations;
};

/// Is given what goes into a layer, and returns what is to go in instead.
using Dropout = std::function<const Matrix&(std::size_t layer, const Matrix&)>;

/// From the input to the output.
template <typename Weights>
void run(const Network<Weights>& network, const Batch& batch, Activations& state,
         const Dropout& dropout = {});

/// From positions in a sentence, of which 0 is the root.
std::size_t distanceClass(std::size_t dependent, std::size_t head);

/// Of one sentence of a batch, by position.
struct ArcScores {
    Matrix queries;
    Matrix keys;
    Matrix transposedKeys;
    Matrix scores; ///< By dependent and head.

    void compute(const Matrix& output, const Batch& batch, std::size_t sentence, std::size_t length);
};

/// By rows of a batch.
struct Arc {
    std::size_t dependent = 0;
    std::size_t head = 0;
    std::size_t distanceClass = 0;
};

/// Fills the state's relations with a row of scores for each arc.
template <typename Weights>
void scoreRelations(const Network<Weights>& network, std::span<const Arc> arcs, Activations& state);

/// Of the rectifier, below zero.
constexpr float leak = 0.1F;

} // namespace syntagma::dependency
