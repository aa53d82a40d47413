// Tells the formats of this folder apart, and hands a source to the reader of its own.
#pragma once

#include "engine/formats/documents/passage_builder.h"
#include "engine/formats/input/read_options.h"
#include "engine/formats/input/text_stream.h"

namespace syntagma {

/// PDF, DOCX, ODT or EPUB: what the first bytes say, or else `wanted` if it is one of them.
std::optional<Format> binaryDocumentFormat(ByteSource& source, Format wanted);
/// Vertical, trees, JSON Lines, XML or HTML: what the head and the suffix say.
std::optional<Format> textDocumentFormat(TextStream& text);

/// How much of a file is wanted. It matters for PDF, which is laid out whole before any of it is delivered.
enum class ReadingDepth { Whole, Opening };

struct DocumentReading {
    const ReadOptions& options;
    const ReadSinks& sinks;
    const Progress& progress;
    ReadingDepth depth = ReadingDepth::Whole;

    // Both go by the format in `findings`. What was read before they raise UnreadableInput is delivered.
    void read(ByteSource& source, FilePreview& findings) const;
    void read(TextStream& text, FilePreview& findings, PassageBuilder& passages) const;
};

} // namespace syntagma
