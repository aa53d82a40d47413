// What TTP has learned from treebanks: two weights for each hashed feature.
#pragma once

#include <QString>

#include <cstdint>
#include <vector>

namespace syntagma::ttp {

struct Weight {
    std::int16_t preference = 0; ///< Ranks the readings that the grammar allows.
    std::int16_t promise = 0;    ///< Summed: the binary log-odds that a decision leads to the best parse.

    bool operator==(const Weight&) const = default;
};

class Weights {
public:
    static constexpr int bits = 18;
    static constexpr std::size_t size = std::size_t{1} << bits;
    /// The margin by which training makes a right arc beat a wrong one; other scores are set against it.
    static constexpr int unit = 256;

    static constexpr std::size_t slotOf(std::uint64_t feature) { return feature >> (64 - bits); }

    static Weights load(const QString& path);
    void save(const QString& path) const;

    [[nodiscard]] Weight operator[](std::uint64_t feature) const { return m_values[slotOf(feature)]; }
    Weight& at(std::size_t slot) { return m_values[slot]; }

private:
    std::vector<Weight> m_values = std::vector<Weight>(size);
};

} // namespace syntagma::ttp
