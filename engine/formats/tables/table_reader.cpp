#include "engine/formats/tables/table_reader.h"

#include "engine/formats/input/scanning.h"

#include <algorithm>

namespace syntagma {
namespace {

using namespace scanning;

/// Quotes within a cell come in pairs; this finds the first that does not.
std::size_t loneQuote(std::string_view line, std::size_t from)
{
    std::size_t quote = line.find('"', from);
    while (quote != nowhere && line.substr(quote).starts_with("\"\"")) {
        quote = line.find('"', quote + 2);
    }
    return quote;
}

void appendUndoubled(std::string& cell, std::string_view text)
{
    for (std::size_t pair = text.find("\"\""); pair != nowhere; pair = text.find("\"\"")) {
        cell += text.substr(0, pair + 1);
        text.remove_prefix(pair + 2);
    }
    cell += text;
}

} // namespace

std::optional<TableRow> TableReader::next()
{
    while (hasLine(0)) {
        TableRow row = readRow();
        if (row.filledCells() > 0) {
            return row;
        }
    }
    return std::nullopt;
}

bool TableReader::hasLine(std::size_t index)
{
    if (index == m_lines.size()) {
        if (const std::optional<std::string_view> line = m_nextLine()) {
            m_lines.emplace_back(*line);
        }
    }
    return index < m_lines.size();
}

TableRow TableReader::readRow()
{
    TableRow row{.line = m_linesTaken + 1};
    Place place;
    do {
        const std::string& line = m_lines[place.line];
        place.offset = std::min(line.find_first_not_of(' ', place.offset), line.size());
        std::optional<std::string> cell;
        if (line[place.offset] == '"') {
            cell = readQuoted(place);
            if (!cell && m_delimiter != '\t' && m_delimiter != bareLines) {
                cell = readLooselyQuoted(place);
            }
        }
        if (!cell) {
            cell = readBare(place, m_lastCellRunsOn && row.cells.size() + 1 == m_columns);
        }
        row.cells.emplace_back(trimmedCell(*cell));
    } while (place.offset++ < m_lines[place.line].size());
    m_lines.erase(m_lines.begin(), m_lines.begin() + static_cast<std::ptrdiff_t>(place.line) + 1);
    m_linesTaken += static_cast<std::int64_t>(place.line) + 1;
    return row;
}

std::optional<std::size_t> TableReader::cellEndAt(std::string_view line, std::size_t offset) const
{
    const std::size_t end =
        m_delimiter == ' ' ? offset : std::min(line.find_first_not_of(' ', offset), line.size());
    return end == line.size() || line[end] == m_delimiter ? std::optional(end) : std::nullopt;
}

std::optional<std::string> TableReader::readQuoted(Place& place)
{
    // TSV is seldom quoted, so quotes hide a tab only where the line has too many.
    const auto tabs = static_cast<std::size_t>(std::ranges::count(m_lines[place.line], '\t'));
    const bool mayHoldTab = m_delimiter != '\t' || tabs >= m_columns;
    std::string cell;
    std::size_t from = place.offset + 1;
    const std::size_t lastLine = m_delimiter == bareLines ? place.line : nowhere;
    for (std::size_t index = place.line; index <= lastLine && hasLine(index); ++index) {
        const std::string_view line = m_lines[index];
        const std::size_t quote = loneQuote(line, from);
        const std::string_view part = line.substr(0, quote).substr(from);
        if (!mayHoldTab && part.find('\t') != nowhere) {
            break;
        }
        appendUndoubled(cell, part);
        if (quote != nowhere) {
            const std::optional<std::size_t> end = cellEndAt(line, quote + 1);
            if (!end) {
                break;
            }
            place = {index, *end};
            return cell;
        }
        cell += '\n';
        from = 0;
    }
    return std::nullopt;
}

/// A cell on one line whose inner quotes were not doubled.
std::optional<std::string> TableReader::readLooselyQuoted(Place& place) const
{
    const std::string& line = m_lines[place.line];
    const std::size_t from = place.offset + 1;
    bool isInner = false;
    for (std::size_t quote = line.find('"', from); quote != nowhere; quote = line.find('"', quote + 1)) {
        if (const std::optional<std::size_t> end = cellEndAt(line, quote + 1); end && !isInner) {
            place.offset = *end;
            return line.substr(from, quote - from);
        }
        isInner = !isInner;
    }
    return std::nullopt;
}

std::string TableReader::readBare(Place& place, bool runsOn) const
{
    const std::string& line = m_lines[place.line];
    const std::size_t start = place.offset;
    place.offset = runsOn ? line.size() : std::min(line.find(m_delimiter, start), line.size());
    return line.substr(start, place.offset - start);
}

std::vector<TableRow> rowsIn(std::string_view text, char delimiter, std::size_t count)
{
    TableReader reader([&text] { return text.empty() ? std::nullopt : std::optional(takeUntil(text, '\n')); },
                       delimiter);
    std::vector<TableRow> rows;
    while (rows.size() < count) {
        std::optional<TableRow> row = reader.next();
        if (!row) {
            break;
        }
        rows.push_back(std::move(*row));
    }
    return rows;
}

} // namespace syntagma
