// Word's DOCX: the body as it reads with all changes accepted, then its footnotes and endnotes.
#pragma once

#include "engine/formats/input/byte_source.h"
#include "engine/formats/passage_builder.h"

namespace syntagma {

void readDocx(ByteSource& source, const ProblemSink& problems, PassageBuilder& passages);

} // namespace syntagma
