#include "engine/project/merge.h"

#include "engine/core/hash.h"
#include "engine/corpus/corpus_copy.h"
#include "engine/corpus/subcorpus.h"
#include "engine/project/corrections.h"
#include "engine/project/import_rows.h"
#include "engine/project/source_rows.h"
#include "engine/project/staging.h"

#include <QFileInfo>

#include <unordered_map>

namespace syntagma {
namespace {

/// Something that a user made, of which two projects may hold different values under one key.
struct OwnTable {
    const char* name;
    const char* keys;
    const char* values; ///< Empty where the key is all.
    bool isOfCorpus;
};

constexpr auto ownTables = std::to_array<OwnTable>({
    {"subcorpora", "name", "definition", true},
    {"term_decisions", "term", "status", true},
    {"translations", "language, source, target", "", true},
    {"queries", "query", "", false},
    {"interpretations", "sentence", "meaning, lesson", false},
    {"domain_lexicon", "kind, word, number", "meanings, gloss", false},
});

QString columnsOf(const OwnTable& table)
{
    return QString(table.keys) + (*table.values == 0 ? "" : ", ") + table.values;
}

/// Where a part's corpus goes.
struct Share {
    QString path;
    CorpusRow corpus;
    std::int64_t firstSentence = 0;
    std::vector<ImportRow> imports;
    CorpusCorrections corrections;
    std::vector<SourceRow> sources;
};

/// Reads all but the text of the projects, and notes where they clash. They are opened one at a time, as
/// there may be more than a process can hold open.
class Survey {
public:
    explicit Survey(const MergeRequest& request) : m_request(request) {}

    void read(const Database& database, bool isPart, const Progress& progress)
    {
        m_paths.append(database.path());
        for (const CorpusRow& corpus : corpusRows(database)) {
            if (!m_request.corpus.isEmpty() && corpus.name != m_request.corpus) {
                continue;
            }
            readCorpus(database, corpus, progress);
            readOwnRows(database, &corpus, isPart);
            if (isPart) {
                shares.push_back({database.path(), corpus, 0, importRows(database, corpus.id),
                                  correctionRows(database, corpus.id), sourceRows(database, corpus.id)});
            }
        }
        readOwnRows(database, nullptr, isPart);
    }

    void requireNoClash() const
    {
        QStringList lines = m_clashes;
        if (m_clashCount > lines.size()) {
            lines.append(QObject::tr("and %1 more").arg(m_clashCount - lines.size()));
        }
        if (!lines.isEmpty()) {
            throw Error(QObject::tr("the projects clash, so nothing was changed") + u'\n' +
                        lines.join(u'\n'));
        }
    }

    struct OwnRow {
        const OwnTable* table;
        QString corpus;
        QVariantList cells;
    };

    std::vector<Share> shares;
    std::vector<OwnRow> ownRows; ///< Those that the project lacks.

private:
    struct Seen {
        QString value;
        qsizetype project = 0;
    };

    void noteClash(const QString& what, qsizetype earlier)
    {
        constexpr qsizetype mostListed = 20;
        if (m_clashCount++ < mostListed) {
            m_clashes.append(QObject::tr("%1 and %2: %3").arg(m_paths[earlier], m_paths.back(), what));
        }
    }

    void readCorpus(const Database& database, const CorpusRow& corpus, const Progress& progress)
    {
        const qsizetype project = m_paths.size() - 1;
        const Seen& first =
            m_languages.try_emplace(corpus.name, Seen{corpus.language, project}).first->second;
        if (first.value.compare(corpus.language, Qt::CaseInsensitive) != 0) {
            noteClash(QObject::tr("the corpus \"%1\" has the languages \"%2\" and \"%3\"")
                          .arg(corpus.name, first.value, corpus.language),
                      first.project);
        }
        const CorpusRowReader source(database, corpus.id);
        const std::uint64_t corpusKey = hashText(corpus.name.toStdString());
        forEachDocument(Corpus(source), progress, [&](const Document& document) {
            const auto [earlier, isNew] =
                m_documents.try_emplace(mix(corpusKey, hashText(document.heading.name)), project);
            if (!isNew) {
                noteClash(QObject::tr("both have a document named \"%1\" in the corpus \"%2\"")
                              .arg(QString::fromStdString(document.heading.name), corpus.name),
                          earlier->second);
            }
        });
    }

    /// Of a corpus, or else of the whole project.
    void readOwnRows(const Database& database, const CorpusRow* corpus, bool isPart)
    {
        const QString corpusName = corpus != nullptr ? corpus->name : QString();
        for (const OwnTable& table : ownTables) {
            if (table.isOfCorpus != (corpus != nullptr)) {
                continue;
            }
            Statement rows(database, QStringLiteral("SELECT %1 FROM %2 %3")
                                         .arg(columnsOf(table), table.name,
                                              corpus != nullptr ? "WHERE corpus = ?" : "ORDER BY rowid"));
            rows.run(corpus != nullptr ? QVariantList{corpus->id} : QVariantList());
            const qsizetype keyCount = QString(table.keys).count(u',') + 1;
            while (rows.nextRow()) {
                const QStringList cells = QVariant(rows.row()).toStringList();
                const Seen own{cells.mid(keyCount).join(u'\n'), m_paths.size() - 1};
                const auto [seen, isNew] =
                    m_rows.try_emplace(QStringList{table.name, corpusName} + cells.first(keyCount), own);
                if (isPart && (isNew || seen->second.project == own.project)) {
                    ownRows.push_back({&table, corpusName, rows.row()});
                } else if (seen->second.project != own.project && seen->second.value != own.value) {
                    noteClash(
                        QObject::tr("they differ on \"%1\" in their %2")
                            .arg(cells.first(keyCount).join(u' '), QString(table.name).replace(u'_', u' ')),
                        seen->second.project);
                }
            }
        }
    }

    const MergeRequest& m_request;
    QStringList m_paths;
    std::map<QString, Seen> m_languages;
    std::map<QStringList, Seen> m_rows;
    std::unordered_map<std::uint64_t, qsizetype>
        m_documents; ///< Their projects, by a hash of corpus and name.
    QStringList m_clashes;
    qsizetype m_clashCount = 0;
};

CorpusInfo mergeCorpus(const CorpusRow& corpus, Staging& staging, std::span<Share> shares, int threads,
                       Progress& progress)
{
    StagedCorpus& staged = staging.stage(corpus.name, corpus.language);
    CorpusBuilder builder(*staged.sink, staged.existing());
    for (Share& share : shares) {
        if (share.corpus.name != corpus.name) {
            continue;
        }
        const std::unique_ptr<Database> part = openProjectFile(share.path);
        part->execute("BEGIN"); // Keeps it as it is.
        const CorpusRowReader source(*part, share.corpus.id);
        const Corpus text(source);
        share.firstSentence = builder.summary().blockStarts.back().sentences;
        copyDocuments(text, text.selection(), builder, threads, progress);
    }
    return {corpus.name, corpus.language, builder.finish(progress).counts};
}

void addRows(const Database& database, const Survey& survey)
{
    for (const Share& share : survey.shares) {
        const qint64 corpus = requireCorpus(database, share.corpus.name).id;
        for (const auto& [firstSentence, options] : share.imports) {
            addImportRow(database, corpus, {share.firstSentence + firstSentence, options});
        }
        for (const auto& [sentence, corrections] : share.corrections) {
            replaceCorrectionRows(database, corpus, share.firstSentence + sentence, corrections);
        }
        addSourceRows(database, corpus, share.sources, false);
    }
    for (auto [table, corpus, cells] : survey.ownRows) {
        if (table->isOfCorpus) {
            cells.append(requireCorpus(database, corpus).id);
        }
        database.execute(QStringLiteral("INSERT INTO %1 (%2%3) VALUES (?%4)")
                             .arg(table->name, columnsOf(*table), table->isOfCorpus ? ", corpus" : "",
                                  QStringLiteral(", ?").repeated(cells.size() - 1)),
                         cells);
    }
}

} // namespace

std::vector<CorpusInfo> mergeProjects(const MergeRequest& request, Progress& progress)
{
    Staging staging(request.projectPath);
    Survey survey(request);
    if (staging.project() != nullptr) {
        survey.read(*staging.project(), false, progress);
    }
    for (const QString& part : request.parts) {
        if (staging.project() != nullptr && QFileInfo(part) == QFileInfo(request.projectPath)) {
            throw Error(part,
                        QObject::tr("is the project that the others go into, so it cannot be a part too"));
        }
        survey.read(*openProjectFile(part), true, progress);
    }
    survey.requireNoClash();
    if (survey.shares.empty()) {
        throw Error(request.corpus.isEmpty()
                        ? QObject::tr("the parts have no corpus")
                        : QObject::tr("no part has a corpus named \"%1\"").arg(request.corpus));
    }
    std::vector<CorpusInfo> merged;
    for (const Share& share : survey.shares) {
        if (std::ranges::find(merged, share.corpus.name, &CorpusInfo::name) == merged.end()) {
            merged.push_back(mergeCorpus(share.corpus, staging, survey.shares, request.threads, progress));
        }
    }
    staging.publish([&survey](const Database& database) { addRows(database, survey); }, progress);
    return merged;
}

} // namespace syntagma
