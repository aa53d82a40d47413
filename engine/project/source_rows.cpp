#include "engine/project/source_rows.h"

#include "engine/core/hash.h"
#include "engine/formats/documents/picture_column.h"
#include "engine/project/project_error.h"

#include <QFileInfo>
#include <QtEndian>

namespace syntagma {
namespace {

constexpr qsizetype markSize = 2 * sizeof(std::uint64_t);

std::uint64_t extendFingerprint(std::uint64_t fingerprint, const Passage& passage)
{
    const auto add = [&](std::string_view text) {
        fingerprint = mix(fingerprint, hashText(text));
    };
    if (passage.heading) {
        add(passage.heading->name);
        for (const MetadataField& field : passage.heading->metadata) {
            if (field.name != pictureFolderField) { // A table that has moved has the same documents.
                add(field.name);
                add(field.value);
            }
        }
    }
    add(passage.text);
    for (const Sentence& sentence : passage.sentences) {
        for (const Token& token : sentence.tokens) {
            for (const std::string* column :
                 {&token.form, &token.lemma, &token.upos, &token.xpos, &token.relation}) {
                add(*column);
            }
            fingerprint = mix(fingerprint, static_cast<std::uint64_t>(token.head));
        }
        if (sentence.conllu) {
            std::ranges::for_each(sentence.conllu->comments, add);
            std::ranges::for_each(sentence.conllu->lines, add, &ConlluRemainder::Line::text);
            for (const auto& [features, enhanced, misc] : sentence.conllu->columns) {
                add(features);
                add(enhanced);
                add(misc);
            }
        }
    }
    return fingerprint;
}

QByteArray bytesOfMarks(const std::vector<DocumentMark>& marks)
{
    QByteArray bytes(std::ssize(marks) * markSize, '\0');
    char* place = bytes.data();
    for (const DocumentMark& mark : marks) {
        qToLittleEndian<quint64>(mark.fingerprint, place);
        qToLittleEndian<quint64>(mark.name, place + markSize / 2);
        place += markSize;
    }
    return bytes;
}

std::vector<DocumentMark> marksIn(const QByteArray& bytes, const QString& project)
{
    if (bytes.size() % markSize != 0) {
        throw ProjectError(project, ProjectFault::Damaged);
    }
    std::vector<DocumentMark> marks;
    for (const char* place = bytes.begin(); place != bytes.end(); place += markSize) {
        marks.push_back(
            {qFromLittleEndian<quint64>(place), qFromLittleEndian<quint64>(place + markSize / 2)});
    }
    return marks;
}

} // namespace

QString fileOfSource(const QString& name)
{
    QString path = name;
    while (!path.isEmpty() && !QFileInfo::exists(path)) {
        path.truncate(std::max<qsizetype>(path.lastIndexOf(u'/'), 0));
    }
    return !path.isEmpty() && QFileInfo(path).isFile() ? path : QString();
}

std::uint64_t SourceLog::add(const Passage& passage)
{
    if (passage.heading) {
        m_documents.push_back({.name = hashText(passage.heading->name)});
    }
    std::uint64_t& fingerprint = m_documents.back().fingerprint;
    fingerprint = extendFingerprint(fingerprint, passage);
    return fingerprint;
}

std::int64_t SourceLog::endFile(const QString& name)
{
    const std::int64_t count = std::ssize(m_documents);
    if (count > 0) {
        const QString file = fileOfSource(name);
        m_rows.push_back({file.isEmpty() ? name : QFileInfo(file).canonicalFilePath() + name.mid(file.size()),
                          std::exchange(m_documents, {})});
    }
    return count;
}

std::vector<SourceRow> sourceRows(const Database& database, qint64 corpus)
{
    std::vector<SourceRow> sources;
    Statement rows(database, "SELECT path, documents FROM sources WHERE corpus = ? ORDER BY rowid");
    rows.run({corpus});
    while (rows.nextRow()) {
        sources.push_back({rows[0].toString(), marksIn(rows[1].toByteArray(), database.path())});
    }
    return sources;
}

void addSourceRows(const Database& database, qint64 corpus, const std::vector<SourceRow>& rows, bool replaces)
{
    Statement removal(database, "DELETE FROM sources WHERE corpus = ? AND path = ? AND (? OR documents = ?)");
    for (const SourceRow& row : rows) {
        removal.run({corpus, row.path, replaces, bytesOfMarks(row.documents)});
    }
    Statement insertion(database, "INSERT INTO sources VALUES (?, ?, ?)");
    for (const SourceRow& row : rows) {
        insertion.run({corpus, row.path, bytesOfMarks(row.documents)});
    }
}

} // namespace syntagma
