// Word's DOCX: the body as it reads with all changes accepted, then its footnotes and endnotes.
#pragma once

#include "engine/formats/documents/passage_builder.h"
#include "engine/formats/input/byte_source.h"

namespace syntagma {

void readDocx(ByteSource& source, const ProblemSink& problems, PassageBuilder& passages);

} // namespace syntagma
