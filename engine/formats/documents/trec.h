// TREC collections: a series of <DOC> elements, each named by its <DOCNO>.
#pragma once

#include "engine/formats/documents/passage_builder.h"
#include "engine/formats/input/text_stream.h"

namespace syntagma {

bool looksLikeTrec(std::string_view head);
/// Headlines and text become running text; other short elements, metadata.
void readTrec(TextStream& text, PassageBuilder& passages);

} // namespace syntagma
