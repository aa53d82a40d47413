#include "engine/vectors/sparse_matrix.h"

#include "engine/core/parallel.h"
#include "engine/vectors/kernels.h"

#include <bit>
#include <cmath>
#include <numeric>
#include <utility>

namespace syntagma::vectors {

SparseMatrix SparseMatrix::build(std::size_t rowCount, std::size_t columnCount, const Work& work,
                                 const RowFiller& fill)
{
    constexpr std::size_t rowsAtATime = 64;
    struct Piece {
        std::size_t first = 0;
        SparseMatrix rows = SparseMatrix();
    };
    const auto produce = [rowCount](const auto& submit) {
        for (std::size_t first = 0; first < rowCount; first += rowsAtATime) {
            submit(Piece{first});
        }
    };
    const auto fillPiece = [&work, rowCount, own = fill](Piece& piece) {
        for (std::size_t row = piece.first; row < std::min(piece.first + rowsAtATime, rowCount); ++row) {
            work.progress.check();
            own(row, piece.rows);
            piece.rows.endRow();
        }
    };
    // Joined at the end, as a growing vector would be copied time and again.
    std::vector<SparseMatrix> pieces;
    std::size_t cells = 0;
    runPipeline<Piece>(work.threads, produce, fillPiece, [&](Piece& piece) {
        cells += pieces.emplace_back(std::move(piece.rows)).m_columns.size();
    });
    SparseMatrix whole(columnCount);
    whole.m_columns.reserve(cells);
    whole.m_values.reserve(cells);
    for (const SparseMatrix& piece : pieces) {
        work.progress.check();
        for (const std::size_t end : std::span(piece.m_starts).subspan(1)) {
            whole.m_starts.push_back(whole.m_columns.size() + end);
        }
        whole.m_columns.insert(whole.m_columns.end(), piece.m_columns.begin(), piece.m_columns.end());
        whole.m_values.insert(whole.m_values.end(), piece.m_values.begin(), piece.m_values.end());
    }
    return whole;
}

SparseMatrix SparseMatrix::transposed(const Progress& progress) const
{
    SparseMatrix result(rowCount());
    result.m_starts.resize(m_columnCount + 1);
    for (const std::uint32_t column : m_columns) {
        ++result.m_starts[column + 1];
    }
    std::partial_sum(result.m_starts.begin(), result.m_starts.end(), result.m_starts.begin());
    result.m_columns.resize(m_columns.size());
    progress.check();
    result.m_values.resize(m_values.size());
    std::vector<std::size_t> next = result.m_starts;
    for (std::uint32_t row = 0; row < rowCount(); ++row) {
        progress.check();
        for (std::size_t cell = m_starts[row]; cell < m_starts[row + 1]; ++cell) {
            const std::size_t place = next[m_columns[cell]]++;
            result.m_columns[place] = row;
            result.m_values[place] = m_values[cell];
        }
    }
    return result;
}

void SparseMatrix::normalizeRows()
{
    for (std::size_t row = 0; row < rowCount(); ++row) {
        const std::span<float> values = valuesOf(row);
        const float length =
            std::sqrt(std::inner_product(values.begin(), values.end(), values.begin(), 0.0F));
        for (float& value : values) {
            value = length > 0 ? value / length : 0;
        }
    }
}

void SparseMatrix::write(ByteWriter& writer, float unit) const
{
    writer.number(m_columnCount);
    std::vector<std::uint32_t> numbers;
    for (std::size_t row = 0; row < rowCount(); ++row) {
        numbers.push_back(static_cast<std::uint32_t>((*this)[row].size()));
    }
    writer.column(numbers);
    numbers.resize(m_columns.size());
    for (std::size_t row = 0; row < rowCount(); ++row) {
        const std::span<const std::uint32_t> columns = (*this)[row].columns;
        std::adjacent_difference(columns.begin(), columns.end(), numbers.data() + m_starts[row]);
    }
    writer.column(numbers);
    std::ranges::transform(m_values, numbers.begin(), [unit](float value) {
        return static_cast<std::uint32_t>(std::lrint(value / unit));
    });
    writer.column(numbers);
}

SparseMatrix SparseMatrix::read(ByteReader& reader, float unit)
{
    constexpr std::size_t mostColumns = 1 << 26;
    SparseMatrix matrix(reader.numberBelow(mostColumns));
    for (const std::uint32_t size : reader.column()) {
        matrix.m_starts.push_back(matrix.m_starts.back() + size);
    }
    matrix.m_columns = reader.column();
    const std::vector<std::uint32_t> units = reader.column();
    reader.require(matrix.m_columns.size() == matrix.m_starts.back() &&
                   units.size() == matrix.m_starts.back());
    matrix.m_values.resize(units.size());
    for (std::size_t row = 0; row < matrix.rowCount(); ++row) {
        std::uint64_t column = 0;
        for (std::size_t cell = matrix.m_starts[row]; cell < matrix.m_starts[row + 1]; ++cell) {
            column += matrix.m_columns[cell];
            matrix.m_columns[cell] = static_cast<std::uint32_t>(column);
        }
        reader.require(matrix[row].size() == 0 || column < matrix.m_columnCount);
    }
    std::ranges::transform(units, matrix.m_values.begin(),
                           [unit](std::uint32_t count) { return static_cast<float>(count) * unit; });
    return matrix;
}

Matrix product(const SparseMatrix& left, const Matrix& right, const Work& work)
{
    // The rows of `right` are read at random, so only a strip of them is used at a time, which the cache
    // holds.
    constexpr std::size_t stripWidth = 64;
    constexpr std::size_t rowsAtATime = 256;
    Matrix result(left.rowCount(), right.columnCount());
    Matrix strip;
    for (std::size_t first = 0; first < right.view().width; first += stripWidth) {
        const std::size_t width = std::min(stripWidth, right.view().width - first);
        strip.reset(right.rowCount(), width);
        for (std::size_t row = 0; row < right.rowCount(); ++row) {
            std::ranges::copy(right[row].subspan(first, width), strip[row].begin());
        }
        forEachRun(left.rowCount(), rowsAtATime, work.threads, [&](std::size_t begin, std::size_t end) {
            work.progress.check();
            for (std::size_t row = begin; row < end; ++row) {
                addWeightedRows(result[row].subspan(first, width), strip.view(), left[row].columns,
                                left[row].values);
            }
        });
    }
    return result;
}

RowSums::RowSums(std::size_t columnCount, std::size_t spareColumns)
    : m_columnCount(columnCount), m_sums(columnCount + spareColumns), m_touched(m_sums.size() / wordBits + 1)
{
}

void RowSums::moveTo(SparseMatrix& out)
{
    for (std::uint32_t word = 0; word < m_touched.size(); ++word) {
        for (std::uint64_t bits = std::exchange(m_touched[word], 0); bits != 0; bits &= bits - 1) {
            const std::uint32_t column = word * wordBits + std::countr_zero(bits);
            if (const float sum = std::exchange(m_sums[column], 0); column < m_columnCount) {
                out.add(column, sum);
            }
        }
    }
}

} // namespace syntagma::vectors
