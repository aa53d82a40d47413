// How the network's errors on some sentences depend on each weight: back-propagation, with dropout.
#pragma once

#include "engine/syntax/dependency/network.h"
#include "engine/text/learner.h"

namespace syntagma::dependency {

/// The right answers for a word. One that the treebank does not give teaches nothing.
struct Truth {
    std::optional<std::size_t> head; ///< A position; 0 is the root.
    std::optional<std::size_t> relation;
    std::optional<std::size_t> tag;
    std::optional<std::size_t> universalTag;
};

struct LabelCounts {
    std::size_t tags = 0;
    std::size_t universalTags = 0;
    std::size_t relations = 0;
};

/// For one thread at a time.
class Backpropagation {
public:
    Backpropagation(const Network<Matrix>& network, LabelCounts counts, std::uint64_t seed);

    /// The caller fills the state's input, and finds the slopes of that input here afterwards.
    Batch batch;
    Activations state;
    Matrix inputSlopes;
    Network<Matrix> gradient; ///< Each call adds to it.
    text::Random random;

    /// `transposed` has the network's weights by output, and `truths` a list for each sentence of the batch,
    /// without the root. Returns the loss, in nats.
    double learn(const std::array<Matrix, layers::count>& transposed,
                 std::span<const std::span<const Truth>> truths, float dropoutRate);

private:
    const Matrix& drop(std::size_t layer, const Matrix& input);
    double learnHeads(std::size_t sentence, std::span<const Truth> truths);
    double learnRelations(std::span<const Arc> arcs, std::span<const std::size_t> relations);
    /// From the slopes of a layer's outputs to the gradient of its weights and the slopes of its inputs.
    void passBack(std::size_t layer, const Matrix& input, const Matrix& slopes, Matrix& below);
    void passBackDropped(std::size_t layer, const Matrix& slopes, Matrix& below);
    void passBackInTime(std::size_t level, std::size_t direction);

    const Network<Matrix>& m_network;
    const std::array<Matrix, layers::count>* m_transposed = nullptr;
    LabelCounts m_counts;
    float m_dropoutRate = 0;
    std::array<Matrix, layers::count> m_masks;
    std::array<Matrix, layers::count> m_dropped;
    ArcScores m_arcScores;
    Matrix m_outputSlopes;
    Matrix m_hiddenSlopes;
    Matrix m_memorySlopes;
    Matrix m_gateSlopes;
    Matrix m_scratch;
    Matrix m_otherScratch;
};

} // namespace syntagma::dependency
