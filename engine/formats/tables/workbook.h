// The tables that a workbook, XLSX or ODS, holds for a reader.
#pragma once

#include "engine/formats/tables/input_table.h"

namespace syntagma {

bool isWorkbook(ByteSource& source);

struct SheetTable {
    QString sheet;
    InputTable table;
};

/// The visible sheets that have a header of the form, or else the first that is not empty. A note names each
/// of the others. Raises UnreadableInput for a workbook that is damaged or too large.
std::vector<SheetTable> readWorkbook(ByteSource& source, const TableForm& form, const ReadSinks& sinks,
                                     const Progress& progress);

} // namespace syntagma
