// Reads CoNLL-U with its annotation. A faulty sentence is reported by line and cause, and left out.
#pragma once

#include "engine/formats/documents/passage_builder.h"
#include "engine/formats/input/text_stream.h"

namespace syntagma {

bool looksLikeConllu(std::string_view head);
void readConllu(TextStream& text, PassageBuilder& passages);

/// Whether a MISC column lists the attribute, such as "SpaceAfter=No".
bool hasAttribute(std::string_view misc, std::string_view attribute);

} // namespace syntagma
