#include "engine/vectors/matrix.h"

#include "engine/core/parallel.h"
#include "engine/vectors/kernels.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace syntagma::vectors {

void Matrix::reset(std::size_t rows, std::size_t columns)
{
    // Rows that lie a large power of two apart would compete for a few places in the cache.
    constexpr std::size_t crowdedStride = 128;
    m_rows = rows;
    m_columns = columns;
    m_stride = padded(columns) + (padded(columns) % crowdedStride == 0 ? lanes : 0);
    m_values.assign(rows * m_stride, 0);
}

void Matrix::repeat(const Matrix& other, std::size_t rows)
{
    m_rows = rows;
    m_columns = other.m_columns;
    m_stride = other.m_stride;
    m_values.resize(rows * m_stride);
    for (std::size_t row = 0; row < rows; ++row) {
        std::copy_n(other.m_values.data(), m_stride, m_values.data() + row * m_stride);
    }
}

void Matrix::normalizeRows()
{
    for (std::size_t index = 0; index < m_rows; ++index) {
        const std::span<float> row = (*this)[index];
        const float length = std::sqrt(dot(row, row));
        const float factor = length > 0 ? 1 / length : 0;
        for (float& value : row) {
            value *= factor;
        }
    }
}

void Matrix::centre()
{
    std::vector<float> mean(padded(m_columns));
    for (std::size_t row = 0; row < m_rows; ++row) {
        addScaled(mean, 1 / static_cast<float>(m_rows), (*this)[row]);
    }
    for (std::size_t row = 0; row < m_rows; ++row) {
        addScaled((*this)[row], -1, mean);
    }
}

float dot(std::span<const float> left, std::span<const float> right)
{
    // A sum for each lane lets the compiler vectorise without changing the order of any addition.
    std::array<float, lanes> sums{};
    for (std::size_t first = 0; first < left.size(); first += lanes) {
#pragma GCC unroll 16
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            sums[lane] += left[first + lane] * right[first + lane];
        }
    }
    return std::accumulate(sums.begin(), sums.end(), 0.0F);
}

void addScaled(std::span<float> out, float factor, std::span<const float> values)
{
#pragma GCC ivdep
    for (std::size_t index = 0; index < out.size(); ++index) {
        out[index] += factor * values[index];
    }
}

void transpose(ConstRows rows, Matrix& out)
{
    out.reset(rows.width, rows.count);
    const Rows target = out.view();
    for (std::size_t first = 0; first < rows.count; first += lanes) {
        const std::size_t end = std::min(first + lanes, rows.count);
        for (std::size_t column = 0; column < rows.width; ++column) {
            for (std::size_t row = first; row < end; ++row) {
                target[column][row] = rows[row][column];
            }
        }
    }
}

Matrix transposed(const Matrix& matrix)
{
    Matrix result;
    transpose(matrix.view().columns(0, matrix.columnCount()), result);
    return result;
}

Matrix product(const Matrix& left, const Matrix& right, const Work& work)
{
    constexpr std::size_t rowsAtATime = 128;
    Matrix result(left.rowCount(), right.columnCount());
    forEachRun(left.rowCount(), rowsAtATime, work.threads, [&](std::size_t begin, std::size_t end) {
        work.progress.check();
        addProduct(result.view().rows(begin, end - begin), left.view().rows(begin, end - begin),
                   right.view());
    });
    return result;
}

Matrix transposedProduct(const Matrix& left, const Matrix& right, const Work& work)
{
    constexpr std::size_t rowsAtATime = 64;
    Matrix result(left.columnCount(), right.columnCount());
    forEachRun(left.columnCount(), rowsAtATime, work.threads, [&](std::size_t begin, std::size_t end) {
        work.progress.check();
        addTransposedProduct(result.view().rows(begin, end - begin), left.view().columns(begin, end - begin),
                             right.view());
    });
    return result;
}

RoundedMatrix RoundedMatrix::of(const Matrix& matrix)
{
    constexpr float largest = 127;
    RoundedMatrix rounded{.columnCount = matrix.columnCount()};
    for (std::size_t index = 0; index < matrix.rowCount(); ++index) {
        const std::span<const float> row = matrix[index].first(matrix.columnCount());
        float highest = 0;
        for (const float value : row) {
            highest = std::max(highest, std::abs(value));
        }
        rounded.scales.push_back(highest / largest);
        for (const float value : row) {
            rounded.values.push_back(
                static_cast<char>(highest > 0 ? std::lrint(value / highest * largest) : 0));
        }
    }
    return rounded;
}

Matrix RoundedMatrix::restored() const
{
    Matrix matrix(rowCount(), columnCount);
    for (std::size_t row = 0; row < rowCount(); ++row) {
        addRow(row, matrix[row]);
    }
    return matrix;
}

void RoundedMatrix::addRow(std::size_t row, std::span<float> out) const
{
    const std::span<const std::int8_t> numbers = (*this)[row];
    const float scale = scales[row];
#pragma GCC ivdep
    for (std::size_t column = 0; column < numbers.size(); ++column) {
        out[column] += scale * static_cast<float>(numbers[column]);
    }
}

QuantizedWeights QuantizedWeights::of(const RoundedMatrix& rounded)
{
    QuantizedWeights weights{.inputs = padded(rounded.columnCount), .scales = rounded.scales};
    weights.scales.resize(padded(rounded.rowCount()));
    weights.values.resize(weights.inputs * weights.scales.size());
    for (std::size_t output = 0; output < rounded.rowCount(); ++output) {
        const std::span<const std::int8_t> row = rounded[output];
        for (std::size_t input = 0; input < row.size(); input += 2) {
            std::copy_n(&row[input], std::min<std::size_t>(2, row.size() - input),
                        &weights.values[weights.placeOf(input, output)]);
        }
    }
    return weights;
}

RoundedMatrix QuantizedWeights::rounded() const
{
    RoundedMatrix matrix{inputs, scales};
    for (std::size_t output = 0; output < matrix.rowCount(); ++output) {
        for (std::size_t input = 0; input < inputs; ++input) {
            matrix.values.push_back(static_cast<char>(values[placeOf(input, output)]));
        }
    }
    return matrix;
}

void RoundedMatrix::write(ByteWriter& writer) const
{
    writer.number(columnCount);
    writer.reals(scales);
    writer.endSection();
    writer.text(values);
}

RoundedMatrix RoundedMatrix::read(ByteReader& reader)
{
    constexpr std::size_t mostColumns = 1 << 16;
    RoundedMatrix matrix{reader.numberBelow(mostColumns), reader.reals(), std::string(reader.text())};
    reader.require(matrix.values.size() == matrix.rowCount() * matrix.columnCount);
    return matrix;
}

} // namespace syntagma::vectors
