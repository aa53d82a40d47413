#include "engine/formats/tables/table_header.h"

#include <algorithm>

namespace syntagma {
namespace {

constexpr std::size_t longestTitle = 20;
/// Where the header is optional, more rows above it are rather entries.
constexpr std::size_t longestListTitle = 5;

bool isNumeral(std::string_view cell)
{
    return cell.find_first_not_of("0123456789.,-") == std::string_view::npos &&
           cell.find_first_not_of(".,-") != std::string_view::npos;
}

/// Whether a cell of the first row comes back under it as only a value does: "en" in a column of languages.
bool hasRecurringCell(std::span<const TableRow> rows)
{
    const std::vector<std::string>& cells = rows.front().cells;
    for (std::size_t column = 0; column < cells.size(); ++column) {
        const auto repeats = std::ranges::count_if(rows, [&](const TableRow& row) {
            return row.cell(column) == cells[column] && row.cells != cells;
        });
        if (!cells[column].empty() && repeats > (column == 0 ? 1 : 0)) {
            return true;
        }
    }
    return false;
}

/// How many rows at the top have a single cell.
std::size_t loneRows(std::span<const TableRow> rows)
{
    return std::ranges::find_if(rows, [](const TableRow& row) { return row.filledCells() > 1; }) -
           rows.begin();
}

/// Whether a word in the first row stands above a column of numbers, and no number beside it.
bool headsNumbers(std::span<const TableRow> rows)
{
    const std::vector<std::string>& cells = rows.front().cells;
    if (rows.size() <= 2 || std::ranges::any_of(cells, isNumeral)) {
        return false;
    }
    for (std::size_t column = 0; column < cells.size(); ++column) {
        if (!cells[column].empty() && holdsNumbers(rows.subspan(1), column)) {
            return true;
        }
    }
    return false;
}

/// Whether the rows above this one can be a title, and the row no entry.
bool canHead(std::span<const TableRow> rows, Header header, const TableForm& form, bool isSpreadsheet)
{
    const TableRow& row = rows[header.row];
    std::size_t fullestAbove = 0;
    for (const TableRow& above : rows.first(header.row)) {
        fullestAbove = std::max(fullestAbove, above.filledCells());
    }
    const bool isFuller = row.filledCells() > fullestAbove;
    if (form.layout == TableLayout::Headed) {
        return isFuller || header.certainty == Heading::Surely || fullestAbove == 1;
    }
    if (header.certainty == Heading::Perhaps) {
        // Alone on a line, "label" is a term.
        return isFuller && row.filledCells() > 1 && !hasRecurringCell(rows.subspan(header.row));
    }
    if (isFuller || header.row > 2) {
        return isFuller;
    }
    // One heading, such as "term", may well be an entry; two are not.
    return form.layout != TableLayout::Entries || headsNumbers(rows.subspan(header.row)) ||
           row.line > rows[header.row - 1].line + 1 ||
           (header.row == 1 && isSpreadsheet && fullestAbove == 1);
}

} // namespace

std::optional<Header> namedHeader(std::span<const TableRow> rows, const TableForm& form, bool isSpreadsheet)
{
    const std::size_t last = form.layout == TableLayout::Headed ? longestTitle : longestListTitle;
    for (std::size_t index = 0; index < rows.size() && index <= last; ++index) {
        const Header header{index, form.heading(rows[index])};
        if (header.certainty == Heading::No || !canHead(rows, header, form, isSpreadsheet)) {
            continue;
        }
        // Merged cells may stand above the real header.
        const bool groupsHeadings = header.certainty == Heading::Perhaps && index + 1 < rows.size() &&
                                    rows[index + 1].filledCells() > rows[index].filledCells() &&
                                    form.heading(rows[index + 1]) == Heading::Surely;
        if (!groupsHeadings) {
            return header;
        }
    }
    return std::nullopt;
}

std::optional<Header> unnamedHeader(std::span<const TableRow> rows, const TableForm& form)
{
    if (form.layout == TableLayout::Headed && !rows.empty()) {
        const std::span<const TableRow> top = rows.first(std::min(rows.size(), longestTitle + 1));
        const auto fullest = std::ranges::max_element(top, {}, &TableRow::filledCells);
        return Header{static_cast<std::size_t>(fullest - top.begin())};
    }
    const std::size_t index = loneRows(rows);
    const bool isHeader =
        index <= longestListTitle && index < rows.size() && headsNumbers(rows.subspan(index));
    return isHeader ? std::optional(Header{index}) : std::nullopt;
}

std::size_t titleRows(std::span<const TableRow> rows, const TableForm& form)
{
    const std::size_t count = loneRows(rows);
    return form.layout != TableLayout::Entries && count < rows.size() && count <= longestListTitle ? count
                                                                                                   : 0;
}

bool holdsNumbers(std::span<const TableRow> rows, std::size_t column)
{
    return !rows.empty() &&
           std::ranges::all_of(rows, [column](const TableRow& row) { return isNumeral(row.cell(column)); });
}

} // namespace syntagma
