// Text in, annotation out, with no project: on every core, in the order of the input, and as the input
// arrives.
#pragma once

#include "engine/formats/reading.h"
#include "engine/formats/tables/table_writer.h"
#include "engine/syntax/analyzer.h"

namespace syntagma {

enum class AnnotationForm {
    Conllu,
    Regularized, ///< A bracketed structure a line; the line is empty for a sentence without a tree.
    Pairs,       ///< A table with the columns head, modifier and relation, and a row for each occurrence.
};

struct AnnotationRequest {
    QStringList inputs;  ///< None for standard input.
    ReadOptions reading; ///< Its sentence breaks are taken from `analysis`.
    AnalysisOptions analysis;
    AnnotationForm form = AnnotationForm::Conllu;
    TableFormat pairFormat = TableFormat::Tsv;
    std::optional<std::size_t> limit; ///< On the pairs, or else on the sentences.
    int threads = 0;
};

struct AnnotationSinks {
    // Called on the caller's thread.
    std::function<void(std::string_view)> write;
    std::function<void()> flush; ///< Whenever more output is not ready yet.
    // Called on the reading thread.
    ProblemSink problems;
    ProblemSink notes;
};

/// Raises an Error where there were problems and nothing else.
void annotateInputs(const AnnotationRequest& request, const AnnotationSinks& sinks, Progress& progress);

} // namespace syntagma
