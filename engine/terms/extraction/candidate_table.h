// Term candidates as they are shown and exported.
#pragma once

#include "engine/core/table.h"
#include "engine/formats/lists/tbx_writer.h"
#include "engine/terms/extraction/candidates.h"

namespace syntagma {

enum class TermLength { Any, SingleWord, MultiWord };

struct CandidateFilter {
    std::optional<TermStatus> status;
    TermLength length = TermLength::Any;

    [[nodiscard]] bool passes(const TermCandidate& candidate, TermStatus itsStatus) const;
};

/// Term, score, count, status, variants.
std::vector<Column> candidateColumns();
Row candidateRow(const TermCandidate& candidate, TermStatus status);

/// Columns variant, difference and count; a row for each variant.
Table variantTable(const TermCandidate& candidate);

/// An entry for each chosen candidate that is not rejected: its term, and the commonest variant of each kind
/// that a termbase records. `statuses` has one for every candidate.
std::vector<TermbaseEntry> termbaseEntries(const TermCandidates& candidates, std::span<const int> chosen,
                                           std::span<const TermStatus> statuses);

} // namespace syntagma
