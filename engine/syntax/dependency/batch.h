// The words of several sentences as the rows of one matrix: first all their roots, then all their first
// words, and so on. Each step of the network's memory is then one product over neighbouring rows.
#pragma once

#include <span>
#include <vector>

namespace syntagma::dependency {

class Batch {
public:
    /// The lengths count the root, which has position 0, and must not rise.
    void assign(std::span<const std::size_t> lengths)
    {
        m_starts.assign(1, 0);
        std::size_t reaching = lengths.size();
        for (std::size_t position = 0; position < lengths.front(); ++position) {
            while (lengths[reaching - 1] <= position) {
                --reaching;
            }
            m_starts.push_back(m_starts.back() + reaching);
        }
    }

    [[nodiscard]] std::size_t rowCount() const { return m_starts.back(); }
    [[nodiscard]] std::size_t positionCount() const { return m_starts.size() - 1; }
    /// How many sentences have that position, which may lie outside them all.
    [[nodiscard]] std::size_t countAt(std::size_t position) const
    {
        return position < positionCount() ? m_starts[position + 1] - m_starts[position] : 0;
    }
    [[nodiscard]] std::size_t row(std::size_t position, std::size_t sentence = 0) const
    {
        return m_starts[position] + sentence;
    }

private:
    std::vector<std::size_t> m_starts;
};

/// One step of reading a batch from the left (direction 0) or from the right (1).
struct Step {
    std::size_t first = 0; ///< Row.
    std::size_t count = 0;
    std::size_t firstBefore = 0; ///< The row of the step before.
    std::size_t continued = 0;   ///< The first so many sentences had that step.

    Step(const Batch& batch, std::size_t direction, std::size_t number)
    {
        const std::size_t position = direction == 0 ? number : batch.positionCount() - 1 - number;
        const std::size_t before = direction == 0 ? position - 1 : position + 1;
        first = batch.row(position);
        count = batch.countAt(position);
        continued = std::min(count, batch.countAt(before));
        firstBefore = continued > 0 ? batch.row(before) : 0;
    }
};

} // namespace syntagma::dependency
