// From files, folders, archives and pipes to passages. Format and encoding are detected unless the options
// name them. Input that cannot be read is reported and passed over; the rest is still delivered.
#pragma once

#include "engine/core/error.h"
#include "engine/core/progress.h"
#include "engine/corpus/passage.h"

#include <QStringList>

#include <array>

namespace syntagma {

enum class Format {
    Automatic,
    PlainText,
    Table,
    Smart,
    Trec,
    Dictd,
    TaggedText,
    Conllu,
    Vertical,
    Trees,
    JsonLines,
    Xml,
    Html,
    Pdf,
    Docx,
    Odt,
    Epub,
    Xlsx
};
inline constexpr std::array allFormats = {
    Format::Automatic,  Format::PlainText, Format::Table,    Format::Smart, Format::Trec,      Format::Dictd,
    Format::TaggedText, Format::Conllu,    Format::Vertical, Format::Trees, Format::JsonLines, Format::Xml,
    Format::Html,       Format::Pdf,       Format::Docx,     Format::Odt,   Format::Epub,      Format::Xlsx};

/// What scripts see, such as "auto", "text" or "conllu".
QString formatName(Format format);
/// What the window shows.
QString formatTitle(Format format);
std::optional<Format> formatNamed(const QString& name);

/// What makes one document of plain or tagged text.
enum class DocumentBreaks { File, Line, BlankLine };

struct ReadOptions {
    Format format = Format::Automatic;
    QString encoding; ///< Any name that ICU knows; empty to detect it. A byte-order mark overrules it.
    DocumentBreaks documents = DocumentBreaks::File;
    SentenceBreaks sentences = SentenceBreaks::Automatic; ///< Tells where a long text may be cut.
    QString textColumn; ///< Of tables; empty to go by the header. Several are separated by commas.
    QString idColumn;
};

struct FilePreview;

using PassageSink = std::function<void(Passage&&)>;

/// All are called on the reading thread. What they throw ends the reading and reaches its caller.
struct ReadSinks {
    PassageSink passages;
    ProblemSink problems; ///< Input that was skipped or damaged.
    ProblemSink notes; ///< Worth telling, though nothing was lost, such as a guessed encoding. May be empty.
    /// Hears how each file or member of an archive was read, after its last passage. May be empty.
    std::function<void(const FilePreview&)> files;
};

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
