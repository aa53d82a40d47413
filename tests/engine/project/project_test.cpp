#include "engine/project/corpus_changes.h"
#include "engine/project/database.h"
#include "engine/project/export.h"
#include "engine/project/import.h"
#include "engine/project/project_error.h"
#include "engine/project/term_review.h"
#include "tests/support/errors.h"
#include "tests/support/scratch_folder.h"

#include <QTest>

#include <sys/resource.h>

#include <csignal>

using namespace syntagma;

namespace {

const QString treebank = SYNTAGMA_FIXTURES "/project/shop.conllu";

std::optional<ProjectFault> faultOf(const std::function<void()>& action)
{
    try {
        action();
    } catch (const ProjectError& error) {
        return error.fault();
    }
    return {};
}

std::string exported(const QString& path, const QString& corpus = {})
{
    std::string text;
    Progress progress;
    exportCorpus(
        *Project(path).corpus(corpus), CorpusFormat::Conllu, [&](std::string_view piece) { text += piece; },
        progress);
    return text;
}

/// Enough for several blocks.
std::string longText()
{
    std::string text;
    for (int number = 0; number < 4000; ++number) {
        text += "The operator sorts " + std::to_string(number) + " magnetic tapes in the archive.\n\n";
    }
    return text;
}

} // namespace

class ProjectTest : public QObject {
    Q_OBJECT

    std::optional<ScratchFolder> m_folder;
    QString m_path;

    ImportReport import(const QStringList& inputs, ImportRequest request = {})
    {
        request.projectPath = m_path;
        request.inputs = inputs;
        Progress progress;
        return importFiles(request, progress);
    }

    void decide(const std::vector<TermDecision>& changes)
    {
        Project(m_path).storeTermDecisions("main", changes, Progress());
    }

    std::optional<ProjectFault> faultOfOpening()
    {
        return faultOf([this] { std::ignore = Project(m_path).corpora(); });
    }

    std::optional<ProjectFault> faultOfImport()
    {
        return faultOf([this] { import({treebank}, {.corpus = "another"}); });
    }

    /// Runs `action` in the middle of an import.
    void importAnd(const QString& input, const std::function<void(Progress&)>& action)
    {
        std::once_flag once;
        Progress progress([&](const ProgressReport& /*report*/) { std::call_once(once, action, progress); });
        importFiles({.projectPath = m_path, .inputs = {input}, .threads = 2}, progress);
    }

private slots:
    void init()
    {
        m_folder.emplace();
        m_path = m_folder->filePath("café ?#%20.syntagma");
    }

    void conlluIsExportedAsItCame()
    {
        const ImportReport report = import({treebank});
        QCOMPARE(report.corpus.name, "main");
        QCOMPARE(report.documents, 2);
        QCOMPARE(report.tokens, 22);
        QCOMPARE(exported(m_path), readFile(treebank));
        QCOMPARE(m_folder->fileNames(), QStringList{QFileInfo(m_path).fileName()});
    }

    void theNumberOfThreadsChangesNoByte()
    {
        const QString input = m_folder->write("long.txt", longText());
        QCOMPARE(import({input}, {.threads = 1}).sentences, 4000);
        QVERIFY(Project(m_path).corpus({})->blockCount() > 1);
        const std::string first = readFile(m_path);
        QFile::remove(m_path);
        import({input}, {.threads = 3});
        QVERIFY(readFile(m_path) == first);
    }

    void anImportAddsAndKeepsItsOptions()
    {
        import({treebank});
        Project project(m_path);
        QCOMPARE(project.info({}).counts.sentences, 5);
        const AnalysisOptions options{
            .parser = ParserChoice::None,
            .budget = {7, ttp::BudgetPolicy::Sentence, std::chrono::milliseconds(3)}};
        QCOMPARE(import({m_folder->write("more.txt", "Tapes are cheap.")}, {.analysis = options}).sentences,
                 1);
        QCOMPARE(project.info({}).counts.sentences, 6);
        QVERIFY(project.corpus({})->sentence(4).tagsImported);
        QVERIFY(!project.corpus({})->sentence(5).tagsImported);
        QCOMPARE(project.analysisOptions({}, 4).parser, ParserChoice::Dependency);
        const AnalysisOptions stored = project.analysisOptions({}, 5);
        QCOMPARE(stored.parser, ParserChoice::None);
        QCOMPARE(stored.budget.steps, 7);
        QCOMPARE(stored.budget.policy, ttp::BudgetPolicy::Sentence);
        QVERIFY(stored.budget.wallClock == options.budget.wallClock);
    }

    void corporaAreToldApartByName()
    {
        import({treebank}, {.corpus = "english"});
        const ImportRequest german{.analysis = {.language = "de"}};
        const QString input = m_folder->write("de.txt", "Es regnet.");
        QVERIFY(errorOf([&] { import({input}, german); }).contains(R"(the language "en", not "de")"));
        import({input}, {.corpus = "german", .analysis = german.analysis});
        Project project(m_path);
        QCOMPARE(project.corpora().size(), 2U);
        QCOMPARE(project.info("german").counts.tokens, 3);
        QVERIFY(errorOf([&] { return project.info({}); }).contains("several corpora"));
        QVERIFY(errorOf([&] { return project.info("french"); }).contains("english, german"));
    }

    void aRepeatedDocumentCountsOnceAndAChangedOneIsRenamed()
    {
        const QString input = m_folder->write("note.txt", "It rained.");
        import({input});
        const std::string before = readFile(m_path);
        const ImportReport again = import({input});
        QCOMPARE(again.documents, 0);
        QVERIFY(again.notes.at(0).cause.contains("already in the corpus"));
        QVERIFY(readFile(m_path) == before);

        for (const char* text : {"It snowed.", "It hailed.", "It snowed."}) {
            QCOMPARE(import({m_folder->write("note.txt", text)}).notes.size(), 1U);
        }
        const std::vector<Document> documents = Project(m_path).corpus({})->documents(0, 10);
        QCOMPARE(documents.size(), 3U);
        QCOMPARE(documents[2].heading.name, documents[0].heading.name + " (3)");
    }

    void listsAreStoredButNotCounted()
    {
        import({m_folder->write("papers.all", ".I 1\n.T\nSorting tapes\n.A\nRoe, J.\n.W\nWe sort tapes.\n")});
        const CorpusCounts counts = Project(m_path).info({}).counts;
        QCOMPARE(counts.sentences, 2);
        QCOMPARE(counts.tokens, 6);
        QVERIFY(counts.otherTokens > 0);
        const QString text = QString::fromStdString(exported(m_path));
        QCOMPARE(text.count("# text = "), 2);
        QCOMPARE(text.count("Roe"), 1);
    }

    void badInputIsNamedAndTheRestImported()
    {
        const ImportReport report = import({m_folder->filePath("absent.txt"), treebank});
        QCOMPARE(report.sentences, 5);
        QCOMPARE(report.problemCount, 1);
        QVERIFY(report.problems[0].file.endsWith("absent.txt"));
    }

    void aProjectAmongItsTextsIsNoProblem()
    {
        m_folder->write("a.txt", "It rained.");
        import({m_folder->path()});
        m_folder->write("b.txt", "It snowed.");
        const ImportReport report = import({m_folder->path()});
        QCOMPARE(report.documents, 1);
        QCOMPARE(report.problemCount, 0);
    }

    void aFailedOrCancelledImportLeavesNoTrace()
    {
        const QString input = m_folder->write("long.txt", longText());
        const auto giveUp = [&] {
            QVERIFY_THROWS_EXCEPTION(Cancelled, importAnd(input, &Progress::cancel));
            QVERIFY(errorOf([&] { import({m_folder->filePath("absent.txt")}); }).contains("absent.txt"));
            QVERIFY(!errorOf([&] { import({input}, {.reading = {.encoding = "none such" }}); }).isEmpty());
        };
        giveUp();
        QCOMPARE(m_folder->fileNames(), QStringList{"long.txt"});
        import({treebank});
        const std::string before = readFile(m_path);
        giveUp();
        QVERIFY(readFile(m_path) == before);
        QCOMPARE(m_folder->fileNames().size(), 2);
    }

    void aFailureWhileSavingIsRolledBack()
    {
        import({treebank});
        Database(m_path, Database::Mode::Open)
            .execute(
                "CREATE TRIGGER refuse BEFORE INSERT ON documents BEGIN SELECT raise(FAIL, 'refused'); END");
        const std::string before = readFile(m_path);
        QVERIFY(errorOf([&] { import({m_folder->write("more.txt", "It rained.")}); }).contains("refused"));
        QVERIFY(readFile(m_path) == before);
        QCOMPARE(m_folder->fileNames().size(), 2);
    }

    void duringAnImportOthersReadButDoNotImport()
    {
        import({treebank});
        std::int64_t sentences = 0;
        std::optional<ProjectFault> fault;
        importAnd(m_folder->write("more.txt", "It rained."), [&](Progress& /*progress*/) {
            sentences = Project(m_path).info({}).counts.sentences;
            fault = faultOfImport();
        });
        QCOMPARE(sentences, 5);
        QCOMPARE(fault, ProjectFault::Busy);
        QCOMPARE(Project(m_path).info({}).counts.sentences, 6);
    }

    void aLockFileThatWasLeftBehindMeansNothing()
    {
        for (const char* content : {"", "1\nsyntagma\nanother-host\n"}) {
            m_folder->write('.' + QFileInfo(m_path).fileName() + ".lock", content);
            QCOMPARE(faultOfImport(), std::nullopt);
            QCOMPARE(m_folder->fileNames().size(), 1);
        }
    }

    void aReaderNeverMixesTwoStatesOfACorpus()
    {
        import({treebank});
        Project project(m_path);
        const auto corpus = project.corpus({});
        Progress progress;
        std::ignore = corpus->sentence(0);
        import({m_folder->write("more.txt", "It rained.")});
        QCOMPARE(corpus->tokenBlock(0).entries.size(), 22U);
        QCOMPARE(faultOf([&] { std::ignore = corpus->index(progress); }), ProjectFault::Busy);
        removeDocuments(m_path, {}, {"shop"}, progress);
        QCOMPARE(faultOf([&] { std::ignore = corpus->tokenBlock(0); }), ProjectFault::Busy);
        QCOMPARE(faultOf([&] { std::ignore = corpus->document(0); }), ProjectFault::Busy);
        QCOMPARE(project.info({}).counts.documents, 2);
    }

    void otherFilesAreNeverTouched()
    {
        const QString foreign = m_folder->write("foreign.db", "");
        {
            const Database database(foreign, Database::Mode::Open);
            database.execute("PRAGMA journal_mode = WAL");
            database.execute("CREATE TABLE corpora (id)");
        }
        for (const std::string& bytes :
             {std::string("My thesis.\n"), longText(), std::string(), readFile(foreign)}) {
            writeFile(m_path, bytes);
            QVERIFY(!isProjectFile(m_path));
            QCOMPARE(faultOfOpening(), ProjectFault::NotAProject);
            QCOMPARE(faultOfImport(), ProjectFault::NotAProject);
            QVERIFY(errorOf([&] { createProject(m_path); }).contains("cannot be created"));
            QVERIFY(readFile(m_path) == bytes);
            QCOMPARE(m_folder->fileNames().size(), 2);
        }
    }

    void faultsAreToldApart()
    {
        QCOMPARE(faultOfOpening(), ProjectFault::Missing);
        QVERIFY(m_folder->fileNames().isEmpty());
        import({treebank});
        const std::string intact = readFile(m_path);

        writeFile(m_path, intact.substr(0, intact.size() / 2));
        QVERIFY(isProjectFile(m_path));
        QCOMPARE(faultOfOpening(), ProjectFault::Damaged);
        QCOMPARE(faultOfImport(), ProjectFault::Damaged);

        writeFile(m_path, intact);
        Database(m_path, Database::Mode::Open).execute("DELETE FROM parts");
        QCOMPARE(faultOfOpening(), ProjectFault::Damaged);

        Database(m_path, Database::Mode::Open).execute("PRAGMA user_version = 2");
        QCOMPARE(faultOfOpening(), ProjectFault::TooNew);
        QCOMPARE(faultOfImport(), ProjectFault::TooNew);
    }

    void aReadOnlyFolderCanBeRead()
    {
        import({treebank});
        const QFile::Permissions usual = QFile::permissions(m_folder->path());
        const auto restore = qScopeGuard([&] { QFile::setPermissions(m_folder->path(), usual); });
        QFile::setPermissions(m_path, QFile::ReadOwner);
        QFile::setPermissions(m_folder->path(), QFile::ReadOwner | QFile::ExeOwner);
        QCOMPARE(exported(m_path), readFile(treebank));
        if (QFileInfo(m_path).isWritable()) {
            QSKIP("Permissions do not bind this user.");
        }
        QCOMPARE(faultOfImport(), ProjectFault::ReadOnly);
        QCOMPARE(faultOf([this] { decide({{"tapes", TermStatus::Accepted}}); }), ProjectFault::ReadOnly);
    }

    void decisionsBelongToTheirCorpusAndOutliveImports()
    {
        import({treebank});
        const std::vector<TermDecision> kept = {{"'; DROP TABLE parts; --", TermStatus::Rejected},
                                                {"tapes", TermStatus::Accepted}};
        decide({kept[0], {"tapes", TermStatus::Rejected}, {"disks", TermStatus::Accepted}});
        decide({kept[1], {"disks", TermStatus::Undecided}});
        import({m_folder->write("more.txt", "The tape is long. We cut the tape. It is a tape.")});
        import({treebank}, {.corpus = "another"});

        Project project(m_path);
        QVERIFY(project.termDecisions("main") == kept);
        QVERIFY(project.termDecisions("another").empty());
        Progress progress;
        const TermReview review = reviewTerms(project, {.corpus = "main"}, progress);
        QCOMPARE(review.candidates[0].term(), "tape");
        const std::vector<TermStatus> statuses = review.candidates.statuses(review.decisions);
        QVERIFY(statuses.front() == TermStatus::Accepted);
        QVERIFY(statuses.back() == TermStatus::Rejected);
    }

    void aBusyProjectTakesNoDecision()
    {
        import({treebank});
        {
            const Database reader(m_path, Database::Mode::Open);
            Statement rows(reader, "SELECT * FROM parts");
            rows.run();
            QCOMPARE(faultOf([this] { decide({{"tapes", TermStatus::Accepted}}); }), ProjectFault::Busy);
        }
        QVERIFY(Project(m_path).termDecisions({}).empty());
    }

    void anExportNeverReplacesAProject()
    {
        import({treebank});
        Project project(m_path);
        Progress progress;
        QVERIFY(errorOf([&] {
                    exportCorpusFile(*project.corpus({}), m_path, progress);
                }).contains("is a project"));
        const QString target = m_folder->filePath("out.conllu");
        exportCorpusFile(*project.corpus({}), target, progress);
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, exportCorpusFile(*project.corpus({}), target, progress));
        QCOMPARE(readFile(target), readFile(treebank));
    }

    void anExportThatCannotBeWrittenKeepsTheOldFile()
    {
        import({treebank});
        Project project(m_path);
        const QString target = m_folder->filePath("out.conllu");
        writeFile(target, "What was there.");
        Progress progress;
        rlimit usual{};
        QCOMPARE(getrlimit(RLIMIT_FSIZE, &usual), 0);
        const rlimit noRoom{0, usual.rlim_max};
        QVERIFY(std::signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
        setrlimit(RLIMIT_FSIZE, &noRoom);
        const QString error = errorOf([&] { exportCorpusFile(*project.corpus({}), target, progress); });
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY2(error.contains("cannot be written"), qPrintable(error));
        QCOMPARE(readFile(target), "What was there.");
    }
};

QTEST_GUILESS_MAIN(ProjectTest)
#include "project_test.moc"
