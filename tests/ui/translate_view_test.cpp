#include "tests/support/twin_languages.h"
#include "tests/ui/user.h"
#include "ui/charts/chart.h"
#include "ui/shell/main_window.h"

#include <QComboBox>
#include <QTabBar>

using namespace syntagma;
using namespace syntagma::testing;
using namespace syntagma::ui;
using twins::source;
using twins::target;

class TranslateViewTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;
    const QString m_project = twins::makeProject(m_folder);
    std::unique_ptr<MainWindow> m_window;

    static void turnTo(int page) { shown<QTabBar>("Pages")->setCurrentIndex(page); }

    [[nodiscard]] QAbstractItemView* lookUp(int word) const
    {
        enter(shown<QLineEdit>("Word to translate"), source(word));
        // The view may be showing this very word as its example, so its text is no sign of the answer.
        const Engine& engine = m_window->context().engine();
        std::ignore = QTest::qWaitFor([&engine] { return !engine.isBusy(Lane::LookUp); }, patienceMs);
        return shown<QAbstractItemView>("Candidates");
    }

private slots:
    void initTestCase()
    {
        m_window = std::make_unique<MainWindow>();
        m_window->resize(1280, 800);
        m_window->show();
        m_window->context().setProject(m_project, Project(m_project).corpora(), {.view = views::translate});
        auto* seed = shown<QComboBox>("Seed");
        seed->setCurrentIndex(seed->count() - 2);
        QTest::keyClick(seed, Qt::Key_End);
        answerFileChooser(m_folder.filePath("seed.tsv"));
        QTRY_COMPARE(seed->currentText(), "seed.tsv");
        click("Learn Translations");
        QTRY_VERIFY(shown<QAbstractItemView>("Candidates")->model()->rowCount() > 0);
    }

    void cleanupTestCase() { m_window.reset(); }

    void aCandidateLeadsToItsContextsAndSentences()
    {
        QCOMPARE(cell(lookUp(39), 0), target(39));
        const auto* sentences = shown<QAbstractItemView>("Sentences with the translation");
        QTRY_VERIFY(cell(sentences, 0).contains(target(39)) && cell(sentences, 1).contains(target(39)));
        QTRY_VERIFY(cell(shown<QAbstractItemView>("Sentences with the word"), 0).contains(source(39)));
        auto* contexts = shown<QAbstractItemView>("Shared contexts");
        const int all = sentences->model()->rowCount();
        clickRow(contexts, 0);
        QTRY_VERIFY(sentences->model()->rowCount() < all &&
                    cell(sentences, 0).contains(cell(contexts, 0, 1)));
        enter(shown<QLineEdit>("Word to translate"), "Zeppelin");
        QVERIFY(reads("No translation for “Zeppelin”"));
    }

    void anAcceptedPairJoinsTheSeedExportsAndIsUndone()
    {
        const QAbstractItemView* candidates = lookUp(3);
        click("Accept");
        QTRY_COMPARE(cell(candidates, 0, 3), "accepted");
        click("Learn from Accepted Pairs");
        turnTo(3);
        auto* accepted = shown<QAbstractItemView>("Accepted translations");
        QCOMPARE(cell(accepted, 0, 1), target(3));
        accepted->parentWidget()->findChild<QAction*>("export")->trigger();
        answerFileChooser(m_folder.filePath("pairs.tbx"));
        QTRY_VERIFY(QFile::exists(m_folder.filePath("pairs.tbx")));
        QVERIFY(
            QString::fromStdString(readFile(m_folder.filePath("pairs.tbx"))).contains("<term>" + target(3)));
        choose(*m_window, "Undo Accept Translation");
        QVERIFY(reads("Nothing is accepted yet"));
        turnTo(0);
        QTRY_COMPARE(cell(candidates, 0, 3), "in the seed");
    }

    void aListRunsAsABatch()
    {
        turnTo(1);
        click("Choose a List…");
        answerFileChooser(
            m_folder.write("words.txt", (source(1) + "\nZeppelin\n" + source(2) + '\n').toStdString()));
        const auto* table = shown<QAbstractItemView>("Translations");
        QCOMPARE(table->model()->rowCount(), 2);
        QCOMPARE(cell(table, 1, 2), target(2));
        QVERIFY(reads("1 left out"));
    }

    void accuracyIsPlotted()
    {
        turnTo(2);
        click("Hold Out Seed Words");
        QVERIFY(reads("are right at rank 1"));
        QVERIFY(shown<Chart>()->plot().data.front().value > 50);
        click("Use a Gold List…");
        answerFileChooser(m_folder.filePath("gold.tsv"));
        QVERIFY(reads("Of 40 words"));
    }

    void theImportDialogGuessesTheLanguage()
    {
        m_window->context().openPaths({m_folder.write(
            "stadt.txt", "Die alten Häuser stehen am Rand der Stadt, und niemand weiß, wer sie gebaut hat. "
                         "Im Winter sind die Straßen leer, weil die meisten Menschen zu Hause bleiben.\n")});
        QVERIFY(reads("No model ships for this language"));
        QCOMPARE(shown<QComboBox>("Language")->currentText(), "German");
        shown<QDialog>()->reject();
    }

    void aCorpusWithoutParsesHasSimilarWordsByVectors()
    {
        m_window->context().go({.view = views::word, .word = source(3)});
        QVERIFY(reads("This corpus has no parses"));
        QTRY_VERIFY(shown<QAbstractItemView>("Similar by vectors")->model()->rowCount() > 0);
    }
};

QTEST_MAIN(TranslateViewTest)
#include "translate_view_test.moc"
