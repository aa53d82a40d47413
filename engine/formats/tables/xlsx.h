// The cells of an Excel workbook (XLSX).
#pragma once

#include "engine/formats/input/zip_package.h"
#include "engine/formats/tables/sheet.h"

namespace syntagma {

/// A formula gives the result that was saved with it. Raises UnreadableInput where the package is damaged.
void readXlsx(const ZipPackage& package, SheetBuilder& sheets);

} // namespace syntagma
