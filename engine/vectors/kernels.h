// The inner loops of similarity and of the dependency parser, in the best instruction set that the processor
// has.
//
// Each result is summed in one fixed order and never with a fused multiply-add, so every instruction set
// gives the same bits. The width of every `out`, and the size of every span, is a multiple of `lanes`.
#pragma once

#include "engine/vectors/rows.h"

#include <cstdint>
#include <string>
#include <vector>

namespace syntagma::vectors {

struct RoundedMatrix;

/// out += left · right
void addProduct(Rows out, ConstRows left, ConstRows right);
/// out += transposed(left) · right
void addTransposedProduct(Rows out, ConstRows left, ConstRows right);
/// out += the sum of the chosen rows, each times its weight.
void addWeightedRows(std::span<float> out, ConstRows rows, std::span<const std::uint32_t> chosen,
                     std::span<const float> weights);

/// Weights of eight bits, widened and interleaved for the processor: for each group of `lanes` outputs and
/// each two inputs, the two weights of each output.
struct QuantizedWeights {
    std::size_t inputs = 0; ///< A multiple of `lanes`, as is the number of outputs.
    std::vector<std::int16_t> values;
    std::vector<float> scales; ///< For each output.

    /// A row of the matrix is an output. Both sizes are filled up with zeros.
    static QuantizedWeights of(const RoundedMatrix& rounded);
    [[nodiscard]] RoundedMatrix rounded() const;

    [[nodiscard]] std::size_t placeOf(std::size_t input, std::size_t output) const
    {
        return (output / lanes * inputs + input / 2 * 2) * lanes + output % lanes * 2 + input % 2;
    }
};

/// out += left · weights, in integers, with `left` rounded to 13 bits.
void addProduct(Rows out, ConstRows left, const QuantizedWeights& weights);

/// One step of a long short-term memory. `gates` has the sums of the input, forget and output gates and of
/// the candidate, and is left with their activations. `cell` holds the last state and gets the new one.
void stepMemory(std::span<float> gates, std::span<float> cell, std::span<float> output);

struct AdamStep {
    float rate = 0; ///< With the correction for the first steps.
    float meanDecay = 0;
    float squareDecay = 0;
};
/// Moves the weights against their gradient as Kingma and Ba's Adam does, and clears the gradient.
void stepAdam(std::span<float> weights, std::span<float> gradient, std::span<float> means,
              std::span<float> squares, const AdamStep& step);

/// The names of the instruction sets that this processor can run, the best first.
std::vector<std::string> instructionSets();
/// Makes the whole program use one of them; an empty name lifts that. No kernel may be running.
void useInstructionSet(const std::string& name);

} // namespace syntagma::vectors
