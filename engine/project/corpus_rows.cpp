#include "engine/project/corpus_rows.h"

#include "engine/project/project_error.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace syntagma {
namespace {

/// An array of names and values, since their order matters and a name may repeat.
QString metadataJson(const std::vector<MetadataField>& metadata)
{
    QJsonArray fields;
    for (const MetadataField& field : metadata) {
        fields.append(QJsonArray{QString::fromStdString(field.name), QString::fromStdString(field.value)});
    }
    return QString::fromUtf8(QJsonDocument(fields).toJson(QJsonDocument::Compact));
}

std::vector<MetadataField> metadataFromJson(const QByteArray& json, const QString& origin)
{
    const QJsonDocument document = QJsonDocument::fromJson(json);
    if (!document.isArray()) {
        throw ProjectError(origin, ProjectFault::Damaged);
    }
    std::vector<MetadataField> metadata;
    const QJsonArray fields = document.array();
    for (const QJsonValue field : fields) {
        metadata.push_back({field[0].toString().toStdString(), field[1].toString().toStdString()});
    }
    return metadata;
}

bool isOfBlock(Part part)
{
    return part == Part::Keys || part == Part::Tokens || part == Part::Text || part == Part::Pairs ||
           part == Part::TermKeys;
}

} // namespace

CorpusRowReader::CorpusRowReader(const Database& database, qint64 corpus)
    : m_database(database),
      m_corpus(corpus),
      m_latestImport(database.value("SELECT max(id) FROM imports WHERE corpus = ?", {corpus})),
      m_getPart(database, "SELECT bytes FROM parts WHERE corpus = ? AND kind = ? AND number = ?"),
      m_getChanges(database, "SELECT min(id), max(id) FROM imports WHERE corpus = ? AND id >= ?")
{
}

void CorpusRowReader::requireUnchanged(bool outlastImports) const
{
    if (m_latestImport.isNull()) {
        return;
    }
    // An import adds an id, and every other change replaces them all.
    m_getChanges.run({m_corpus, m_latestImport});
    const bool holds = m_getChanges.nextRow() && m_getChanges[outlastImports ? 0 : 1] == m_latestImport;
    m_getChanges.finish();
    if (!holds) {
        throw ProjectError(origin(), ProjectFault::Busy);
    }
}

bool CorpusRowReader::hasPart(Part part, std::int64_t number) const
{
    return m_database
        .value("SELECT count(*) FROM parts WHERE corpus = ? AND kind = ? AND number = ?",
               {m_corpus, static_cast<int>(part), qint64{number}})
        .toBool();
}

std::string CorpusRowReader::part(Part part, std::int64_t number) const
{
    m_getPart.run({m_corpus, static_cast<int>(part), qint64{number}});
    const QVariant bytes = m_getPart.nextRow() ? m_getPart[0] : QVariant();
    m_getPart.finish();
    requireUnchanged(isOfBlock(part));
    if (bytes.isNull()) {
        throw ProjectError(origin(), ProjectFault::Damaged);
    }
    return bytes.toByteArray().toStdString();
}

std::vector<Document> CorpusRowReader::documents(std::int64_t first, std::int64_t count) const
{
    Statement rows(m_database,
                   "SELECT number, name, metadata, first_passage, passages, first_sentence, sentences, "
                   "tokens, fingerprint FROM documents WHERE corpus = ? AND number >= ? "
                   "ORDER BY number LIMIT ?");
    rows.run({m_corpus, qint64{first}, qint64{count}});
    std::vector<Document> found;
    while (rows.nextRow()) {
        found.push_back(
            {.number = rows[0].toLongLong(),
             .heading = {rows[1].toString().toStdString(), metadataFromJson(rows[2].toByteArray(), origin())},
             .firstPassage = rows[3].toLongLong(),
             .passages = rows[4].toLongLong(),
             .firstSentence = rows[5].toLongLong(),
             .sentences = rows[6].toLongLong(),
             .tokens = rows[7].toLongLong(),
             .fingerprint = static_cast<std::uint64_t>(rows[8].toLongLong())});
    }
    requireUnchanged(true);
    return found;
}

CorpusRowWriter::CorpusRowWriter(const Database& database, qint64 corpus)
    : m_corpus(corpus),
      m_putPart(database, "INSERT OR REPLACE INTO parts VALUES (?, ?, ?, ?)"),
      m_addDocument(database, "INSERT INTO documents VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
{
}

void CorpusRowWriter::putPart(Part part, std::int64_t number, std::string_view bytes)
{
    m_putPart.run(
        {m_corpus, static_cast<int>(part), qint64{number}, QByteArray(bytes.data(), std::ssize(bytes))});
}

void CorpusRowWriter::addDocument(const Document& document)
{
    m_addDocument.run({m_corpus, qint64{document.number}, QString::fromStdString(document.heading.name),
                       metadataJson(document.heading.metadata), qint64{document.firstPassage},
                       qint64{document.passages}, qint64{document.firstSentence}, qint64{document.sentences},
                       qint64{document.tokens}, static_cast<qint64>(document.fingerprint)});
}

void CorpusRowWriter::copyFrom(const Database& other, qint64 corpus, Progress& progress)
{
    const QString stage = QObject::tr("Saving the project");
    const qint64 total =
        other.value("SELECT (SELECT count(*) FROM parts) + (SELECT count(*) FROM documents)").toLongLong();
    std::int64_t done = 0;
    const auto copy = [&](const QString& query, Statement& insertion) {
        Statement rows(other, query);
        rows.run({corpus});
        while (rows.nextRow()) {
            progress.report(stage, done++, total);
            QVariantList values = rows.row();
            values.front() = m_corpus;
            insertion.run(values);
        }
    };
    copy("SELECT * FROM parts NOT INDEXED WHERE corpus = ? ORDER BY rowid", m_putPart);
    copy("SELECT * FROM documents WHERE corpus = ? ORDER BY number", m_addDocument);
}

} // namespace syntagma
