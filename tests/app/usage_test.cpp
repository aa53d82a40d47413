// The help, the man page and completion, which all come from the subcommands' declarations.
#include "tests/support/program.h"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

using namespace syntagma;

namespace {

/// The kind of the answer, then its words without their descriptions.
QStringList complete(const QStringList& words)
{
    const QString answer = run(QStringList{"--complete"} + words).output;
    return answer.split('\n', Qt::SkipEmptyParts).replaceInStrings(QRegularExpression("\t.*"), "");
}

QSet<QString> matches(const QString& text, const QString& pattern)
{
    QSet<QString> found;
    for (const auto& match :
         QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text)) {
        found.insert(match.captured(1));
    }
    return found;
}

} // namespace

class UsageTest : public QObject {
    Q_OBJECT

private slots:
    void helpManualAndCompletionNameTheSameOptions()
    {
        const QString manual = run({"--manual"}).output.replace("\\-", "-");
        const QString listed = R"(^\\fB(--[a-z-]+))";
        const QSet<QString> common = matches(manual.section("\n.SS ", 0, 0), listed);
        const QStringList commands = complete({""}).mid(1);
        QVERIFY(commands.contains("import") && common.contains("--threads"));
        QCOMPARE(matches(run({"--help"}).output, "^  ([a-z][a-z-]+)  "),
                 QSet<QString>(commands.begin(), commands.end()));
        for (const QString& command : commands) {
            const QString help = run({command, "--help"}).output;
            const QSet<QString> options = matches(help, "^  (--[a-z-]+)");
            const QString section = manual.section("\n.SS " + command + '\n', 1).section("\n.S", 0, 0);
            const QStringList offered = complete({command, "--"}).mid(1);
            QVERIFY2(!section.isEmpty(), qPrintable(command));
            QCOMPARE(matches(section, listed) + common, options);
            QCOMPARE(QSet<QString>(offered.begin(), offered.end()), options + QSet<QString>{"--help"});
            QCOMPARE(matches(help, "^(.{81,})$"), QSet<QString>());
        }
    }

    void theManualEscapesWhatRoffWouldChange()
    {
        const QString manual = run({"--manual"}).output;
        QVERIFY(manual.startsWith(".TH SYNTAGMA\\-CLI 1 "));
        QVERIFY(manual.contains("caf\\[u00E9]"));
        QVERIFY(manual.contains("[tag=\\(dqJJ\\(dq]"));
        QCOMPARE(matches(manual, "(--|[^\\x00-\\x7F]|^')"), QSet<QString>());
    }

    void completesByWhatComesNext_data()
    {
        QTest::addColumn<QString>("expected");
        const std::pair<const char*, const char*> rows[] = {
            {"tra", "words translate translations train train-chart"},
            {"help imp", "words import"},
            {"--v", "words --version"},
            {"dance ", "words"},
            {"import ", "projects"},
            {"import --threads 2 ", "projects"},
            {"import p a b ", "files"},
            {"import p -- -", "files"},
            {"import p --model ", "folders"},
            {"import p --par", "words --parser"},
            {"import p --parser ", "words dependency ttp chart none"},
            {"import p --parser=t", "words ttp"},
            {"import p --lemmas=", "files"},
            {"import p --limit ", "words"},
            {"search p --model b", "words bm25 best"},
            {"spot p --variations insertion,co", "words insertion,coordination"},
            {"spot p --variations insertion,in", "words"},
            {"documents --yes p re", "words rename remove"},
            {"lexicon p import ", "files"},
            {"lexicon p add ", "words"},
            {"info absent --corpus ", "words"},
        };
        for (const auto& [typed, expected] : rows) {
            QTest::newRow(typed) << expected;
        }
    }
    void completesByWhatComesNext()
    {
        QFETCH(QString, expected);
        QCOMPARE(complete(QString(QTest::currentDataTag()).split(' ')).join(' '), expected);
    }

    void completesTheNamesInAProject()
    {
        const QTemporaryDir folder;
        const QString project = folder.filePath("p.syntagma");
        QFile table(folder.filePath("t.tsv"));
        QVERIFY(table.open(QIODevice::WriteOnly));
        table.write("id\tyear\ttext\na\t1960\tTapes are sorted.\nb\t1970\tDisks are fast.\n");
        table.close();
        for (const char* corpus : {"old papers", "news"}) {
            QCOMPARE(run({"import", project, table.fileName(), "--parser=none", "--corpus", corpus}).status,
                     0);
        }
        QCOMPARE(run({"subcorpus", project, "define", "early", "year=1960", "--corpus=news"}).status, 0);
        QCOMPARE(complete({"pairs", project, "--corpus", ""}), QStringList({"words", "old papers", "news"}));
        QCOMPARE(complete({"translate", project, "--to", "n"}), QStringList({"words", "news"}));
        QCOMPARE(complete({"pairs", project, "--corpus=news", "--subcorpus", ""}),
                 QStringList({"words", "early"}));
    }

    void aMistakeIsNamedWithItsRemedy()
    {
        const std::pair<QStringList, QString> mistakes[] = {
            {{"concordence"}, "perhaps you mean concordance\nSee \"syntagma-cli --help\""},
            {{"--threads", "2", "info"}, "name a command first"},
            {{"spot", "p", "--termss", "t"}, "perhaps you mean --terms\nSee \"syntagma-cli spot --help\""},
            {{"concordance", "p", "-ing"}, "no option -ing; if it is an argument, put -- before it"},
            {{"search", "p", "virtual", "memory"}, "\"memory\" is an argument too many"},
            {{"import", "papers/"}, "INPUT is required; the command takes PROJECT INPUT..."},
            {{"wordnet", "tape", "--subcorpus", "early"}, "--subcorpus does not apply"},
            {{"info", "p", "--corpus="}, "--corpus needs a value: NAME"},
            {{"info", "p", "--format"}, "--format needs a value: tsv|csv|json"},
        };
        for (const auto& [arguments, remedy] : mistakes) {
            const Result result = run(arguments);
            QVERIFY2(result.status == 2 && result.errors.contains(remedy), qPrintable(result.errors));
        }
        QCOMPARE(run({"help", "spot"}).output, run({"spot", "-h"}).output);
    }
};

QTEST_GUILESS_MAIN(UsageTest)
#include "usage_test.moc"
