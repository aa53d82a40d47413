// Text whose words carry their tags, as "dogs/NNS" or "dogs_NOUN".
#pragma once

#include "engine/formats/documents/passage_builder.h"
#include "engine/formats/input/text_stream.h"

namespace syntagma {

bool looksLikeTaggedText(std::string_view head);
/// Universal tags go to Token::upos, and any others to Token::xpos.
void readTaggedText(TextStream& text, const ReadOptions& options, PassageBuilder& passages);

} // namespace syntagma
