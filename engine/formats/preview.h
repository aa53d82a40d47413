// Shows how files would be read, from their first bytes alone.
#pragma once

#include "engine/formats/reading.h"

namespace syntagma {

struct InputPreview {
    std::vector<FilePreview> files; ///< The first ones.
    std::int64_t fileCount = 0;     ///< Of all files, an archive counting as one.
    std::int64_t totalSize = 0;
};

struct PreviewLimits {
    std::size_t files = 200;
    std::size_t documents = 5; ///< Of each file.
};

/// Raises an Error where readInputs() would.
InputPreview previewInputs(const QStringList& inputs, const ReadOptions& options, Progress& progress,
                           PreviewLimits limits = {});

} // namespace syntagma
