// EPUB: one document, of the chapters in the order of the spine.
#pragma once

#include "engine/formats/documents/passage_builder.h"
#include "engine/formats/input/byte_source.h"

namespace syntagma {

void readEpub(ByteSource& source, const ReadSinks& sinks, const Progress& progress, PassageBuilder& passages);

} // namespace syntagma
