#include "engine/formats/tables/workbook.h"

#include "engine/formats/input/file_kind.h"
#include "engine/formats/tables/ods.h"
#include "engine/formats/tables/xlsx.h"

#include <QObject>

#include <algorithm>

namespace syntagma {
namespace {

std::vector<Sheet> filledSheets(ByteSource& source, const Progress& progress)
{
    const ZipPackage package(source);
    SheetBuilder builder(source.name(), progress);
    package.contains("content.xml") ? readOds(package, builder) : readXlsx(package, builder);
    std::vector<Sheet> sheets = builder.takeSheets();
    std::erase_if(sheets, [](const Sheet& sheet) { return sheet.rows.empty(); });
    return sheets;
}

} // namespace

bool isWorkbook(ByteSource& source)
{
    const QString kind = packageKind(source);
    return kind == "xlsx" || kind == "ods";
}

std::vector<SheetTable> readWorkbook(ByteSource& source, const TableForm& form, const ReadSinks& sinks,
                                     const Progress& progress)
{
    std::vector<Sheet> sheets = filledSheets(source, progress);
    std::vector<InputTable> tables;
    Heading best = Heading::No;
    for (Sheet& sheet : sheets) {
        const QString name = sheets.size() > 1 ? source.name() + u'[' + sheet.name + u']' : source.name();
        const InputTable& table = tables.emplace_back(name, std::move(sheet.rows), form, sinks);
        best = sheet.isHidden ? best : std::max(best, table.certainty());
    }
    // Where a header is a must, one that will do is as good as any.
    const Heading wanted = form.layout == TableLayout::Headed ? std::min(best, Heading::Perhaps) : best;
    std::vector<SheetTable> chosen;
    for (std::size_t index = 0; index < sheets.size(); ++index) {
        const Sheet& sheet = sheets[index];
        InputTable& table = tables[index];
        if (sheet.isHidden) {
            table.reportNote(0, QObject::tr("this sheet is hidden, and was not read"));
        } else if (wanted == Heading::No ? !chosen.empty() : table.certainty() < wanted) {
            table.reportNote(
                0, QObject::tr(
                       "this sheet was not read, as its header does not name the columns that are needed"));
        } else {
            if (sheet.faultyCells > 0) {
                table.reportNote(sheet.firstFaultyRow,
                                 QObject::tr("cells with an error, or a formula without its result, were "
                                             "read as empty: %1, the first in this row")
                                     .arg(sheet.faultyCells));
            }
            chosen.push_back({sheet.name, std::move(table)});
        }
    }
    return chosen;
}

} // namespace syntagma
