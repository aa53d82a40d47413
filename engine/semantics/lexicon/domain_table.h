// A domain lexicon as a table, for the window, the command line and files.
#pragma once

#include "engine/core/table.h"
#include "engine/semantics/lexicon/domain_change.h"

namespace syntagma::semantics {

/// As statedEntry() takes it: labels of concepts with ";" between them, or a spelling.
QString meaningText(const DomainEntry& entry);

/// Columns kind, word, meaning, gloss and number, with a row for each entry. Concepts have their labels.
Table domainTable(const DomainLexicon& domain);

/// The same with a first column, change, that says "removed" or "added".
Table changeTable(const DomainChange& change);

/// The change that adds the rows of a table with such a header; gloss and number may be missing.
/// Raises an Error with the line of the first row that is faulty.
DomainChange changeImporting(const DomainLexicon& domain, const QString& path, const ProblemSink& notes = {});

} // namespace syntagma::semantics
