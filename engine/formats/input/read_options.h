// What every reader is told, and what it tells back.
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

struct DocumentPreview {
    DocumentHeading heading;
    QString opening; ///< The first few hundred characters of the text.
};

struct FilePreview {
    QString name;                      ///< A member of an archive is "archive.zip/member.txt".
    std::int64_t size = 0;             ///< In bytes; 0 where an archive does not tell.
    Format format = Format::Automatic; ///< Stays Automatic where the file is no text.
    QString encoding;
    QString skipReason;            ///< Empty where the file will be read.
    std::vector<Problem> problems; ///< Faults in the part that was looked at.

    // Of a table. The columns are given even where the file is skipped for want of a text column.
    QStringList columns;
    QStringList textColumns;
    QString idColumn;

    std::vector<DocumentPreview> documents;
};

using PassageSink = std::function<void(Passage&&)>;

/// All are called on the reading thread. What they throw ends the reading and reaches its caller.
struct ReadSinks {
    PassageSink passages;
    ProblemSink problems; ///< Input that was skipped or damaged.
    ProblemSink notes; ///< Worth telling, though nothing was lost, such as a guessed encoding. May be empty.
    /// Hears how each file or member of an archive was read, after its last passage. May be empty.
    std::function<void(const FilePreview&)> files;
};

} // namespace syntagma
