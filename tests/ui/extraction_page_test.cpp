#include "engine/formats/lists/term_list_reader.h"
#include "engine/project/database.h"
#include "engine/project/import.h"
#include "tests/support/scratch_folder.h"
#include "tests/ui/user.h"
#include "ui/shell/main_window.h"
#include "ui/state/edit_history.h"
#include "ui/state/loaded_terms.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QMessageBox>
#include <QTabBar>
#include <QUndoStack>

using namespace syntagma;
using namespace syntagma::testing;
using namespace syntagma::ui;

namespace {

constexpr int statusColumn = 3;

/// Sentences of one noun, so that the candidates are, in this order: nacelle, rotor, gearbox, yaw.
std::string nouns()
{
    std::string text;
    int count = 8;
    for (const std::string noun : {"nacelle", "rotor", "gearbox", "yaw"}) {
        for (int sentence = 0; sentence < count; ++sentence) {
            text += "1\t" + noun + "\t" + noun + "\tNOUN\tNN\t_\t0\troot\t_\t_\n\n";
        }
        count /= 2;
    }
    return text;
}

} // namespace

class ExtractionPageTest : public QObject {
    Q_OBJECT

    std::optional<ScratchFolder> m_folder;
    std::unique_ptr<MainWindow> m_window;
    QAbstractItemView* m_table = nullptr;

    [[nodiscard]] QString projectPath() const { return m_folder->filePath("wind.syntagma"); }
    [[nodiscard]] EditHistory& edits() const { return m_window->context().edits(); }

    /// Once the edits are written.
    [[nodiscard]] QString stored() const
    {
        if (!QTest::qWaitFor([this] { return !m_window || !edits().isWriting(); }, patienceMs)) {
            return "still writing";
        }
        QStringList decisions;
        for (const auto& [term, status] : Project(projectPath()).termDecisions({})) {
            decisions << term + ' ' + statusName(status);
        }
        return decisions.join(", ");
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::keyClick(m_table, key, modifiers);
    }

private slots:
    void initTestCase()
    {
        QCoreApplication::setOrganizationName("syntagma-test");
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    }

    void init()
    {
        m_folder.emplace();
        Progress progress;
        const ImportReport report = importFiles(
            {.projectPath = projectPath(), .inputs = {m_folder->write("wind.conllu", nouns())}}, progress);
        m_window = std::make_unique<MainWindow>(Sample{});
        m_window->show();
        m_window->context().setProject(projectPath(), {report.corpus}, {.view = views::terms});
        auto* tabs = shown<QTabBar>("Pages");
        tabs->setCurrentIndex(tabs->count() - 1);
        m_table = shown<QAbstractItemView>("Term candidates");
        new QAbstractItemModelTester(m_table->model(), m_table);
        QVERIFY(QTest::qWaitForWindowActive(m_window.get()));
        m_table->setFocus();
    }

    void cleanup() { m_window.reset(); }

    void whatTheListHasCanBeHidden()
    {
        m_window->context().terms().loadFile(m_folder->write("known.txt", "Nacelles\ngear box\n"));
        shown<QAbstractButton>("not in the list")->click();
        QVERIFY(reads("2 of 4"));
        QCOMPARE(cell(m_table, 0) + ' ' + cell(m_table, 1), "rotor yaw");
        m_window->context().terms().close();
        QTRY_COMPARE_WITH_TIMEOUT(m_table->model()->rowCount(), 4, patienceMs);
    }

    void keysDecideAndUndoTakesBack()
    {
        QCOMPARE(cell(m_table, 0), "nacelle");
        QVERIFY(reads("8 sentences"));
        press(Qt::Key_Return);
        press(Qt::Key_Down, Qt::ShiftModifier);
        press(Qt::Key_Delete);
        QCOMPARE(cell(m_table, 2, statusColumn), "✗ rejected");
        QCOMPARE(m_table->currentIndex().row(), 3);
        QCOMPARE(stored(), "gearbox rejected, nacelle accepted, rotor rejected");

        choose(*m_window, "Undo Reject 2 Candidates");
        QCOMPARE(stored(), "nacelle accepted");
        QTRY_COMPARE(cell(m_table, 2, statusColumn), "");
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(stored(), "");
        choose(*m_window, "Redo Accept “nacelle”");
        QCOMPARE(stored(), "nacelle accepted");
    }

    void theTableFiltersByStatusAndExports()
    {
        auto* status = shown<QComboBox>("Status");
        status->setCurrentText("undecided");
        clickRow(m_table, 1);
        click("Accept");
        QCOMPARE(m_table->model()->rowCount(), 3);
        QCOMPARE(cell(m_table, m_table->currentIndex().row()), "gearbox");
        status->setCurrentText("accepted");
        QVERIFY(reads("1 of 4"));

        for (const QString name : {"terms.tbx", "terms.csv"}) {
            choose(*m_table->parentWidget(), "Export Table…");
            answerFileChooser(m_folder->filePath(name));
            QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(m_folder->filePath(name)), patienceMs);
            const TermList list = readTermList(m_folder->filePath(name), {}, Progress());
            QCOMPARE(list.terms.size(), 1U);
            QCOMPARE(list.terms.front().spelling, "rotor");
        }
    }

    void decisionsThatCannotBeStoredCanBeRedone()
    {
        const Database otherProgram(projectPath(), Database::Mode::Open);
        otherProgram.execute("BEGIN IMMEDIATE");
        press(Qt::Key_Return);
        press(Qt::Key_Delete);
        QVERIFY(reads("busy"));
        shown<QMessageBox>()->close();
        QTRY_COMPARE(cell(m_table, 0, statusColumn), "");

        otherProgram.execute("ROLLBACK");
        edits().stack().redo();
        edits().stack().redo();
        QCOMPARE(stored(), "nacelle accepted, rotor rejected");
    }

    void aFailedUndoLeavesTheStackAsTheProjectIs()
    {
        const auto succeed = [](Project& /*project*/, const Progress& /*progress*/) {
        };
        const auto fail = [](Project& /*project*/, const Progress& /*progress*/) {
            throw Error("the disk is full");
        };
        edits().perform({"First", succeed, succeed});
        edits().perform({"Second", succeed, fail});
        QTRY_VERIFY(!edits().isWriting());
        edits().stack().setIndex(0);
        QVERIFY(reads("the disk is full"));
        QCOMPARE(edits().stack().undoText(), "Second");
    }

    void closingWaitsForTheWriting()
    {
        press(Qt::Key_Return);
        QVERIFY(!m_window->close());
        QTRY_VERIFY_WITH_TIMEOUT(!m_window->isVisible(), patienceMs);
        m_window.reset();
        QCOMPARE(stored(), "nacelle accepted");
    }
};

QTEST_MAIN(ExtractionPageTest)
#include "extraction_page_test.moc"
