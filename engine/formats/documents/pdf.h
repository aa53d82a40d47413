// PDF: the text of its pages in reading order, as paragraphs, without running heads and hyphenation.
#pragma once

#include "engine/formats/input/byte_source.h"
#include "engine/formats/passage_builder.h"

namespace syntagma {

/// Raises UnreadableInput for a file that is encrypted, scanned or damaged.
void readPdf(ByteSource& source, int mostPages, const ReadSinks& sinks, const Progress& progress,
             PassageBuilder& passages);

} // namespace syntagma
