#include "engine/corpus/bit_set.h"

#include <algorithm>

namespace syntagma {
namespace {

constexpr std::uint64_t allBits = ~std::uint64_t{0};

/// Without the processor's own instruction counting is slow, and most words of most sets are empty.
int bitsIn(std::uint64_t word)
{
    return word == 0 ? 0 : std::popcount(word);
}

} // namespace

BitSet BitSet::full(std::size_t size)
{
    BitSet set(size);
    set.invert();
    return set;
}

std::size_t BitSet::count() const
{
    std::size_t total = 0;
    for (const std::uint64_t word : m_words) {
        total += bitsIn(word);
    }
    return total;
}

std::size_t BitSet::next(std::size_t begin, std::size_t end) const
{
    for (std::size_t number = begin; number < end; number += wordBits - number % wordBits) {
        if (const std::uint64_t rest = m_words[number / wordBits] >> number % wordBits; rest != 0) {
            return std::min(number + std::countr_zero(rest), end);
        }
    }
    return end;
}

void BitSet::insert(std::size_t begin, std::size_t end)
{
    while (begin < end) {
        const std::size_t bits = std::min(wordBits - begin % wordBits, end - begin);
        m_words[begin / wordBits] |= allBits >> (wordBits - bits) << begin % wordBits;
        begin += bits;
    }
}

void BitSet::invert()
{
    for (std::uint64_t& word : m_words) {
        word = ~word;
    }
    m_words.back() &= ~(allBits << m_size % wordBits);
}

BitSet& BitSet::operator|=(const BitSet& other)
{
    for (std::size_t index = 0; index < m_words.size(); ++index) {
        m_words[index] |= other.m_words[index];
    }
    return *this;
}

void BitSet::intersect(const BitSet& other, std::size_t distance)
{
    const std::size_t shift = distance % wordBits;
    const auto wordAt = [&other](std::size_t index) {
        return index < other.m_words.size() ? other.m_words[index] : 0;
    };
    for (std::size_t index = 0; index < m_words.size(); ++index) {
        const std::size_t source = index + distance / wordBits;
        const std::uint64_t carried = shift == 0 ? 0 : wordAt(source + 1) << (wordBits - shift);
        m_words[index] &= wordAt(source) >> shift | carried;
    }
}

BitRanks::BitRanks(const BitSet& set) : m_set(set)
{
    m_before.reserve(set.m_words.size());
    std::uint32_t total = 0;
    for (const std::uint64_t word : set.m_words) {
        m_before.push_back(total);
        total += bitsIn(word);
    }
}

} // namespace syntagma
