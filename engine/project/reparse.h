// Analyses a stored corpus anew, with another parser or model.
#pragma once

#include "engine/project/project.h"

namespace syntagma {

struct ReparseRequest {
    QString projectPath;
    QString corpus;
    AnalysisOptions analysis; ///< Its language is taken from the corpus.
    int threads = 0;
};

/// Sentences and tokens stay as they are, and so do tags and trees that came with the text. Corrections are
/// applied to the new analysis. It changes the project wholly or not at all.
CorpusInfo reparse(const ReparseRequest& request, Progress& progress);

} // namespace syntagma
