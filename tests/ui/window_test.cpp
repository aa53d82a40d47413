#include "engine/core/files.h"
#include "tests/ui/user.h"
#include "ui/charts/chart.h"
#include "ui/charts/heat_map.h"
#include "ui/shell/job_bar.h"
#include "ui/shell/main_window.h"
#include "ui/theme/theme.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QMimeData>
#include <QSettings>
#include <QTabBar>
#include <QTemporaryDir>
#include <QTextEdit>
#include <QThread>

using namespace syntagma;
using namespace syntagma::testing;
using namespace syntagma::ui;

namespace {

/// A document of one parsed sentence, so that the figures below do not depend on the models.
QString clause(const QString& name, const QString& verb, const QString& noun)
{
    return QString("# newdoc id = %1\n"
                   "1\tWe\twe\tPRON\tPRP\t_\t2\tnsubj\t_\t_\n"
                   "2\t%2\t%2\tVERB\tVBP\t_\t0\troot\t_\t_\n"
                   "3\t%3\t%3\tNOUN\tNN\t_\t2\tobj\t_\t_\n\n")
        .arg(name, verb, noun);
}

/// More documents than a page holds: "bread" is eaten 120 times, and shares two verbs with "rice".
QString kitchen()
{
    QString text = clause("<b>first</b>", "buy", "bread") + clause("=1+1", "buy", "rice") +
                   clause("third", "eat", "rice");
    for (int meal = 1; meal <= 120; ++meal) {
        text += clause(QString("meal %1").arg(meal), "eat", "bread");
    }
    return text;
}

void openTab(int tab)
{
    auto* tabs = shown<QTabBar>("Pages");
    QTRY_VERIFY(tabs->rect().contains(tabs->tabRect(tab).center()));
    QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(tab).center());
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;
    std::unique_ptr<MainWindow> m_window;

    [[nodiscard]] QString path(const QString& name) const { return m_folder->filePath(name); }
    [[nodiscard]] const Place& place() const { return m_window->context().place(); }

    void drop(const QString& name)
    {
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(path(name))});
        QDragEnterEvent arrival({}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QDropEvent release({}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QApplication::sendEvent(m_window.get(), &arrival);
        QApplication::sendEvent(m_window.get(), &release);
    }

    void confirmImport()
    {
        auto* project = shown<QLineEdit>("Project file");
        QTRY_VERIFY(project->text().endsWith(".syntagma"));
        project->setText(path("own.syntagma"));
        shown<QAbstractButton>("Import");
        QTest::keyClick(project, Qt::Key_Return);
    }

    void openSample()
    {
        writeFile(path("sample.conllu"), kitchen().toStdString());
        click("Explore the sample");
        QVERIFY(reads("Imported 123 documents"));
    }

private slots:
    void initTestCase()
    {
        QCoreApplication::setOrganizationName("syntagma-test");
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        QLocale::setDefault(QLocale::English);
        applyAppearance(Appearance::Light);
    }

    void init()
    {
        QSettings().clear();
        m_folder = std::make_unique<QTemporaryDir>();
        m_window = std::make_unique<MainWindow>(Sample{path("sample.conllu"), path("data/sample.syntagma")});
        m_window->resize(1280, 800);
        m_window->show();
    }

    void cleanup() { m_window.reset(); }

    void missingSampleNamesItsPackage()
    {
        click("Explore the sample");
        QVERIFY(reads("dict-foldoc"));
    }

    void sampleIsImportedOnceAndIsThenRecent()
    {
        openSample();
        QVERIFY(QFile::remove(path("sample.conllu")));
        for (const char* way : {"Explore the sample", "sample"}) {
            choose(*m_window, "Close Project");
            QVERIFY(m_window->context().corpus() == nullptr);
            click(way);
            QVERIFY(reads("Fully parsed"));
        }
    }

    void dropIsPreviewedImportedAndReported()
    {
        QVERIFY(QDir().mkdir(path("texts")));
        writeFile(path("texts/a.txt"), "The <b>cat</b> sleeps.\nDogs chase red balls.\n");
        writeFile(path("texts/b.png"), std::string("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\0", 20));
        drop("texts");
        QVERIFY(reads("1 will be skipped"));
        auto* preview = shown<QTextEdit>("First documents");
        QVERIFY(preview->toPlainText().contains("<b>cat</b> sleeps. Dogs"));
        QTest::keyClick(shown<QComboBox>("Documents"), Qt::Key_Down);
        QTRY_VERIFY(preview->toPlainText().contains("sleeps.\n"));
        confirmImport();
        QVERIFY(reads("Imported 2 documents"));
        QVERIFY(cell(shown<QAbstractItemView>("Skipped"), 0).endsWith("b.png"));
    }

    void aWrongGuessIsCorrectedFromTheReport()
    {
        QVERIFY(QDir().mkdir(path("texts")));
        writeFile(path("texts/a.txt"), "The ferry goes to \xC8"
                                       "ilipi today.");
        writeFile(path("texts/b.csv"), "name,body\nx,Gulls follow the boats.\n");
        writeFile(path("texts/c.txt"), "Dogs chase red balls.");
        drop("texts");
        confirmImport();
        const auto files = [] {
            return shown<QAbstractItemView>("Imported files");
        };
        QCOMPARE(cell(files(), 0, 2), "Windows-1252");

        clickRow(shown<QAbstractItemView>("Skipped"), 0);
        click("Read the File Again…");
        shown<QComboBox>("Text column")->setCurrentText("body");
        click("Import");
        QVERIFY(reads("Imported 1 document with"));
        QTRY_COMPARE(cell(files(), 1, 3), "body");

        clickRow(files(), 0);
        click("Read the File Again…");
        shown<QComboBox>("Encoding")->setCurrentText("windows-1250");
        QTRY_VERIFY(shown<QTextEdit>("First documents")->toPlainText().contains("Čilipi"));
        click("Import");
        QVERIFY(reads("1 earlier document was replaced"));
        QTRY_COMPARE(cell(files(), 0, 2), "windows-1250");
        QCOMPARE(files()->model()->rowCount(), 3);
        click("Close");
        openTab(1);
        auto* documents = shown<QAbstractItemView>("Documents");
        QTRY_VERIFY(cell(documents, 2).endsWith("a.txt"));
        QCOMPARE(documents->model()->rowCount(), 3);
        clickRow(documents, 2);
        QTRY_VERIFY(shown<QTextEdit>("Document text")->toPlainText().contains("Čilipi"));
    }

    void corpusWithoutParsesSaysSo()
    {
        writeFile(path("a.txt"), "Dogs chase red balls.\n");
        drop("a.txt");
        QTest::keyClick(shown<QComboBox>("Parser"), Qt::Key_End);
        confirmImport();
        QVERIFY(reads("This corpus was imported without parsing"));
        choose(*m_window, "Word profile");
        QVERIFY(reads("This corpus has no parses"));
    }

    void fileThatIsNoProjectIsRefused()
    {
        writeFile(path("notes.syntagma"), "My notes");
        drop("notes.syntagma");
        QVERIFY(reads("The project was not opened"));
        QCOMPARE(readFile(path("notes.syntagma")), "My notes");
    }

    void documentsAreFetchedSortedFilteredAndExported()
    {
        openSample();
        openTab(1);
        auto* documents = shown<QAbstractItemView>("Documents");
        const QAbstractItemModelTester tester(documents->model());
        QTRY_COMPARE(cell(documents, 122), "meal 120");
        QTRY_COMPARE(cell(documents, 0), "<b>first</b>");
        enter(shown<QLineEdit>("Filter of Documents"), "RICE");
        QVERIFY(reads("2 of 123"));
        QMetaObject::invokeMethod(documents, "sortByColumn", Q_ARG(int, 0),
                                  Q_ARG(Qt::SortOrder, Qt::DescendingOrder));
        QTRY_COMPARE(cell(documents, 0), "third");
        clickRow(documents, 1);
        QTRY_VERIFY(shown<QTextEdit>("Document text")->toPlainText().contains("We buy rice"));
        choose(*documents->parentWidget(), "Export Table…");
        answerFileChooser(path("rice"));
        QTRY_VERIFY(QFile::exists(path("rice.csv")));
        QVERIFY(QByteArray::fromStdString(readFile(path("rice.csv"))).contains("'=1+1"));
    }

    void barLeadsToAllItsSentences()
    {
        openSample();
        auto* chart = shown<Chart>("Tags");
        QTest::keyClick(chart, Qt::Key_Right);
        auto* sentences = shown<QAbstractItemView>("Sentences");
        const QAbstractItemModelTester tester(sentences->model());
        QTRY_COMPARE(sentences->model()->rowCount(), 123);
        QTRY_COMPARE(cell(sentences, 122), "We eat bread");
    }

    void pairLeadsToSentencesTreeAndBack()
    {
        openSample();
        auto* side = shown<QAbstractItemView>("Views");
        const QAbstractItemModel* titles = side->model();
        clickRow(side, titles->match(titles->index(0, 0), Qt::DisplayRole, "Word profile").at(0).row());
        auto* pairs = shown<QAbstractItemView>("Object of");
        QCOMPARE(cell(pairs, 0), "eat");
        QCOMPARE(cell(pairs, 0, 1), "120");
        clickRow(pairs, 0);
        QVERIFY(reads("120 sentences"));
        QTRY_COMPARE(shown<QTextEdit>("Document text")->toPlainText().trimmed(), "We eat bread");
        QCOMPARE(shown<QTextEdit>("Document text")->extraSelections().last().cursor.selectedText(), "bread");
        QTest::keyClick(shown<QAbstractItemView>("Sentences"), Qt::Key_Return);
        QCOMPARE(place().view, views::parse);
        QCOMPARE(place().sentence, 3);
        click("Back");
        QVERIFY(reads("120 sentences"));
        click("Forward");
        QCOMPARE(place().sentence, 3);
    }

    void similarWordsAndTheirMatrixLeadOn()
    {
        openSample();
        enter(shown<QLineEdit>("Find a word"), "Rice");
        auto* similar = shown<QAbstractItemView>("Similar words");
        QCOMPARE(cell(similar, 0), "bread");
        clickRow(similar, 0);
        QTest::keyClick(similar, Qt::Key_Return);
        QTRY_COMPARE(cell(similar, 0), "rice");
        openTab(1);
        auto* map = shown<HeatMap>();
        QTRY_COMPARE(shown<QLineEdit>("Words to compare")->text(), "bread, rice");
        QTRY_COMPARE(std::get<QString>(map->matrix().rows.at(0).at(0)), "bread");
        QTest::mouseClick(map->viewport(), Qt::LeftButton, {}, map->areaOf(0, 1).center().toPoint());
        QVERIFY(reads("bread and rice"));
        enter(shown<QLineEdit>("Words to compare"), "rice bread soup");
        QVERIFY(reads("in no pair of this corpus: soup"));
        enter(shown<QLineEdit>("Find a word"), "<b>soup");
        QVERIFY(reads("No profile for “<b>soup”"));
    }

    void corpusIsExportedAndEvaluatedAgainst()
    {
        openSample();
        choose(*m_window, "Export Corpus…");
        answerFileChooser(path("out"));
        QVERIFY(reads("Exported to"));
        QCOMPARE(QByteArray::fromStdString(readFile(path("out.conllu"))).count("\troot\t"), 123);
        choose(*m_window, "Evaluate Against a Treebank…");
        enter(shown<QLineEdit>("Treebank"), path("out.conllu"));
        QVERIFY(shown<QAbstractItemView>("Results")->model()->rowCount() > 3);
    }

    void modelIsTrained()
    {
        writeFile(path("bank.conllu"), kitchen().toStdString());
        choose(*m_window, "Train a Model…");
        click("Add…");
        answerFileChooser(path("bank.conllu"));
        shown<QLineEdit>("Model folder")->setText(path("model"));
        click("Train");
        // Training is slow under a sanitizer.
        QTRY_VERIFY_WITH_TIMEOUT(!m_window->context().engine().isBusy(Lane::Long), 5 * patienceMs);
        QVERIFY(reads("The model is in"));
        QVERIFY(!QDir(path("model")).isEmpty());
    }

    void typedSentenceOutlastsAnImport()
    {
        enter(shown<QLineEdit>("A sentence to parse"), "Dogs bark.");
        writeFile(path("sample.conllu"), kitchen().toStdString());
        choose(*m_window, "Open the Sample");
        const auto returnToSentence = [this] {
            m_window->context().goToView(views::parse);
        };
        connect(m_window->findChild<JobBar*>(), &JobBar::runningChanged, this, returnToSentence,
                Qt::SingleShotConnection);
        QVERIFY(reads("Imported 123 documents"));
        QCOMPARE(place().text, "Dogs bark.");
    }

    void closingDuringAJobAsksAndCancels()
    {
        const auto endless = [](Workspace&, Progress& progress) {
            while (!progress.isCancelled()) {
                QThread::msleep(5);
            }
            progress.check();
            return 0;
        };
        const auto cancelled = std::make_shared<bool>(false);
        m_window->findChild<JobBar*>()->run(
            "Importing", endless, [cancelled](const Outcome<int>& end) { *cancelled = end.cancelled(); });
        QVERIFY(!m_window->close());
        click("Let It Finish");
        QVERIFY(!m_window->close());
        QVERIFY(!*cancelled);
        click("Stop It");
        QTRY_VERIFY(!m_window->isVisible());
        QVERIFY(*cancelled);
    }

    void aViewsShortcutMovesTheFocusIntoIt()
    {
        openSample();
        m_window->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(m_window.get()));
        QTest::keyClick(m_window.get(), Qt::Key_F, Qt::ControlModifier);
        QTest::keyClick(m_window.get(), Qt::Key_2, Qt::ControlModifier);
        QCOMPARE(place().view, views::concordance);
        QVERIFY(shown<QWidget>("Concordance")->isAncestorOf(QApplication::focusWidget()));
    }

    void appearanceIsChosenInTheMenu()
    {
        choose(*m_window, "Dark");
        QTRY_VERIFY(m_window->palette().window().color().lightness() < 64);
        choose(*m_window, "Follow the System");
        QCOMPARE(themeColors().window, lightColors().window);
    }
};

QTEST_MAIN(WindowTest)
#include "window_test.moc"
