// Which documents are relevant to which topics: the "qrels" of a test collection.
#pragma once

#include "engine/core/error.h"

#include <map>
#include <string>

namespace syntagma {

/// By the comparableId() of a document. Only relevant documents are listed, so every grade is above 0.
using Grades = std::map<std::string, int>;

struct Judgments {
    QString file;
    std::map<std::string, Grades> topics; ///< By comparableId().
};

/// A line is one of these, the same throughout the file:
///
///     topic iteration document grade     TREC
///     topic document 0 0                 SMART
///     topic document grade               Cranfield
///     topic document
///
/// Cranfield's best grade is 1, so every positive grade of the third form counts as 1. A header, as in BEIR's
/// files, may name the columns instead.
/// Raises an Error at the first line that does not fit, since a score from part of the file would be wrong.
Judgments readJudgments(const QString& path, const ProblemSink& notes = {});

} // namespace syntagma
