// PDF: the text of its pages in reading order, as paragraphs, without running heads and hyphenation.
#pragma once

#include "engine/formats/documents/passage_builder.h"
#include "engine/formats/input/byte_source.h"

namespace syntagma {

/// Raises UnreadableInput for a file that is encrypted, scanned or damaged.
void readPdf(ByteSource& source, int mostPages, const ReadSinks& sinks, const Progress& progress,
             PassageBuilder& passages);

} // namespace syntagma
