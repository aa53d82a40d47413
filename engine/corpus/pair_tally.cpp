#include "engine/corpus/pair_tally.h"

#include "engine/core/hash.h"

#include <algorithm>

namespace syntagma {
namespace {

/// Few enough that sorting them does not hold up a cancellation.
constexpr std::size_t mostRecent = 1 << 19;
constexpr int idBits = 32;

constexpr std::uint64_t joined(Id first, Id second)
{
    return std::uint64_t{first} << idBits | second;
}

constexpr Id firstOf(std::uint64_t key)
{
    return static_cast<Id>(key >> idBits);
}

constexpr Id secondOf(std::uint64_t key)
{
    return static_cast<Id>(key);
}

std::uint64_t keyOf(const PairCount& pair)
{
    return joined(pair.head, pair.modifier);
}

} // namespace

std::size_t PairTally::KeyHash::operator()(std::uint64_t key) const
{
    return mix(mix(0, firstOf(key)), secondOf(key)) >> idBits;
}

PairTally::PairTally(PairTotals totals) : m_totals(std::move(totals))
{
    for (const NormalForm& form : m_totals.normalForms) {
        m_normalForms[joined(form.word, form.term)] = form.count;
    }
}

void PairTally::addPair(Id head, Id modifier, PairKind kind, int count)
{
    m_recent.push_back({joined(head, modifier), kind, count});
    if (m_recent.size() == mostRecent) {
        mergeRecent();
    }
}

void PairTally::addNormalForm(Id word, Id term, int count)
{
    m_normalForms[joined(word, term)] += count;
}

void PairTally::mergeRecent()
{
    std::ranges::sort(m_recent, {}, &Occurrence::terms);
    std::vector<PairCount>& pairs = m_totals.pairs;
    const std::size_t knownCount = pairs.size();
    std::size_t known = 0;
    for (const auto& [key, kind, count] : m_recent) {
        while (known < knownCount && keyOf(pairs[known]) < key) {
            ++known;
        }
        const bool isKnown = known < knownCount && keyOf(pairs[known]) == key;
        if (!isKnown && (pairs.size() == knownCount || keyOf(pairs.back()) != key)) {
            pairs.push_back({.head = firstOf(key), .modifier = secondOf(key)});
        }
        PairCount& pair = isKnown ? pairs[known] : pairs.back();
        pair.byKind[static_cast<std::size_t>(kind)] += count;
    }
    std::inplace_merge(
        pairs.begin(), pairs.begin() + static_cast<std::ptrdiff_t>(knownCount), pairs.end(),
        [](const PairCount& left, const PairCount& right) { return keyOf(left) < keyOf(right); });
    m_recent.clear();
}

PairTotals PairTally::finish()
{
    mergeRecent();
    std::erase_if(m_totals.pairs, [](const PairCount& pair) { return pair.count() == 0; });
    m_totals.normalForms.clear();
    for (const auto& [key, count] : m_normalForms) {
        if (count > 0) {
            m_totals.normalForms.push_back({firstOf(key), secondOf(key), count});
        }
    }
    std::ranges::sort(m_totals.normalForms, {},
                      [](const NormalForm& form) { return joined(form.word, form.term); });
    return std::move(m_totals);
}

} // namespace syntagma
