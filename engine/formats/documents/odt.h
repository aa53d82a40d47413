// OpenDocument text: the body as it reads with all changes accepted, each note after its paragraph.
#pragma once

#include "engine/formats/input/byte_source.h"
#include "engine/formats/passage_builder.h"

namespace syntagma {

void readOdt(ByteSource& source, const ProblemSink& problems, PassageBuilder& passages);

} // namespace syntagma
