// Files into a project: read, analysed on every core, and stored in one transaction.
#pragma once

#include "engine/formats/reading.h"
#include "engine/project/project.h"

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

/// How a file, or a member of an archive, was read.
struct FileReport {
    QString name;
    QString input; ///< What to import to read it again: the file, or its archive.
    Format format = Format::Automatic;
    QString encoding;
    QStringList textColumns;
    QString idColumn;
    std::int64_t documents = 0;
    std::int64_t problems = 0;
    std::int64_t notes = 0;
};

/// Columns file, format (as `formatText` gives it), encoding, text_column, id_column, documents, problems and
/// notes.
Table fileReportTable(const std::vector<FileReport>& files, QString (*formatText)(Format));

struct ImportReport {
    CorpusInfo corpus; ///< As it is now.
    // What was added, counted as in CorpusCounts.
    std::int64_t documents = 0;
    std::int64_t sentences = 0;
    std::int64_t tokens = 0;
    std::int64_t pairs = 0;
    std::int64_t replacedDocuments = 0; ///< Those that gave way.

    static constexpr std::size_t mostListed = 1000;
    std::vector<Problem> problems; ///< Input that was skipped or damaged: the first `mostListed`.
    std::vector<Problem> notes;    ///< Guesses, renamed documents and the like: as many at most.
    std::int64_t problemCount = 0;
    std::int64_t noteCount = 0;

    static constexpr std::size_t mostFiles = 100'000;
    std::vector<FileReport> files; ///< In the order of reading: the first `mostFiles`.
};

/// It opens the project by itself, and others can read what is already there meanwhile. The result does not
/// depend on the number of threads. Cancelled or an Error, also raised where nothing could be read, leaves
/// the project as it was, and no new file.
///
/// A document whose name is taken is left out if the corpus already has it with the same content, and
/// otherwise stored as "name (2)". Notes tell of both.
ImportReport importFiles(const ImportRequest& request, Progress& progress);

} // namespace syntagma
