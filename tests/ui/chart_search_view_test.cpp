#include "engine/project/import.h"
#include "engine/project/stored_experience.h"
#include "tests/support/scratch_folder.h"
#include "tests/ui/user.h"
#include "ui/shell/main_window.h"
#include "ui/state/edit_history.h"
#include "ui/trees/sentence_drawing.h"
#include "ui/views/chart_search/meaning_graph.h"
#include "ui/views/chart_search/span_chart.h"

#include <QComboBox>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSlider>
#include <QTabBar>
#include <QUndoStack>

using namespace syntagma;
using namespace syntagma::testing;
using namespace syntagma::ui;

namespace {

const QString craneCaption = "A crane lifts the engine.";

enum Page { Interpretations, Spans, Learned };

bool eventually(const std::function<bool()>& condition)
{
    return QTest::qWaitFor(condition, patienceMs);
}

const Caption* drawn(const DiagramView* view, const QString& start)
{
    const std::vector<Caption>& captions = view->diagram().captions;
    const auto found = std::ranges::find_if(
        captions, [&](const Caption& caption) { return caption.text.startsWith(start); });
    return found == captions.end() ? nullptr : &*found;
}

void clickOn(DiagramView* view, const Caption* caption)
{
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {},
                      view->transform().map(caption->rect.center()).toPoint());
}

/// The meaning list of the chosen interpretation.
QString meaning()
{
    return shown<MeaningGraph>()->accessibleDescription();
}

bool means(const QString& part)
{
    return eventually([&] { return meaning().contains(part); });
}

bool lacks(const QString& part)
{
    return eventually([&] { return !meaning().contains(part); });
}

void turnTo(Page page)
{
    shown<QTabBar>("Pages")->setCurrentIndex(page);
}

double figure(const QString& name)
{
    return QLocale().toDouble(shown<QLabel>(name)->text());
}

} // namespace

class ChartSearchViewTest : public QObject {
    Q_OBJECT

    std::optional<ScratchFolder> m_folder;
    std::unique_ptr<MainWindow> m_window;

    [[nodiscard]] QString projectPath() const { return m_folder->filePath("yard.syntagma"); }
    [[nodiscard]] QUndoStack& undoStack() const { return m_window->context().edits().stack(); }

    void interpret(const QString& caption) const
    {
        m_window->context().go({.view = views::chartSearch, .text = caption});
    }

    void openProject() const
    {
        Progress progress;
        const QStringList inputs = {
            m_folder->write("a.txt", "A crane lifts the engine. It hangs from a chain."),
            m_folder->write("b.txt", "Sailors paint the hull.")};
        const ImportReport report = importFiles({.projectPath = projectPath(), .inputs = inputs}, progress);
        m_window->context().setProject(projectPath(), {report.corpus}, {.view = views::chartSearch});
    }

    [[nodiscard]] bool stores(std::size_t count) const
    {
        Project project(projectPath());
        return eventually([this] { return !m_window->context().edits().isWriting(); }) &&
               acceptances(project).size() == count;
    }

private slots:
    void initTestCase() { QCoreApplication::setOrganizationName("syntagma-test"); }

    void init()
    {
        m_folder.emplace();
        m_window = std::make_unique<MainWindow>(Sample{});
        m_window->resize(1280, 800);
        m_window->show();
    }

    void cleanup()
    {
        m_window.reset();
        qunsetenv("WNSEARCHDIR");
    }

    void missingWordNetNamesItsPackage()
    {
        qputenv("WNSEARCHDIR", m_folder->path().toLocal8Bit());
        openProject();
        QVERIFY(reads("wordnet-base"));
        m_window->context().goToView(views::overview);
        QVERIFY(reads("Documents"));
    }

    void aCaptionIsShownFourWays()
    {
        interpret(craneCaption);
        QVERIFY(means("engine-1"));
        QVERIFY(drawn(shown<MeaningGraph>(), "object"));
        QVERIFY(drawn(shown<MeaningGraph>(), "engine-1")->toolTip.contains("thermal energy"));
        QCOMPARE(cell(shown<QAbstractItemView>("Senses"), 2), "engine");
        QVERIFY(reads("× Association"));
        auto* tabs = shown<QTabBar>("Kind of drawing");
        tabs->setCurrentIndex(1);
        QVERIFY(cell(shown<QAbstractItemView>("Meaning list"), 0).startsWith("a_kind_of(v1,crane"));
        tabs->setCurrentIndex(2);
        QVERIFY(drawn(shown<SentenceDrawing>(), "np"));
        tabs->setCurrentIndex(3);
        QVERIFY(drawn(shown<SentenceDrawing>(), "nsubj"));
    }

    void moreComeOnDemand()
    {
        interpret(craneCaption);
        const QString best = meaning();
        shown<QAbstractButton>("More")->click();
        shown<QAbstractButton>("Interpretation 7")->click();
        QVERIFY(meaning() != best);
    }

    void aSenseIsRuledOutAndAllowedAgain()
    {
        interpret(craneCaption);
        clickOn(shown<MeaningGraph>(), drawn(shown<MeaningGraph>(), "engine-1"));
        click("Rule Out This Sense");
        QVERIFY(reads("Try 2") && lacks("engine-1"));

        interpret("Sailors paint the hull.");
        QVERIFY(means("hull"));
        m_window->context().goBack();
        QVERIFY(means("engine-") && lacks("engine-1"));
        click("Allow engine-1 again");
        QVERIFY(means("engine-1"));
    }

    void aPredicateIsRuledOutFromTheMenu()
    {
        interpret(craneCaption);
        QVERIFY(means("object(v2,v3)"));
        choose(*shown<QPushButton>("Rule out in 1")->menu(), "object(lifts, engine)");
        QVERIFY(lacks("object(v2,v3)"));
    }

    void aSpentBudgetGivesAPartialInterpretation()
    {
        interpret("Two welders in heavy gloves repair the bow of a ferry in a dry dock near the harbour.");
        shown<QComboBox>("Budget")->setCurrentIndex(0);
        QVERIFY(reads("partial") && reads("budget ran out"));
        turnTo(Spans);
        QVERIFY(drawn(shown<SpanChart>(), "ferry"));
    }

    void acceptingNeedsAProject()
    {
        interpret(craneCaption);
        click("Accept 1");
        QVERIFY(reads("needs a project"));
        QCOMPARE(undoStack().count(), 0);
    }

    void anAcceptanceTeachesAtOnceAndIsUndone()
    {
        openProject();
        const QString best = meaning();
        click("Interpretation 2");
        const QString second = meaning();
        click("Accept 2");
        QVERIFY(reads("is accepted") && stores(1));
        click("Interpretation 1");
        QCOMPARE(meaning(), second);

        undoStack().undo();
        click("Accept 1");
        QVERIFY(reads("is accepted") && stores(1));
        QCOMPARE(meaning(), best);
    }

    void whatWasLearnedIsListedAndForgotten()
    {
        openProject();
        click("Accept 1");
        turnTo(Learned);
        QVERIFY(reads("1 sentence"));
        auto* table = shown<QAbstractItemView>("Accepted interpretations");
        QCOMPARE(cell(table, 0), craneCaption);
        clickRow(table, 0);
        click("Forget");
        QVERIFY(reads("Nothing is accepted") && stores(0));
        undoStack().undo();
        QVERIFY(reads("1 sentence") && stores(1));

        click("Bootstrap from This Corpus");
        QVERIFY(reads("in use"));
        undoStack().undo();
        QVERIFY(reads("none yet"));
    }

    void aCorpusIsSteppedThroughAndItsReferencesResolved()
    {
        openProject();
        QVERIFY(means("crane"));
        click("Next sentence");
        QVERIFY(means("word(v1,it)"));
        shown<QAbstractButton>("Whole caption")->click();
        QVERIFY(means("crane") && means("chain") && lacks("word("));
        click("Next sentence");
        QVERIFY(means("hull"));
        QCOMPARE(shown<QPlainTextEdit>("Caption")->toPlainText(), "Sailors paint the hull.");
    }

    void theChartIsSteppedThrough()
    {
        interpret(craneCaption);
        turnTo(Spans);
        auto* spans = shown<SpanChart>();
        const QAbstractItemModel* table = shown<QAbstractItemView>("Chart entries")->model();
        const int entries = table->rowCount();
        const QSizeF size = spans->diagram().size;
        QVERIFY(drawn(spans, "clause"));

        QTest::keyClick(shown<QSlider>("Step"), Qt::Key_Home);
        QVERIFY(!drawn(spans, "clause") && table->rowCount() < entries);
        QCOMPARE(spans->diagram().size, size);
        click("Next step");
        QVERIFY(reads("step 1 of"));
        click("Play");
        QVERIFY(eventually([] { return shown<QSlider>("Step")->value() > 2; }));
    }

    void anEntrysWeightIsTheProductOfItsFactors()
    {
        interpret(craneCaption);
        turnTo(Spans);
        auto* spans = shown<SpanChart>();
        clickOn(spans, drawn(spans, "np engine-1"));
        QVERIFY(reads("np “the engine”"));
        QVERIFY(std::ranges::count(spans->diagram().captions, Ink::Modifier, &Caption::ink) >= 2);
        for (const QString row : {"Own ", "Whole "}) {
            double product = 1;
            for (const QString factor : {"senses", "rules", "association", "other", "length"}) {
                product *= figure(row + factor);
            }
            QVERIFY(std::abs(product / figure(row + "weight") - 1) < 0.04);
        }
        click("Part 2");
        QVERIFY(reads("“engine”"));
    }

    void textWithoutWordsIsSurvived()
    {
        interpret("?!");
        turnTo(Spans);
        turnTo(Interpretations);
        shown<QAbstractButton>("Interpretation 1");
        shown<QPlainTextEdit>("Caption")->clear();
        click("Try an Example");
        QVERIFY(means("truck"));
    }
};

QTEST_MAIN(ChartSearchViewTest)
#include "chart_search_view_test.moc"
