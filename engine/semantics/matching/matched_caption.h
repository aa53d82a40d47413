// What a list of results shows of each caption: its text with the matches marked, its picture, and why it
// matched.
#pragma once

#include "engine/formats/documents/picture_column.h"
#include "engine/retrieval/snippets.h"
#include "engine/semantics/matching/matching.h"

namespace syntagma::semantics {

/// How one concept or relation of the query fared.
struct MatchReason {
    QString asked;
    QString found; ///< Empty for nothing.
    QString how;
};

struct MatchedCaption {
    QString name;
    MatchedText caption;
    std::optional<PictureSource> picture;
    bool isExact = false;
    std::vector<MatchReason> reasons;

    /// "aircraft-1: f-4-0, a kind of it; runway-3: the same"
    [[nodiscard]] QString why() const;
};

/// So many of the ranking from `first`, or as many as it has. Without a query they have no marks or reasons.
std::vector<MatchedCaption> describeMatches(const CaptionMatches& matches, std::size_t first,
                                            std::size_t count, const CaptionIndex& index,
                                            const Corpus& corpus, Progress& progress);

/// Columns rank, document, score, exact, caption and why.
Table matchTable(const CaptionMatches& matches, const CaptionIndex& index, const Corpus& corpus,
                 Progress& progress);
/// Columns query, caption and match.
Table reasonTable(const MatchedCaption& caption);

} // namespace syntagma::semantics
