// The plan of an import that reads files again: which stored documents give way, and how what the user made
// of them passes to the new ones. Making it reads the files once, without analysing them.
#pragma once

#include "engine/project/carried_corrections.h"
#include "engine/project/document_register.h"
#include "engine/project/import.h"
#include "engine/project/source_rows.h"
#include "engine/project/staging.h"

namespace syntagma {

/// A file that now gives no document keeps its old ones. Where the project does not know the file, as after a
/// move or a merge, its documents are found by their names.
class Replacement {
public:
    /// Raises an Error where corrections would be lost without leave, where a file breaks off, and where the
    /// corpus would be left with two languages. The request must outlive the plan.
    Replacement(const ImportRequest& request, const Database& project, const StagedCorpus& staged,
                Progress& progress);

    [[nodiscard]] const Selection& kept() const { return m_kept; }
    [[nodiscard]] std::int64_t droppedDocuments() const;
    [[nodiscard]] std::vector<Problem> notes() const;

    /// Those that the user gave to documents.
    void reserveNames(DocumentRegister& documents) const;
    /// Hears of each passage that is stored, and returns its corrections.
    PassageCorrections admit(const Passage& passage, std::uint64_t fingerprint);
    /// Raises an Error unless the files gave what they had given for the plan.
    void requireAsPlanned(const std::vector<SourceRow>& sources) const;
    /// Renumbers what belongs to the kept documents, and passes places in subcorpora on to the new ones.
    void adjust(const Database& database, qint64 corpus) const;

private:
    struct Earlier {
        Document document; ///< Without its metadata.
        std::uint64_t nameAsRead = 0;
        std::optional<std::size_t> place;     ///< In the file's latest reading.
        std::optional<std::size_t> successor; ///< Among the new documents.
    };
    struct File {
        QString name;
        std::vector<std::uint64_t> openings; ///< The fingerprint of each new document's first passage.
        std::vector<Earlier> earlier;
        std::size_t earlierCount = 0; ///< Of the documents of its latest reading.
    };

    void readFiles(Progress& progress);
    void findEarlier(const Corpus& corpus, const std::vector<SourceRow>& stored, const Progress& progress);
    static void findSuccessors(File& file, const SourceRow& row);
    void carryCorrections(const Corpus& corpus, const CorpusCorrections& corrections, Progress& progress);
    [[nodiscard]] QSet<QString> passedOn(const QSet<QString>& picked) const;

    const ImportRequest& m_request;
    std::vector<SourceRow> m_sources;
    std::vector<File> m_files; ///< One for each of the sources.
    Selection m_kept;
    std::map<std::uint64_t, PassageCorrections> m_corrections; ///< By the fingerprints of their passages.
    std::vector<CarriedCorrections::Corrected> m_lost;
    tsl::robin_map<std::uint64_t, QString> m_storedNames; ///< By opening.
};

} // namespace syntagma
