#include "engine/formats/documents/passage_builder.h"
#include "engine/formats/input/decoder.h"
#include "tests/engine/formats/scratch_folder.h"
#include "tests/support/errors.h"

#include <QStringEncoder>
#include <QTest>

#include <rapidcheck.h>

using namespace syntagma;
using namespace std::string_literals;

namespace {

QByteArray encoded(const QString& text, QStringConverter::Encoding encoding)
{
    return QStringEncoder(encoding)(text);
}

std::string decodedInPieces(const std::string& bytes, const QString& encoding, std::size_t pieceSize)
{
    Reading reading;
    const ReadSinks sinks = reading.sinks();
    MemorySource source("test", {});
    Decoder decoder(source, encoding, sinks);
    std::string text;
    for (std::size_t start = 0; start < bytes.size(); start += pieceSize) {
        decoder.decode(bytes.substr(start, pieceSize), text);
    }
    decoder.finish(text);
    return text;
}

} // namespace

class DecodingTest : public QObject {
    Q_OBJECT

private slots:
    void twinsGiveTheCleanText_data()
    {
        const QString text = "Zoë’s crêpe\ncosts 3 €.\n";
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("UTF-8") << text.toUtf8();
        QTest::newRow("marked") << (u'\uFEFF' + text).toUtf8();
        QTest::newRow("joined") << QByteArray("\uFEFFZoë’s crêpe\n\uFEFFcosts 3 €.\n");
        QTest::newRow("CRLF") << QString(text).replace("\n", "\r\n").toUtf8();
        QTest::newRow("CR") << QString(text).replace("\n", "\r").toUtf8();
        QTest::newRow("DOS end") << text.toUtf8() + '\x1A';
        QTest::newRow("colours") << QByteArray("\x1B[1;32mZoë’s\x1B[0m crêpe\ncosts 3 €.\n");
        QTest::newRow("UTF-16LE marked") << encoded(u'\uFEFF' + text, QStringConverter::Utf16LE);
        QTest::newRow("UTF-16BE marked") << encoded(u'\uFEFF' + text, QStringConverter::Utf16BE);
        QTest::newRow("UTF-32LE marked") << encoded(u'\uFEFF' + text, QStringConverter::Utf32LE);
        QTest::newRow("UTF-16LE") << encoded(text, QStringConverter::Utf16LE);
        QTest::newRow("UTF-16BE") << encoded(text, QStringConverter::Utf16BE);
        QTest::newRow("Windows-1252") << QByteArray("Zo\xEB\x92s cr\xEApe\ncosts 3 \x80.\n");
        QTest::newRow("Mac Roman") << QByteArray("Zo\x91\xD5s cr\x90pe\ncosts 3 \xDB.\n");
    }

    void twinsGiveTheCleanText()
    {
        QFETCH(QByteArray, bytes);
        const Reading reading = readBytes("a.txt", bytes.toStdString());
        QCOMPARE(reading.listing(), QStringList{"a.txt: Zoë’s crêpe\ncosts 3 €.\n"});
        QCOMPARE(reading.problems, QStringList());
    }

    void aGuessIsNotedButIsNoProblem()
    {
        const Reading reading = readBytes("a.txt", "souffl\xE9");
        QCOMPARE(reading.listing(), QStringList{"a.txt: soufflé"});
        QCOMPARE(reading.problems, QStringList());
        QVERIFY(reading.notes.value(0).contains("Windows-1252"));
    }

    void otherScriptsAreGuessed()
    {
        const std::string russian = "\xD1\xE5\xE3\xEE\xE4\xED\xFF \xEC\xFB \xF7\xE8\xF2\xE0\xE5\xEC "
                                    "\xED\xEE\xE2\xF3\xFE \xEA\xED\xE8\xE3\xF3.";
        QCOMPARE(readBytes("a", russian).listing(), QStringList{"a: Сегодня мы читаем новую книгу."});
    }

    void anEncodingMayShowOnlyAfterMegabytes()
    {
        const Reading reading = readBytes("a", repeated("Plain words.\n", 200'000) + "A na\xEFve end.");
        QVERIFY(reading.documents.value(0).text.endsWith("\nA naïve end."));
        QCOMPARE(reading.problems, QStringList());
    }

    void aNamedEncodingIsUsedUnlessAMarkSaysOtherwise()
    {
        QCOMPARE(readBytes("a", "\xE1\xE2", {.encoding = "ISO-8859-7"}).listing(), QStringList{"a: αβ"});
        QCOMPARE(readBytes("a", "\uFEFFé", {.encoding = "ISO-8859-7"}).listing(), QStringList{"a: é"});
        QVERIFY(errorOf([] { readBytes("a", "x", {.encoding = "runes"}); }).contains("runes"));
    }

    void damageIsReportedByLine()
    {
        const Reading stray = readBytes("a", "één\r\ntw\xFF\r\ndr\0ie\n"s);
        QCOMPARE(stray.listing(), QStringList{"a: één\ntw\uFFFD\ndr ie\n"});
        QCOMPARE(stray.problems.size(), 2);
        QVERIFY(stray.problems[0].startsWith("a:2: bytes that are not UTF-8"));
        QVERIFY(stray.problems[1].startsWith("a:3: zero bytes"));

        QVERIFY(readBytes("a", "\xFF\xFEx\0\n\0\0\xDCy\0"s).problems.value(0).startsWith("a:2: "));
        QVERIFY(
            readBytes("a", "\xE9t\xE9 o\xF9\nmêlez\n").problems.value(0).startsWith("a:2: UTF-8 is mixed"));
    }

    void manyDamagedLinesAreCounted()
    {
        const Reading reading = readBytes("a", repeated("\xE9\n", 40), {.encoding = "utf8"});
        QCOMPARE(reading.problems.size(), 6);
        QVERIFY(reading.problems.last().startsWith("a: 40 lines"));
    }

    void anyBytesInAnyPiecesGiveTheSameValidText()
    {
        QVERIFY(rc::check([] {
            const auto bytes = *rc::gen::container<std::string>(
                rc::gen::elementOf("a \r\n\0\x01\x80\xA9\xBB\xBF\xC3\xD8\xDC\xE2\xEF\xF0\xFF"s));
            const auto encoding = QString::fromStdString(*rc::gen::element("UTF-8"s, "UTF-16LE"s, "GBK"s));
            const std::string text = decodedInPieces(bytes, encoding, *rc::gen::inRange<std::size_t>(1, 5));
            RC_ASSERT(text == decodedInPieces(bytes, encoding, bytes.size() + 1));
            RC_ASSERT(QString::fromStdString(text).toStdString() == text);
            RC_ASSERT(text.find_first_of("\r\0\x01"s) == std::string::npos);
        }));
    }

    void longTextsAreCutAtTheBestPlace_data()
    {
        QTest::addColumn<QString>("unit");
        QTest::newRow("paragraphs") << "It froze.\nWe skated.\n \n";
        QTest::newRow("sentence at a line's end") << "It froze. We\nskated.\n";
        QTest::newRow("sentence within a line") << "Prof. Li met Dr. Wu at approx. noon today. ";
        QTest::newRow("lines") << "no marks here\n";
        QTest::newRow("spaces") << "wörter ";
        QTest::newRow("characters") << "語\u0301";
    }

    void longTextsAreCutAtTheBestPlace()
    {
        QFETCH(QString, unit);
        const std::string text = repeated(unit.toStdString(), 30'000);
        const Reading reading = readBytes("a", text);
        QCOMPARE(reading.documents.size(), 1);
        QVERIFY(reading.documents[0].text.toStdString() == text);
        QVERIFY(reading.documents[0].sections.join("").toStdString() == text);
        for (const Passage& passage : reading.passages) {
            QVERIFY(passage.text.size() <= PassageBuilder::longestPassage);
            QVERIFY(passage.text.ends_with(unit.toStdString()));
        }
    }

    void sectionsSurviveAnyCut()
    {
        QVERIFY(rc::check([] {
            const auto sizes = *rc::gen::resize(
                8, rc::gen::container<std::vector<int>>(rc::gen::element(1, 700, 10'922, 10'923, 25'000)));
            Reading reading;
            const ReadSinks sinks = reading.sinks();
            PassageBuilder builder(sinks.passages, SentenceBreaks::Automatic);
            builder.openDocument({});
            std::ptrdiff_t words = 0;
            for (const int size : sizes) {
                builder.addSection(repeated("ab ", size));
                builder.addSection("list", false);
                words += size;
            }
            builder.closeDocument();
            RC_ASSERT(reading.documents[0].sections.join(' ').count("ab") == words);
            RC_ASSERT(reading.documents[0].sections.count("[list]") == std::ssize(sizes));
        }));
    }
};

QTEST_GUILESS_MAIN(DecodingTest)
#include "decoding_test.moc"
