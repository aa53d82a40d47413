// JSON objects as documents, one a line or in an array: a field of text, perhaps an id, and the rest
// metadata.
#pragma once

#include "engine/formats/documents/passage_builder.h"
#include "engine/formats/input/read_options.h"
#include "engine/formats/input/text_stream.h"

namespace syntagma {

bool looksLikeJsonLines(std::string_view head);

/// Tells `findings` the fields as columns, even where it then raises UnreadableInput for want of the text.
void readJsonLines(TextStream& text, const ReadOptions& options, FilePreview& findings,
                   PassageBuilder& passages);

} // namespace syntagma
