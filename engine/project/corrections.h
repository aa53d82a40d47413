// The user's corrections to the analysis of stored sentences. They are kept in a table of their own, and
// applied to the corpus itself, so every statistic, query and export has them without knowing.
#pragma once

#include "engine/project/project.h"
#include "engine/syntax/correction.h"

#include <map>

namespace syntagma {

/// By sentence.
using CorpusCorrections = std::map<std::int64_t, std::vector<Correction>>;

/// Of all sentences, or of one.
CorpusCorrections correctionRows(const Database& database, qint64 corpus,
                                 std::optional<std::int64_t> sentence = {});
void replaceCorrectionRows(const Database& database, qint64 corpus, std::int64_t sentence,
                           std::span<const Correction> corrections);

std::vector<Correction> correctionsOf(Project& project, const QString& corpus, std::int64_t sentence);
/// Columns sentence, token (both from 1), document, word, field, value and original.
Table correctionTable(Project& project, const QString& corpus, const Progress& progress);

/// Makes these all the corrections of a sentence, wholly or not at all; with none, it has its original
/// analysis again. The analyzer finds its pairs.
void storeCorrections(const QString& projectPath, const QString& corpus, std::int64_t sentence,
                      std::span<const Correction> corrections, Analyzer& analyzer, Progress& progress);

} // namespace syntagma
