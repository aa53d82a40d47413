// How often words stand near each other, and how much more often than by chance.
#pragma once

#include "engine/vectors/sparse_matrix.h"

#include <limits>

namespace syntagma::vectors {

/// In a text of word numbers: no window reaches across it. Among columns: the word is no context.
constexpr std::uint32_t noWord = std::numeric_limits<std::uint32_t>::max();

/// Numbers a text's words by falling frequency, ties in their present order, and sorts `words`, which has
/// something for each number, to match. Returns their counts.
std::vector<std::uint32_t> renumberByFrequency(std::span<std::uint32_t> text,
                                               std::vector<std::uint32_t>& words);

struct Window {
    enum class Order {
        Ignored,
        ByPosition ///< A context has a column for each place, from the furthest left to the furthest right.
    };

    int reach = 2;
    Order order = Order::Ignored;
    bool fades = false; ///< A word at the distance d counts 1/d.
    /// Of a more frequent word only about so many occurrences are looked at, and count for the rest.
    std::size_t sample = std::numeric_limits<std::uint32_t>::max();

    [[nodiscard]] std::uint32_t columnsPerContext() const
    {
        return order == Order::ByPosition ? 2 * reach : 1;
    }
    /// Among those. The side is -1 or 1.
    [[nodiscard]] std::uint32_t columnOf(int side, int distance) const
    {
        const int position = side < 0 ? reach - distance : reach + distance - 1;
        return order == Order::ByPosition ? position : 0;
    }
};

/// A row for each word below `rowCount`. `contextOf` numbers the contexts among the words, which may be more
/// than it lists; the columns of a context lie together.
SparseMatrix countContexts(std::span<const std::uint32_t> text, std::size_t rowCount,
                           std::span<const std::uint32_t> contextOf, const Window& window, const Work& work);

/// Positive pointwise mutual information, with the contexts' counts raised to the power 3/4 so that rare ones
/// do not stand out (Levy, Goldberg and Dagan 2015). Only the `mostCells` best attested cells of a row are
/// kept.
SparseMatrix positiveInformation(const SparseMatrix& counts, std::size_t mostCells, const Work& work);

} // namespace syntagma::vectors
