// The SMART system's collections, such as CACM and Cranfield: ".I 12" opens a record, and ".T" a field.
#pragma once

#include "engine/formats/documents/passage_builder.h"
#include "engine/formats/input/text_stream.h"

namespace syntagma {

bool looksLikeSmart(std::string_view head);
/// Title and abstract become running text; authors and keywords, text that is not parsed.
void readSmart(TextStream& text, PassageBuilder& passages);

} // namespace syntagma
