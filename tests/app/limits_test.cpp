// The limits of docs/limits.md on sentences, queries and rules, with the program's memory and time capped.
#include "tests/support/program.h"
#include "tests/support/scratch_folder.h"

#include <QTest>

using namespace syntagma;

namespace {

Result runCapped(const QStringList& arguments, const QString& resources = {})
{
    constexpr Caps caps{.megabytes = 600, .cpuSeconds = 10, .cpuSecondsUnderSanitizer = 100};
    return Program(arguments + QStringList{"--threads", "1"},
                   {.variables = {{"SYNTAGMA_RESOURCES", resources}}, .beforeStart = capResources(caps)})
        .finish();
}

QString times(int count, const char* text)
{
    return QString(text).repeated(count);
}

/// Lines in which # stands for their number, from 0, and @ for the next.
QString numbered(int count, const char* line)
{
    QString text;
    for (int number = 0; number < count; ++number) {
        text += QString(line).replace('#', QString::number(number)).replace('@', QString::number(number + 1));
    }
    return text;
}

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;
    const QString m_project = m_folder.filePath("project");

    /// One that reads the file of rules.
    [[nodiscard]] QStringList commandFor(const QString& resource) const
    {
        if (resource.endsWith(".ttp")) {
            return {"annotate", m_folder.write("short.txt", "It rains."), "--parser", "ttp"};
        }
        if (resource.endsWith(".metarules")) {
            return {"spot", m_project, "--terms", m_folder.write("terms.txt", "magnetic tape\n")};
        }
        return {"interpret", "a tape"};
    }

private slots:
    void initTestCase()
    {
        const QString word = m_folder.write("word.txt", std::string(60, 'a') + "cb");
        QCOMPARE(run({"import", m_project, SYNTAGMA_FIXTURES "/project/shop.conllu", word}).status, 0);
    }

    void aLongSentenceKeepsEveryWord_data()
    {
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<int>("longest");
        QTest::newRow("cut") << QStringList() << 200;
        QTest::newRow("cut in another language") << QStringList{"--language", "it"} << 200;
        for (const char* parser : {"dependency", "ttp", "chart"}) {
            QTest::newRow(parser) << QStringList{"--sentences", "line", "--parser", parser} << 12'000;
        }
    }

    void aLongSentenceKeepsEveryWord()
    {
        QFETCH(const QStringList, options);
        QFETCH(const int, longest);
        const QString text = numbered(4000, "the tape # of ").trimmed();
        const Result result =
            runCapped(QStringList{"annotate", m_folder.write("long.txt", text.toStdString())} + options);
        QVERIFY2(result.status == 0, qPrintable(result.errors));
        QStringList words;
        for (const QString& line : result.output.split('\n', Qt::SkipEmptyParts)) {
            if (!line.startsWith('#')) {
                QVERIFY(line.section('\t', 0, 0).toInt() <= longest);
                words.append(line.section('\t', 1, 1));
            }
        }
        QVERIFY(words.join(' ') == text);
    }

    void aTreeOfAnyDepthIsImported()
    {
        const QString tree = numbered(50'000, "@\ttape\ttape\tNOUN\tNN\t_\t#\tnmod\t_\t_\n");
        const Result result = runCapped(
            {"import", m_folder.filePath("deep"), m_folder.write("deep.conllu", tree.toStdString())});
        QCOMPARE(column(result, 4), QStringList{"50000"});
    }

    void aQueryIsAnsweredOrRefused_data()
    {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("query");
        QTest::addColumn<QString>("refusal");
        const auto row = [](const char* name, const char* command, const QString& query,
                            const char* refusal) {
            QTest::newRow(name) << command << query << refusal;
        };
        const auto nested = [](int depth, const char* inner) {
            return times(depth, "(") + inner + times(depth, ")");
        };
        row("longest", "concordance", times(9'999, "a|") + "we", "");
        row("too long", "concordance", times(10'000, "a|") + "b", "may have 20000");
        row("most tokens", "concordance", times(250, "[]"), "");
        row("too many tokens", "concordance", times(251, "[]"), "more than 250 tokens");
        row("deep", "concordance", nested(49, "[]"), "");
        row("too deep", "concordance", nested(50, "[]"), "nested too deeply");
        row("deep condition", "concordance", "[" + times(9'000, "!") + "word='a']", "nested too deeply");
        row("deep arrows", "concordance", times(3'000, "[]-->") + "[]", "nested too deeply");
        row("large number", "concordance", "[]{1000001}", "too large");
        row("repeats", "concordance", "(([]{1,1000}){1,1000}){1,1000}", "repeats too much");
        row("deep expression", "concordance", '"' + nested(251, "a") + '"', "too deeply nested");
        row("large expression", "concordance", R"x("((ab){1000}){1000}")x", "too large");
        row("backtracking", "concordance", R"("(a+)+b")", "takes too long");
        row("longest search", "search", times(10'000, "buy tapes "), "");
        row("too long a search", "search", times(10'001, "buy tapes "), "may have 100000");
        row("longest caption query", "match", times(250, "tape of "), "");
        row("too long a caption query", "match", times(251, "tape of "), "may have 2000");
    }

    void aQueryIsAnsweredOrRefused()
    {
        QFETCH(const QString, command);
        QFETCH(const QString, query);
        QFETCH(const QString, refusal);
        const Result result = runCapped({command, m_project, query});
        QVERIFY2(result.errors.contains(refusal), qPrintable(result.errors.left(200)));
        QCOMPARE(result.status, refusal.isEmpty() ? 0 : 1);
    }

    void rulesAreRefused_data()
    {
        QTest::addColumn<QString>("resource");
        QTest::addColumn<QString>("rules");
        QTest::addColumn<QString>("refusal");
        const auto row = [](const char* resource, const QString& rules, const char* refusal) {
            QTest::addRow("%s: %s, %d", resource, refusal, int(rules.size())) << resource << rules << refusal;
        };
        const char* const ttp = "grammars/english.ttp";
        const char* const chart = "grammars/captions.grammar";
        const char* const formats = "grammars/captions.formats";
        const char* const metarules = "variation/en.metarules";
        for (const char* resource : {ttp, chart, formats, metarules, "grammars/captions.semantics"}) {
            row(resource, times(1'000'001, "#"), "may have 1000000");
        }
        const QString phrase = "terminal a:dep = NN\nterminal b:dep = JJ\nphrase p\n -> ^a ";
        row(ttp, phrase + times(100'000, "("), "nested too deeply");
        row(ttp, phrase + "p0\n" + numbered(30, "pattern p#\n -> p@ p@\n") + "pattern p30\n -> a",
            "too large");
        row(ttp, phrase + "(a | b)* a" + times(40, " (a | b)"), "too intricate");
        row(ttp, phrase + times(15'000, "a "), "too intricate");
        row(ttp, phrase + times(5'000, "a? "), "too intricate");
        row(ttp, numbered(257, "terminal t# = NN\n"), "more than 256 terminals");
        row(chart, numbered(40, "set s@ = s# s#\n"), "500 categories");
        row(chart, numbered(30'000, "word w# = NN\n"), "500 categories");
        row(chart, "set s = " + numbered(400, "w# ") + "\n^s + s = same det determiner",
            "more than 20000 rules");
        row(chart, numbered(100, "a#|b# = a@\na#|b# = b@\n") + "a100 = a0", "would become itself");
        row(formats, "let a = (?#)\n" + times(40, "let a = {a}{a}\n"), "more than 30000 characters");
        row(formats, "let a = " + times(300, "("), "too deeply nested");
        row(formats, "unit length-1 = " + numbered(2'001, "m# "), "2000 spellings");
        row(metarules, times(1'001, "insertion: X Y -> X a Y\n"), "room for 1000 metarules");
        row(metarules, "insertion: X Y -> X " + times(50, "a ") + "Y", "50 items");
        row(metarules, "insertion: X Y -> X " + times(5, "a{0,9} ") + "Y", "more than 10000 ways");
    }

    void rulesAreRefused()
    {
        QFETCH(const QString, resource);
        QFETCH(const QString, rules);
        QFETCH(const QString, refusal);
        const ScratchFolder resources;
        QVERIFY(QDir(resources.path()).mkpath(QFileInfo(resource).path()));
        const QString file = resources.write(resource, rules.toStdString());
        const Result result = runCapped(commandFor(resource), resources.path());
        QVERIFY2(result.errors.contains(file + ':') && result.errors.contains(refusal),
                 qPrintable(result.errors.left(300)));
        QCOMPARE(result.status, 1);
    }
};

QTEST_GUILESS_MAIN(LimitsTest)
#include "limits_test.moc"
