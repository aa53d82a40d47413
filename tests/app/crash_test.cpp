// Kills the command line, fills its disk and gets in its way while it changes a project. SYNTAGMA_KILLS sets
// the number of random kills.
#include "tests/support/program.h"
#include "tests/support/project_rows.h"
#include "tests/support/scratch_folder.h"

#include <QElapsedTimer>
#include <QTest>

#include <linux/capability.h>
#include <sys/prctl.h>

#include <csignal>
#include <random>
#include <span>

using namespace syntagma;

namespace {

constexpr unsigned seed = 1991;
const QString treebank = SYNTAGMA_FIXTURES "/project/shop.conllu";
const QRegularExpression commitStep(".*unlink.*/project-journal");

/// A row for each document, with words that compress badly.
std::string documentTable(const std::string& name, int documents)
{
    std::mt19937 random(seed + documents);
    std::string table = "id\ttext\n";
    for (int document = 0; document < documents; ++document) {
        table += name + std::to_string(document) + '\t';
        for (int sentence = 0; sentence < 10; ++sentence) {
            table += "The operator sorts tape " + std::to_string(random()) + " in the archive. ";
        }
        table += '\n';
    }
    return table;
}

/// The program with support/disk_faults.cpp in it.
class Afflicted : public Program {
public:
    Afflicted(const QStringList& arguments, const QString& folder, const QString& fault, qsizetype step = 0)
        : Program(arguments, {.variables = {{"LD_PRELOAD", SYNTAGMA_DISK_FAULTS},
                                            {"ASAN_OPTIONS", qEnvironmentVariable("ASAN_OPTIONS") +
                                                                 ":verify_asan_link_order=0"},
                                            {"SQLITE_TMPDIR", folder},
                                            {"SYNTAGMA_FAULT_FOLDER", folder},
                                            {"SYNTAGMA_FAULT", fault},
                                            {"SYNTAGMA_FAULT_STEP", QString::number(step)}}})
    {
    }

    [[nodiscard]] bool isStopped() const
    {
        return readFile(QStringLiteral("/proc/%1/stat").arg(processId())).find(") T ") != std::string::npos;
    }

    void resume() const { ::kill(static_cast<pid_t>(processId()), SIGCONT); }
};

/// Even if the tests run as root: the program then gives up the right to ignore permissions.
Result runBoundByPermissions(const QStringList& arguments)
{
    const auto dropRight = [] {
        ::prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE, 0, 0, 0);
    };
    return Program(arguments, {.beforeStart = dropRight}).finish();
}

using State = QMap<QString, TableRows>; ///< Empty where there is no project.

struct Change {
    QString name;
    QStringList arguments;
    bool createsProject = false;

    // Of a run that nothing disturbed.
    State after;
    QStringList steps;
    qint64 milliseconds = 0;

    [[nodiscard]] qsizetype lastWrite() const
    {
        return steps.lastIndexOf(QRegularExpression(".*pwrite64.*"));
    }
};

} // namespace

class CrashTest : public QObject {
    Q_OBJECT

    ScratchFolder m_inputs;
    ScratchFolder m_work;
    const QString m_folder = QDir(m_work.path()).canonicalPath();
    const QString m_project = m_folder + "/project";
    std::string m_original;
    State m_before;
    std::vector<Change> m_changes;
    std::mt19937 m_random{seed};

    qsizetype below(qsizetype limit) { return static_cast<qsizetype>(m_random() % limit); }
    [[nodiscard]] State before(const Change& change) const
    {
        return change.createsProject ? State() : m_before;
    }
    [[nodiscard]] const Change& named(const QString& name) const
    {
        return *std::ranges::find(m_changes, name, &Change::name);
    }

    void prepare(const Change& change) const
    {
        for (const QString& name : m_work.fileNames()) {
            QFile::remove(m_work.filePath(name));
        }
        if (!change.createsProject) {
            writeFile(m_project, m_original);
        }
    }

    /// The program is the first to open it, as it would be for a user.
    [[nodiscard]] State state() const
    {
        if (!QFile::exists(m_project)) {
            return {};
        }
        const Result info = run({"info", m_project});
        return info.status == 0 ? projectRows(m_project) : State{{info.errors, {}}};
    }

    void rehearse(Change& change) const
    {
        prepare(change);
        QElapsedTimer timer;
        timer.start();
        const Result result = Afflicted(change.arguments, m_folder, "count").finish();
        change.milliseconds = timer.elapsed();
        QVERIFY2(result.status == 0, qPrintable(result.errors));
        change.steps = result.errors.split('\n').filter("step: ");
        change.after = state();
        QVERIFY(change.after["PRAGMA integrity_check"] == TableRows{{"ok"}});
        QVERIFY(change.after != before(change));
        QVERIFY(change.lastWrite() > 0);
    }

    /// It is as before or as after, and what was left behind does not hinder doing the change again.
    void verifyWhole(const Change& change, const QString& context) const
    {
        if (const State found = state(); found != change.after) {
            QVERIFY2(found == before(change), qPrintable(context + ": " + found.keys().join(' ')));
            const Result again = run(change.arguments);
            QVERIFY2(again.status == 0, qPrintable(context + ": " + again.errors));
            QVERIFY2(projectRows(m_project) == change.after, qPrintable(context));
            QCOMPARE(m_work.fileNames(), QStringList{"project"});
        }
    }

    /// By what lies in the folder, before anything opens the project.
    [[nodiscard]] QString phaseOf(const Change& change) const
    {
        if (!m_work.fileNames().filter(QRegularExpression("-journal$|\\.new$")).isEmpty()) {
            return "during the write";
        }
        const bool isAsItWas =
            change.createsProject ? !QFile::exists(m_project) : readFile(m_project) == m_original;
        return isAsItWas ? "before the write" : "after the write";
    }

private slots:
    void initTestCase()
    {
        const QString part = m_inputs.filePath("part");
        const QString more = m_inputs.write("more.tsv", documentTable("more", 200));
        const QString first = m_inputs.write("first.tsv", documentTable("first", 150));
        for (const QStringList& arguments :
             {QStringList{"import", m_project, first, "--corpus", "main", "--parser", "none"},
              {"import", m_project, treebank, "--corpus", "shop"},
              {"decide", m_project, "reject", "archive", "--corpus", "main"},
              {"import", part, more, "--parser", "none"}}) {
            QCOMPARE(run(arguments).status, 0);
        }
        m_original = readFile(m_project);
        m_before = state();
        m_changes = {
            {"first import", {"import", m_project, more, "--parser", "none"}, true},
            {"import", {"import", m_project, more, "--parser", "none", "--corpus", "main"}},
            {"merge", {"merge", m_project, part}},
            {"replacement", {"import", m_project, first, "--replace", "--parser", "ttp", "--corpus", "main"}},
            {"correction",
             {"correct", m_project, "--sentence", "9", "--token", "2", "--lemma", "clerk", "--corpus",
              "main"}},
            {"decision", {"decide", m_project, "accept", "operator", "archive", "--corpus", "main"}},
            {"removal of a document",
             {"documents", m_project, "remove", "first7", "--yes", "--corpus", "main"}},
            {"removal of a corpus", {"corpus", m_project, "remove", "main", "--yes"}},
        };
        for (Change& change : m_changes) {
            rehearse(change);
        }
    }

    void aKillAtARandomMomentLeavesTheProjectWhole()
    {
        const int asked = qEnvironmentVariableIntValue("SYNTAGMA_KILLS");
        const int kills = asked > 0 ? asked : 2 * static_cast<int>(m_changes.size());
        QMap<QString, int> phases;
        for (int kill = 0; kill < kills && !QTest::currentTestFailed();) {
            const Change& change = m_changes[kill % m_changes.size()];
            prepare(change);
            // The clock seldom hits the short write, so every other kill of a change comes at one of its
            // steps.
            const bool byClock = (kill / m_changes.size()) % 2 == 1;
            const qsizetype moment = below(byClock ? change.milliseconds + 1 : change.steps.size());
            Afflicted program(change.arguments, m_folder, byClock ? "" : "kill", moment);
            if (byClock && !program.waitForFinished(static_cast<int>(moment))) {
                program.kill();
            }
            if (const Result result = program.finish(); result.status != -1) {
                QVERIFY2(byClock && result.status == 0, qPrintable(result.errors));
                continue; // It had ended by then.
            }
            ++phases[phaseOf(change)];
            verifyWhole(change, QStringLiteral("%1, kill %2 at %3").arg(change.name).arg(kill++).arg(moment));
        }
        qInfo() << phases;
        QVERIFY(phases["during the write"] > 0);
    }

    void aKillAtEitherSideOfTheCommitDecidesTheState()
    {
        const Change& import = named("import");
        const qsizetype commit = import.steps.indexOf(commitStep);
        prepare(import);
        QCOMPARE(Afflicted(import.arguments, m_folder, "kill", commit).finish().status, -1);
        QVERIFY(readFile(m_project) != m_original);
        QVERIFY(state() == m_before);
        prepare(import);
        QCOMPARE(Afflicted(import.arguments, m_folder, "kill", commit + 1).finish().status, -1);
        QVERIFY(state() == import.after);
    }

    void theJournalOfADeletedProjectDoesNotHarmANewOne()
    {
        const Change& import = named("import");
        prepare(import);
        Afflicted(import.arguments, m_folder, "kill", import.lastWrite()).finish();
        QVERIFY(QFile::remove(m_project) && QFile::exists(m_project + "-journal"));
        QCOMPARE(run(named("first import").arguments).status, 0);
        QVERIFY(state() == named("first import").after);
    }

    void aFullDiskLeavesTheProjectWhole()
    {
        for (const Change& change : m_changes) {
            const qsizetype lastWrite = change.lastWrite();
            for (const qsizetype step : {qsizetype{0}, below(lastWrite), lastWrite}) {
                prepare(change);
                const QString context = QStringLiteral("%1, full from step %2").arg(change.name).arg(step);
                const Result result = Afflicted(change.arguments, m_folder, "full", step).finish();
                // Only a removed corpus has writes after its commit, which give back its space.
                const bool isDone = !change.steps.first(step).filter(commitStep).isEmpty();
                QVERIFY2(isDone || (result.status == 1 && result.errors.contains(m_project + ": ") &&
                                    result.errors.contains("full")),
                         qPrintable(context + ": " + result.errors));
                QVERIFY2(state() == (isDone ? change.after : before(change)), qPrintable(context));
                QCOMPARE(m_work.fileNames(), change.createsProject ? QStringList() : QStringList{"project"});
            }
        }
    }

    void aFullTemporaryFolderIsNamed()
    {
        // More than SQLite keeps in memory.
        std::string table = "id\ttext\tnote\n";
        for (int document = 0; document < 5000; ++document) {
            table += std::to_string(document) + "\tIt rains.\t" + std::string(600, 'x') + '\n';
        }
        const QString project = m_inputs.write("elsewhere", m_original);
        const QStringList arguments = {
            "import", project, m_inputs.write("large.tsv", table), "--corpus", "main", "--parser", "none"};
        const Result result = Afflicted(arguments, m_folder, "full").finish();
        QCOMPARE(result.status, 1);
        QVERIFY2(result.errors.contains("TMPDIR") && result.errors.contains("full"),
                 qPrintable(result.errors));
        QVERIFY(readFile(project) == m_original);
    }

    void anExportToAFullDiskKeepsTheOldFile()
    {
        prepare(named("first import"));
        const QString file = m_folder + "/lexicon.tsv";
        writeFile(file, "What was there.");
        const QStringList arguments = {"lexicon", m_inputs.filePath("part"), "export", file};
        const Result result = Afflicted(arguments, m_folder, "full").finish();
        QCOMPARE(result.status, 1);
        QVERIFY(result.errors.contains(file + ": cannot be written"));
        QCOMPARE(readFile(file), "What was there.");
        QCOMPARE(m_work.fileNames(), QStringList{"lexicon.tsv"});
    }

    void aSecondProcessReadsOrIsToldThatTheProjectIsBusy()
    {
        const Change& import = named("import");
        prepare(import);
        const QString counts = run({"info", m_project}).output;
        Program reading({"import", m_project, "/dev/stdin", "--corpus", "main"});
        QTRY_VERIFY_WITH_TIMEOUT(m_work.fileNames().contains(".project.lock"), longestRunMs);
        QCOMPARE(run({"info", m_project}).output, counts);
        QVERIFY(run(named("merge").arguments).errors.contains("busy"));
        QCOMPARE(run(named("decision").arguments).status, 0);
        QCOMPARE(reading.finish("It rained.").status, 0);

        prepare(import);
        Afflicted writing(import.arguments, m_folder, "stop", import.lastWrite());
        QTRY_VERIFY_WITH_TIMEOUT(writing.isStopped(), longestRunMs);
        Program reader({"info", m_project});
        for (const Result& result : {run(named("decision").arguments), reader.finish()}) {
            QCOMPARE(result.status, 1);
            QVERIFY2(result.errors.contains("busy"), qPrintable(result.errors));
        }
        writing.resume();
        QCOMPARE(writing.finish().status, 0);
        QVERIFY(state() == import.after);
    }

    void aDamagedOrNewerProjectIsLeftUntouched()
    {
        constexpr std::size_t lastByteOfFormat = 63;
        std::string newer = m_original;
        newer[lastByteOfFormat] = '\x7F';
        const std::string cut = m_original.substr(0, m_original.size() / 2);
        for (const auto& [bytes, message] :
             {std::pair(newer, "newer version"), std::pair(cut, "is damaged")}) {
            for (const Change& change : m_changes) {
                writeFile(m_project, bytes);
                const Result result = run(change.arguments);
                QCOMPARE(result.status, 1);
                QVERIFY2(result.errors.contains(message), qPrintable(change.name + ": " + result.errors));
                QVERIFY(readFile(m_project) == bytes);
                QCOMPARE(m_work.fileNames(), QStringList{"project"});
            }
        }
    }

    void aReadOnlyProjectIsReadAndLeftUntouched()
    {
        prepare(named("import"));
        const QFile::Permissions usual = QFile::permissions(m_folder);
        const auto restore = qScopeGuard([&] { QFile::setPermissions(m_folder, usual); });
        for (const QString& path : {m_project, m_folder}) {
            const QFile::Permissions own = QFile::permissions(path);
            QFile::setPermissions(path, own & ~(QFile::WriteOwner | QFile::WriteUser));
            QCOMPARE(runBoundByPermissions({"info", m_project}).status, 0);
            for (const Change& change : std::span(m_changes).subspan(1)) {
                const Result result = runBoundByPermissions(change.arguments);
                QCOMPARE(result.status, 1);
                QVERIFY2(result.errors.contains("read-only"), qPrintable(change.name + ": " + result.errors));
            }
            QFile::setPermissions(path, own);
            QVERIFY(readFile(m_project) == m_original);
            QCOMPARE(m_work.fileNames(), QStringList{"project"});
        }
    }
};

QTEST_GUILESS_MAIN(CrashTest)
#include "crash_test.moc"
