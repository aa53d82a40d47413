#include "engine/vectors/cooccurrence.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace syntagma::vectors {
namespace {

constexpr std::size_t wordsBetweenChecks = 1 << 20;

/// The places of each word in a text.
class WordPlaces {
public:
    WordPlaces(std::span<const std::uint32_t> text, std::size_t wordCount, const Progress& progress)
        : m_ends(wordCount)
    {
        for (const std::uint32_t word : text) {
            if (word < wordCount) {
                ++m_ends[word];
            }
        }
        m_places.resize(std::accumulate(m_ends.begin(), m_ends.end(), std::size_t{0}));
        std::exclusive_scan(m_ends.begin(), m_ends.end(), m_ends.begin(), 0U);
        for (std::uint32_t place = 0; place < text.size(); ++place) {
            if (place % wordsBetweenChecks == 0) {
                progress.check();
            }
            if (text[place] < wordCount) {
                m_places[m_ends[text[place]]++] = place;
            }
        }
    }

    [[nodiscard]] std::span<const std::uint32_t> operator[](std::size_t word) const
    {
        const std::uint32_t begin = word == 0 ? 0 : m_ends[word - 1];
        return std::span(m_places).subspan(begin, m_ends[word] - begin);
    }

private:
    std::vector<std::uint32_t> m_ends;
    std::vector<std::uint32_t> m_places;
};

struct Neighbour {
    int offset = 0;
    std::uint32_t column = 0;
    float weight = 0;
};

struct ContextCounter {
    std::span<const std::uint32_t> text;
    std::span<const std::uint32_t> firstColumns; ///< For each word, and last for all the others.
    Window window;
    const WordPlaces& places;
    RowSums sums;
    std::vector<Neighbour> neighbours;

    void operator()(std::size_t word, SparseMatrix& out)
    {
        constexpr std::size_t lookAhead = 16;
        const std::span<const std::uint32_t> own = places[word];
        const std::size_t step = own.size() / window.sample + 1;
        for (const int side : {-1, 1}) {
            for (int distance = 1; distance <= window.reach; ++distance) {
                neighbours.push_back(
                    {side * distance, window.columnOf(side, distance),
                     static_cast<float>(step) / static_cast<float>(window.fades ? distance : 1)});
            }
        }
        const std::span<const Neighbour> left = std::span(neighbours).first(window.reach);
        const std::span<const Neighbour> right = std::span(neighbours).last(window.reach);
        for (std::size_t index = 0; index < own.size(); index += step) {
            const std::size_t ahead = own[std::min(index + lookAhead * step, own.size() - 1)];
            __builtin_prefetch(&text[ahead - std::min<std::size_t>(ahead, window.reach)]);
            __builtin_prefetch(&text[std::min(ahead + window.reach, text.size() - 1)]);
            countSide(own[index], left);
            countSide(own[index], right);
        }
        neighbours.clear();
        sums.moveTo(out);
    }

    /// Nobody can tell whether a neighbour is a context, so the others are counted too, in a spare column.
    void countSide(std::size_t place, std::span<const Neighbour> side)
    {
        bool isOpen = true;
        for (const auto& [offset, column, weight] : side) {
            const std::uint32_t word = place + offset < text.size() ? text[place + offset] : noWord;
            isOpen &= word != noWord;
            const std::size_t other = firstColumns.size() - 1;
            sums.add(firstColumns[std::min<std::size_t>(word | (isOpen ? 0 : noWord), other)] + column,
                     weight);
        }
    }
};

} // namespace

std::vector<std::uint32_t> renumberByFrequency(std::span<std::uint32_t> text,
                                               std::vector<std::uint32_t>& words)
{
    std::vector<std::uint32_t> counts(words.size());
    for (const std::uint32_t word : text) {
        if (word < counts.size()) {
            ++counts[word];
        }
    }
    std::vector<std::uint32_t> order(words.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&counts](std::uint32_t word) { return counts[word]; });
    std::vector<std::uint32_t> ranks(words.size());
    std::vector<std::uint32_t> sortedWords(words.size());
    std::vector<std::uint32_t> sortedCounts(words.size());
    for (std::uint32_t rank = 0; rank < order.size(); ++rank) {
        ranks[order[rank]] = rank;
        sortedWords[rank] = words[order[rank]];
        sortedCounts[rank] = counts[order[rank]];
    }
    for (std::uint32_t& word : text) {
        word = word < ranks.size() ? ranks[word] : word;
    }
    words = std::move(sortedWords);
    return sortedCounts;
}

SparseMatrix countContexts(std::span<const std::uint32_t> text, std::size_t rowCount,
                           std::span<const std::uint32_t> contextOf, const Window& window, const Work& work)
{
    std::size_t contextCount = 0;
    for (const std::uint32_t context : contextOf) {
        contextCount = std::max<std::size_t>(contextCount, context == noWord ? 0 : context + 1);
    }
    const std::size_t columnCount = contextCount * window.columnsPerContext();
    std::vector<std::uint32_t> firstColumns(contextOf.size() + 1, columnCount);
    for (std::size_t word = 0; word < contextOf.size(); ++word) {
        firstColumns[word] =
            contextOf[word] == noWord ? columnCount : contextOf[word] * window.columnsPerContext();
    }
    const WordPlaces places(text, rowCount, work.progress);
    return SparseMatrix::build(
        rowCount, columnCount, work,
        ContextCounter{text, firstColumns, window, places, RowSums(columnCount, window.columnsPerContext())});
}

SparseMatrix positiveInformation(const SparseMatrix& counts, std::size_t mostCells, const Work& work)
{
    std::vector<double> smoothed(counts.columnCount());
    for (std::size_t row = 0; row < counts.rowCount(); ++row) {
        const auto [columns, values] = counts[row];
        for (std::size_t cell = 0; cell < columns.size(); ++cell) {
            smoothed[columns[cell]] += values[cell];
        }
    }
    for (double& count : smoothed) {
        count = std::sqrt(count * std::sqrt(count));
    }
    const double total = std::accumulate(smoothed.begin(), smoothed.end(), 0.0);

    const auto fill = [&, information = std::vector<float>(),
                       support = std::vector<float>()](std::size_t row, SparseMatrix& out) mutable {
        const auto [columns, values] = counts[row];
        const double rowSum = std::accumulate(values.begin(), values.end(), 0.0);
        information.clear();
        support.clear();
        for (std::size_t cell = 0; cell < columns.size(); ++cell) {
            const double surprise = values[cell] * total / (rowSum * smoothed[columns[cell]]);
            information.push_back(surprise > 1 ? static_cast<float>(std::log(surprise)) : 0);
            support.push_back(information.back() * values[cell]);
        }
        float least = 0;
        if (support.size() > mostCells) {
            std::ranges::nth_element(support, support.begin() + static_cast<std::ptrdiff_t>(mostCells),
                                     std::greater());
            least = support[mostCells];
        }
        for (std::size_t cell = 0; cell < columns.size(); ++cell) {
            if (information[cell] * values[cell] > least) {
                out.add(columns[cell], information[cell]);
            }
        }
    };
    return SparseMatrix::build(counts.rowCount(), counts.columnCount(), work, fill);
}

} // namespace syntagma::vectors
