// Tells what stands between the cells of a table in text.
#pragma once

#include "engine/formats/tables/table_form.h"

namespace syntagma {

struct Separation {
    char delimiter = '\t';
    bool isDeclared = false; ///< By the first line, which is then no row.
    bool isByLine = false;   ///< A line without the delimiter has one of its own, or spaces.

    /// Splits such a line.
    void complete(TableRow& row) const;
};

/// From the start of the text, and the suffix of its file.
Separation separationOf(std::string_view head, const QString& suffix, const TableForm& form);

/// The first rows, without comments.
std::vector<TableRow> openingRows(std::string_view head, const Separation& separation, const TableForm& form);

} // namespace syntagma
