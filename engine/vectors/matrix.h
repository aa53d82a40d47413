// A dense matrix of floats, laid out for the kernels.
#pragma once

#include "engine/core/bytes.h"
#include "engine/core/progress.h"
#include "engine/vectors/rows.h"

#include <new>
#include <vector>

namespace syntagma::vectors {

/// The threads that an operation may use (0 for one a core), and where it hears of a cancellation.
struct Work {
    int threads = 0;
    Progress& progress;
};

/// Its rows begin on cache lines, and are filled with zeros up to a multiple of `lanes`.
class Matrix {
public:
    Matrix() = default;
    Matrix(std::size_t rows, std::size_t columns) { reset(rows, columns); }

    /// To zeros of that shape, keeping the memory.
    void reset(std::size_t rows, std::size_t columns);
    /// To so many copies of the other's first row.
    void repeat(const Matrix& other, std::size_t rows);

    [[nodiscard]] std::size_t rowCount() const { return m_rows; }
    [[nodiscard]] std::size_t columnCount() const { return m_columns; }
    /// Views and rows include the filling.
    [[nodiscard]] Rows view() { return {m_values.data(), m_rows, padded(m_columns), m_stride}; }
    [[nodiscard]] ConstRows view() const { return {m_values.data(), m_rows, padded(m_columns), m_stride}; }
    [[nodiscard]] std::span<float> operator[](std::size_t row) { return view()[row]; }
    [[nodiscard]] std::span<const float> operator[](std::size_t row) const { return view()[row]; }
    /// Everything, for what treats each number alike.
    [[nodiscard]] std::span<float> values() { return m_values; }

    /// Each row to the length 1, unless it is all zeros.
    void normalizeRows();
    /// Subtracts the mean of the rows from each.
    void centre();

    bool operator==(const Matrix&) const = default;

private:
    template <typename Value>
    struct Aligned {
        using value_type = Value;
        static constexpr std::align_val_t cacheLine{lanes * sizeof(float)};

        Value* allocate(std::size_t count)
        {
            return static_cast<Value*>(operator new(count * sizeof(Value), cacheLine));
        }
        void deallocate(Value* values, std::size_t /*count*/) { operator delete(values, cacheLine); }
        bool operator==(const Aligned&) const = default;
    };

    std::size_t m_rows = 0;
    std::size_t m_columns = 0;
    std::size_t m_stride = 0;
    std::vector<float, Aligned<float>> m_values;
};

float dot(std::span<const float> left, std::span<const float> right);
/// out += factor · values
void addScaled(std::span<float> out, float factor, std::span<const float> values);

void transpose(ConstRows rows, Matrix& out);
Matrix transposed(const Matrix& matrix);
Matrix product(const Matrix& left, const Matrix& right, const Work& work);
/// transposed(left) · right
Matrix transposedProduct(const Matrix& left, const Matrix& right, const Work& work);

/// A matrix in eight bits a number, with a scale for each row: how models are stored.
struct RoundedMatrix {
    std::size_t columnCount = 0;
    std::vector<float> scales;
    std::string values; ///< Signed.

    static RoundedMatrix of(const Matrix& matrix);
    [[nodiscard]] Matrix restored() const;

    [[nodiscard]] std::size_t rowCount() const { return scales.size(); }
    [[nodiscard]] std::span<const std::int8_t> operator[](std::size_t row) const
    {
        return {reinterpret_cast<const std::int8_t*>(values.data()) + row * columnCount, columnCount};
    }
    void addRow(std::size_t row, std::span<float> out) const;

    void write(ByteWriter& writer) const;
    static RoundedMatrix read(ByteReader& reader);
};

} // namespace syntagma::vectors
