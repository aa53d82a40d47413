// Files into a project: read, analysed on every core, and stored in one transaction.
#pragma once

#include "engine/formats/reading.h"
#include "engine/project/import_report.h"

namespace syntagma {

struct InputPreview;

/// From the openings of the documents; nothing where they are too short to tell.
std::optional<QString> guessLanguage(const InputPreview& preview);

struct ImportRequest {
    QString projectPath; ///< Created where missing.
    /// Created or added to. Empty means the project's only corpus, or "main" where it has none.
    QString corpus;
    QStringList inputs;
    ReadOptions reading; ///< Its sentence breaks are taken from `analysis`.
    AnalysisOptions analysis;
    int threads = 0; ///< 0 for one a core.
    /// The documents that came from these files earlier give way to the new ones: see Replacement.
    bool replaces = false;
    /// Lets them do so although a corrected sentence is not among the new ones.
    bool dropsCorrections = false;

    [[nodiscard]] ReadOptions readOptions() const;
};

/// It opens the project by itself, and others can read what is already there meanwhile. The result does not
/// depend on the number of threads. Cancelled or an Error, also raised where nothing could be read, leaves
/// the project as it was, and no new file.
///
/// A document whose name is taken is left out if the corpus already has it with the same content, and
/// otherwise stored as "name (2)". Notes tell of both.
ImportReport importFiles(const ImportRequest& request, Progress& progress);

} // namespace syntagma
