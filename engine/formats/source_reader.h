// Tells the format of each source and hands it to that format's reader.
#pragma once

#include "engine/formats/documents/dictd.h"
#include "engine/formats/documents/document_formats.h"
#include "engine/formats/preview.h"

namespace syntagma {

class SourceReader {
public:
    enum class Outcome { Read, AwaitsOtherHalf };

    /// The arguments must outlive the reader. Raises an Error for an unknown encoding.
    SourceReader(const ReadOptions& options, const ReadSinks& sinks, const Progress& progress,
                 ReadingDepth depth = ReadingDepth::Whole);

    /// Fills in the format, encoding and columns of `findings` before the first passage is delivered. Raises
    /// UnreadableInput where the source, or the rest of it, is skipped.
    Outcome read(ByteSource& source, FilePreview& findings);
    /// The halves of dictd dictionaries that still wait.
    [[nodiscard]] std::vector<Problem> unpairedFiles() const;

private:
    /// In an archive, either half may come first.
    struct Dictionary {
        std::optional<DictdIndex> index;
        std::unique_ptr<MemorySource> data;
    };

    void readSheets(ByteSource& source, FilePreview& findings);
    void readText(TextStream& text, FilePreview& findings);
    Outcome addDictionaryIndex(TextStream& text, FilePreview& findings);
    Outcome addDictionaryData(ByteSource& source, FilePreview& findings);
    void readDictionary(const DictdIndex& index, ByteSource& data, FilePreview& findings);

    const ReadOptions& m_options;
    const ReadSinks& m_sinks;
    const Progress& m_progress;
    DocumentReading m_documents;
    std::map<QString, Dictionary> m_dictionaries; ///< By their names without the suffixes.
};

} // namespace syntagma
