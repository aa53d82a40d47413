#include "engine/formats/tables/list_file.h"

#include "engine/formats/input/file_kind.h"
#include "engine/formats/input/input_files.h"
#include "engine/formats/input/scanning.h"
#include "engine/formats/tables/workbook.h"

#include <QFileInfo>

namespace syntagma {
namespace {

void readListSource(ByteSource& source, const ListReading& reading, const ReadSinks& sinks,
                    const Progress& progress)
{
    if (isWorkbook(source)) {
        for (SheetTable& sheet : readWorkbook(source, reading.form, sinks, progress)) {
            reading.readTable(sheet.table);
        }
        return;
    }
    if (!packageKind(source).isEmpty() || source.peek().starts_with("%PDF-") ||
        !foreignKind(source).isEmpty()) {
        throw Error(source.name(),
                    QObject::tr("is not a list that can be read; save it as text, CSV, TSV, XLSX or ODS"));
    }
    TextStream text(source, {}, sinks, progress);
    if (!reading.readOtherFormat || !reading.readOtherFormat(text)) {
        InputTable table(text, reading.form);
        reading.readTable(table);
    }
}

QStringList entriesOf(InputTable& table, const QStringList& headings, const ProblemSink& skipped)
{
    const TableRow& header = table.header();
    const std::size_t column = header.columnHeaded(headings).value_or(table.firstTextColumn());
    if (header.filledCells() == 1) {
        table.reportNote(header.line, QObject::tr("%1 was taken for a heading, not an entry")
                                          .arg(scanning::excerpt(header.cell(column))));
    }
    QStringList entries;
    bool hasOtherColumns = false;
    while (const std::optional<TableRow> row = table.next()) {
        hasOtherColumns = hasOtherColumns || row->filledCells() > 1;
        if (!row->cell(column).empty()) {
            entries.append(scanning::toQString(row->cell(column)));
        } else if (skipped) {
            skipped({table.name(), row->line,
                     QObject::tr("column %1 is empty; the row was skipped").arg(column + 1)});
        }
    }
    if (hasOtherColumns && table.certainty() == Heading::No) {
        table.reportNote(0, QObject::tr("has several columns, of which column %1 was read").arg(column + 1));
    }
    return entries;
}

} // namespace

void readList(const QString& path, const ListReading& reading, const Progress& progress)
{
    const QFileInfo file(path);
    if (file.isDir()) {
        throw Error(path, QObject::tr("is a folder, where a file is needed"));
    }
    const ProblemSink refuse = [](const Problem& problem) {
        throw Error(problem);
    };
    const ReadSinks sinks{.problems = reading.problems ? reading.problems : refuse, .notes = reading.notes};
    unpack({path, file.size()}, [&progress](std::size_t /*bytes*/) { progress.check(); },
           {.sources = [&](ByteSource& source) { readListSource(source, reading, sinks, progress); },
            .problems = refuse});
}

QStringList readEntries(const QString& path, const QStringList& headings, TableContent content,
                        const ProblemSink& problems, const ProblemSink& notes, const Progress& progress)
{
    const auto heading = [&headings](const TableRow& row) {
        return row.columnHeaded(headings) ? Heading::Surely : Heading::No;
    };
    QStringList entries;
    const auto readTable = [&](InputTable& table) {
        entries += entriesOf(table, headings, problems ? problems : notes);
    };
    readList(path,
             {.form = {.content = content, .heading = heading},
              .readTable = readTable,
              .problems = problems,
              .notes = notes},
             progress);
    return entries;
}

} // namespace syntagma
