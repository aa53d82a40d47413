#include "engine/formats/reading.h"

#include "engine/formats/input/input_files.h"
#include "engine/formats/source_reader.h"

#include <QObject>

#include <unistd.h>

#include <algorithm>

namespace syntagma {
namespace {

SourceSinks sourceSinks(SourceReader& reader, const ReadSinks& sinks)
{
    const auto read = [&reader, &sinks](ByteSource& source) {
        FilePreview findings{.name = source.name(), .size = source.size()};
        bool isDone = true;
        try {
            isDone = reader.read(source, findings) == SourceReader::Outcome::Read;
        } catch (const UnreadableInput& error) {
            findings.skipReason = error.problem().cause;
            sinks.problems(error.problem());
        }
        if (isDone && sinks.files) {
            sinks.files(findings);
        }
    };
    return {.sources = read, .problems = sinks.problems};
}

/// Reports the bytes read on top of those that were `done` before.
DescriptorSource::Meter meter(Progress& progress, std::int64_t done, std::int64_t total)
{
    return [&progress, done, total, stage = QObject::tr("Reading")](std::size_t bytes) mutable {
        done += static_cast<std::int64_t>(bytes);
        progress.report(stage, done, done <= total ? total : 0);
    };
}

} // namespace

void readInputs(const QStringList& inputs, const ReadOptions& options, const ReadSinks& sinks,
                Progress& progress)
{
    SourceReader reader(options, sinks, progress);
    const std::vector<InputFile> files = listInputs(inputs, progress);
    const std::int64_t total = totalSize(files);
    std::int64_t done = 0;
    for (const InputFile& file : files) {
        unpack(file, meter(progress, done, total), sourceSinks(reader, sinks));
        done += file.size;
    }
    std::ranges::for_each(reader.unpairedFiles(), sinks.problems);
}

void readStream(int descriptor, const QString& name, const ReadOptions& options, const ReadSinks& sinks,
                Progress& progress)
{
    SourceReader reader(options, sinks, progress);
    DescriptorSource source(descriptor, name, 0, meter(progress, 0, 0));
    unpack(source, sourceSinks(reader, sinks));
    std::ranges::for_each(reader.unpairedFiles(), sinks.problems);
}

void readStandardInput(const ReadOptions& options, const ReadSinks& sinks, Progress& progress)
{
    readStream(STDIN_FILENO, "stdin", options, sinks, progress);
}

} // namespace syntagma
