#include "engine/core/files.h"
#include "engine/project/import.h"
#include "tests/support/scratch_folder.h"
#include "tests/ui/user.h"
#include "ui/shell/main_window.h"
#include "ui/trees/sentence_drawing.h"

#include <QComboBox>
#include <QPlainTextEdit>
#include <QSlider>
#include <QTabBar>
#include <QTemporaryDir>
#include <QXmlStreamReader>

using namespace syntagma;
using namespace syntagma::testing;
using namespace syntagma::ui;

namespace {

const QString sixtyWords = "The engineers who had built the first bridge over the river told the members of "
                           "the council that the old iron "
                           "beams under the northern road were no longer safe, and they asked for a new "
                           "survey of the whole structure before "
                           "the winter, because heavy trucks from the quarry crossed it every day and nobody "
                           "had measured the damage yet.";

const Caption* captionOf(const SentenceDrawing* drawing, const QString& text)
{
    const std::vector<Caption>& captions = drawing->diagram().captions;
    const auto found = std::ranges::find(captions, text, &Caption::text);
    return found == captions.end() ? nullptr : &*found;
}

void clickCaption(SentenceDrawing* drawing, const QString& text)
{
    const QPointF centre = drawing->transform().map(captionOf(drawing, text)->rect.center());
    QTest::mouseClick(drawing->viewport(), Qt::LeftButton, {}, centre.toPoint());
}

bool hasOverlaps(const Diagram& diagram)
{
    return std::ranges::any_of(diagram.captions, [&](const Caption& one) {
        return std::ranges::any_of(diagram.captions, [&](const Caption& other) {
            return &one != &other && one.rect.adjusted(1, 1, -1, -1).intersects(other.rect);
        });
    });
}

} // namespace

class ParseViewTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;
    std::unique_ptr<MainWindow> m_window;

    static SentenceDrawing* parsed(const QString& text, const QString& word)
    {
        shown<QPlainTextEdit>("Text to parse")->setPlainText(text);
        auto* drawing = shown<SentenceDrawing>();
        if (!QTest::qWaitFor([&] { return captionOf(drawing, word) != nullptr; }, patienceMs)) {
            throw std::runtime_error("never drawn: " + word.toStdString());
        }
        return drawing;
    }

    static void showPhrases()
    {
        shown<QComboBox>("Tree shown")->setCurrentText("TTP");
        shown<QTabBar>("Kind of drawing")->setCurrentIndex(1);
    }

    static void chooseMode(int mode)
    {
        shown<QTabBar>("What to do with the sentence")->setCurrentIndex(mode);
    }

    void openCorpus(const QString& input)
    {
        Progress progress;
        const QString path = input + ".syntagma";
        importFiles({.projectPath = path, .inputs = {input}}, progress);
        m_window->context().setProject(path, Project(path).corpora(), {.view = views::parse, .sentence = 0});
    }

private slots:
    void init()
    {
        m_window = std::make_unique<MainWindow>();
        m_window->resize(1280, 800);
        m_window->show();
        m_window->context().goToView(views::parse);
    }

    void cleanup() { m_window.reset(); }

    void typedTextIsDrawnThreeWaysWithItsPairs()
    {
        const SentenceDrawing* drawing = parsed("Red kites were seen.", "kites");
        QVERIFY(captionOf(drawing, "nsubj:pass") && reads("dependency parser"));
        showPhrases();
        QVERIFY(captionOf(drawing, "NP"));
        shown<QTabBar>("Kind of drawing")->setCurrentIndex(2);
        QVERIFY(captionOf(drawing, "anyone") && captionOf(drawing, "see"));
        const auto* pairs = shown<QAbstractItemView>("Pairs");
        QCOMPARE(cell(pairs, 1, 0) + ' ' + cell(pairs, 1, 1), "see kite");
    }

    void typedSentencesAreSteppedThrough()
    {
        const SentenceDrawing* drawing = parsed("Dogs bark. Cats sleep.", "Dogs");
        click("Next sentence");
        QVERIFY(captionOf(drawing, "Cats") && !captionOf(drawing, "Dogs"));
    }

    void theSliderReparsesAndMarksWhatWasLost()
    {
        const SentenceDrawing* drawing = parsed(sixtyWords, "quarry");
        showPhrases();
        const auto isMarked = [drawing] {
            return std::ranges::count(drawing->diagram().captions, Ink::Warning, &Caption::ink) > 0;
        };
        QVERIFY(!isMarked());
        QTest::keyClick(shown<QSlider>("Budget"), Qt::Key_Home);
        QVERIFY(reads("time-out"));
        QVERIFY(isMarked());
        QTest::keyClick(shown<QSlider>("Budget"), Qt::Key_End);
        QTRY_VERIFY(!isMarked());
    }

    void sixtyWordsStayLegible()
    {
        const SentenceDrawing* drawing = parsed(sixtyWords, "quarry");
        showPhrases();
        for (const int tab : {0, 1, 2}) {
            shown<QTabBar>("Kind of drawing")->setCurrentIndex(tab);
            QVERIFY(drawing->zoom() >= 0.85);
            QVERIFY(!hasOverlaps(drawing->diagram()));
            QVERIFY(drawing->diagram().size.width() * drawing->zoom() < 1.5 * drawing->width());
        }
    }

    void aClickFoldsAndUnfolds()
    {
        SentenceDrawing* drawing = parsed("We painted the old fence.", "fence");
        showPhrases();
        clickCaption(drawing, "VP");
        QVERIFY(!captionOf(drawing, "fence") && captionOf(drawing, "painted the old fence"));
        clickCaption(drawing, "VP +");
        QVERIFY(captionOf(drawing, "fence"));

        shown<QTabBar>("Kind of drawing")->setCurrentIndex(0);
        clickCaption(drawing, "fence");
        QVERIFY(!captionOf(drawing, "old") && captionOf(drawing, "fence +"));
    }

    void zoomsAndExportsWordsAsText()
    {
        SentenceDrawing* drawing = parsed("Salt & pepper cost < 3 pounds.", "pepper");
        const double zoom = drawing->zoom();
        click("Zoom In");
        QVERIFY(drawing->zoom() > zoom);

        const QTemporaryDir folder;
        choose(*drawing, "Export Picture…");
        answerFileChooser(folder.filePath("tree.svg"));
        QTRY_VERIFY(QFile::exists(folder.filePath("tree.svg")));
        QXmlStreamReader svg(QByteArray::fromStdString(readFile(folder.filePath("tree.svg"))));
        QStringList texts;
        while (!svg.atEnd()) {
            texts << (svg.readNext() == QXmlStreamReader::Characters ? svg.text().toString() : QString());
        }
        QVERIFY(!svg.hasError() && texts.contains("&") && texts.contains("<"));
    }

    void aParserIsComparedWithTheGoldTree()
    {
        openCorpus(m_folder.write("gold.conllu", "1\tWe\twe\tPRON\tPRP\t_\t2\tnsubj\t_\t_\n"
                                                 "2\tbuy\tbuy\tVERB\tVBP\t_\t0\troot\t_\t_\n"
                                                 "3\ttapes\ttape\tNOUN\tNNS\t_\t2\txcomp\t_\t_\n\n"));
        QVERIFY(reads("came with the text"));
        chooseMode(1);
        QVERIFY(reads("in 1 of 3 words"));
        QCOMPARE(shown<QComboBox>("Upper tree")->currentText(), "Gold tree");
        const auto* differences = shown<QAbstractItemView>("Differences");
        QCOMPARE(cell(differences, 0, 1) + ", " + cell(differences, 0, 2), "xcomp ← buy, obj ← buy");
        shown<QComboBox>("Upper tree")->setCurrentText("TTP");
        QVERIFY(reads("The trees agree"));
    }

    void aCorrectionReachesOtherViewsAndIsUndone()
    {
        openCorpus(m_folder.write("tapes.txt", "The operator sorts magnetic tapes.\n"));
        const Place profile{.view = views::word, .word = "magnetic"};
        m_window->context().go(profile);
        QCOMPARE(cell(shown<QAbstractItemView>("Describes"), 0), "tape");
        m_window->context().goBack();
        chooseMode(2);
        auto* words = shown<QAbstractItemView>("Words");
        clickRow(words, 3);
        QTest::keyClick(shown<QComboBox>("Head"), Qt::Key_2);
        QTRY_COMPARE(cell(words, 3, 3), "2 operator ✎");
        m_window->context().go(profile);
        QCOMPARE(cell(shown<QAbstractItemView>("Describes"), 0), "operator");
        choose(*m_window, "Undo Correction");
        QTRY_COMPARE(cell(shown<QAbstractItemView>("Describes"), 0), "tape");
    }

    void theCorpusIsReparsedFromTheMenu()
    {
        openCorpus(m_folder.write("again.txt", "Dogs bark.\n"));
        QVERIFY(reads("By the dependency parser"));
        choose(*m_window, "Reparse…");
        shown<QComboBox>("Parser")->setCurrentIndex(1);
        click("Reparse");
        QTRY_COMPARE(m_window->context().place().view, views::overview);
        m_window->context().goToView(views::parse);
        QVERIFY(reads("A sentence, in"));
    }

    void anotherProjectIsMergedFromTheMenu()
    {
        openCorpus(m_folder.write("part.txt", "Cats sleep.\n"));
        openCorpus(m_folder.write("whole.txt", "Dogs bark.\n"));
        choose(*m_window, "Merge Other Projects…");
        answerFileChooser(m_folder.filePath("part.txt.syntagma"));
        QTRY_COMPARE(m_window->context().corpora().at(0).counts.sentences, 2);
    }

    void anEmptyBoxOffersAnExample()
    {
        parsed("Dogs bark.", "Dogs");
        shown<QPlainTextEdit>("Text to parse")->clear();
        click("Try an Example");
        QTRY_VERIFY(captionOf(shown<SentenceDrawing>(), "maps"));
    }
};

QTEST_MAIN(ParseViewTest)
#include "parse_view_test.moc"
