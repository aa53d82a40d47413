// The table "sources": which documents came from which file, so that the file can be read again. Documents go
// by their fingerprints, which outlast renaming, removing and reparsing.
#pragma once

#include "engine/corpus/passage.h"
#include "engine/project/database.h"

namespace syntagma {

struct DocumentMark {
    std::uint64_t fingerprint = 0;
    std::uint64_t name = 0; ///< The hash of the name that it was read with.

    bool operator==(const DocumentMark&) const = default;
};

struct SourceRow {
    QString path; ///< Canonical, and for a member of an archive followed by its name.
    std::vector<DocumentMark> documents;

    bool operator==(const SourceRow&) const = default;
};

/// The file itself, or the archive that it is a member of. Empty where there is none.
QString fileOfSource(const QString& name);

/// Follows a reading, and gathers its rows.
class SourceLog {
public:
    /// Returns the fingerprint of the document, up to the end of the passage.
    std::uint64_t add(const Passage& passage);
    /// Returns how many documents the file had. One without any gets no row.
    std::int64_t endFile(const QString& name);

    [[nodiscard]] const std::vector<SourceRow>& rows() const { return m_rows; }

private:
    std::vector<DocumentMark> m_documents;
    std::vector<SourceRow> m_rows;
};

/// The latest last. A file that was imported several times has several.
std::vector<SourceRow> sourceRows(const Database& database, qint64 corpus);
/// With `replaces`, the earlier rows of the same files are deleted.
void addSourceRows(const Database& database, qint64 corpus, const std::vector<SourceRow>& rows,
                   bool replaces);

} // namespace syntagma
