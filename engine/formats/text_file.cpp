#include "engine/formats/text_file.h"

#include "engine/core/files.h"
#include "engine/formats/input/input_files.h"
#include "engine/formats/input/text_stream.h"

#include <QFileInfo>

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

void readTextStream(const QString& path, const ProblemSink& problems, const Progress& progress,
                    const std::function<void(TextStream&)>& read)
{
    if (QFileInfo(path).isDir()) {
        throw Error(path, QObject::tr("is a folder, where a file is needed"));
    }
    const ReadSinks sinks{.problems = problems};
    const SourceSinks sources{.sources =
                                  [&](ByteSource& source) {
                                      TextStream text(source, {}, sinks, progress);
                                      read(text);
                                  },
                              .problems =
                                  [](const Problem& problem) {
                                      throw Error(problem);
                                  }};
    unpack(
        {path, QFileInfo(path).size()}, [&progress](std::size_t /*bytes*/) { progress.check(); }, sources);
}

} // namespace syntagma
