// The running text of XML: of TEI with its header as metadata, and of any other vocabulary by its shape.
#pragma once

#include "engine/formats/documents/passage_builder.h"
#include "engine/formats/input/text_stream.h"

namespace syntagma {

void readXmlDocuments(TextStream& text, const ProblemSink& problems, PassageBuilder& passages);

} // namespace syntagma
