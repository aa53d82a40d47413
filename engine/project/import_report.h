// What an import tells afterwards: what it added, skipped and guessed, and how it read each file.
#pragma once

#include "engine/formats/input/read_options.h"
#include "engine/project/project.h"

#include <map>

namespace syntagma {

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

    void addProblem(const Problem& problem);
    void addNote(const Problem& note);
    /// For those that concern the whole import.
    void putNotesFirst(const std::vector<Problem>& first);
    /// The error of an import that found no text, with the first problems.
    [[nodiscard]] Error nothingRead() const;
};

/// Writes what a reading tells into the report. Its arguments must outlive it.
class ReadingMinutes {
public:
    ReadingMinutes(const QString& projectPath, const QStringList& inputs, ImportReport& report)
        : m_projectPath(projectPath), m_inputs(inputs), m_report(report)
    {
    }

    void addProblem(const Problem& problem);
    void addNote(const Problem& note);
    void addFile(const FilePreview& findings, std::int64_t documents);

private:
    struct Tally {
        std::int64_t problems = 0;
        std::int64_t notes = 0;
    };

    /// A project may lie in the folder of its texts, and is then no input that was missed.
    [[nodiscard]] bool isInput(const QString& file) const;

    const QString& m_projectPath;
    const QStringList& m_inputs;
    ImportReport& m_report;
    std::map<QString, Tally> m_tallies; ///< Since the last file ended.
};

} // namespace syntagma
