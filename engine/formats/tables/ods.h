// The cells of an OpenDocument spreadsheet (ODS).
#pragma once

#include "engine/formats/input/zip_package.h"
#include "engine/formats/tables/sheet.h"

namespace syntagma {

/// Raises UnreadableInput where the package is damaged.
void readOds(const ZipPackage& package, SheetBuilder& sheets);

} // namespace syntagma
