// Vertical files as the Corpus Workbench and Sketch Engine take them: a token a line, with tags on lines of
// their own.
#pragma once

#include "engine/formats/documents/passage_builder.h"
#include "engine/formats/input/text_stream.h"

namespace syntagma {

bool looksLikeVertical(std::string_view head);
void readVertical(TextStream& text, PassageBuilder& passages);

} // namespace syntagma
