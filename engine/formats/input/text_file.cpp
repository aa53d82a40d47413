#include "engine/formats/input/text_file.h"

#include "engine/core/files.h"
#include "engine/formats/input/text_stream.h"

namespace syntagma {

std::string readTextFile(const QString& path)
{
    MemorySource source(path, readFile(path));
    const ReadSinks sinks{.problems = [](const Problem& problem) {
        throw Error(problem);
    }};
    const Progress progress;
    TextStream stream(source, {}, sinks, progress);
    std::string text;
    for (std::string_view piece = stream.readPiece(); !piece.empty(); piece = stream.readPiece()) {
        text += piece;
    }
    return text;
}

} // namespace syntagma
