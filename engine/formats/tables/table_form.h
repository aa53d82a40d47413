// What a reader expects of its kind of table. All else about a table's shape is found out for it.
#pragma once

#include "engine/formats/tables/table_row.h"

#include <functional>

namespace syntagma {

/// How far the cells of a row speak for a header.
enum class Heading { No, Perhaps, Surely };

enum class TableLayout {
    Headed,  ///< It must have a header.
    Entries, ///< One column is enough, so a comma may be text.
    Columns, ///< It has several columns.
    Words,   ///< The same, and spaces may be all that separates them.
};

enum class TableContent {
    Texts,   ///< Every row counts as it stands.
    Phrases, ///< A row that begins with "# " is a comment.
    Words,   ///< So is a row of one cell that begins with "#".
};

struct TableForm {
    TableLayout layout = TableLayout::Entries;
    TableContent content = TableContent::Words;
    std::function<Heading(const TableRow&)> heading = [](const TableRow&) {
        return Heading::No;
    };

    [[nodiscard]] bool isComment(const TableRow& row) const
    {
        const std::string_view first = row.cell(0);
        return content != TableContent::Texts && first.starts_with('#') &&
               (first.starts_with("# ") || (content == TableContent::Words && row.filledCells() == 1));
    }
};

} // namespace syntagma
