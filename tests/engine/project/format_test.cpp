// The project's format: its sample, its description, and the way from an older format to a newer.
#include "engine/core/bytes.h"
#include "engine/corpus/subcorpus.h"
#include "engine/project/accepted_translations.h"
#include "engine/project/caption_reader.h"
#include "engine/project/corrections.h"
#include "engine/project/export.h"
#include "engine/project/project_error.h"
#include "engine/project/project_file.h"
#include "engine/project/query_history.h"
#include "engine/project/stored_experience.h"
#include "engine/project/stored_lexicon.h"
#include "engine/query/search.h"
#include "engine/semantics/meaning/meaning_json.h"
#include "engine/semantics/senses/counts.h"
#include "engine/statistics/similarity.h"
#include "tests/support/errors.h"
#include "tests/support/project_rows.h"
#include "tests/support/scratch_folder.h"

#include <QRegularExpression>
#include <QTest>

using namespace syntagma;

namespace {

const QString sample = SYNTAGMA_FIXTURES "/project/format-1.syntagma";

TableRows schemaOf(const QString& path)
{
    return rowsOf(*openProjectFile(path), "SELECT name, sql FROM sqlite_schema ORDER BY name");
}

MigrationStep stepOf(const char* sql)
{
    return [sql](const Database& database) {
        database.execute(sql);
    };
}

/// Two that work only in this order, and only once.
std::vector<MigrationStep> laterSteps()
{
    std::vector<MigrationStep> steps(migrations().begin(), migrations().end());
    steps.push_back(stepOf("CREATE TABLE notes AS SELECT term AS note FROM term_decisions"));
    steps.push_back(stepOf("UPDATE notes SET note = note || '!'"));
    return steps;
}

} // namespace

class FormatTest : public QObject {
    Q_OBJECT

    std::optional<ScratchFolder> m_folder;
    QString m_path;

private slots:
    void init()
    {
        m_folder.emplace();
        m_path = m_folder->write("it's ?#%20", readFile(sample));
    }

    void theSampleHasTheTablesOfANewProjectWithRowsInThem()
    {
        const QString fresh = m_folder->filePath("fresh");
        createProject(fresh);
        QCOMPARE(schemaOf(m_path), schemaOf(fresh));
        QCOMPARE(projectRows(m_path).keys(TableRows()), (QStringList{"caption_indexes", "models"}));
    }

    void theManualNamesEveryTableAndColumn()
    {
        const QString manual =
            QString::fromStdString(readFile(SYNTAGMA_FIXTURES "/../../docs/project-file.md"));
        QMap<QString, QString> described;
        for (const auto& row : QRegularExpression(R"(\n\| `(\w+)` \|.*\|(.*)\|)").globalMatch(manual)) {
            described[row.captured(1)] = row.captured(2);
        }
        const auto database = openProjectFile(m_path);
        QStringList tables;
        for (const QVariantList& row :
             rowsOf(*database, "SELECT tables.name, columns.name FROM sqlite_schema AS tables, "
                               "pragma_table_info(tables.name) AS columns WHERE tables.type = 'table' AND "
                               "tables.name != 'sqlite_sequence' ORDER BY tables.name")) {
            tables.append(row[0].toString());
            QVERIFY2(described.value(tables.back()).contains('`' + row[1].toString() + '`'),
                     qPrintable(tables.back() + '.' + row[1].toString()));
        }
        tables.removeDuplicates();
        QCOMPARE(described.keys(), tables);
    }

    void theSamplesCorpusReadsBack()
    {
        Project project(m_path);
        QCOMPARE(project.info({}).language, "en");
        QCOMPARE(project.analysisOptions({}).budget.steps, 1234);
        const auto corpus = project.corpus({});
        Progress progress;
        std::string text;
        exportCorpus(
            *corpus, CorpusFormat::Conllu, [&](std::string_view piece) { text += piece; }, progress);
        QCOMPARE(QString::fromStdString(text).replace("We\tI\t", "We\twe\t").toStdString(),
                 readFile(SYNTAGMA_FIXTURES "/project/shop.conllu"));
        QCOMPARE(corpus->summary().ranks.front().word, "we");
        QCOMPARE(corpus->summary().tags.at("NNS"), 5);
        QVERIFY(corpus->document(0).heading.metadata == (std::vector<MetadataField>{{"year", "1991"}}));
        QVERIFY(corpus->passage(0).passage.text.starts_with("We buy tapes."));
        QVERIFY(corpus->sentence(4).pairs == (std::vector<Pair>{{"visit", "café", PairKind::Object, 3, 4}}));
        QVERIFY(similarWordTable(*corpus, "Tapes", {}, progress).rows.at(0)[0] == Cell(QString("disk")));
        QVERIFY(query::search(*corpus, R"(<s> [lemma="I"] [tag="VBP"])", {}, progress) ==
                (query::Hits{{0, 2}}));
    }

    void theSamplesDecisionsReadBack()
    {
        Project project(m_path);
        QVERIFY(project.termDecisions({}) ==
                (std::vector<TermDecision>{{"café", TermStatus::Accepted}, {"disks", TermStatus::Rejected}}));
        QVERIFY(acceptedTranslations(project, "main", "main") ==
                (std::vector<TranslationPair>{{"disks", "discs"}}));
        QVERIFY(correctionsOf(project, {}, 0) ==
                (std::vector<Correction>{{0, TokenField::Lemma, "I", "we"}}));
        const Subcorpus nineties{
            "nineties", {MetadataCondition::parse("year=1990..1999")}, {"'; DROP TABLE parts; --"}};
        QVERIFY(project.subcorpora({}) == std::vector{nineties});
        QCOMPARE(queryHistory(m_path), QStringList{R"([lemma="tape"])"});
    }

    void whatTheSampleHasLearnedReadsBack()
    {
        using namespace semantics;
        Project project(m_path);
        const DomainEntry streamer{
            DomainEntry::Kind::Sense, "streamer", 1, {"magnetic_tape%1:06:00::"}, "a tape for backups"};
        QVERIFY(domainLexicon(project).entries == std::vector{streamer});

        CaptionReader reader;
        reader.follow(&project); // Reads the lesson.
        const Acceptance accepted = acceptances(project).at(0);
        QCOMPARE(accepted.sentence, "a dog on a runway");
        const Meaning meaning = meaningFromJson(accepted.meaning, reader.lexicon(), m_path);
        QCOMPARE(meaning.instances.at(1).reading.conceptId, reader.lexicon().findConcept("runway-1").value());
        QCOMPARE(meaning.relations.size(), 1U);

        const std::string bytes = decompress(bootstrappedCounts(project), m_path);
        ByteReader stored(bytes, m_path);
        QVERIFY(Counts::read(stored).count("+tape%1:06:00::") > 0);
        QVERIFY(stored.atEnd());
    }

    void anOlderProjectIsBackedUpAndThenMigratedOnce()
    {
        const auto before = projectRows(m_path);
        const std::vector<MigrationStep> steps = laterSteps();
        const QString earlier = m_folder->write("it's ?#%20.format-1.backup", "An earlier one.");
        openProjectFile(m_path, steps);
        openProjectFile(m_path, steps);

        auto after = before;
        after["PRAGMA user_version"] = {{formatAfter(steps)}};
        after["notes"] = {{"café!"}, {"disks!"}};
        QCOMPARE(projectRows(m_path), after);
        QCOMPARE(projectRows(m_path + ".format-1-2.backup"), before);
        QCOMPARE(readFile(earlier), "An earlier one.");
        QCOMPARE(m_folder->fileNames().size(), 3);
        QVERIFY(errorOf([&] { openProjectFile(m_path); }).contains("newer version"));
    }

    void aMigrationTakesOnlyTheStepsThatAreLacking()
    {
        const std::vector<MigrationStep> steps = laterSteps();
        openProjectFile(m_path, Migrations(steps).first(steps.size() - 1));
        QCOMPARE(openProjectFile(m_path, steps)->value("SELECT min(note) FROM notes"), "café!");
        QVERIFY(QFile::exists(m_path + QStringLiteral(".format-%1.backup").arg(formatAfter(steps) - 1)));
    }

    void aStepThatFailsTakesBackAll()
    {
        const auto before = projectRows(m_path);
        std::vector<MigrationStep> steps = laterSteps();
        bool wasBackedUp = false;
        steps.emplace_back([&](const Database& database) {
            wasBackedUp = projectRows(m_path + ".format-1.backup") == before;
            database.execute("DELETE FROM parts");
            throw Error("no good");
        });
        QVERIFY(errorOf([&] { openProjectFile(m_path, steps); }).contains("left as it is: no good"));
        QVERIFY(wasBackedUp);
        QVERIFY(readFile(m_path) == readFile(sample));
    }

    void withoutABackupThereIsNoMigration()
    {
        QVERIFY(QDir(m_folder->path()).mkdir(".it's ?#%20.format-1.backup.new")); // In the draft's way.
        QVERIFY(errorOf([&] { openProjectFile(m_path, laterSteps()); }).contains("could not be converted"));
        QVERIFY(readFile(m_path) == readFile(sample));
    }
};

QTEST_GUILESS_MAIN(FormatTest)
#include "format_test.moc"
