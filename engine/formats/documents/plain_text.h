// Plain text, as one document or as one for each line or paragraph.
#pragma once

#include "engine/formats/documents/passage_builder.h"
#include "engine/formats/input/text_stream.h"

namespace syntagma {

/// A file's document is named by its path, a line's by its number, and a paragraph's by its place from 1.
void readPlainText(TextStream& text, DocumentBreaks breaks, PassageBuilder& passages);

/// The name of the `count`th document of a file, which begins on the line that was read last.
std::string documentName(const TextStream& text, DocumentBreaks breaks, std::int64_t count);
bool endsDocument(DocumentBreaks breaks, bool lineIsBlank);

} // namespace syntagma
