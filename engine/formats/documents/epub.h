// EPUB: one document, of the chapters in the order of the spine.
#pragma once

#include "engine/formats/input/byte_source.h"
#include "engine/formats/passage_builder.h"

namespace syntagma {

void readEpub(ByteSource& source, const ReadSinks& sinks, const Progress& progress, PassageBuilder& passages);

} // namespace syntagma
