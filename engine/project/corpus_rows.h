// A corpus as the rows of the tables "parts" and "documents".
#pragma once

#include "engine/corpus/storage.h"
#include "engine/project/database.h"

namespace syntagma {

/// The database must outlive it.
class CorpusRowReader : public CorpusSource {
public:
    CorpusRowReader(const Database& database, qint64 corpus);

    [[nodiscard]] QString origin() const override { return m_database.path(); }
    [[nodiscard]] bool hasPart(Part part, std::int64_t number) const override;
    [[nodiscard]] std::string part(Part part, std::int64_t number) const override;
    [[nodiscard]] std::vector<Document> documents(std::int64_t first, std::int64_t count) const override;

private:
    const Database& m_database;
    qint64 m_corpus;
    mutable Statement m_getPart;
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
