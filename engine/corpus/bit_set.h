// A set of numbers as one bit each: of a corpus's tokens, or of its lexicon's entries.
#pragma once

#include <bit>
#include <cstdint>
#include <vector>

namespace syntagma {

/// A token's place in the whole corpus, from 0, as CorpusSummary::blockStarts counts.
using TokenNumber = std::uint32_t;

/// Its members lie below size(), and two sets that are combined must have the same size. A range runs from
/// `begin` up to but not including `end`.
class BitSet {
public:
    BitSet() = default;
    explicit BitSet(std::size_t size) : m_size(size), m_words(size / wordBits + 1) {}
    static BitSet full(std::size_t size);

    [[nodiscard]] std::size_t size() const { return m_size; }
    [[nodiscard]] bool contains(std::size_t number) const
    {
        return (m_words[number / wordBits] >> number % wordBits & 1) != 0;
    }
    [[nodiscard]] std::size_t count() const;
    [[nodiscard]] bool anyIn(std::size_t begin, std::size_t end) const { return next(begin, end) < end; }
    /// The first member in the range, or else `end`.
    [[nodiscard]] std::size_t next(std::size_t begin, std::size_t end) const;

    /// In ascending order.
    template <typename Visit>
    void forEach(Visit visit) const
    {
        for (std::size_t index = 0; index < m_words.size(); ++index) {
            for (std::uint64_t word = m_words[index]; word != 0; word &= word - 1) {
                visit(static_cast<std::uint32_t>(index * wordBits + std::countr_zero(word)));
            }
        }
    }

    void insert(std::size_t number) { m_words[number / wordBits] |= std::uint64_t{1} << number % wordBits; }
    void insert(std::size_t begin, std::size_t end);
    void invert();
    BitSet& operator|=(const BitSet& other);
    /// Keeps each n for which `other` holds n + distance.
    void intersect(const BitSet& other, std::size_t distance = 0);

    bool operator==(const BitSet&) const = default;

private:
    friend class BitRanks;
    static constexpr std::size_t wordBits = 64;

    std::size_t m_size = 0;
    std::vector<std::uint64_t> m_words = {0};
};

/// How many members of a set lie below a number, in constant time. The set must outlive it, unchanged.
class BitRanks {
public:
    explicit BitRanks(const BitSet& set);

    [[nodiscard]] std::uint32_t operator()(std::size_t number) const
    {
        const std::size_t index = number / BitSet::wordBits;
        const std::uint64_t lower = (std::uint64_t{1} << number % BitSet::wordBits) - 1;
        return m_before[index] + std::popcount(m_set.m_words[index] & lower);
    }

private:
    const BitSet& m_set;
    std::vector<std::uint32_t> m_before; ///< For each word of bits.
};

using TokenSet = BitSet;
using EntrySet = BitSet;

} // namespace syntagma
