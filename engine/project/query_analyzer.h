// The analyzer with which a corpus's queries are read.
#pragma once

#include "engine/project/workspace.h"
#include "engine/retrieval/query.h"

namespace syntagma {

/// With the model and grammar of the corpus's latest import, so that a query gives the pairs that its text
/// would. The workspace must outlive it.
inline AnalyzerSource queryAnalyzer(Workspace& workspace, const QString& corpus)
{
    AnalysisOptions options = workspace.project().analysisOptions(corpus);
    // The corpus's trees may have come with its text.
    options.parser = options.parser == ParserChoice::Dependency ? options.parser : ParserChoice::Ttp;
    options.sentenceBreaks = SentenceBreaks::Automatic;
    return [&workspace, options]() -> Analyzer& {
        return workspace.analyzer(options);
    };
}

} // namespace syntagma
