// Reads a term list: text, a table, TBX, SKOS in RDF/XML, the compounds of a WordNet index, or the headwords
// of a dictd index. The format and the encoding are detected.
#pragma once

#include "engine/core/progress.h"
#include "engine/formats/lists/term_list.h"

namespace syntagma {

struct TermListOptions {
    /// Of TBX and SKOS: a code such as "de". Empty for English if the list has it, or else its commonest.
    QString language;
    /// Of tables: the header of the terms' column. Empty to go by the usual names.
    QString column;
};

/// Raises an Error with the line for an empty list, a term with no anchor or a weight that is not positive.
TermList readTermList(const QString& path, const TermListOptions& options, const Progress& progress);

} // namespace syntagma
