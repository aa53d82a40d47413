#include "engine/project/corrections.h"

#include "engine/corpus/corpus_copy.h"
#include "engine/project/import_rows.h"
#include "engine/project/project_error.h"
#include "engine/project/staging.h"

namespace syntagma {

CorpusCorrections correctionRows(const Database& database, qint64 corpus,
                                 std::optional<std::int64_t> sentence)
{
    Statement rows(database, "SELECT sentence, token, field, value, original FROM corrections "
                             "WHERE corpus = ? AND sentence BETWEEN ? AND ?");
    rows.run({corpus, qint64{sentence.value_or(0)},
              qint64{sentence.value_or(std::numeric_limits<qint64>::max())}});
    CorpusCorrections corrections;
    while (rows.nextRow()) {
        const auto* const name = std::ranges::find(tokenFieldNames, rows[2].toString());
        if (name == tokenFieldNames.end() || rows[1].toInt() < 0) {
            throw ProjectError(database.path(), ProjectFault::Damaged);
        }
        corrections[rows[0].toLongLong()].push_back(
            {rows[1].toInt(), static_cast<TokenField>(name - tokenFieldNames.begin()),
             rows[3].toString().toStdString(), rows[4].toString().toStdString()});
    }
    for (auto& [number, own] : corrections) {
        std::ranges::sort(own, {}, [](const Correction& correction) {
            return std::pair(correction.token, correction.field);
        });
    }
    return corrections;
}

void replaceCorrectionRows(const Database& database, qint64 corpus, std::int64_t sentence,
                           std::span<const Correction> corrections)
{
    database.execute("DELETE FROM corrections WHERE corpus = ? AND sentence = ?", {corpus, qint64{sentence}});
    Statement insert(database,
                     "INSERT INTO corrections VALUES (?, ?, ?, ?, coalesce(?, ''), coalesce(?, ''))");
    for (const auto& [token, field, value, original] : corrections) {
        insert.run({corpus, qint64{sentence}, token, tokenFieldNames[static_cast<std::size_t>(field)],
                    QString::fromStdString(value), QString::fromStdString(original)});
    }
}

std::vector<Correction> correctionsOf(Project& project, const QString& corpus, std::int64_t sentence)
{
    return correctionRows(project.database(), requireCorpus(project.database(), corpus).id,
                          sentence)[sentence];
}

Table correctionTable(Project& project, const QString& corpus, const Progress& progress)
{
    Table table{.columns = {{"sentence", QObject::tr("Sentence")},
                            {"token", QObject::tr("Token")},
                            {"document", QObject::tr("Document")},
                            {"word", QObject::tr("Word")},
                            {"field", QObject::tr("Field")},
                            {"value", QObject::tr("Correction")},
                            {"original", QObject::tr("Original")}}};
    const std::shared_ptr<const Corpus> text = project.corpus(corpus);
    for (const auto& [number, corrections] :
         correctionRows(project.database(), requireCorpus(project.database(), corpus).id)) {
        progress.check();
        if (!text->selection().contains(&Extent::sentences, number)) {
            continue;
        }
        const CorpusSentence stored = text->sentence(number);
        for (const auto& [token, field, value, original] : corrections) {
            requireIntact(token < stored.sentence.size(), project.database().path());
            table.rows.push_back({number + 1, std::int64_t{token} + 1,
                                  QString::fromStdString(stored.document.heading.name),
                                  QString::fromStdString(stored.sentence.tokens[token].form),
                                  QString(tokenFieldNames[static_cast<std::size_t>(field)]),
                                  QString::fromStdString(value), QString::fromStdString(original)});
        }
    }
    return table;
}

void storeCorrections(const QString& projectPath, const QString& corpus, std::int64_t sentence,
                      std::span<const Correction> corrections, Analyzer& analyzer, Progress& progress)
{
    progress.report(QObject::tr("Storing the correction"), 0, 0);
    Staging staging(projectPath);
    StagedCorpus& staged = staging.stageExisting(corpus);
    const qint64 id = requireCorpus(*staging.project(), staged.name).id;
    const Corpus before(*staged.stored);
    const std::int64_t passage = before.sentence(sentence).passage;
    const std::vector<Extent>& starts = before.summary().blockStarts;
    const std::int64_t block =
        std::ranges::upper_bound(starts, passage, {}, &Extent::passages) - starts.begin() - 1;

    std::vector<AnnotatedPassage> passages = storedPassages(before, block);
    AnnotatedPassage& annotated = passages[passage - starts[block].passages];
    const std::int64_t index = sentence - before.passage(passage).firstSentence;
    Sentence& corrected = annotated.passage.sentences[index];
    takeBack(corrected, correctionRows(*staging.project(), id, sentence)[sentence]);
    const std::vector<Correction> applied = applyCorrections(corrected, corrections);
    annotated.pairs[index] = corrected.runningText ? analyzer.pairs(corrected) : std::vector<Pair>();

    CorpusBuilder::replaceBlock(before, block, encodeBlock(std::move(passages)), *staged.sink, progress);
    const auto adjust = [&](const Database& database) {
        replaceCorrectionRows(database, id, sentence, applied);
        replaceImportRows(database, id, importRows(database, id));
    };
    staging.publish(adjust, progress);
}

} // namespace syntagma
