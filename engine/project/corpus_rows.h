// A corpus as the rows of the tables "parts" and "documents".
#pragma once

#include "engine/corpus/storage.h"
#include "engine/project/database.h"

namespace syntagma {

/// The database must outlive it. It holds no lock between calls, and rather than mix two states of a corpus
/// that somebody has changed meanwhile, it raises a ProjectError as for a busy project.
class CorpusRowReader : public CorpusSource {
public:
    CorpusRowReader(const Database& database, qint64 corpus);

    [[nodiscard]] QString origin() const override { return m_database.path(); }
    [[nodiscard]] bool hasPart(Part part, std::int64_t number) const override;
    [[nodiscard]] std::string part(Part part, std::int64_t number) const override;
    [[nodiscard]] std::vector<Document> documents(std::int64_t first, std::int64_t count) const override;

private:
    /// To be called after reading. Blocks and documents `outlastImports`, which only add to them.
    void requireUnchanged(bool outlastImports) const;

    const Database& m_database;
    qint64 m_corpus;
    QVariant m_latestImport; ///< Null for a corpus without any.
    mutable Statement m_getPart;
    mutable Statement m_getChanges;
};

/// The database must outlive it.
class CorpusRowWriter : public CorpusSink {
public:
    CorpusRowWriter(const Database& database, qint64 corpus);

    void putPart(Part part, std::int64_t number, std::string_view bytes) override;
    void addDocument(const Document& document) override;
    /// Takes over every part and document of a corpus in another database, as they are.
    void copyFrom(const Database& other, qint64 corpus, Progress& progress);

private:
    qint64 m_corpus;
    Statement m_putPart;
    Statement m_addDocument;
};

} // namespace syntagma
