#include "engine/formats/documents/document_table.h"

#include "engine/core/unicode.h"
#include "engine/formats/documents/picture_column.h"
#include "engine/formats/input/scanning.h"
#include "engine/formats/tables/workbook.h"

#include <QObject>

#include <algorithm>

namespace syntagma {
namespace {

using namespace scanning;

constexpr qsizetype noColumn = -1;

/// What each column of a header is for.
struct Layout {
    QStringList names;
    QList<qsizetype> text; ///< Empty unless every text column was found.
    qsizetype id = noColumn;
};

qsizetype columnNamed(const QStringList& names, const QString& name)
{
    const std::string folded = foldedSpelling(name.simplified().toStdString());
    for (qsizetype column = 0; column < names.size(); ++column) {
        if (foldedSpelling(names[column].toStdString()) == folded) {
            return column;
        }
    }
    return noColumn;
}

QList<qsizetype> textColumns(const QStringList& names, const QString& wanted)
{
    for (const QString& name : wanted.isEmpty() ? QStringList{"text", "caption"} : QStringList{wanted}) {
        if (const qsizetype column = columnNamed(names, name); column != noColumn) {
            return {column};
        }
    }
    QList<qsizetype> columns;
    for (const QString& name : wanted.split(',', Qt::SkipEmptyParts)) {
        columns.append(columnNamed(names, name));
    }
    return columns.contains(noColumn) ? QList<qsizetype>() : columns;
}

Layout layoutOf(const std::vector<std::string>& header, const ReadOptions& options)
{
    Layout layout;
    for (const std::string& cell : header) {
        const QString name = toQString(cell).simplified();
        layout.names.append(name.isEmpty() ? QStringLiteral("column %1").arg(layout.names.size() + 1) : name);
    }
    layout.text = textColumns(layout.names, options.textColumn);
    layout.id = columnNamed(layout.names, options.idColumn.isEmpty() ? "id" : options.idColumn);
    return layout;
}

TableForm documentForm(const ReadOptions& options)
{
    const auto heading = [&options](const TableRow& row) {
        const Layout layout = layoutOf(row.cells, options);
        if (layout.text.isEmpty()) {
            return Heading::No;
        }
        return layout.id == noColumn ? Heading::Perhaps : Heading::Surely;
    };
    return {TableLayout::Headed, TableContent::Texts, heading};
}

/// Empty where the layout has every column that is needed.
QString missingColumn(const Layout& layout, const ReadOptions& options)
{
    QStringList names;
    for (const QString& name : layout.names) {
        names.append(excerpt(name.toStdString()));
    }
    if (layout.text.isEmpty() && options.textColumn.isEmpty()) {
        return QObject::tr(
                   "no column is headed \"text\" or \"caption\"; choose the text column from %1, or read "
                   "the file as plain text")
            .arg(names.join(", "));
    }
    if (layout.text.isEmpty() || (layout.id == noColumn && !options.idColumn.isEmpty())) {
        return QObject::tr("there is no column \"%1\"; the columns are %2")
            .arg(layout.text.isEmpty() ? options.textColumn : options.idColumn, names.join(", "));
    }
    return {};
}

bool fits(const TableRow& row, const Layout& layout)
{
    const qsizetype width = std::ssize(row.cells);
    return width > std::ranges::max(layout.text) &&
           std::all_of(row.cells.begin() + std::min(width, layout.names.size()), row.cells.end(), isBlank);
}

/// Where the rows of a table come from.
struct RowOrigin {
    QString path;
    QString sheet;         ///< Empty unless several are read.
    std::int64_t rows = 0; ///< Of all its sheets so far.
};

void addDocument(const TableRow& row, const Layout& layout, const RowOrigin& origin, PassageBuilder& passages)
{
    DocumentHeading heading{.name = numberedName(origin.path, origin.rows)};
    for (qsizetype column = 0; column < std::min<qsizetype>(std::ssize(row.cells), layout.names.size());
         ++column) {
        const std::string& cell = row.cells[column];
        if (!cell.empty() && column == layout.id) {
            heading.name = oneLine(cell);
        } else if (!cell.empty() && !layout.text.contains(column)) {
            heading.metadata.push_back({layout.names[column].toStdString(), cell});
        }
    }
    if (!origin.sheet.isEmpty()) {
        heading.metadata.push_back({"sheet", origin.sheet.toStdString()});
    }
    notePictureFolder(heading, origin.path);
    passages.openDocument(std::move(heading));
    for (const qsizetype column : layout.text) {
        passages.addSection(row.cells[column]);
    }
    passages.closeDocument();
}

void tellColumns(const Layout& layout, FilePreview& findings)
{
    findings.columns = layout.names;
    findings.idColumn = layout.names.value(layout.id);
    for (const qsizetype column : layout.text) {
        findings.textColumns.append(layout.names[column]);
    }
}

void readDocumentRows(InputTable& table, const ReadOptions& options, RowOrigin& origin, FilePreview& findings,
                      PassageBuilder& passages)
{
    const Layout layout = layoutOf(table.header().cells, options);
    if (findings.columns.isEmpty()) {
        tellColumns(layout, findings);
    }
    if (const QString cause = missingColumn(layout, options); !cause.isEmpty()) {
        throw UnreadableInput(table.name(), table.header().line, cause);
    }
    if (layout.names.size() == 1 ||
        (layout.names.size() == 2 && layout.id == 0 && layout.text.front() == 1)) {
        table.letCellRunOn(layout.text.front());
    }
    const std::int64_t rowsBefore = origin.rows;
    std::int64_t rowsWithoutText = 0;
    while (const std::optional<TableRow> row = table.next()) {
        ++origin.rows;
        if (fits(*row, layout)) {
            const auto isEmpty = [&row](qsizetype column) {
                return row->cells[column].empty();
            };
            rowsWithoutText += std::ranges::all_of(layout.text, isEmpty) ? 1 : 0;
            addDocument(*row, layout, origin, passages);
        } else {
            table.reportProblem(
                row->line, QObject::tr("expected %1 cells as in the header, found %2; the row was skipped")
                               .arg(layout.names.size())
                               .arg(row->cells.size()));
        }
    }
    if (rowsWithoutText > 0) {
        table.reportNote(
            0, QObject::tr("rows without text: %1 of %2").arg(rowsWithoutText).arg(origin.rows - rowsBefore));
    }
}

} // namespace

bool looksLikeDocumentTable(std::string_view head, const ReadOptions& options)
{
    constexpr std::size_t longestHeader = 2000;
    head = trimmed(head);
    const std::string_view line = takeUntil(head, '\n');
    if (line.size() > longestHeader || head.empty()) {
        return false;
    }
    return std::ranges::any_of(std::string_view("\t;,"), [&](char delimiter) {
        // Spaces are not trimmed here: a comma and a space are prose.
        const QStringList names = toQString(line).remove('"').split(delimiter);
        return names.size() > 1 && !textColumns(names, options.textColumn).isEmpty() &&
               !names[1].startsWith(' ') && head.find(delimiter) != nowhere;
    });
}

void readDocumentTable(TextStream& text, const ReadOptions& options, FilePreview& findings,
                       PassageBuilder& passages)
{
    InputTable table(text, documentForm(options));
    RowOrigin origin{text.name()};
    readDocumentRows(table, options, origin, findings, passages);
}

void readDocumentWorkbook(ByteSource& source, const ReadOptions& options, const ReadSinks& sinks,
                          const Progress& progress, FilePreview& findings, PassageBuilder& passages)
{
    std::vector<SheetTable> sheets = readWorkbook(source, documentForm(options), sinks, progress);
    RowOrigin origin{source.name()};
    for (SheetTable& sheet : sheets) {
        origin.sheet = sheets.size() > 1 ? sheet.sheet : QString();
        readDocumentRows(sheet.table, options, origin, findings, passages);
    }
}

} // namespace syntagma
