// The report of an import, reading a file again in the place of its documents, and reading an export.
#include "tests/support/program.h"
#include "tests/support/scratch_folder.h"

#include <QTest>

using namespace syntagma;

class RereadingTest : public QObject {
    Q_OBJECT

    std::unique_ptr<ScratchFolder> m_folder;
    QString m_project;

    [[nodiscard]] Result import(const QStringList& arguments) const
    {
        return run(QStringList{"import", m_project, "--parser", "none"} + arguments);
    }
    [[nodiscard]] QStringList documents(const QStringList& options = {}) const
    {
        return column(run(QStringList{"documents", m_project} + options), 0)
            .replaceInStrings(m_folder->path() + '/', "");
    }
    [[nodiscard]] QString hits(const QString& query) const
    {
        return run({"concordance", m_project, query, "--count"}).output.trimmed();
    }
    [[nodiscard]] int correctLemma(int sentence, const QString& lemma) const
    {
        return run({"correct", m_project, "--sentence", QString::number(sentence), "--token", "1", "--lemma",
                    lemma})
            .status;
    }
    [[nodiscard]] int pick(const QString& document) const
    {
        return run({"subcorpus", m_project, "define", "picked", "--pick",
                    m_folder->write("picks", document.toStdString())})
            .status;
    }

private slots:
    void init()
    {
        m_folder = std::make_unique<ScratchFolder>();
        m_project = m_folder->filePath("p.syntagma");
    }

    void theReportTellsHowEachFileWasRead()
    {
        const QString report = m_folder->filePath("report.tsv");
        const QString table = m_folder->write("a.csv", "ID;Text\n1;A caf\xE9.\n2;Tea.\n");
        const QString picture = m_folder->write("b.png", "\x89PNG\r\n");
        QCOMPARE(import({table, picture, "--report", report}).status, 3);
        QCOMPARE(QString::fromStdString(readFile(report)).split('\n').mid(1),
                 (QStringList{table + "\ttable\tWindows-1252\tText\tID\t2\t0\t1",
                              picture + "\t\t\t\t\t0\t1\t0", ""}));
    }

    void onlyTheFilesOwnDocumentsGiveWay()
    {
        const QString first = m_folder->write("a.csv", "id,text\n1,Red ships.\n2,Old quays.\n");
        const QString second = m_folder->write("b.csv", "id,text\n1,Thick fog.\n3,Cold rain.\n");
        QCOMPARE(import({first, second}).status, 0);
        m_folder->write("a.csv", "id,text\n1,Blue ships.\n");
        QVERIFY(import({first, "--replace"}).errors.contains("replaced: 2"));
        QCOMPARE(documents(), (QStringList{"1 (2)", "3", "1"}));
        QCOMPARE(hits("red") + hits("quays") + hits("blue") + hits("fog"), "0011");
    }

    void whatTheUserMadePassesOn()
    {
        const QString table =
            m_folder->write("a.csv", "key,text\nx,Boats wait.\ny,Boats wait. Ships from \xC8"
                                     "ilipi wait.\n");
        QCOMPARE(import({table, m_folder->write("b.txt", "Gulls fly."), "--encoding", "windows-1252"}).status,
                 0);
        QCOMPARE(correctLemma(2, "barge") + correctLemma(3, "vessel") + correctLemma(4, "bird"), 0);
        QCOMPARE(pick(table + ":2"), 0);
        QCOMPARE(run({"documents", m_project, "rename", table + ":1", "mine"}).status, 0);

        QCOMPARE(import({table, "--replace", "--encoding", "windows-1250", "--id-column", "key"}).status, 0);
        QCOMPARE(documents(), (QStringList{"b.txt", "mine", "y"}));
        QCOMPARE(documents({"--subcorpus", "picked"}), QStringList{"y"});
        QCOMPARE(hits("Čilipi") + hits("Èilipi"), "10");
        QCOMPARE(column(run({"concordance", m_project, "[lemma=\"barge|vessel\"]"}), 0),
                 (QStringList{"y", "y"}));
        const Result corrections = run({"correct", m_project});
        QCOMPARE(column(corrections, 0), (QStringList{"1", "3", "4"}));
        QCOMPARE(column(corrections, 5), (QStringList{"bird", "barge", "vessel"}));
    }

    void aFileThatWasPickedWholeStaysSo()
    {
        const QString text = m_folder->write("a.txt", "Boats wait.\nShips sail.\n");
        QCOMPARE(import({text, m_folder->write("b.txt", "Gulls fly.")}).status, 0);
        QCOMPARE(pick(text), 0);
        QCOMPARE(import({text, "--replace", "--documents", "line"}).status, 0);
        QCOMPARE(documents({"--subcorpus", "picked"}), (QStringList{"a.txt:1", "a.txt:2"}));
    }

    void correctionsAreNotLostWithoutLeave()
    {
        const QString text = m_folder->write("a.txt", "Boats wait.");
        QCOMPARE(import({text}).status + correctLemma(1, "barge"), 0);
        const std::string before = readFile(m_project);
        m_folder->write("a.txt", "Ships sail.");
        const Result refused = import({text, "--replace"});
        QCOMPARE(refused.status, 1);
        QVERIFY(refused.errors.contains("sentence 1"));
        QVERIFY(readFile(m_project) == before);
        QVERIFY(import({text, "--replace", "--drop-corrections"}).errors.contains("were dropped"));
        QCOMPARE(column(run({"correct", m_project}), 0), QStringList());
        QCOMPARE(hits("ships"), "1");
    }

    void aFileThatCannotBeReadKeepsItsDocuments()
    {
        const QString table = m_folder->write("a.csv", "id,text\n1,Red ships.\n");
        const QString text = m_folder->write("b.txt", "Gulls fly.");
        QCOMPARE(import({table, text}).status, 0);
        QCOMPARE(import({table, "--replace", "--text-column", "body"}).status, 1);
        QCOMPARE(import({table, text, "--replace", "--text-column", "body"}).status, 3);
        QCOMPARE(documents(), (QStringList{"1", "b.txt"}));
    }

    void aMovedFileIsKnownByItsDocumentsNames()
    {
        QVERIFY(QDir(m_folder->path()).mkdir("new"));
        const QString table = m_folder->write("a.csv", "id,text\n1,Red ships.\n");
        QCOMPARE(import({table}).status, 0);
        QVERIFY(QFile::remove(table));
        QCOMPARE(import({m_folder->write("other.csv", "id,text\n1,Fog.\n"), "--replace"}).status, 0);
        QCOMPARE(import({m_folder->write("new/a.csv", "id,text\n1,Blue ships.\n"), "--replace"}).status, 0);
        QCOMPARE(hits("red") + hits("blue") + hits("fog"), "011");
    }

    void aMergeKeepsTrackOfTheFiles()
    {
        const QString part = m_folder->filePath("part.syntagma");
        const QString table = m_folder->write("a.csv", "id,text\n1,Red ships.\n");
        QCOMPARE(run({"import", part, table, "--parser", "none"}).status, 0);
        QCOMPARE(run({"merge", m_project, part}).status, 0);
        m_folder->write("a.csv", "id,text\n2,Blue ships.\n");
        QCOMPARE(import({table, "--replace"}).status, 0);
        QCOMPARE(documents(), QStringList{"2"});
    }

    void theLanguageChangesOnlyWithEveryFile()
    {
        const QString first = m_folder->write("a.txt", "Voici l’eau.");
        const QString second = m_folder->write("b.txt", "Une eau.");
        QCOMPARE(import({first, second}).status, 0);
        QVERIFY(import({first, "--replace", "--language", "fr"}).errors.contains("all its files"));
        QCOMPARE(import({first, second, "--replace", "--language", "fr"}).status, 0);
        QCOMPARE(hits("eau"), "2");
        QCOMPARE(import({first, second, "--replace"}).status, 0);
        QCOMPARE(column(run({"info", m_project}), 1), QStringList{"fr"});
    }

    void theResultIsThatOfAFreshImport()
    {
        const QString first = m_folder->write("a.txt", "The old boats wait.\nShips sail.\n");
        const QString second = m_folder->write("b.txt", "Gulls follow the boats.");
        const QString fresh = m_folder->filePath("fresh.syntagma");
        QCOMPARE(run({"import", m_project, first, second}).status, 0);
        m_folder->write("a.txt", "New boats carry fish.");
        QCOMPARE(run({"import", m_project, first, "--replace"}).status, 0);
        QCOMPARE(run({"import", fresh, second, first}).status, 0);
        for (const char* command : {"export", "pairs", "frequencies", "info"}) {
            QCOMPARE(run({command, m_project}).output, run({command, fresh}).output);
        }
    }

    void anExportIsImportedAsItWas_data()
    {
        QTest::addColumn<QString>("format");
        QTest::newRow("conllu") << "conllu";
        QTest::newRow("vertical") << "vertical";
    }

    void anExportIsImportedAsItWas()
    {
        QFETCH(QString, format);
        const ScratchFolder folder;
        const QString first = folder.filePath("first.syntagma");
        const QString second = folder.filePath("second.syntagma");
        const QString input = folder.write("a.jsonl", "{\"id\": \"a<1>\", \"the year\": 1999, \"text\": "
                                                      "\"R&D didn't stop.\\n\\nWe won \\\"x < y\\\".\"}");
        QCOMPARE(run({"import", first, input}).status, 0);
        const QString exported = run({"export", first, "--to", format}).output;
        QVERIFY2(exported.contains("\tnsubj"), qPrintable(exported));
        QCOMPARE(run({"import", second, folder.write("exported", exported.toStdString())}).status, 0);
        QCOMPARE(run({"export", second, "--to", format}).output, exported);
        QCOMPARE(run({"export", second}).output, run({"export", first}).output);
    }
};

QTEST_GUILESS_MAIN(RereadingTest)
#include "rereading_test.moc"
