// Lists with a few words a line, such as lemma lists and dictionaries, with whatever separator they use.
#pragma once

#include "engine/formats/table_reader.h"

namespace syntagma {

/// Hands over the rows of a TSV or CSV file, or of one with only spaces between its cells. Lines that begin
/// with
/// "# " are comments.
void readWordRows(TextStream& text, const std::function<void(TableRow&)>& receive);

/// Whether the cell is one of these headings, whatever its case.
bool isHeading(std::string_view cell, std::initializer_list<std::string_view> headings);

} // namespace syntagma
