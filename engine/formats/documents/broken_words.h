// Words that plain text has broken at the end of a line, as text that was copied from a PDF does.
#pragma once

#include "engine/formats/input/text_stream.h"

namespace syntagma {

/// A sink that moves the second half of each up to its first, and hands the passage on. Hyphens are settled
/// as in a PDF, by what the passage shows, and `text` gets a note if one is dropped. Both arguments must
/// outlive it.
PassageSink joiningBrokenWords(TextStream& text, const PassageSink& sink);

} // namespace syntagma
