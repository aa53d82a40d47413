#include "engine/syntax/dependency/best_tree.h"

#include <algorithm>

namespace syntagma::dependency {
namespace {

/// The place from `first` up to `end` with the highest score. It is the first where no score is a number.
template <typename Score>
std::pair<float, std::uint32_t> bestSplit(std::size_t first, std::size_t end, Score scoreAt)
{
    std::pair<float, std::uint32_t> best(scoreAt(first), first);
    for (std::size_t place = first + 1; place < end; ++place) {
        if (const float score = scoreAt(place); score > best.first) {
            best = {score, place};
        }
    }
    return best;
}

} // namespace

const std::vector<std::size_t>& TreeFinder::bestTree(const vectors::Matrix& scores)
{
    const std::size_t size = scores.rowCount();
    m_heads.assign(size, 0);
    if (takeBestHeads(scores)) {
        return m_heads;
    }
    fillSpans(scores);
    const std::size_t root =
        bestSplit(1, size, [&](std::size_t word) {
            return scores[word][0] + complete(word, 1).score + complete(word, size - 1).score;
        }).second;
    m_heads[root] = 0;
    readComplete(root, 1);
    readComplete(root, size - 1);
    return m_heads;
}

bool TreeFinder::takeBestHeads(const vectors::Matrix& scores)
{
    const std::size_t size = m_heads.size();
    for (std::size_t word = 1; word < size; ++word) {
        const std::span<const float> row = scores[word];
        for (std::size_t head = 1; head < size; ++head) {
            m_heads[word] = head != word && row[head] > row[m_heads[word]] ? head : m_heads[word];
        }
    }
    for (std::size_t word = 1; word < size; ++word) {
        std::size_t above = word;
        for (std::size_t steps = 0; above != 0 && steps < size; ++steps) {
            above = m_heads[above];
        }
        if (above != 0) {
            return false;
        }
    }
    return std::count(m_heads.begin() + 1, m_heads.end(), 0) == 1;
}

void TreeFinder::fillSpans(const vectors::Matrix& scores)
{
    const std::size_t size = m_heads.size();
    m_complete.assign(size * size, {});
    m_arcs.assign(size * size, {});
    for (std::size_t width = 1; width + 1 < size; ++width) {
        for (std::size_t left = 1, right = 1 + width; right < size; ++left, ++right) {
            const auto [between, gap] = bestSplit(left, right, [&](std::size_t last) {
                return complete(left, last).score + complete(right, last + 1).score;
            });
            arc(left, right) = {between + scores[right][left], gap};
            arc(right, left) = {between + scores[left][right], gap};
            const auto [rightward, last] = bestSplit(left + 1, right + 1, [&](std::size_t dependent) {
                return arc(left, dependent).score + complete(dependent, right).score;
            });
            complete(left, right) = {rightward, last};
            const auto [leftward, first] = bestSplit(left, right, [&](std::size_t dependent) {
                return arc(right, dependent).score + complete(dependent, left).score;
            });
            complete(right, left) = {leftward, first};
        }
    }
}

void TreeFinder::readComplete(std::size_t head, std::size_t end)
{
    if (head == end) {
        return;
    }
    const std::size_t dependent = complete(head, end).split;
    const std::size_t gap = arc(head, dependent).split;
    m_heads[dependent] = head;
    readComplete(std::min(head, dependent), gap);
    readComplete(std::max(head, dependent), gap + 1);
    readComplete(dependent, end);
}

} // namespace syntagma::dependency
