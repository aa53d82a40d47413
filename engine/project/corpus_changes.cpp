#include "engine/project/corpus_changes.h"

#include "engine/corpus/corpus_copy.h"
#include "engine/project/corpus_name.h"
#include "engine/project/corrections.h"
#include "engine/project/import_rows.h"
#include "engine/project/project.h"
#include "engine/project/project_error.h"
#include "engine/project/staging.h"
#include "engine/project/subcorpus_rows.h"

namespace syntagma {
namespace {

QStringList tablesOfCorpora(const Database& database)
{
    QStringList tables;
    Statement rows(database,
                   "SELECT tables.name FROM sqlite_schema AS tables, pragma_table_info(tables.name) AS "
                   "columns WHERE tables.type = 'table' AND columns.name = 'corpus'");
    rows.run();
    while (rows.nextRow()) {
        tables.append(rows[0].toString());
    }
    return tables;
}

} // namespace

void renumberSentences(const Database& database, qint64 corpus, const Selection& kept)
{
    const auto keptBefore = [&kept](std::int64_t sentence) {
        std::int64_t count = 0;
        for (const auto& [begin, end] : kept.stretches()) {
            count += std::clamp(sentence, begin.sentences, end.sentences) - begin.sentences;
        }
        return count;
    };
    std::vector<ImportRow> imports = importRows(database, corpus);
    for (ImportRow& row : imports) {
        row.firstSentence = keptBefore(row.firstSentence);
    }
    replaceImportRows(database, corpus, imports);
    // Numbers only fall, so none is taken when its turn comes.
    for (const auto& [sentence, corrections] : correctionRows(database, corpus)) {
        replaceCorrectionRows(database, corpus, sentence, {});
        if (kept.contains(&Extent::sentences, sentence)) {
            replaceCorrectionRows(database, corpus, keptBefore(sentence), corrections);
        }
    }
}

void renameCorpus(const QString& project, const QString& corpus, const QString& newName,
                  const Progress& progress)
{
    CorpusName::requireUsable(newName);
    const std::unique_ptr<Database> database = beginChange(project, progress);
    const ProjectLock lock(project);
    const qint64 id = requireCorpus(*database, corpus).id;
    if (const std::optional<CorpusRow> other = findCorpus(*database, newName); other && other->id != id) {
        throw Error(project, QObject::tr("the project already has a corpus named \"%1\"").arg(newName));
    }
    database->execute("UPDATE corpora SET name = ? WHERE id = ?", {newName, id});
    database->execute("COMMIT");
}

void removeCorpus(const QString& project, const QString& corpus, const Progress& progress)
{
    const std::unique_ptr<Database> database = beginChange(project, progress);
    const ProjectLock lock(project);
    const qint64 id = requireCorpus(*database, corpus).id;
    for (QString table : tablesOfCorpora(*database)) {
        progress.check();
        database->execute(
            QStringLiteral("DELETE FROM \"%1\" WHERE corpus = ?").arg(table.replace(u'"', "\"\"")), {id});
    }
    database->execute("DELETE FROM models WHERE other = ?", {id});
    database->execute("DELETE FROM corpora WHERE id = ?", {id});
    database->execute("COMMIT");
    try {
        database->execute("VACUUM");
    } catch (const Error&) {
        // The corpus is gone all the same, and later imports fill its space.
    }
}

void renameDocument(const QString& project, const QString& corpus, const QString& name,
                    const QString& newName, const Progress& progress)
{
    if (newName.trimmed().isEmpty()) {
        throw Error(QObject::tr("a document's name must not be empty"));
    }
    const std::unique_ptr<Database> database = beginChange(project, progress);
    const ProjectLock lock(project);
    const qint64 id = requireCorpus(*database, corpus).id;
    const auto exists = [&](const QString& document) {
        return database->value("SELECT 1 FROM documents WHERE corpus = ? AND name = ?", {id, document})
            .toBool();
    };
    if (!exists(name)) {
        throw Error(project, QObject::tr("the corpus has no document named \"%1\"").arg(name));
    }
    if (newName != name && exists(newName)) {
        throw Error(project, QObject::tr("the corpus already has a document named \"%1\"").arg(newName));
    }
    database->execute("UPDATE documents SET name = ? WHERE corpus = ? AND name = ?", {newName, id, name});
    for (Subcorpus& subcorpus : subcorpusRows(*database, id)) {
        if (subcorpus.picked.remove(name)) {
            subcorpus.picked.insert(newName);
            removeSubcorpusRow(*database, id, subcorpus.name);
            addSubcorpusRow(*database, id, subcorpus);
        }
    }
    replaceImportRows(*database, id, importRows(*database, id));
    database->execute("COMMIT");
}

void removeDocuments(const QString& project, const QString& corpus, const QSet<QString>& names,
                     Progress& progress)
{
    Staging staging(project);
    StagedCorpus& staged = staging.stageExisting(corpus);
    const Corpus before(*staged.stored);
    const Selection kept = selectNamed(before, names, progress).complement(before.extent());
    if (kept.size().tokens == 0) {
        throw Error(
            project,
            QObject::tr("that would leave \"%1\" without text; remove the corpus instead").arg(staged.name));
    }
    CorpusBuilder builder(*staged.sink);
    copyDocuments(before, kept, builder, 0, progress);
    builder.finish(progress);
    staged.replaces = true;
    staging.publish(
        [&](const Database& database) {
            renumberSentences(database, requireCorpus(database, staged.name).id, kept);
        },
        progress);
}

} // namespace syntagma
