// The Parse view's work on the engine thread.
#pragma once

#include "engine/project/workspace.h"
#include "engine/syntax/correction.h"
#include "ui/state/edit_history.h"

namespace syntagma::ui {

/// Where a tree comes from.
enum class Reading { Stored, Dependency, Ttp };

/// Those that there are for a sentence; never none.
using Readings = std::map<Reading, ExplainedSentence>;

QString readingTitle(Reading reading, const Readings& readings);
/// The tokens whose head or relation differs.
std::vector<int> differingTokens(const Sentence& first, const Sentence& second);

struct ParseQuestion {
    QString corpus;                       ///< Empty where there is none.
    std::optional<std::int64_t> sentence; ///< Of the corpus; otherwise the text is parsed.
    QString text;
    std::optional<ttp::Budget> budget; ///< Otherwise that of the import.
};

/// Those that a corpus uses, in alphabetical order.
struct CorpusLabels {
    QStringList tags;
    QStringList relations;
};

struct ParseAnswer {
    std::vector<Readings> sentences;
    ttp::Budget budget;
    // Of a corpus's sentence.
    QString document;
    std::int64_t sentenceCount = 0; ///< Of the whole corpus, whose numbers a subcorpus keeps.
    /// Its neighbours in the corpus or subcorpus.
    std::optional<std::int64_t> previous;
    std::optional<std::int64_t> next;
    std::vector<Correction> corrections;
    CorpusLabels labels;
};

ParseAnswer answer(const ParseQuestion& question, Workspace& workspace);

/// The first sentence of the corpus whose tree is worth a look.
std::int64_t firstTellingSentence(const Corpus& corpus);

/// One more correction of a sentence, or without one, the removal of all that it has.
Edit correctionEdit(const QString& projectPath, const QString& corpus, std::int64_t sentence,
                    const std::optional<Correction>& change);

} // namespace syntagma::ui
