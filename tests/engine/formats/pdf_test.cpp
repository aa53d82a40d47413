#include "engine/formats/documents/pdf/hyphens.h"
#include "engine/formats/preview.h"
#include "tests/engine/formats/pdf_writer.h"
#include "tests/engine/formats/scratch_folder.h"

#include <QTest>

using namespace syntagma;

namespace {

/// Lines one below the other.
PlacedPage block(int left, int top, const std::vector<std::string>& lines, int size = 10,
                 const char* font = "Roman")
{
    PlacedPage placed;
    for (const std::string& line : lines) {
        placed.push_back({left, top, line, size, font});
        top += size + 2;
    }
    return placed;
}

PlacedPage operator+(PlacedPage first, const PlacedPage& second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

QStringList paragraphsIn(const std::vector<PlacedPage>& pages, bool turned = false)
{
    const Reading reading = readBytes("a.pdf", pdfOf(pages, {}, turned));
    return reading.problems + reading.documents.value(0).sections;
}

PlacedPage furniture(const std::string& head, int number)
{
    return {{72, 40, head}, {290, 760, std::to_string(number)}};
}

} // namespace

class PdfTest : public QObject {
    Q_OBJECT

private slots:
    void hyphensAndFurnitureGoAndParagraphsCrossPages()
    {
        const std::vector<PlacedPage> pages = {
            furniture("Journal of Seeds", 11) + block(72, 90, {"Methods"}, 14, "Bold") +
                block(72, 120,
                      {"The growers of the north have a termi-", "nology of their own, and it is well-",
                       "known that they weigh each of the"}),
            furniture("Journal of Seeds", 12) +
                block(72, 90, {"seeds twice.", "Nobody in the south does the same."})};
        const Reading reading = readBytes("paper", pdfOf(pages));
        QCOMPARE(reading.documents.value(0).sections,
                 (QStringList{"Methods",
                              "The growers of the north have a terminology of their own, and it is "
                              "well-known that they weigh each of the seeds twice.",
                              "Nobody in the south does the same."}));
        QCOMPARE(reading.documents[0].metadata, (QStringList{"title=Seeds", "author=The lab", "pages=2"}));
        QCOMPARE(reading.problems + reading.notes, QStringList());
    }

    void headsThatChangeAreToldByTheirNumbers()
    {
        std::vector<PlacedPage> pages;
        for (const char* section : {"Soil", "Water", "Light"}) {
            const std::string name = section;
            pages.push_back({{72, 40, name},
                             {500, 40, std::to_string(7 + pages.size())},
                             {72, 90, name + " matters."},
                             {90, 300, "So it is."}});
        }
        QCOMPARE(paragraphsIn(pages).join('|'),
                 "Soil matters.|So it is.|Water matters.|So it is.|Light matters.|So it is.");
    }

    void columnsAreReadInOrder_data()
    {
        QTest::addColumn<bool>("turned");
        QTest::newRow("upright") << false;
        QTest::newRow("on its side") << true;
    }

    void columnsAreReadInOrder()
    {
        QFETCH(bool, turned);
        const PlacedPage page =
            block(250, 130, {"the tray by the window, where it", "stood for a week and a half in all."}) +
            block(72, 130,
                  {"We took the seeds from the sack", "and washed them in a bowl of cold",
                   "water, and then we laid them on"}) +
            block(72, 90, {"A title that runs across both columns of the page"}, 16) +
            block(72, 220,
                  {"This last line is below the two columns, and it runs from one side to the other."});
        QCOMPARE(paragraphsIn({page}, turned),
                 (QStringList{
                     "A title that runs across both columns of the page",
                     "We took the seeds from the sack and washed them in a bowl of cold water, and then we "
                     "laid them on the tray by the window, where it stood for a week and a half in all.",
                     "This last line is below the two columns, and it runs from one side to the other."}));
    }

    void aFootnoteFollowsTheParagraphThatItInterrupts()
    {
        const PlacedPage first = PlacedPage{{72, 600, "The seeds"},
                                            {112, 596, "1", 6},
                                            {119, 600, "were all weighed on the first"}} +
                                 block(72, 612, {"day of the trial, and once again on the"}) +
                                 PlacedPage{{72, 697, "1", 5}, {75, 700, "All of them were beans.", 8}};
        QCOMPARE(
            paragraphsIn({first, block(72, 90, {"last day."})}),
            (QStringList{
                "The seeds were all weighed on the first day of the trial, and once again on the last day.",
                "All of them were beans."}));
    }

    void listsTablesCodeAndContentsAreKeptApart()
    {
        const PlacedPage page =
            block(72, 200, {"Sowing . . . . . . . . . . 3"}) +
            block(72, 230,
                  {"\x95 Fill each of the pots with soil, up to a finger below the rim", "\x95 Water them"}) +
            block(72, 280, {"bean"}) +
            block(160, 280, {"It climbs any pole that it can find in the", "garden."}) +
            block(72, 308, {"pea"}) + block(160, 308, {"It stays low."}) +
            block(72, 350, {"x = sow[0];", "y = x + 1;"}, 10, "Fixed");
        QCOMPARE(paragraphsIn({page}),
                 (QStringList{"Fill each of the pots with soil, up to a finger below the rim", "Water them",
                              "bean", "It climbs any pole that it can find in the garden.", "pea",
                              "It stays low.", "[x = sow[0];\ny = x + 1;]"}));
    }

    void aStretchedLineIsNoRowOfATable()
    {
        // These letters are equally wide, so the lines end flush.
        const PlacedPage stretched =
            block(72, 200, {"nnnn nnnn nnnn nnnn nnnn", "uuuu uuuu uuuu uuuu uuuu"}) +
            PlacedPage{{72, 224, "hhhh"}, {162, 224, "dddd"}, {72, 236, "bbbb."}};
        QCOMPARE(paragraphsIn({stretched}),
                 QStringList{"nnnn nnnn nnnn nnnn nnnn uuuu uuuu uuuu uuuu uuuu hhhh dddd bbbb."});
    }

    void linesAreJoined_data()
    {
        QTest::addColumn<QString>("elsewhere");
        QTest::addColumn<QString>("broken");
        QTest::addColumn<QString>("joined");
        const auto row = [](const char* elsewhere, const char* broken, const char* joined) {
            QTest::newRow(broken) << elsewhere << broken << joined;
        };
        row("the", "with-|out", "without");
        row("the", "long-|term", "long-term");
        row("the", "lemmat-|izer", "lemmatizer");
        row("the data-base", "data-|base", "data-base");
        row("the seedtray", "seed-|tray", "seedtray");
        row("the", "state-of-the-|art", "state-of-the-art");
        row("the", "non-|English", "non-English");
        row("the", "non-|spam", "non-spam");
        row("the", "earlier/later.|dpkg", "earlier/later. dpkg");
        row("the", "pre-|and post-war", "pre- and post-war");
        row("the", "thous-|and", "thousand");
        row("the", "1990-|1995", "1990-1995");
        row("the", "so\u00AD|wing", "sowing");
        row("the", "/usr/share/|doc now", "/usr/share/doc now");
        row("the", "in /tmp/|and there", "in /tmp/ and there");
        row("the", "e.g.|beans", "e.g. beans");
        row("das Haus und die Tür", "Haus-|tür", "Haustür");
        row("", "种子|发芽", "种子发芽");
    }

    void linesAreJoined()
    {
        QFETCH(QString, elsewhere);
        QFETCH(QString, broken);
        QFETCH(QString, joined);
        const std::vector<std::string> lines = {broken.section('|', 0, 0).toStdString(),
                                                broken.section('|', 1).toStdString()};
        const pdf::LineJoiner joiner({{.lines = {elsewhere.toStdString()}}, {.lines = lines}});
        QCOMPARE(QString::fromStdString(joiner.join(lines)), joined);
    }

    void scannedAndEncryptedFilesAreNamedAndTheRestRead()
    {
        const std::string key = '<' + std::string(64, 'A') + '>';
        const ScratchFolder folder;
        folder.write("locked.pdf", pdfOf({block(72, 200, {"Secret."})},
                                         "/ID[<01><01>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O" + key +
                                             "/U" + key + ">>"));
        folder.write("mixed.pdf", pdfOf({block(72, 200, {"Typed."}), {}}));
        folder.write("scan.pdf", pdfOf({{}, {}}));
        const Reading reading = readPaths({"."});
        QCOMPARE(reading.listing(), QStringList{"mixed.pdf: Typed."});
        QCOMPARE(
            reading.problems,
            (QStringList{
                "locked.pdf: is encrypted; save a copy without the password",
                "scan.pdf: has no text, as with scanned pages; run text recognition (OCR) on it first"}));
        QCOMPARE(reading.notes, QStringList{"mixed.pdf: pages without text, perhaps scanned: 1 of 2"});
    }

    void aDamagedPageCostsNoOther()
    {
        std::string file = pdfOf({block(72, 400, {"One."}), block(72, 400, {"Two."})});
        file.replace(file.find("5 0 R 7 0 R ]"), 11, "5 0 R 9 0 R");
        const Reading reading = readBytes("a.pdf", file);
        QCOMPARE(reading.listing(), QStringList{"a.pdf: One."});
        QVERIFY2(reading.problems.value(0).startsWith("a.pdf: page 2 is damaged"),
                 qPrintable(reading.problems.value(0)));
    }

    void aPreviewShowsTheOpening()
    {
        std::vector<PlacedPage> pages(30, block(72, 400, {"Word."}, 10));
        const ScratchFolder folder;
        folder.write("a.pdf", pdfOf(pages));
        Progress progress;
        const FilePreview file = previewInputs({"a.pdf"}, {}, progress).files.at(0);
        QCOMPARE(file.format, Format::Pdf);
        QCOMPARE(file.documents.at(0).opening.count("Word."), 10);
        QCOMPARE(readPaths({"a.pdf"}).documents.value(0).text.count("Word."), 30);
    }
};

QTEST_GUILESS_MAIN(PdfTest)
#include "pdf_test.moc"
