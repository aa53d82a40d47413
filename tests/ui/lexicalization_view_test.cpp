#include "tests/support/scratch_folder.h"
#include "tests/ui/user.h"
#include "ui/charts/chart.h"
#include "ui/shell/main_window.h"
#include "ui/state/loaded_terms.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QSettings>
#include <QTabBar>

using namespace syntagma;
using namespace syntagma::testing;
using namespace syntagma::ui;

namespace {

constexpr auto alloys = "tin alloy\nzinc alloy\n<b>lead</b> alloy\nhard steel\nsteel\nTin Alloy\n";

void clickBar(Chart* chart, int bar)
{
    QTest::mouseClick(chart->viewport(), Qt::LeftButton, {}, chart->areaOf(bar).center().toPoint());
}

} // namespace

class LexicalizationViewTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;
    std::unique_ptr<MainWindow> m_window;

    void openWindow()
    {
        m_window.reset();
        m_window = std::make_unique<MainWindow>(
            Sample{m_folder.write("sample.index", "disk drive\tA\tB\ntape drive\tB\tC\n"),
                   m_folder.filePath("sample")});
        m_window->resize(1280, 800);
        m_window->show();
        m_window->context().goToView(views::lexicalization);
    }

    void loadAlloys()
    {
        click("Open a term list");
        answerFileChooser(m_folder.write("alloys.txt", alloys));
        QVERIFY(reads("4 rules, 6 words, 1 term of one word left out, 1 duplicate merged"));
    }

private slots:
    void initTestCase()
    {
        QCoreApplication::setOrganizationName("syntagma-test");
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    }

    void init()
    {
        QSettings().clear();
        openWindow();
    }

    void cleanup() { m_window.reset(); }

    void aBarListsItsWordsAndRules()
    {
        loadAlloys();
        QVERIFY(reads("Threshold 6, gap 4"));
        QVERIFY(reads("Threshold 2, proved optimal"));
        QCOMPARE(cell(shown<QAbstractItemView>("Anchors"), 0), "alloy");
        QCOMPARE(shown<QAbstractItemView>("Rules")->model()->rowCount(), 3);

        clickBar(shown<Chart>("Loads by the method Head"), 1);
        QCOMPARE(cell(shown<QAbstractItemView>("Anchors"), 0), "steel");
        QCOMPARE(cell(shown<QAbstractItemView>("Rules"), 0), "hard steel");

        shown<QComboBox>("Kind of plot")->setCurrentText("Histogram");
        click("Logarithmic");
        auto* balanced = shown<Chart>("Loads by the method Balanced");
        QCOMPARE(balanced->plot().data.size(), 1U);
        QCOMPARE(balanced->plot().data[0].value, 4.0);
        QCOMPARE(balanced->plot().guides[1].label, "lower bound 2");
        clickBar(balanced, 0);
        QVERIFY(reads("Words with load 2"));
        QCOMPARE(shown<QAbstractItemView>("Rules")->model()->rowCount(), 4);

        const QString picture = m_folder.filePath("loads.svg");
        writeFigure(balanced->figure(), picture);
        QVERIFY(readFile(picture).find("lower bound 2") != std::string::npos);
    }

    void weightsCanBeChanged()
    {
        loadAlloys();
        shown<QComboBox>("Weights")->setCurrentText("nodes");
        QVERIFY(reads("Threshold 15, gap 10"));
        shown<QComboBox>("Weights")->setCurrentText("the list’s own");
        QVERIFY(reads("has no weights of its own"));
    }

    void aFaultyListIsExplainedAndAGoodOneRemembered()
    {
        m_window->context().terms().loadFile(m_folder.write("bad.txt", "gear box\n[hub]\n"));
        QVERIFY(reads("bad.txt:2: \"[hub]\" has no anchor"));
        click("The sample’s headwords");
        QVERIFY(reads("2 rules, 3 words"));
        openWindow();
        QVERIFY(reads("2 rules, 3 words"));
    }

    void aCorpusAddsFrequencyAndActivations()
    {
        loadAlloys();
        const QString project = m_folder.filePath("metals.syntagma");
        const QString text =
            m_folder.write("metals.txt", "This alloy is new. That alloy is old. We like tin.");
        Progress progress;
        importFiles({.projectPath = project, .inputs = {text}}, progress);
        m_window->context().setProject(project, Project(project).corpora(), {.view = views::lexicalization});
        QVERIFY(reads("6 activations"));
        QVERIFY(reads("1 activation, 83% fewer"));
        shown<QDoubleSpinBox>("Cap on load")->setValue(1);
        QVERIFY(reads("some word must carry 2 or more"));
        shown<QDoubleSpinBox>("Cap on load")->setValue(2);
        shown<Chart>("Loads by the method Frequency");
        shown<QTabBar>("Pages")->setCurrentIndex(1);
        QCOMPARE(cell(shown<QAbstractItemView>("Methods"), 3), "frequency");
    }

    void randomGrammarsNeedNoList()
    {
        shown<QTabBar>("Pages")->setCurrentIndex(2);
        QTRY_COMPARE_WITH_TIMEOUT(shown<QAbstractItemView>("Experiment")->model()->rowCount(), 8, patienceMs);
        shown<QSpinBox>("Rules")->setValue(300);
        shown<QSpinBox>("Words")->setValue(20);
        click("Show Its Distribution");
        QVERIFY(reads("300 random rules, 20 words"));
        shown<Chart>("Loads by the method Jacquemin");
        m_window->context().goBack();
        shown<QAbstractItemView>("Experiment");
    }
};

QTEST_MAIN(LexicalizationViewTest)
#include "lexicalization_view_test.moc"
