// Rows of CSV and TSV as people and spreadsheets write them, whatever the rows mean.
#pragma once

#include "engine/formats/tables/table_row.h"

#include <deque>
#include <functional>

namespace syntagma {

/// No cell holds these, so with them a line is one cell. With the second, quotes do not reach past it either.
constexpr char noDelimiter = '\n';
constexpr char bareLines = '\r';

/// Quotes follow RFC 4180 where they can; a quote that cannot open or close a cell is text.
class TableReader {
public:
    /// Gives line after line, without the line breaks, and then nothing.
    using Lines = std::function<std::optional<std::string_view>()>;

    TableReader(Lines lines, char delimiter) : m_nextLine(std::move(lines)), m_delimiter(delimiter) {}

    /// The next row that is not empty; nothing at the end.
    std::optional<TableRow> next();
    /// Settles what stray quotes in TSV mean.
    void expectColumns(std::size_t count) { m_columns = count; }
    /// Makes the last expected cell, unless it is quoted, take the rest of its line, delimiters and all.
    void letLastCellRunOn() { m_lastCellRunsOn = true; }

private:
    struct Place {
        std::size_t line = 0; ///< Among m_lines.
        std::size_t offset = 0;
    };

    bool hasLine(std::size_t index);
    TableRow readRow();
    [[nodiscard]] std::optional<std::size_t> cellEndAt(std::string_view line, std::size_t offset) const;
    // Each moves the place to the delimiter or line end after the cell, if there is such a cell.
    std::optional<std::string> readQuoted(Place& place);
    std::optional<std::string> readLooselyQuoted(Place& place) const;
    std::string readBare(Place& place, bool runsOn) const;

    Lines m_nextLine;
    char m_delimiter;
    std::size_t m_columns = 0;
    bool m_lastCellRunsOn = false;
    std::deque<std::string> m_lines; ///< Read, but not yet part of a row.
    std::int64_t m_linesTaken = 0;
};

/// The first rows of a text, at most `count`.
std::vector<TableRow> rowsIn(std::string_view text, char delimiter, std::size_t count);

} // namespace syntagma
