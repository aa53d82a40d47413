// Counts pairs during an import. Sorted lists that are merged from time to time take less memory than a
// hash table, and distinct pairs are the largest thing that an import holds.
#pragma once

#include "engine/corpus/pair_counts.h"

#include <tsl/robin_map.h>

namespace syntagma {

class PairTally {
public:
    /// Goes on from the totals of a corpus.
    explicit PairTally(PairTotals totals = {});

    Id internTerm(std::string_view term) { return m_totals.terms.intern(term); }
    /// With a count of -1, both take back what was added.
    void addPair(Id head, Id modifier, PairKind kind, int count = 1);
    void addNormalForm(Id word, Id term, int count = 1);
    /// Ends the counting.
    PairTotals finish();

private:
    struct Occurrence {
        std::uint64_t terms = 0; ///< Head and modifier.
        PairKind kind = PairKind::LeftNoun;
        int count = 1;
    };
    void mergeRecent();

    PairTotals m_totals;
    std::vector<Occurrence> m_recent;
    struct KeyHash {
        std::size_t operator()(std::uint64_t key) const;
    };
    tsl::robin_map<std::uint64_t, std::uint32_t, KeyHash> m_normalForms; ///< By word and term.
};

} // namespace syntagma
