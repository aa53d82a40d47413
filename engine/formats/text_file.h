// Single files that users edit or download, such as grammars, word lists and dictionaries, however they were
// saved.
#pragma once

#include "engine/core/error.h"
#include "engine/core/progress.h"

#include <string>

namespace syntagma {

class TextStream;

/// The whole file as UTF-8 with "\n" line ends. Raises an Error at the first damage.
std::string readTextFile(const QString& path);

/// Lets `read` go through the text of a file, which may be compressed. Damage goes to `problems`; an Error is
/// raised for a file that is missing or no text.
void readTextStream(const QString& path, const ProblemSink& problems, const Progress& progress,
                    const std::function<void(TextStream&)>& read);

} // namespace syntagma
