// Highway includes this file once for each instruction set.
#include "engine/vectors/kernels.h"

#include <algorithm>
#include <array>
#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/vectors/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace syntagma::vectors::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using Floats = hn::CappedTag<float, lanes>;
using Sums = hn::RebindToSigned<Floats>;
using Vector = hn::Vec<Floats>;
constexpr Floats floats;
constexpr Sums sums;
constexpr std::size_t vectorSize = hn::MaxLanes(floats);
/// A tile of the output stays in registers, of which only the widest instruction sets have 32.
constexpr std::size_t tileRows = 4;
constexpr std::size_t tileVectors = vectorSize == lanes ? 4 : 2;

/// The left factor, which may be read across its rows.
struct Factor {
    const float* data;
    std::size_t rowStep;
    std::size_t innerStep;
};

template <std::size_t RowCount, std::size_t VectorCount>
HWY_INLINE void addTile(Rows out, Factor left, ConstRows right, std::size_t firstRow, std::size_t column)
{
    Vector tile[RowCount][VectorCount];
    HWY_UNROLL(16)
    for (std::size_t cell = 0; cell < RowCount * VectorCount; ++cell) {
        tile[cell / VectorCount][cell % VectorCount] =
            hn::LoadU(floats, &out[firstRow + cell / VectorCount][column + cell % VectorCount * vectorSize]);
    }
    for (std::size_t inner = 0; inner < right.count; ++inner) {
        const float* factors = left.data + firstRow * left.rowStep + inner * left.innerStep;
        HWY_UNROLL(16)
        for (std::size_t cell = 0; cell < RowCount * VectorCount; ++cell) {
            Vector& sum = tile[cell / VectorCount][cell % VectorCount];
            sum += hn::Set(floats, factors[cell / VectorCount * left.rowStep]) *
                   hn::LoadU(floats, &right[inner][column + cell % VectorCount * vectorSize]);
        }
    }
    HWY_UNROLL(16)
    for (std::size_t cell = 0; cell < RowCount * VectorCount; ++cell) {
        hn::StoreU(tile[cell / VectorCount][cell % VectorCount], floats,
                   &out[firstRow + cell / VectorCount][column + cell % VectorCount * vectorSize]);
    }
}

/// The left factor of an integer product: two numbers of 16 bits in each of 32.
struct RoundedFactor {
    const std::int32_t* pairs;
    const float* scales;
};

template <std::size_t RowCount, std::size_t VectorCount>
HWY_INLINE void addTile(Rows out, RoundedFactor left, const QuantizedWeights& right, std::size_t firstRow,
                        std::size_t column)
{
    const std::size_t pairCount = right.inputs / 2;
    std::array<const std::int16_t*, VectorCount> weights{};
    for (std::size_t vector = 0; vector < VectorCount; ++vector) {
        weights[vector] = &right.values[right.placeOf(0, column + vector * vectorSize)];
    }
    hn::Vec<Sums> tile[RowCount * VectorCount];
    HWY_UNROLL(16)
    for (hn::Vec<Sums>& sum : tile) {
        sum = hn::Zero(sums);
    }
    for (std::size_t pair = 0; pair < pairCount; ++pair) {
        HWY_UNROLL(16)
        for (std::size_t cell = 0; cell < RowCount * VectorCount; ++cell) {
            const std::int32_t inputs = left.pairs[(firstRow + cell / VectorCount) * pairCount + pair];
            const std::int16_t* factors = weights[cell % VectorCount] + pair * 2 * lanes;
#if HWY_TARGET == HWY_SCALAR
            std::array<std::int16_t, 2> halves{};
            std::memcpy(halves.data(), &inputs, sizeof inputs);
            tile[cell] += hn::Set(sums, halves[0] * factors[0] + halves[1] * factors[1]);
#else
            const hn::Repartition<std::int16_t, Sums> shorts;
            hn::Vec<Sums> rest = hn::Zero(sums);
            const auto most = hn::ReorderWidenMulAccumulate(sums, hn::BitCast(shorts, hn::Set(sums, inputs)),
                                                            hn::LoadU(shorts, factors), hn::Zero(sums), rest);
            tile[cell] += hn::RearrangeToOddPlusEven(most, rest);
#endif
        }
    }
    HWY_UNROLL(16)
    for (std::size_t cell = 0; cell < RowCount * VectorCount; ++cell) {
        const std::size_t row = firstRow + cell / VectorCount;
        const std::size_t first = column + cell % VectorCount * vectorSize;
        const Vector scale = hn::LoadU(floats, &right.scales[first]) * hn::Set(floats, left.scales[row]);
        hn::StoreU(hn::LoadU(floats, &out[row][first]) + hn::ConvertTo(floats, tile[cell]) * scale, floats,
                   &out[row][first]);
    }
}

template <std::size_t VectorCount, typename Left, typename Right>
HWY_INLINE void addColumns(Rows out, Left left, const Right& right, std::size_t column)
{
    std::size_t row = 0;
    for (; row + tileRows <= out.count; row += tileRows) {
        addTile<tileRows, VectorCount>(out, left, right, row, column);
    }
    if (row + 2 <= out.count) {
        addTile<2, VectorCount>(out, left, right, row, column);
        row += 2;
    }
    if (row < out.count) {
        addTile<1, VectorCount>(out, left, right, row, column);
    }
}

template <typename Left, typename Right>
HWY_INLINE void addTiles(Rows out, Left left, const Right& right)
{
    std::size_t column = 0;
    for (; column + tileVectors * vectorSize <= out.width; column += tileVectors * vectorSize) {
        addColumns<tileVectors>(out, left, right, column);
    }
    for (; column < out.width; column += vectorSize) {
        addColumns<1>(out, left, right, column);
    }
}

void addFloatProduct(Rows out, const float* left, std::size_t rowStep, std::size_t innerStep, ConstRows right)
{
    // So much of each factor stays in the cache while it is needed.
    constexpr std::size_t innerAtATime = 128;
    constexpr std::size_t rowsAtATime = 256;
    for (std::size_t inner = 0; inner < right.count; inner += innerAtATime) {
        for (std::size_t row = 0; row < out.count; row += rowsAtATime) {
            addTiles(out.rows(row, std::min(rowsAtATime, out.count - row)),
                     Factor{left + row * rowStep + inner * innerStep, rowStep, innerStep},
                     right.rows(inner, std::min(innerAtATime, right.count - inner)));
        }
    }
}

/// Returns what one unit stands for.
float roundRow(std::span<const float> row, std::int32_t* pairs)
{
    constexpr float largest = 4095;
    Vector highest = hn::Set(floats, 1 / largest);
    for (std::size_t first = 0; first < row.size(); first += vectorSize) {
        highest = hn::Max(highest, hn::Abs(hn::LoadU(floats, &row[first])));
    }
    const float unit = hn::GetLane(hn::MaxOfLanes(floats, highest)) / largest;
    const hn::Rebind<std::int16_t, Sums> shorts;
    const Vector factor = hn::Set(floats, 1 / unit);
    for (std::size_t first = 0; first < row.size(); first += vectorSize) {
        std::array<std::int16_t, vectorSize> rounded{};
        hn::StoreU(hn::DemoteTo(shorts, hn::ConvertTo(sums, hn::LoadU(floats, &row[first]) * factor)), shorts,
                   rounded.data());
        std::memcpy(reinterpret_cast<char*>(pairs) + first * sizeof(std::int16_t), rounded.data(),
                    sizeof rounded);
    }
    return unit;
}

void addIntegerProduct(Rows out, ConstRows left, const QuantizedWeights& weights, std::int32_t* pairs,
                       float* scales)
{
    for (std::size_t row = 0; row < left.count; ++row) {
        scales[row] = roundRow(left[row], pairs + row * weights.inputs / 2);
    }
    addTiles(out, RoundedFactor{pairs, scales}, weights);
}

template <std::size_t VectorCount>
HWY_INLINE void addWeightedColumns(float* out, ConstRows rows, std::span<const std::uint32_t> chosen,
                                   std::span<const float> weights)
{
    Vector tile[VectorCount];
    HWY_UNROLL(8)
    for (std::size_t vector = 0; vector < VectorCount; ++vector) {
        tile[vector] = hn::LoadU(floats, out + vector * vectorSize);
    }
    for (std::size_t index = 0; index < chosen.size(); ++index) {
        const float* row = rows[chosen[index]].data();
        HWY_UNROLL(8)
        for (std::size_t vector = 0; vector < VectorCount; ++vector) {
            tile[vector] += hn::Set(floats, weights[index]) * hn::LoadU(floats, row + vector * vectorSize);
        }
    }
    HWY_UNROLL(8)
    for (std::size_t vector = 0; vector < VectorCount; ++vector) {
        hn::StoreU(tile[vector], floats, out + vector * vectorSize);
    }
}

void addWeighted(std::span<float> out, ConstRows rows, std::span<const std::uint32_t> chosen,
                 std::span<const float> weights)
{
    constexpr std::size_t wide = 4;
    std::size_t column = 0;
    for (; column + wide * vectorSize <= out.size(); column += wide * vectorSize) {
        addWeightedColumns<wide>(&out[column], rows.columns(column, wide * vectorSize), chosen, weights);
    }
    for (; column < out.size(); column += vectorSize) {
        addWeightedColumns<1>(&out[column], rows.columns(column, vectorSize), chosen, weights);
    }
}

/// Lambert's continued fraction, cut where it reaches 1.
HWY_INLINE Vector hyperbolicTangent(Vector value)
{
    constexpr float saturation = 4.97F;
    constexpr std::array<float, 4> above = {1, 378, 17325, 135135};
    constexpr std::array<float, 4> below = {28, 3150, 62370, 135135};
    const Vector clamped = hn::Min(hn::Max(value, hn::Set(floats, -saturation)), hn::Set(floats, saturation));
    const Vector square = clamped * clamped;
    Vector numerator = hn::Set(floats, above[0]);
    Vector denominator = hn::Set(floats, below[0]);
    HWY_UNROLL(3)
    for (std::size_t term = 1; term < above.size(); ++term) {
        numerator = numerator * square + hn::Set(floats, above[term]);
        denominator = denominator * square + hn::Set(floats, below[term]);
    }
    return clamped * numerator / denominator;
}

void memoryStep(std::span<float> gates, std::span<float> cell, std::span<float> output)
{
    const std::size_t size = cell.size();
    const Vector half = hn::Set(floats, 0.5F);
    for (std::size_t first = 0; first < 3 * size; first += vectorSize) {
        hn::StoreU(half + half * hyperbolicTangent(half * hn::LoadU(floats, &gates[first])), floats,
                   &gates[first]);
    }
    for (std::size_t first = 0; first < size; first += vectorSize) {
        const Vector candidate = hyperbolicTangent(hn::LoadU(floats, &gates[3 * size + first]));
        const Vector state = hn::LoadU(floats, &gates[first]) * candidate +
                             hn::LoadU(floats, &gates[size + first]) * hn::LoadU(floats, &cell[first]);
        hn::StoreU(candidate, floats, &gates[3 * size + first]);
        hn::StoreU(state, floats, &cell[first]);
        hn::StoreU(hn::LoadU(floats, &gates[2 * size + first]) * hyperbolicTangent(state), floats,
                   &output[first]);
    }
}

void adamStep(std::span<float> weights, std::span<float> gradient, std::span<float> means,
              std::span<float> squares, const AdamStep& step)
{
    // Also keeps the averages from sinking to denormal numbers, which are very slow.
    const Vector tiny = hn::Set(floats, 1e-12F);
    for (std::size_t first = 0; first < weights.size(); first += vectorSize) {
        const Vector slope = hn::LoadU(floats, &gradient[first]) + tiny;
        const Vector mean = hn::LoadU(floats, &means[first]) * hn::Set(floats, step.meanDecay) +
                            slope * hn::Set(floats, 1 - step.meanDecay);
        const Vector square = hn::LoadU(floats, &squares[first]) * hn::Set(floats, step.squareDecay) +
                              slope * slope * hn::Set(floats, 1 - step.squareDecay);
        hn::StoreU(hn::LoadU(floats, &weights[first]) -
                       hn::Set(floats, step.rate) * mean / hn::Sqrt(square + tiny),
                   floats, &weights[first]);
        hn::StoreU(mean, floats, &means[first]);
        hn::StoreU(square, floats, &squares[first]);
        hn::StoreU(hn::Zero(floats), floats, &gradient[first]);
    }
}

} // namespace syntagma::vectors::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace syntagma::vectors {

HWY_EXPORT(addFloatProduct);
HWY_EXPORT(addIntegerProduct);
HWY_EXPORT(addWeighted);
HWY_EXPORT(memoryStep);
HWY_EXPORT(adamStep);

void addProduct(Rows out, ConstRows left, ConstRows right)
{
    HWY_DYNAMIC_DISPATCH(addFloatProduct)(out, left.data, left.stride, 1, right);
}

void addTransposedProduct(Rows out, ConstRows left, ConstRows right)
{
    HWY_DYNAMIC_DISPATCH(addFloatProduct)(out, left.data, 1, left.stride, right);
}

void addWeightedRows(std::span<float> out, ConstRows rows, std::span<const std::uint32_t> chosen,
                     std::span<const float> weights)
{
    HWY_DYNAMIC_DISPATCH(addWeighted)(out, rows, chosen, weights);
}

void addProduct(Rows out, ConstRows left, const QuantizedWeights& weights)
{
    thread_local std::vector<std::int32_t> pairs;
    thread_local std::vector<float> scales;
    pairs.resize(std::max(pairs.size(), left.count * weights.inputs / 2));
    scales.resize(std::max(scales.size(), left.count));
    HWY_DYNAMIC_DISPATCH(addIntegerProduct)(out, left, weights, pairs.data(), scales.data());
}

void stepMemory(std::span<float> gates, std::span<float> cell, std::span<float> output)
{
    HWY_DYNAMIC_DISPATCH(memoryStep)(gates, cell, output);
}

void stepAdam(std::span<float> weights, std::span<float> gradient, std::span<float> means,
              std::span<float> squares, const AdamStep& step)
{
    HWY_DYNAMIC_DISPATCH(adamStep)(weights, gradient, means, squares, step);
}

std::vector<std::string> instructionSets()
{
    std::vector<std::string> names;
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        names.emplace_back(hwy::TargetName(target));
    }
    return names;
}

void useInstructionSet(const std::string& name)
{
    hwy::SetSupportedTargetsForTest(0);
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        if (name == hwy::TargetName(target)) {
            hwy::SetSupportedTargetsForTest(target);
        }
    }
}

} // namespace syntagma::vectors
#endif
