// A whole corpus out again, as CoNLL-U or as a vertical file.
#pragma once

#include "engine/core/progress.h"
#include "engine/corpus/corpus.h"
#include "engine/project/output_limit.h"

namespace syntagma {

enum class CorpusFormat { Conllu, Vertical };

/// Hands over the text piece by piece; with a limit, only that many sentences.
void exportCorpus(const Corpus& corpus, CorpusFormat format,
                  const std::function<void(std::string_view)>& write, Progress& progress,
                  OutputLimit limit = {});
/// As a vertical file if the name ends in .vrt or .vert, else as CoNLL-U. Replaces the file in one step at
/// the end, so a cancelled or failed export leaves what was there. It refuses to replace a project.
void exportCorpusFile(const Corpus& corpus, const QString& path, Progress& progress);

} // namespace syntagma
