// Trains a model folder from treebanks: the tagger and lemmatizer, the dependency parser, and for English the
// sentence splitter and TTP's preferences too.
#pragma once

#include "engine/core/error.h"
#include "engine/core/progress.h"
#include "engine/core/table.h"

#include <QStringList>

namespace syntagma {

struct TrainingOptions {
    QStringList treebanks; ///< CoNLL-U. One without trees or lemmas still trains the tagger.
    QString modelFolder;   ///< Created where missing; its models are replaced only once training is done.
    QString grammarFile;   ///< Empty for the English grammar.
    int threads = 0;       ///< 0 for one a core.
    QString language = QStringLiteral("en");
    QStringList texts; ///< Plain text of the language, from which the parser learns which words are alike.
    std::optional<int> epochs; ///< Of the dependency parser.
};

/// The same treebanks and texts give the same bytes, whatever the number of threads. Returns a row for each
/// file written.
Table trainModel(const TrainingOptions& options, const ProblemSink& problems, Progress& progress);

} // namespace syntagma
