// From files, folders, archives and pipes to passages. Format and encoding are detected unless the options
// name them. Input that cannot be read is reported and passed over; the rest is still delivered.
#pragma once

#include "engine/formats/input/read_options.h"

namespace syntagma {

/// Reads files and folders in a fixed order, and reports progress in bytes. Raises an Error only for options
/// that make no sense, such as an unknown encoding.
void readInputs(const QStringList& inputs, const ReadOptions& options, const ReadSinks& sinks,
                Progress& progress);

/// As readInputs(), from an open file descriptor. Whenever a pipe pauses, the paragraphs that are complete
/// are delivered.
void readStream(int descriptor, const QString& name, const ReadOptions& options, const ReadSinks& sinks,
                Progress& progress);
/// Its document is named "stdin".
void readStandardInput(const ReadOptions& options, const ReadSinks& sinks, Progress& progress);

} // namespace syntagma
