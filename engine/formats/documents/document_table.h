// A table whose rows are documents: a column of text, perhaps one of ids, and the rest metadata.
#pragma once

#include "engine/formats/documents/passage_builder.h"
#include "engine/formats/input/read_options.h"
#include "engine/formats/input/text_stream.h"

namespace syntagma {

/// For files whose name does not say so: the first line must be a header that names the text column.
bool looksLikeDocumentTable(std::string_view head, const ReadOptions& options);

/// Tells `findings` the columns, even where it then raises UnreadableInput for want of one.
void readDocumentTable(TextStream& text, const ReadOptions& options, FilePreview& findings,
                       PassageBuilder& passages);

/// The same for each sheet of a workbook that has a text column.
void readDocumentWorkbook(ByteSource& source, const ReadOptions& options, const ReadSinks& sinks,
                          const Progress& progress, FilePreview& findings, PassageBuilder& passages);

} // namespace syntagma
