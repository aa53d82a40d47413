#include "tests/support/program.h"
#include "tests/support/scratch_folder.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTest>

#include <csignal>

using namespace syntagma;

namespace {

const QString treebank = SYNTAGMA_FIXTURES "/project/shop.conllu";

QByteArray manySentences(int count)
{
    return QByteArray("The operator sorts the magnetic tapes in the archive.\n\n").repeated(count);
}

} // namespace

class CliTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;
    const QString m_project = m_folder.filePath("Läden.syntagma");

private slots:
    void initTestCase()
    {
        const Result result = run({"import", m_project, treebank});
        QCOMPARE(result.errors, "");
        QCOMPARE(result.status, 0);
        QVERIFY(QFile::exists(m_project));
    }

    void infoComesInThreeFormats()
    {
        const QStringList lines = run({"info", m_project}).output.split('\n');
        QVERIFY(lines.value(0).startsWith("corpus\tlanguage\tdocuments\tsentences\ttokens\t"));
        QVERIFY(lines.value(1).startsWith("main\ten\t2\t5\t22\t"));
        QVERIFY(run({"info", m_project, "--format", "csv"}).output.contains("main,en,2,5,22,"));
        const QByteArray json = run({"info", "--format=json", m_project, "--corpus", "main"}).output.toUtf8();
        QCOMPARE(QJsonDocument::fromJson(json)[0]["tokens"].toInt(), 22);
    }

    void exportWritesWhatWasImported()
    {
        QCOMPARE(run({"export", m_project}).output.toStdString(), readFile(treebank));
        QCOMPARE(run({"export", m_project, "--limit", "2"}).output.count("# text"), 2);
    }

    void termsAreListedDecidedAndExported()
    {
        const QString project = m_folder.filePath("terms.syntagma");
        const QString text = m_folder.write(
            "pumps.txt", "The heat pump has a valve. We sell heat pumps. A heat pump is cheap.");
        QCOMPARE(run({"import", project, text, "--parser", "none"}).status, 0);
        const QStringList lines = run({"terms", project, "--words", "multi"}).output.split('\n');
        QCOMPARE(lines.value(0), "term\tscore\tcount\tstatus\tvariants");
        QVERIFY(lines.value(1).startsWith("heat pump\t") &&
                lines.value(1).endsWith("\t3\tundecided\theat pumps"));

        QCOMPARE(run({"decide", project, "accept", "Heat Pumps", "=1+1"}).output,
                 "term\tcount\tstatus\nheat pump\t3\taccepted\n=1+1\t0\taccepted\n");
        QCOMPARE(run({"decide", project, "reject", "--terms", m_folder.write("no.txt", "valve\n")}).status,
                 0);
        QVERIFY(
            run({"terms", project, "--status", "accepted", "--format", "csv"}).output.contains("\n'=1+1,"));
        const QString tbx = run({"terms", project, "--to", "tbx"}).output;
        QVERIFY(tbx.contains("<term>heat pump</term>") && !tbx.contains("valve"));
        QCOMPARE(run({"decide", project, "clear", "heat pump", "=1+1"}).status, 0);
        QCOMPARE(run({"terms", project, "--status", "accepted"}).output.count('\n'), 1);
        QCOMPARE(run({"decide", project, "adopt", "valve"}).status, 2);
        QCOMPARE(run({"decide", project, "accept"}).status, 2);

        QCOMPARE(run({"import", project, treebank, "--corpus", "shop"}).status, 0);
        QVERIFY(run({"terms", project, "--corpus", "main", "--reference", "shop"}).output.contains("valve"));
        QVERIFY(
            run({"terms", project, "--corpus", "main", "--reference", "main"}).errors.contains("its own"));
        QCOMPARE(run({"reference", project, "--corpus", "shop", "--min-count", "5"}).output,
                 "word\tcount\nwe\t5\n(rarer words)\t12\n");
    }

    void termsAreLexicalized()
    {
        const QString terms = m_folder.write("terms.txt", "Tin alloy\nzinc alloy\nhub\ntin alloy\n");
        const Result result = run({"lexicalize", terms});
        QCOMPARE(result.output, "term\tweight\tcandidates\tanchor\n"
                                "tin alloy\t2\talloy tin\ttin\nzinc alloy\t2\talloy zinc\tzinc\n");
        QVERIFY(result.errors.contains("duplicates merged: 1"));
        const QString rules = m_folder.write("rules.tsv", result.output.toStdString());
        QCOMPARE(
            run({"lexicalize", "--rules", rules, "--method", "head", "--summary"}).output,
            "rules\twords\tthreshold\tlower_bound\tgap\toptimal\tduplicates\n2\t3\t4\t2\t2\tunproved\t0\n");
        QVERIFY(run({"lexicalize", "--rules", rules, "--project", m_project, "--compare"})
                    .output.contains("\nfrequency\t2\t2\t"));
        QCOMPARE(run({"lexicalize", terms, "--method", "frequency", "--project", m_project}).output,
                 result.output);
        QCOMPARE(run({"lexicalize", terms, "--method", "frequency"}).status, 2);
        QCOMPARE(run({"lexicalize", m_folder.write("none.txt", "")}).status, 1);
        QCOMPARE(run({"lexicalize", m_folder.write("gap.csv", "term,note\ntin alloy,\n,lost\n")}).status, 3);
    }

    void termsAreSpotted()
    {
        const QString project = m_folder.filePath("pumps.syntagma");
        const QString text =
            m_folder.write("pumps.tsv", "id\ttext\nmanual\tThe oil pressure (OP) fell. Clean the gearboxes. "
                                        "We read the pressure of the oil. OP is shown on a dial.\n");
        QCOMPARE(run({"import", project, text}).status, 0);
        const QString terms = m_folder.write("pumps.txt", "Oil pressure\ngear box\nvalve\n");
        QCOMPARE(run({"spot", project, "--terms", terms}).output,
                 "document\tterm\ttext\tvariation\tsentence\ttoken\n"
                 "manual\tOil pressure\toil pressure\tnone\t1\t2\n"
                 "manual\tOil pressure\tOP\tabbreviation\t1\t5\n"
                 "manual\tgear box\tgearboxes\tspelling\t2\t3\n"
                 "manual\tOil pressure\tpressure of the oil\tpermutation\t3\t4\n"
                 "manual\tOil pressure\tOP\tabbreviation\t4\t1\n");
        QCOMPARE(run({"spot", project, "--terms", terms, "--variations", "permutation", "--report", "counts"})
                     .output,
                 "term\tcount\tvariants\tdocuments\nOil pressure\t2\t1\t1\n");
        QCOMPARE(run({"abbreviations", project}).output,
                 "document\tabbreviation\texpansion\nmanual\tOP\toil pressure\n");
        QVERIFY(run({"terms", project}).output.contains("\ngearboxes\t"));
        const QString lacking = run({"terms", project, "--not-in", terms}).output;
        QVERIFY(lacking.contains("\ndial\t") && !lacking.contains("gearboxes"));

        QCOMPARE(run({"spot", project}).status, 2);
        QCOMPARE(run({"spot", project, "--terms", terms, "--variations", "rhyme"}).status, 2);
        const Result broken = run({"spot", project, "--terms", terms, "--metarules",
                                   m_folder.write("own.metarules", "\ninsertion: X Y -> X\n")});
        QCOMPARE(broken.status, 1);
        QVERIFY(broken.errors.contains("own.metarules:2: Y must occur once"));
    }

    void pairsAreListed()
    {
        QCOMPARE(run({"pairs", m_project}).output.count('\n'), 6);
        QCOMPARE(run({"pairs", m_project, "--limit", "2", "--threads", "1"}).output.count('\n'), 3);
        QCOMPARE(run({"pairs", m_project, "--word", "CAFÉS"}).output,
                 "head\tmodifier\tcount\tic_head\tic_modifier\tkind\nvisit\tcafé\t1\t1.000000\t1."
                 "000000\tobject\n");
    }

    void similarWordsAreListedAndPairsScored()
    {
        // Each of the two contexts gives 1/3 * (1/3 + 1/3).
        QCOMPARE(run({"similar", m_project, "tapes", "--measure", "sim"}).output,
                 "word\tscore\tcontexts\ndisk\t6.0968\tbuy, sell\n");
        const QString pairs = m_folder.write("pairs.txt", "tape\tdisk\t9.5\ntape\tzebra\n");
        QCOMPARE(run({"similar", m_project, "--pairs", pairs}).output,
                 "word1\tword2\tscore\ntape\tdisk\t6.0968\ntape\tzebra\t\n");
        QVERIFY(run({"similar", m_project, "tape", "--position", "head"}).errors.contains("too rare"));
    }

    void annotateHasThreeForms()
    {
        const QByteArray text = "We sort tapes. It rained.";
        QVERIFY(run({"annotate"}, text).output.contains("3\ttapes\ttape\tNOUN\tNNS\t_\t2\tobj\t"));
        QVERIFY(run({"annotate", "--parser", "none"}, text)
                    .output.contains("3\ttapes\ttape\tNOUN\tNNS\t_\t_\t_\t"));
        QCOMPARE(run({"annotate", "-", "--to", "pairs"}, text).output,
                 "head\tmodifier\trelation\nsort\ttape\tobject\n");
        const QString structures = run({"annotate", treebank, "--to", "regularized"}).output;
        QCOMPARE(structures.count('\n'), 5);
        QVERIFY(structures.startsWith("[assert"));
        const QString json =
            run({"annotate", treebank, "--to", "pairs", "--format", "json", "--limit", "3"}).output;
        QCOMPARE(QJsonDocument::fromJson(json.toUtf8()).array().size(), 3);
    }

    void annotateIsTheSameOnAnyNumberOfThreads()
    {
        const QString input = m_folder.write("many.txt", manySentences(3000).toStdString());
        const QString output = run({"annotate", input, "--threads", "1"}).output;
        QCOMPARE(output.count("# text"), 3000);
        QVERIFY(run({"annotate", input, "--threads", "3"}).output == output);
    }

    void annotateAnswersBeforeItsInputEnds()
    {
        for (const char* threads : {"1", "2"}) {
            Program program({"annotate", "--threads", threads});
            program.write(manySentences(2));
            QVERIFY(program.waitForReadyRead(longestRunMs));
            QCOMPARE(program.finish().status, 0);
        }
    }

    void aModelIsTrainedAndEvaluated()
    {
        const QString model = m_folder.filePath("model");
        QCOMPARE(run({"train", treebank, "--output", model}).status, 0);
        const Result result = run({"evaluate", treebank, "--model", model});
        QCOMPARE(result.status, 0);
        QVERIFY(result.output.contains("100.0"));
    }

    void wrongUsageHasItsOwnStatus()
    {
        const QList<QStringList> mistakes = {{},
                                             {"dance"},
                                             {"info"},
                                             {"import", m_project},
                                             {"info", m_project, "--colour"},
                                             {"info", m_project, "--format", "xml"},
                                             {"pairs", m_project, "--limit", "-1"},
                                             {"pairs", m_project, "--threads", "two"},
                                             {"similar", m_project},
                                             {"export", m_project, "--format", "json"},
                                             {"annotate", "--budget", "0"},
                                             {"train", treebank}};
        for (const QStringList& arguments : mistakes) {
            const Result result = run(arguments);
            QVERIFY2(result.status == 2 && result.output.isEmpty() && result.errors.contains("--help"),
                     qPrintable(arguments.join(' ')));
        }
        const Result help = run({"import", "--help"});
        QCOMPARE(help.status, 0);
        QVERIFY(help.output.contains("--text-column"));
    }

    void aFailurePrintsItsCauseAndNoResult()
    {
        const std::pair<QStringList, QString> failures[] = {
            {{"info", m_folder.filePath("absent")}, "no such project"},
            {{"annotate", "[a,b]"}, "[a,b]: "},
            {{"info", treebank}, "not a Syntagma project"},
            {{"pairs", m_project, "--corpus", "other"}, "the project has: main"},
            {{"pairs", m_project, "--word", "zèbre"}, "\"zèbre\" does not occur"},
            {{"annotate", m_folder.filePath("absent"), "--to", "pairs"}, "absent"}};
        for (const auto& [arguments, cause] : failures) {
            const Result result = run(arguments);
            QVERIFY2(result.errors.contains(cause), qPrintable(result.errors));
            QCOMPARE(result.status, 1);
            QCOMPARE(result.output, "");
        }
    }

    void skippedInputHasItsOwnStatus()
    {
        const Result result =
            run({"import", m_folder.filePath("partial"), treebank, m_folder.filePath("absent")});
        QCOMPARE(result.status, 3);
        QVERIFY(result.errors.contains("absent"));
        QVERIFY(result.output.contains("main\ten\t2\t5\t22"));
    }

    void aFullDiskIsAFailure()
    {
        const Result result = Program({"export", m_project}, {.outputFile = "/dev/full"}).finish();
        QCOMPARE(result.status, 1);
        QVERIFY(result.errors.contains("cannot be written"));
    }

    void aProjectThatCannotBeWrittenIsNamedAndRemoved()
    {
        const ScratchFolder folder;
        const QString project = folder.filePath("project");
        QProcess shell;
        shell.start("bash", {"-c", R"(ulimit -f 8; "$0" import "$1" "$2")", SYNTAGMA_CLI, project, treebank});
        QVERIFY(shell.waitForFinished(longestRunMs));
        QVERIFY(QString(shell.readAllStandardError()).contains(project + ": cannot be"));
        QCOMPARE(shell.exitCode(), 1);
        QVERIFY(folder.fileNames().isEmpty());
    }

    void aClosedPipeIsNoFailure()
    {
        const QString input = m_folder.write("piped.txt", manySentences(3000).toStdString());
        QProcess shell;
        shell.start("bash",
                    {"-c", R"(set -o pipefail; "$0" annotate "$1" | head -n 1)", SYNTAGMA_CLI, input});
        QVERIFY(shell.waitForFinished(longestRunMs));
        QCOMPARE(shell.readAllStandardError(), "");
        QCOMPARE(shell.exitCode(), 0);
    }

    void anInterruptedImportLeavesNothing()
    {
        const ScratchFolder folder;
        Program program({"import", folder.filePath("project"), "/dev/stdin"});
        program.write(manySentences(10));
        QTRY_VERIFY_WITH_TIMEOUT(!folder.fileNames().isEmpty(), longestRunMs); // Its lock.
        ::kill(static_cast<pid_t>(program.processId()), SIGINT);
        QVERIFY(program.waitForFinished(longestRunMs));
        QVERIFY(program.readAllStandardError().contains("cancelled"));
        QVERIFY(folder.fileNames().isEmpty());
    }
};

QTEST_GUILESS_MAIN(CliTest)
#include "cli_test.moc"
