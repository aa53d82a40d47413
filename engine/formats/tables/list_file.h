// Opens a file that is meant to hold a list or a table: text in any encoding or a workbook, also compressed.
#pragma once

#include "engine/formats/tables/input_table.h"

namespace syntagma {

struct ListReading {
    TableForm form;
    /// Is called for the text, or for each sheet that is read.
    std::function<void(InputTable&)> readTable;
    /// Is offered a text first, and tells whether it has read it, in a format of its own. May be empty.
    std::function<bool(TextStream&)> readOtherFormat;
    /// Hears of damage and of skipped rows. Where it is empty, the first raises an Error.
    ProblemSink problems;
    ProblemSink notes; ///< Hears of guesses. May be empty.
};

/// Raises an Error for a file that is missing or of another kind.
void readList(const QString& path, const ListReading& reading, const Progress& progress = Progress());

/// The entries of a list of one column, in their order: those under one of the headings, or else those of the
/// first column with text.
QStringList readEntries(const QString& path, const QStringList& headings, TableContent content,
                        const ProblemSink& problems = {}, const ProblemSink& notes = {},
                        const Progress& progress = Progress());

} // namespace syntagma
