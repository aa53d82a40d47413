// A row of a table that is read, be it from text or from a spreadsheet.
#pragma once

#include <QStringList>

#include <optional>
#include <string>
#include <vector>

namespace syntagma {

struct TableRow {
    std::vector<std::string> cells; ///< Unquoted and trimmed.
    std::int64_t line = 0;          ///< Where it begins; in a sheet, its number.

    /// Empty where there is no such column, or the row ends before it.
    [[nodiscard]] std::string_view cell(std::optional<std::size_t> column) const;
    [[nodiscard]] std::size_t filledCells() const;
    /// Without the empty cells at its end.
    [[nodiscard]] std::size_t width() const;
    /// The column with the first of these headings that the row has. They are compared as by headingOf().
    [[nodiscard]] std::optional<std::size_t> columnHeaded(const QStringList& headings) const;
};

/// Without the spaces of any kind around it.
std::string_view trimmedCell(std::string_view cell);
/// In folded case, without spaces and punctuation: "Query ID", "query_id" and "query-id" agree.
QString headingOf(std::string_view cell);

} // namespace syntagma
