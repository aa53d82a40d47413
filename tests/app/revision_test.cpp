// What changes a stored corpus through the command line: corrections, reparsing and merging.
#include "tests/support/program.h"
#include "tests/support/scratch_folder.h"

#include <QTest>

using namespace syntagma;

class RevisionTest : public QObject {
    Q_OBJECT

    std::optional<ScratchFolder> m_folder;

    /// A word that ends in .syntagma or .txt is a file of the scratch folder.
    [[nodiscard]] Result command(const QString& line) const
    {
        QStringList arguments = line.split(' ');
        for (QString& argument : arguments) {
            argument = argument.endsWith(".syntagma") || argument.endsWith(".txt")
                           ? m_folder->filePath(argument)
                           : argument;
        }
        return run(arguments);
    }

    [[nodiscard]] QString pairs(const QString& project = "a.syntagma") const
    {
        const Result result = command("pairs " + project);
        QStringList found = column(result, 0);
        for (int row = 0; row < found.size(); ++row) {
            found[row] += ' ' + column(result, 1)[row];
        }
        found.sort();
        return found.join(", ");
    }

    [[nodiscard]] QString everything(const QString& project) const
    {
        QString all;
        for (const QString line :
             {"info %1", "export %1", "pairs %1", "frequencies %1 --ngram 2", "concordance %1 [tag=\"NNS\"]",
              "search %1 tapes", "sketch %1 tape", "correct %1"}) {
            const Result result = command(line.arg(project));
            all += result.status == 0 ? result.output : project + result.errors;
        }
        return all;
    }

private slots:
    void init()
    {
        m_folder.emplace();
        m_folder->write("a.txt", "The operator sorts magnetic tapes.\n");
        m_folder->write("b.txt", "Disks replace tapes. We bought a fast printer.\n");
        QCOMPARE(command("import a.syntagma a.txt").status, 0);
    }

    void aCorrectionReachesEverythingAndCanBeTakenBack()
    {
        const QString before = everything("a.syntagma");
        QCOMPARE(pairs(), "sort tape, tape magnetic");
        QCOMPARE(command("correct a.syntagma --sentence 1 --token 4 --head 2").status, 0);
        QCOMPARE(pairs(), "operator magnetic, sort tape");
        QVERIFY(command("export a.syntagma").output.contains("\tJJ\t_\t2\tamod\t"));
        QCOMPARE(command("correct a.syntagma --sentence 1 --token 3 --tag NNS").status, 0);
        QCOMPARE(command("concordance a.syntagma [upos=\"NOUN\"] --count").output, "3\n");
        QCOMPARE(command("correct a.syntagma --sentence 1 --reset").status, 0);
        QCOMPARE(everything("a.syntagma"), before);
    }

    void aSenselessCorrectionChangesNothing()
    {
        const std::string before = readFile(m_folder->filePath("a.syntagma"));
        for (const QString change : {"1 --token 9 --tag NN", "1 --token 2 --head 2",
                                     "1 --token 2 --relation root", "5 --token 1 --tag NN"}) {
            QCOMPARE(command("correct a.syntagma --sentence " + change).status, 1);
        }
        QCOMPARE(command("correct a.syntagma --tag NN").status, 2);
        QVERIFY(readFile(m_folder->filePath("a.syntagma")) == before);
    }

    void correctionsOutliveAReparse()
    {
        QCOMPARE(command("correct a.syntagma --sentence 1 --token 4 --head 2").status, 0);
        QCOMPARE(command("reparse a.syntagma --parser ttp").status, 0);
        QVERIFY(pairs().contains("operator magnetic") && !pairs().contains("tape magnetic"));
        QCOMPARE(command("reparse a.syntagma --parser none").status, 0);
        QCOMPARE(pairs(), "");
        QCOMPARE(command("reparse a.syntagma").status, 0);
        QCOMPARE(pairs(), "operator magnetic, sort tape");
    }

    void aReparseIsAnImportWithThatParser()
    {
        QCOMPARE(command("import both.syntagma a.txt b.txt").status, 0);
        QCOMPARE(command("import later.syntagma a.txt b.txt --parser none").status, 0);
        QCOMPARE(command("reparse later.syntagma").status, 0);
        QCOMPARE(everything("later.syntagma"), everything("both.syntagma"));
    }

    void mergedPartsAreOneImport()
    {
        QCOMPARE(command("import b.syntagma b.txt").status, 0);
        QCOMPARE(command("correct b.syntagma --sentence 2 --token 4 --relation compound").status, 0);
        QCOMPARE(command("subcorpus b.syntagma define second document~b.t").status, 0);
        QCOMPARE(command("import both.syntagma a.txt b.txt").status, 0);
        QCOMPARE(command("correct both.syntagma --sentence 3 --token 4 --relation compound").status, 0);
        QCOMPARE(command("merge merged.syntagma a.syntagma b.syntagma").status, 0);
        QCOMPARE(everything("merged.syntagma"), everything("both.syntagma"));
        QCOMPARE(command("concordance merged.syntagma tapes --count --subcorpus second").output, "1\n");
        QCOMPARE(command("merge a.syntagma b.syntagma").status, 0);
        QCOMPARE(everything("a.syntagma"), everything("both.syntagma"));
    }

    void clashingPartsChangeNothing()
    {
        QCOMPARE(command("import same.syntagma a.txt b.txt").status, 0);
        QCOMPARE(command("import french.syntagma b.txt --language fr").status, 0);
        const std::string before = readFile(m_folder->filePath("a.syntagma"));
        const QStringList files = m_folder->fileNames();
        Result result = command("merge a.syntagma same.syntagma");
        QCOMPARE(result.status, 1);
        QVERIFY(result.errors.contains("same.syntagma") && result.errors.contains("a.txt"));
        result = command("merge new.syntagma a.syntagma french.syntagma");
        QVERIFY(result.errors.contains("the languages \"en\" and \"fr\""));
        QVERIFY(command("merge a.syntagma b.txt").errors.contains("b.txt"));
        QVERIFY(readFile(m_folder->filePath("a.syntagma")) == before);
        QCOMPARE(m_folder->fileNames(), files);
    }
};

QTEST_GUILESS_MAIN(RevisionTest)
#include "revision_test.moc"
