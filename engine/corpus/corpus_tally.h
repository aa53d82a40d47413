// Counts a corpus's figures sentence by sentence: during an import, and again for a subcorpus.
#pragma once

#include "engine/core/progress.h"
#include "engine/corpus/block.h"
#include "engine/corpus/lexicon.h"
#include "engine/corpus/pair_tally.h"

namespace syntagma {

struct CorpusTally {
    CorpusSummary summary;
    Lexicon lexicon;
    PairTally pairs = PairTally();

    /// The block must have the corpus's ids. With `times` -1, takes the sentence back.
    void count(const TokenBlock& block, const SentenceRecord& sentence, int times = 1);
    /// Brings the summary's ranks, tags, types and distinct pairs up to date, and ends the counting.
    PairTotals finish(const Progress& progress);
};

} // namespace syntagma
