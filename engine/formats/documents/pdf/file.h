// The pages and fields of a PDF, from the program syntagma-pdf.
#pragma once

#include "engine/core/error.h"
#include "engine/core/progress.h"
#include "engine/corpus/passage.h"
#include "engine/formats/documents/pdf/page.h"

namespace syntagma::pdf {

struct File {
    std::vector<MetadataField> metadata;
    std::vector<Page> pages;
    int pageCount = 0; ///< Also of those that were not read.
};

/// A page that cannot be read is left empty, and goes to `problems`. Raises UnreadableInput where the file
/// does not open.
File readPages(const QString& name, std::string_view bytes, int mostPages, const ProblemSink& problems,
               const Progress& progress);

} // namespace syntagma::pdf
