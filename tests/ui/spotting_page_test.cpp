#include "engine/project/import.h"
#include "tests/support/scratch_folder.h"
#include "tests/ui/user.h"
#include "ui/shell/main_window.h"

#include <QComboBox>
#include <QSettings>

using namespace syntagma;
using namespace syntagma::testing;
using namespace syntagma::ui;

namespace {

/// The cells of the visible table with this name, a row after each "|".
QString cellsOf(const QString& name)
{
    const auto* view = shown<QAbstractItemView>(name);
    QString cells;
    for (int row = 0; row < view->model()->rowCount(); ++row) {
        for (int column = 0; column < view->model()->columnCount(); ++column) {
            cells += (column == 0 ? '|' : ' ') + cell(view, row, column);
        }
    }
    return cells;
}

} // namespace

class SpottingPageTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;
    CorpusInfo m_corpus;
    std::unique_ptr<MainWindow> m_window;

    void openWindow()
    {
        m_window.reset();
        m_window = std::make_unique<MainWindow>(Sample{});
        m_window->resize(1280, 800);
        m_window->show();
        m_window->context().setProject(m_folder.filePath("shop.syntagma"), {m_corpus},
                                       {.view = views::terms, .options = {{"page", 0}}});
    }

    void loadList(std::string_view terms = "valve\noil\ngear box\n")
    {
        click("Open a term list");
        answerFileChooser(m_folder.write("terms.txt", terms));
    }

private slots:
    void initTestCase()
    {
        QCoreApplication::setOrganizationName("syntagma-test");
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        const QString text =
            m_folder.write("shop.tsv", "id\ttext\nfirst\tThe gear box is old. Open the gear box.\n"
                                       "second\tThe gearbox needs oil.\n");
        Progress progress;
        m_corpus =
            importFiles({.projectPath = m_folder.filePath("shop.syntagma"), .inputs = {text}}, progress)
                .corpus;
    }

    void init()
    {
        QSettings().clear();
        openWindow();
    }

    void cleanup() { m_window.reset(); }

    void termsLeadToWordingsAndSentences()
    {
        loadList();
        QVERIFY(reads("2 of 3  ·  4 occurrences"));
        QCOMPARE(cellsOf("Terms of the list"), "|gear box 3 1 2|oil 1 0 1");
        QCOMPARE(cellsOf("Wordings of the term"), "|As listed gear box 2|Spelling gearbox 1");
        QVERIFY(reads("3 sentences"));
        clickRow(shown<QAbstractItemView>("Wordings of the term"), 0);
        QVERIFY(reads("2 sentences"));
        shown<QComboBox>("Terms shown")->setCurrentText("not found");
        QCOMPARE(cellsOf("Terms of the list"), "|valve 0 0 0");
    }

    void kindsAreChosenAndRemembered()
    {
        loadList();
        shown<QAbstractButton>("Spelling (1)")->click();
        QVERIFY(reads("3 occurrences"));
        QCOMPARE(cellsOf("Wordings of the term"), "|As listed gear box 2");
        openWindow();
        QVERIFY(reads("3 occurrences"));
    }

    void occurrencesAreExported()
    {
        loadList();
        click("Export Occurrences…");
        const QString path = m_folder.filePath("hits.csv");
        answerFileChooser(path);
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(path), patienceMs);
        QVERIFY(readFile(path).find("second,gear box,gearbox,spelling,1,2") != std::string::npos);
    }

    void metarulesCanBeEdited()
    {
        loadList();
        QVERIFY(reads("4 occurrences"));
        choose(*m_window, "Use a Copy to Edit…");
        answerFileChooser(m_folder.filePath("own.metarules"));
        QVERIFY(reads("own.metarules"));
        QVERIFY(reads("4 occurrences"));
        m_folder.write("own.metarules", "\nclass\n");
        choose(*shown<QAbstractButton>("Metarules"), "Read Again");
        QVERIFY(reads("own.metarules:2:"));
        choose(*m_window, "Use the Standard Ones");
        QVERIFY(reads("4 occurrences"));
    }

    void aListThatNeverOccursSaysSo()
    {
        loadList("valve\n");
        QVERIFY(reads("No term of the list occurs"));
    }
};

QTEST_MAIN(SpottingPageTest)
#include "spotting_page_test.moc"
