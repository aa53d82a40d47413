// Searching as a user does it, in the window and on the command line.
#include "engine/project/import.h"
#include "tests/support/program.h"
#include "tests/support/scratch_folder.h"
#include "tests/ui/user.h"
#include "ui/charts/chart.h"
#include "ui/shell/main_window.h"

#include <QAbstractItemModelTester>
#include <QTabBar>

using namespace syntagma;
using namespace syntagma::testing;
using namespace syntagma::ui;

class SearchViewTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;
    const QString m_project = m_folder.filePath("harbour.syntagma");
    const QString m_topics = m_folder.write("topics", ".I 10\n.W\nharbour\n.I 20\n.W\nkneading dough\n");
    const QString m_judgments = m_folder.write("qrels", "1 3 1\n2 4 1\n");
    CorpusInfo m_corpus;
    std::unique_ptr<MainWindow> m_window;

    /// The exit status, the output and the errors.
    QStringList command(const QStringList& arguments)
    {
        const Result result = run(QStringList{"search", m_project} + arguments);
        return {QString::number(result.status), result.output, result.errors};
    }

private slots:
    void initTestCase()
    {
        QCoreApplication::setOrganizationName("syntagma-test");
        const QString documents = m_folder.write(
            "harbour.all", ".I 1\n.T\nCranes\n.W\nCranes lift containers from ships in the harbour.\n"
                           ".I 2\n.T\nShips\n.W\nShips carry containers to the harbour.\n"
                           ".I 3\n.T\nDocks\n.W\nContainers wait for ships.\n"
                           ".I 4\n.T\nBread\n.W\nThe baker kneads the dough.\n");
        Progress progress;
        m_corpus = importFiles({.projectPath = m_project, .inputs = {documents}}, progress).corpus;
    }

    void init()
    {
        m_window = std::make_unique<MainWindow>(Sample{});
        m_window->resize(1280, 800);
        m_window->show();
        m_window->context().setProject(m_project, {m_corpus}, {.view = views::search});
    }

    void cleanup() { m_window.reset(); }

    void searchesAndExplains()
    {
        auto* results = shown<QAbstractItemView>("Results");
        new QAbstractItemModelTester(results->model(), results);
        auto* query = shown<QLineEdit>("Query");
        QVERIFY(!query->text().isEmpty());

        enter(query, "kneading dough");
        QTRY_COMPARE_WITH_TIMEOUT(cell(results, 0), "4\nBread\nThe baker kneads the dough.", patienceMs);
        auto* shares = shown<QAbstractItemView>("Shares of the score");
        QTRY_COMPARE_WITH_TIMEOUT(cell(shares, 3), "kneads + dough", patienceMs);

        enter(query, "zebra");
        QVERIFY(reads("In no document: zebra"));
        m_window->context().goBack();
        QCOMPARE(query->text(), "kneading dough");
    }

    void removesAddedWords()
    {
        enter(shown<QLineEdit>("Query"), "harbour");
        auto* shares = shown<QAbstractItemView>("Shares of the score");
        const auto countsShips = [shares] {
            return !shares->model()->match(shares->model()->index(0, 0), Qt::DisplayRole, "ships").isEmpty();
        };
        QTRY_VERIFY_WITH_TIMEOUT(countsShips(), patienceMs);
        click("Remove ships");
        QTRY_VERIFY_WITH_TIMEOUT(!countsShips(), patienceMs);
        click("Restore removed words");
        QTRY_VERIFY_WITH_TIMEOUT(countsShips(), patienceMs);
    }

    void scoresTheModels()
    {
        auto* tabs = shown<QTabBar>("Pages");
        tabs->setCurrentIndex(tabs->count() - 1);
        shown<QLineEdit>("Topics")->setText(m_topics);
        shown<QLineEdit>("Judgments")->setText(m_topics);
        QVERIFY(reads("Nothing was scored"));
        shown<QLineEdit>("Judgments")->setText(m_judgments);
        QVERIFY(reads("matched by position"));
        auto* summary = shown<QAbstractItemView>("Scores of the models");
        QCOMPARE(cell(summary, 0, 2), QLocale().toString(0.5, 'f', 4));
        QCOMPARE(cell(summary, 2, 2), QLocale().toString(2.0 / 3, 'f', 4));
        QCOMPARE(shown<Chart>("Precision and recall")->plot().curves.size(), 3U);

        auto* topics = shown<QAbstractItemView>("Average precision by topic");
        clickRow(topics, 1);
        QTest::keyClick(topics, Qt::Key_Return);
        QCOMPARE(shown<QLineEdit>("Query")->text(), "kneading dough");
        m_window->context().goBack();
        QCOMPARE(tabs->currentIndex(), tabs->count() - 1);
    }

    void answersScripts()
    {
        QVERIFY(command({"bakers"})[1].contains(
            QRegularExpression("^rank\tdocument\tscore\tsnippet\ttitle\n1\t4\t[0-9.]+\tThe baker")));
        QVERIFY(command({"kneading dough", "--explain", "1"})[1].contains("kneads + dough\tpair\t1\t"));
        QVERIFY(command({"harbour", "--terms"})[1].contains("ships\tfeedback"));
        QVERIFY(!command({"harbour", "--terms", "--remove", "ship"})[1].contains("ships"));
        QVERIFY(command({"--topics", m_topics, "--model", "bm25"})[1].contains(QRegularExpression(
            "^10 Q0 2 1 [0-9.]+ bm25\n10 Q0 1 2 [0-9.]+ bm25\n20 Q0 4 1 [0-9.]+ bm25\n$")));
        const QStringList scores = command({"--topics", m_topics, "--judgments", m_judgments});
        QCOMPARE(scores[0], "0");
        QVERIFY(scores[1].contains("\nbest\t2\t0.6667\t"));
        QVERIFY(scores[2].contains("matched by position"));
        QCOMPARE(command({})[0], "2");
        QCOMPARE(command({"ships", "--without", "luck"})[0], "2");
        QCOMPARE(command({"ships", "--explain", "9"})[0], "1");
    }
};

QTEST_MAIN(SearchViewTest)
#include "search_view_test.moc"
