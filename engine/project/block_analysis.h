// The work of one thread of an import or a reparse: from the passages of a block to the block.
#pragma once

#include "engine/corpus/block_encoder.h"
#include "engine/syntax/analyzer.h"
#include "engine/syntax/correction.h"

#include <map>

namespace syntagma {

class Progress;

struct BlockUnderWay {
    std::vector<AnnotatedPassage> passages;
    /// By sentence, counted in the block. They are brought up to date with the new analysis.
    std::map<std::int64_t, std::vector<Correction>> corrections;
    EncodedBlock block;
};

struct BlockAnalyzer {
    Analyzer analyzer;
    const Progress& progress;

    void operator()(BlockUnderWay& work);
};

} // namespace syntagma
