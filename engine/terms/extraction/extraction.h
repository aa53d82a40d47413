// Term extraction with no list: the noun phrases of a corpus, grouped with their variants and ranked by
// termhood. docs/term-extraction.md defines the measure.
#pragma once

#include "engine/core/progress.h"
#include "engine/statistics/reference_list.h"
#include "engine/terms/extraction/candidates.h"

namespace syntagma {

struct ExtractionOptions {
    QString language = QStringLiteral("en");
    const ReferenceList* reference = nullptr; ///< Without one, frequency alone decides.
    std::optional<std::int64_t> minCount;     ///< defaultMinCount() unless given.
    bool keepsOccurrences = false;
    int threads = 0;
};

/// 1 below 100,000 tokens, and one more for each further power of ten.
std::int64_t defaultMinCount(std::int64_t tokens);

/// Raises an Error for a corpus without universal tags.
TermCandidates extractTerms(const Corpus& corpus, const ExtractionOptions& options, Progress& progress);

} // namespace syntagma
