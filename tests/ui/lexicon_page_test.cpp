#include "engine/project/import.h"
#include "engine/project/stored_lexicon.h"
#include "engine/semantics/lexicon/domain_table.h"
#include "tests/support/program.h"
#include "tests/support/scratch_folder.h"
#include "tests/ui/user.h"
#include "ui/state/edit_history.h"
#include "ui/views/lexicon/lexicon_page.h"

#include <QUndoStack>

using namespace syntagma;
using namespace syntagma::testing;
using namespace syntagma::ui;

class LexiconPageTest : public QObject {
    Q_OBJECT

    std::optional<ScratchFolder> m_folder;
    std::unique_ptr<ViewContext> m_context;
    std::unique_ptr<LexiconPage> m_page;
    QString m_evidence;

    [[nodiscard]] QString projectPath() const { return m_folder->filePath("harbour.syntagma"); }

    /// Once the edits are written.
    [[nodiscard]] QString stored() const
    {
        if (!QTest::qWaitFor([this] { return !m_context->edits().isWriting(); }, patienceMs)) {
            return "still writing";
        }
        Project project(projectPath());
        QStringList entries;
        for (const semantics::DomainEntry& entry : domainLexicon(project).entries) {
            entries << semantics::shownSpelling(kindName(entry.kind)) + ' ' +
                           semantics::shownSpelling(entry.word) + '=' + meaningText(entry);
        }
        return entries.join(", ");
    }

    /// The exit status, then all that it printed.
    [[nodiscard]] QString command(const QString& arguments) const
    {
        const Result result = Program(arguments.split(' '), {.folder = m_folder->path()}).finish();
        return QString::number(result.status) + ' ' + result.output + result.errors;
    }

    void openTab(int tab) { m_page->open({.options = {{"tab", tab}}}); }

private slots:
    void initTestCase() { QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs); }

    void init()
    {
        std::string text;
        for (const std::string noun : {"zorgle", "zorgle", "triangle", "trngl"}) {
            text += "1\t" + noun + "\t" + noun + "\tNOUN\tNN\t_\t0\troot\t_\t_\n\n";
        }
        m_folder.emplace();
        Progress progress;
        const ImportReport report = importFiles(
            {.projectPath = projectPath(), .inputs = {m_folder->write("harbour.conllu", text)}}, progress);
        m_context = std::make_unique<ViewContext>();
        m_context->setProject(projectPath(), {report.corpus}, {.view = views::lexicon});
        connect(m_context.get(), &ViewContext::evidenceAsked, this,
                [this](const QString& title) { m_evidence = title; });
        m_page = std::make_unique<LexiconPage>(*m_context);
        m_page->resize(900, 700);
        m_page->show();
    }

    void cleanup()
    {
        m_page.reset();
        m_context.reset();
    }

    void anUnknownWordGetsASenseAndLosesItAgain()
    {
        auto* words = shown<QAbstractItemView>("Words");
        QCOMPARE(cell(words, 0), "zorgle");
        QCOMPARE(m_evidence, "zorgle");
        click("Define…");
        QTest::keyClicks(shown<QLineEdit>("Meaning"), "crane");
        click("Save");
        QVERIFY(reads("has 5 senses"));
        auto* senses = shown<QAbstractItemView>("Senses");
        QVERIFY(cell(senses, 3, 1).startsWith("lifts and moves"));
        clickRow(senses, 3);
        click("Save");
        QCOMPARE(stored(), "sense zorgle=crane-4");
        QTRY_COMPARE_WITH_TIMEOUT(cell(words, 0), "trngl", patienceMs);
        m_context->edits().stack().undo();
        QCOMPARE(stored(), "");
        QTRY_COMPARE_WITH_TIMEOUT(cell(words, 0), "zorgle", patienceMs);
    }

    void proposalsAreConfirmedOrRejected()
    {
        openTab(1);
        click("Reject");
        QCOMPARE(stored(), "correct trngl=");
        QVERIFY(reads("Nothing to confirm"));
        m_context->edits().stack().undo();
        click("Confirm");
        QCOMPARE(stored(), "abbreviation trngl=triangle");
    }

    void theDefaultClassIsSet()
    {
        click("Default class");
        enter(shown<QLineEdit>("Meaning"), "ship");
        QCOMPARE(stored(), "default =ship-1");
    }

    void aFaultyTableImportsNothing()
    {
        openTab(2);
        click("Import…");
        answerFileChooser(
            m_folder->write("own.tsv", "kind\tword\tmeaning\nalias\tzig\tship-1\nsense\tzag\tzag\n"));
        QVERIFY(reads("own.tsv:3: a cycle"));
        QCOMPARE(stored(), "");
    }

    void theCommandLineEditsTheSameLexicon()
    {
        const QString lexicon = "lexicon harbour.syntagma ";
        QVERIFY(command(lexicon + "proposals").contains("abbreviation\ttrngl\ttriangle\t1\t"));
        QVERIFY(command(lexicon + "add sense zorgle crane-4 --gloss tall").startsWith("0 change\t"));
        QVERIFY(command(lexicon + "coverage domain").endsWith("zorgle\t2\tzorgle-d1\tdomain\n"));
        QVERIFY(command("wordnet zorgles --project harbour.syntagma").contains("zorgle-d1\ttall\tcrane-4\t"));
        QCOMPARE(command(lexicon + "export own.csv"), "0 ");
        QVERIFY(command(lexicon + "remove sense zorgle").contains("removed\tsense\tzorgle"));
        QCOMPARE(stored(), "");
        QVERIFY(command(lexicon + "remove sense zorgle").startsWith("1 "));
        QVERIFY(command(lexicon + "frobnicate").startsWith("2 "));
        QVERIFY(command(lexicon + "import own.csv").startsWith("0 "));
        QCOMPARE(stored(), "sense zorgle=crane-4");
    }
};

QTEST_MAIN(LexiconPageTest)
#include "lexicon_page_test.moc"
