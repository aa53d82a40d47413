// Trains the text model from treebanks and WordNet. The results depend on the treebanks and their order, but
// not on the number of threads (0 for one a core).
#pragma once

#include "engine/core/progress.h"
#include "engine/text/text_model.h"

#include <span>

namespace syntagma {

using Treebank = std::vector<Sentence>;

/// Sentences without universal tags or lemmas train what they can. Where treebanks differ in their
/// conventions, the one with the most trees prevails. Raises an Error where no sentence has Penn tags or
/// WordNet is missing.
TextModel trainTextModel(std::span<const Treebank> treebanks, int threads, Progress& progress);

/// The sentences that have trees, in order, each with the Penn tags and rivals of a tagger that was trained
/// without it; their other fields are unchanged. A parser trained on them learns how far to trust the tagger.
std::vector<Sentence> crossTag(std::span<const Treebank> treebanks, int threads, Progress& progress,
                               const QString& language = QStringLiteral("en"));

} // namespace syntagma
