// A sparse store of unary and binary counts. All that is counted has a name: a sense, a generalization of
// one, a rule, or the index under which pairs are filed.
#pragma once

#include "engine/corpus/vocabulary.h"

#include <tsl/robin_map.h>

#include <span>
#include <vector>

namespace syntagma::semantics {

/// Immutable, so threads may share one.
class Counts {
public:
    static constexpr Id absent = ~Id{0};

    struct Cell {
        Id index = 0;
        Id dependent = 0;
        float count = 0;
    };

    [[nodiscard]] bool isEmpty() const { return m_unary.empty(); }
    [[nodiscard]] Id find(std::string_view name) const { return m_names.find(name).value_or(absent); }
    [[nodiscard]] float count(Id id) const { return id == absent ? 0 : m_unary[id]; }
    [[nodiscard]] float count(std::string_view name) const { return count(find(name)); }
    /// The pairs of a head under an index.
    [[nodiscard]] std::span<const Cell> row(Id index, Id head) const;
    [[nodiscard]] static float countIn(std::span<const Cell> row, Id dependent);
    [[nodiscard]] std::size_t pairCount() const { return m_cells.size(); }
    /// Whether a pair that is missing may have been dropped as predictable.
    [[nodiscard]] bool isThinned() const { return m_isThinned; }

    void write(ByteWriter& writer) const;
    static Counts read(ByteReader& reader);

private:
    friend class Tally;

    Vocabulary m_names;
    std::vector<float> m_unary;
    std::vector<std::uint32_t> m_rowStarts; ///< For each head, and the end.
    std::vector<Cell> m_cells;
    bool m_isThinned = false;
};

/// Counts while they are being gathered.
class Tally {
public:
    void add(std::string_view name, float amount = 1);
    /// Counts a sense and its generalizations, of which each must always be followed by the same.
    std::vector<Id> addChain(std::span<const std::string> names, float amount = 1);
    /// Counts every pair of generalizations.
    void addPair(std::string_view index, std::span<const Id> head, std::span<const Id> dependent);

    enum class Thinning { None, DropPredictable };
    Counts finish(Thinning thinning) &&;

private:
    Id intern(std::string_view name);
    [[nodiscard]] bool isPredictable(Id index, Id head, Id dependent, float count) const;

    Counts m_counts;
    std::vector<Id> m_parents;
    tsl::robin_map<std::uint64_t, float> m_pairs;
};

/// The standard deviation of a count in a random part of a population, after Cochran.
double deviationInSample(double countInPopulation, double population, double sample);

} // namespace syntagma::semantics
