// OpenDocument text: the body as it reads with all changes accepted, each note after its paragraph.
#pragma once

#include "engine/formats/documents/passage_builder.h"
#include "engine/formats/input/byte_source.h"

namespace syntagma {

void readOdt(ByteSource& source, const ProblemSink& problems, PassageBuilder& passages);

} // namespace syntagma
