#include "engine/core/files.h"
#include "engine/project/import.h"
#include "engine/project/query_history.h"
#include "tests/support/scratch_folder.h"
#include "tests/ui/user.h"
#include "ui/charts/chart.h"
#include "ui/shell/main_window.h"
#include "ui/state/view_context.h"

#include <QAbstractItemModelTester>
#include <QMenu>
#include <QSpinBox>
#include <QTabBar>
#include <QTableView>
#include <QThread>

using namespace syntagma;
using namespace syntagma::testing;
using namespace syntagma::ui;

class ConcordanceViewTest : public QObject {
    Q_OBJECT

    enum Column { Document, Left, Match, Right };
    enum Page { Lines, Groups, Dispersion, OverField };

    ScratchFolder m_folder;
    const QString m_project = m_folder.filePath("shop.syntagma");
    std::unique_ptr<MainWindow> m_window;

    static QTableView* lines() { return shown<QTableView>("Concordance lines"); }
    static void search(const QString& query) { enter(shown<QLineEdit>("Query"), query); }
    static void turnTo(Page page) { shown<QTabBar>("Pages")->setCurrentIndex(page); }

    static QString matches()
    {
        QStringList texts;
        for (int row = 0; row < lines()->model()->rowCount(); ++row) {
            texts << cell(lines(), row, Match);
        }
        return texts.join(", ");
    }

    static void chooseInMenu(const QString& entry)
    {
        auto* menu = shown<QMenu>();
        choose(*menu, entry);
        menu->close();
    }

private slots:
    void initTestCase()
    {
        QCoreApplication::setOrganizationName("syntagma-test");
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        Progress progress;
        importFiles({.projectPath = m_project, .inputs = {SYNTAGMA_FIXTURES "/project/shop.conllu"}},
                    progress);
    }

    void init()
    {
        m_window = std::make_unique<MainWindow>();
        m_window->show();
        m_window->context().openPaths({m_project});
        QTRY_VERIFY_WITH_TIMEOUT(m_window->context().corpus() != nullptr, patienceMs);
        m_window->context().go({.view = views::concordance});
        QVERIFY(reads("5 hits")); // Of the commonest word, so that the view is never blank.
        new QAbstractItemModelTester(lines()->model(), lines());
    }

    void cleanup() { m_window.reset(); }

    void theFindBoxLeadsToTheLinesAndALineToItsDocument()
    {
        m_window->context().go({.view = views::overview});
        enter(shown<QLineEdit>("Find a word"), "[upos='VERB'] -obj-> 'caf.*'");
        QTRY_COMPARE_WITH_TIMEOUT(matches(), "visit", patienceMs);
        QCOMPARE(cell(lines(), 0, Left), "We don't");
        QVERIFY(reads("DROP TABLE"));
    }

    void sortsFiltersAndSamplesAsStepsOfTheHistory()
    {
        search("buy|sell *s");
        QTRY_COMPARE_WITH_TIMEOUT(matches(), "buy tapes, buy disks, sell tapes, sell disks", patienceMs);
        click("Sort level 1");
        chooseInMenu("Match");
        QTRY_COMPARE_WITH_TIMEOUT(matches(), "buy disks, buy tapes, sell disks, sell tapes", patienceMs);

        click("Filter…");
        enter(shown<QLineEdit>("Query of the filter"), "<doc> 'We'");
        QTRY_COMPARE_WITH_TIMEOUT(matches(), "buy disks, buy tapes", patienceMs);
        click("Sample…");
        shown<QSpinBox>("Lines")->setValue(1);
        click("Draw Sample");
        QVERIFY(reads("1 hit"));
        m_window->context().goBack();
        QVERIFY(reads("2 hits"));
        click("Remove: with “<doc> 'We'”, L5 to R5");
        QVERIFY(reads("4 hits"));

        const QString path = m_folder.filePath("lines.tsv");
        choose(*lines()->parentWidget(), "Export Table…");
        answerFileChooser(path);
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(path), patienceMs);
        QVERIFY(readFile(path).starts_with(
            "\uFEFFdocument\tleft\tmatch\tright\nshop\tWe buy tapes. We\tbuy disks\t"));
    }

    void groupsLeadToTheirLines()
    {
        search("tapes|disks");
        QVERIFY(reads("4 hits"));
        turnTo(Dispersion);
        QTRY_COMPARE_WITH_TIMEOUT(cell(shown<QTableView>("Dispersion"), 0), "shop", patienceMs);
        turnTo(OverField);
        QTRY_COMPARE_WITH_TIMEOUT(shown<Chart>()->plot().data.size(), 1U, patienceMs);
        QCOMPARE(shown<Chart>()->plot().data[0].value, 250'000);

        turnTo(Groups);
        auto* groups = shown<QTableView>("Groups");
        QTRY_COMPARE_WITH_TIMEOUT(cell(groups, 1), "sell", patienceMs);
        clickRow(groups, 1);
        QVERIFY(reads("2 sentences"));
        QTest::keyClick(groups, Qt::Key_Return);
        QTRY_COMPARE_WITH_TIMEOUT(matches(), "tapes, disks", patienceMs);
        QVERIFY(cell(lines(), 0, Left).endsWith("sell"));
    }

    void aFaultIsMarkedAndNoHitsOfferARemedy()
    {
        search("[] [lema='go']");
        QVERIFY(reads("There is no attribute"));
        QCOMPARE(shown<QLineEdit>("Query")->cursorPosition(), 4);
        search("cafes");
        click("Ignore Case and Accents");
        QTRY_COMPARE_WITH_TIMEOUT(matches(), "cafés", patienceMs);
    }

    void aSearchCanBeStopped()
    {
        // Whatever holds the engine up makes the search as slow as a hard query would be.
        Request busy = m_window->context().lookUp(
            this,
            [](const Corpus&, Progress& progress) {
                while (!progress.isCancelled()) {
                    QThread::msleep(1);
                }
                return 0;
            },
            [](const auto&) {});
        search("sell");
        click("Stop");
        busy.cancel();
        click("Search Again");
        QTRY_COMPARE_WITH_TIMEOUT(matches(), "sell, sell", patienceMs);
    }

    void theHistoryOutlastsTheWindow()
    {
        search("we buy");
        QTRY_VERIFY_WITH_TIMEOUT(queryHistory(m_project).startsWith("we buy"), patienceMs);
        cleanup();
        init();
        click("Earlier queries");
        chooseInMenu("we buy");
        QTRY_COMPARE_WITH_TIMEOUT(matches(), "We buy, We buy", patienceMs);
    }
};

QTEST_MAIN(ConcordanceViewTest)
#include "concordance_view_test.moc"
