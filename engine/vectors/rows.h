// A view of a rectangle of numbers that are stored row by row.
#pragma once

#include <cstddef>
#include <span>

namespace syntagma::vectors {

/// The kernels take columns in groups of this many, the floats of the widest register.
constexpr std::size_t lanes = 16;

constexpr std::size_t padded(std::size_t columns)
{
    return (columns + lanes - 1) / lanes * lanes;
}

template <typename Value>
struct RowsOf {
    Value* data = nullptr;
    std::size_t count = 0;
    std::size_t width = 0;
    std::size_t stride = 0;

    [[nodiscard]] std::span<Value> operator[](std::size_t row) const { return {data + row * stride, width}; }
    [[nodiscard]] RowsOf rows(std::size_t first, std::size_t size) const
    {
        return {data + first * stride, size, width, stride};
    }
    [[nodiscard]] RowsOf columns(std::size_t first, std::size_t size) const
    {
        return {data + first, count, size, stride};
    }
    // NOLINTNEXTLINE(google-explicit-constructor): as a span becomes a span of constants.
    operator RowsOf<const Value>() const { return {data, count, width, stride}; }
};

using Rows = RowsOf<float>;
using ConstRows = RowsOf<const float>;

} // namespace syntagma::vectors
