#include "engine/project/import.h"
#include "tests/support/scratch_folder.h"
#include "tests/ui/user.h"
#include "ui/shell/main_window.h"
#include "ui/state/edit_history.h"

#include <QComboBox>
#include <QInputDialog>
#include <QSpinBox>
#include <QTabBar>
#include <QUndoStack>

using namespace syntagma;
using namespace syntagma::testing;
using namespace syntagma::ui;

namespace {

constexpr std::string_view papers = "id\tyear\ttext\n"
                                    "a\t1961\tMagnetic tapes hold tapes. We sort magnetic tapes.\n"
                                    "b\t1975\tA disk is no tape.\n"
                                    "c\t1968\tWe rewind tapes.\n"
                                    "d\t1979\tThe disk spins, and the disk stops.\n";

void pick(const QString& box, const QString& entry)
{
    auto* chooser = shown<QComboBox>(box);
    if (!QTest::qWaitFor([&] { return chooser->findText(entry) >= 0; }, patienceMs)) {
        throw std::runtime_error("never offered: " + entry.toStdString());
    }
    chooser->setCurrentText(entry);
    emit chooser->activated(chooser->currentIndex());
}

/// The table may be made anew meanwhile.
bool startsWith(const QString& table, const QString& item, const QString& count)
{
    const auto fits = [&] {
        const auto* view = shown<QAbstractItemView>(table);
        return cell(view, 0) == item && cell(view, 0, 1) == count;
    };
    return QTest::qWaitFor(fits, patienceMs);
}

} // namespace

class ListsViewTest : public QObject {
    Q_OBJECT

    std::optional<ScratchFolder> m_folder;
    std::unique_ptr<MainWindow> m_window;

    [[nodiscard]] ViewContext& context() const { return m_window->context(); }

    [[nodiscard]] bool shows(const QString& corpus, int documents) const
    {
        const auto fits = [&] {
            const CorpusInfo* present = context().corpus();
            return present != nullptr && present->name == corpus && present->counts.documents == documents;
        };
        return QTest::qWaitFor(fits, patienceMs);
    }

    [[nodiscard]] QAbstractItemView* documents() const
    {
        context().go({.view = views::overview, .options = {{"page", 1}}});
        auto* table = shown<QAbstractItemView>("Documents");
        return QTest::qWaitFor([table] { return !cell(table, 0).isEmpty(); }, patienceMs) ? table : nullptr;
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
        const QString project = m_folder->filePath("papers.syntagma");
        Progress progress;
        const ImportReport report = importFiles(
            {.projectPath = project, .inputs = {m_folder->write("papers.tsv", papers)}}, progress);
        m_window = std::make_unique<MainWindow>(Sample{});
        m_window->show();
        context().setProject(project, {report.corpus}, {.view = views::lists});
    }

    void cleanup() { m_window.reset(); }

    void aRowLeadsToItsEvidenceAndItsConcordance()
    {
        QVERIFY(startsWith("Frequency list", "tapes", "4"));
        QVERIFY(reads("4 times in 3 sentences"));
        shown<QLineEdit>("Filter of Frequency list")->setText("^m");
        QVERIFY(startsWith("Frequency list", "magnetic", "2"));
        pick("Length", "as 2-grams");
        QVERIFY(startsWith("Frequency list", "magnetic tapes", "2"));
        QTest::keyClick(shown<QAbstractItemView>("Frequency list"), Qt::Key_Return);
        QCOMPARE(context().place().view, views::concordance);
        QCOMPARE(context().place().text, R"([word="magnetic"%c] [word="tapes"%c] within s)");
    }

    void aSubcorpusIsDefinedShownAndUndone()
    {
        pick("Subcorpus", "New Subcorpus…");
        pick("Test", "is between");
        shown<QComboBox>("Value")->setEditText("1970");
        QVERIFY(reads("2 of 4, with 15 of 29 tokens"));
        shown<QLineEdit>("Subcorpus name")->setText("late");
        click("Save");
        QVERIFY(shows("main › late", 2));
        QVERIFY(startsWith("Frequency list", "disk", "3"));
        shown<QTabBar>("Pages")->setCurrentIndex(1);
        QCOMPARE(shown<QComboBox>("Reference corpus")->currentText(), "the rest of the corpus");
        QVERIFY(startsWith("Keyword list", "disk", "3"));

        context().go({.view = views::parse, .sentence = 2});
        QVERIFY(reads("From the document \"b\""));
        click("Next sentence");
        QTRY_COMPARE(shown<QSpinBox>("Sentence number")->value(), 5);

        pick("Subcorpus", "Edit Subcorpus…");
        shown<QComboBox>("Value")->setEditText("1965");
        click("Save");
        QVERIFY(shows("main › late", 3));
        context().edits().stack().undo();
        QVERIFY(shows("main › late", 2));
        context().edits().stack().undo();
        QVERIFY(shows("main", 4));
        context().goBack();
        QVERIFY(reads("cannot be shown"));
    }

    void documentsArePickedAndRemoved()
    {
        QAbstractItemView* table = documents();
        clickRow(table, 2);
        table->selectionModel()->select(table->model()->index(3, 0),
                                        QItemSelectionModel::Select | QItemSelectionModel::Rows);
        click("Make a Subcorpus…");
        shown<QLineEdit>("Subcorpus name")->setText("mine");
        click("Save");
        QVERIFY(shows("main › mine", 2));
        table = documents();
        QCOMPARE(cell(table, 0), "c");

        clickRow(table, 0);
        click("Remove…");
        QVERIFY(reads("Remove “c” from the corpus “main”?"));
        click("Remove");
        QVERIFY(shows("main › mine", 1));

        choose(*m_window, "Rename Corpus…");
        shown<QInputDialog>()->setTextValue("papers");
        click("Rename");
        QVERIFY(shows("papers", 3));
        choose(*m_window, "Remove Corpus…");
        click("Remove");
        QTRY_VERIFY_WITH_TIMEOUT(context().corpora().empty(), patienceMs);
    }
};

QTEST_MAIN(ListsViewTest)
#include "lists_view_test.moc"
