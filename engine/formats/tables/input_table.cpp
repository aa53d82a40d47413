#include "engine/formats/tables/input_table.h"

#include "engine/formats/input/file_kind.h"
#include "engine/formats/input/scanning.h"

#include <QObject>

#include <algorithm>

namespace syntagma {
namespace {

/// The text at hand, up to the end of a line.
std::string_view firstLinesOf(TextStream& text)
{
    const std::string_view head = text.head();
    const std::string_view lines = text.peek().substr(0, ByteSource::blockSize);
    const std::size_t end = lines.rfind('\n');
    return lines.size() > head.size() && end != scanning::nowhere ? lines.substr(0, end) : lines;
}

/// An export puts an apostrophe before what a spreadsheet would run.
void undoFormulaGuard(std::string& cell)
{
    if (cell.size() > 2 && cell[0] == '\'' && std::string_view("=+-@").find(cell[1]) != scanning::nowhere) {
        cell.erase(0, 1);
    }
}

} // namespace

InputTable::InputTable(TextStream& text, TableForm form)
    : m_name(text.name()), m_form(std::move(form)), m_sinks(text.sinks())
{
    const std::string_view head = firstLinesOf(text);
    const QString suffix = suffixOf(m_name);
    m_separation = separationOf(head, suffix, m_form);
    m_opening = openingRows(head, m_separation, m_form);
    findHeader(suffix == "csv" || suffix == "tsv");
    std::size_t columns = m_header.cells.size();
    for (const TableRow& row : m_header.cells.empty() ? std::span(m_opening) : std::span<TableRow>()) {
        columns = std::max(columns, row.cells.size());
    }
    m_reader.emplace([&text] { return text.readLine(); }, m_separation.delimiter);
    m_reader->expectColumns(columns);
}

InputTable::InputTable(QString name, std::vector<TableRow> rows, TableForm form, const ReadSinks& sinks)
    : m_name(std::move(name)), m_form(std::move(form)), m_sinks(sinks), m_sheet(std::move(rows))
{
    for (const TableRow& row : std::span(m_sheet).first(std::min(m_sheet.size(), openingRowCount))) {
        if (!m_form.isComment(row)) {
            m_opening.push_back(row);
        }
    }
    findHeader(true);
    // In a sheet no cell can have slipped, so a column without a heading is still a column.
    for (const TableRow& row : m_header.cells.empty() ? std::span<TableRow>() : std::span(m_sheet)) {
        m_header.cells.resize(std::max(m_header.cells.size(), row.cells.size()));
    }
}

void InputTable::findHeader(bool isSpreadsheet)
{
    std::optional<Header> header = namedHeader(m_opening, m_form, isSpreadsheet);
    header = header ? header : unnamedHeader(m_opening, m_form);
    const std::size_t above = header ? header->row : titleRows(m_opening, m_form);
    if (above > 0) {
        m_title = m_opening[above - 1];
    }
    if (header) {
        m_header = m_opening[header->row];
        m_certainty = header->certainty;
    }
    m_opening.erase(m_opening.begin(),
                    m_opening.begin() + static_cast<std::ptrdiff_t>(above + (header ? 1 : 0)));
}

std::size_t InputTable::firstColumn() const
{
    std::size_t first = m_opening.empty() ? 0 : scanning::nowhere;
    for (const TableRow& row : m_opening) {
        first = std::min<std::size_t>(first, std::ranges::find_if_not(row.cells, &std::string::empty) -
                                                 row.cells.begin());
    }
    return first;
}

std::size_t InputTable::firstTextColumn() const
{
    const std::size_t first = firstColumn();
    const std::size_t needed = m_form.layout == TableLayout::Entries ? 1 : 2;
    const bool numbersRows = holdsNumbers(m_opening, first) && !holdsNumbers(m_opening, first + 1) &&
                             m_opening.front().width() > first + needed;
    return numbersRows ? first + 1 : first;
}

void InputTable::letCellRunOn(std::size_t column)
{
    if (m_reader) {
        m_reader->expectColumns(column + 1);
        m_reader->letLastCellRunOn();
    }
}

std::optional<TableRow> InputTable::next()
{
    if (m_taken == 0) {
        noteGuesses();
    }
    const std::int64_t linesAbove =
        std::max<std::int64_t>({m_header.line, m_title.line, m_separation.isDeclared ? 1 : 0});
    while (std::optional<TableRow> row = nextOfAll()) {
        if (row->line > linesAbove && !m_form.isComment(*row) && !repeatsHeader(*row)) {
            if (m_form.content != TableContent::Texts) {
                std::ranges::for_each(row->cells, undoFormulaGuard);
            }
            return row;
        }
    }
    return std::nullopt;
}

std::optional<TableRow> InputTable::nextOfAll()
{
    const std::size_t index = m_taken++;
    std::optional<TableRow> row;
    if (m_reader) {
        row = m_reader->next();
    } else if (index < m_sheet.size()) {
        row = std::move(m_sheet[index]);
        // A sheet does not store the empty cells at the end of a row.
        row->cells.resize(std::max(row->cells.size(), m_header.cells.size()));
    }
    if (row) {
        m_separation.complete(*row);
    }
    return row;
}

bool InputTable::repeatsHeader(const TableRow& row) const
{
    // In a list of one column, "term" further down is a term.
    const std::size_t width = m_header.width();
    return (width > 1 || m_form.layout == TableLayout::Headed) && row.width() == width &&
           std::ranges::equal(std::span(row.cells).first(width), std::span(m_header.cells).first(width));
}

void InputTable::noteGuesses() const
{
    const auto firstCell = [](const TableRow& row) {
        return scanning::excerpt(*std::ranges::find_if_not(row.cells, &std::string::empty));
    };
    if (m_title.line > 0 && m_header.line > 0) {
        reportNote(m_header.line, QObject::tr("this is the header; the title above it was passed over"));
    } else if (m_title.line > 0) {
        reportNote(m_title.line,
                   QObject::tr("%1 was taken for a title, and passed over").arg(firstCell(m_title)));
    } else if (m_header.line > 0 && m_certainty != Heading::Surely && m_form.layout != TableLayout::Headed) {
        reportNote(
            m_header.line,
            QObject::tr("the row that begins with %1 was taken for a header").arg(firstCell(m_header)));
    }
}

void InputTable::reportProblem(std::int64_t line, const QString& cause) const
{
    m_sinks.problems({m_name, line, cause});
}

void InputTable::reportNote(std::int64_t line, const QString& remark) const
{
    if (m_sinks.notes) {
        m_sinks.notes({m_name, line, remark});
    }
}

} // namespace syntagma
