// A matrix of which only the cells that are not zero are stored, row by row.
#pragma once

#include "engine/vectors/matrix.h"

#include <algorithm>
#include <functional>

namespace syntagma::vectors {

/// Its columns ascend.
struct SparseRow {
    std::span<const std::uint32_t> columns;
    std::span<const float> values;

    [[nodiscard]] std::size_t size() const { return columns.size(); }
    [[nodiscard]] float at(std::uint32_t column) const
    {
        const auto found = std::ranges::lower_bound(columns, column);
        return found != columns.end() && *found == column ? values[found - columns.begin()] : 0;
    }
};

class SparseMatrix {
public:
    explicit SparseMatrix(std::size_t columnCount = 0) : m_columnCount(columnCount) {}

    /// `fill(row, out)` adds the cells of each row to `out`, on any of the threads, and may keep scratch
    /// memory in its copy of itself.
    using RowFiller = std::function<void(std::size_t row, SparseMatrix& out)>;
    static SparseMatrix build(std::size_t rowCount, std::size_t columnCount, const Work& work,
                              const RowFiller& fill);

    /// To the open row.
    void add(std::uint32_t column, float value)
    {
        m_columns.push_back(column);
        m_values.push_back(value);
    }
    void endRow() { m_starts.push_back(m_columns.size()); }

    [[nodiscard]] std::size_t rowCount() const { return m_starts.size() - 1; }
    [[nodiscard]] std::size_t columnCount() const { return m_columnCount; }
    [[nodiscard]] SparseRow operator[](std::size_t row) const
    {
        const std::size_t size = m_starts[row + 1] - m_starts[row];
        return {{m_columns.data() + m_starts[row], size}, {m_values.data() + m_starts[row], size}};
    }
    [[nodiscard]] std::span<float> valuesOf(std::size_t row)
    {
        return {m_values.data() + m_starts[row], m_starts[row + 1] - m_starts[row]};
    }

    [[nodiscard]] SparseMatrix transposed(const Progress& progress) const;
    /// Each row to the length 1.
    void normalizeRows();

    /// Each value is stored as the nearest multiple of `unit`, and must not be negative.
    void write(ByteWriter& writer, float unit) const;
    static SparseMatrix read(ByteReader& reader, float unit);

private:
    std::size_t m_columnCount;
    std::vector<std::size_t> m_starts = {0};
    std::vector<std::uint32_t> m_columns;
    std::vector<float> m_values;
};

Matrix product(const SparseMatrix& left, const Matrix& right, const Work& work);

/// Sums for the columns of one row, of which few are touched.
class RowSums {
public:
    /// What is added to the spare columns after the last is dropped.
    RowSums(std::size_t columnCount, std::size_t spareColumns);

    void add(std::uint32_t column, float value)
    {
        m_sums[column] += value;
        m_touched[column / wordBits] |= std::uint64_t{1} << column % wordBits;
    }
    /// Adds the sums to the open row of `out`, and starts again from zero.
    void moveTo(SparseMatrix& out);

private:
    static constexpr std::uint32_t wordBits = 64;
    std::size_t m_columnCount;
    std::vector<float> m_sums;
    std::vector<std::uint64_t> m_touched;
};

} // namespace syntagma::vectors
