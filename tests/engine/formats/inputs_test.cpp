#include "engine/formats/preview.h"
#include "tests/engine/formats/packing.h"
#include "tests/engine/formats/scratch_folder.h"
#include "tests/support/errors.h"

#include <QRandomGenerator>
#include <QSemaphore>
#include <QTest>

#include <unistd.h>

#include <thread>

using namespace syntagma;
using namespace std::string_literals;

namespace {

/// Text that compression cannot shrink much.
std::string randomNumbers()
{
    QRandomGenerator random(1);
    std::string text;
    for (int line = 0; line < 50'000; ++line) {
        text += std::to_string(random()) + '\n';
    }
    return text;
}

/// What is delivered of `opening` while the pipe stays open.
QString deliveredWhilePaused(const std::string& opening, const ReadOptions& options = {})
{
    int ends[2] = {};
    if (pipe(ends) != 0 || write(ends[1], opening.data(), opening.size()) != std::ssize(opening)) {
        return "no pipe";
    }
    QSemaphore delivered;
    std::string first;
    const ReadSinks sinks{.passages = [&](Passage&& passage) {
        first = first.empty() ? passage.text : first;
        delivered.release();
    }};
    Progress progress;
    std::thread reader([&] { readStream(ends[0], "pipe", options, sinks, progress); });
    constexpr int giveUpMilliseconds = 60'000;
    const bool arrived = delivered.tryAcquire(1, giveUpMilliseconds);
    close(ends[1]);
    reader.join();
    close(ends[0]);
    return arrived ? QString::fromStdString(first) : "nothing";
}

} // namespace

class InputsTest : public QObject {
    Q_OBJECT

private slots:
    void foldersAreReadInOrderOnceAndWithoutLitter()
    {
        const ScratchFolder folder;
        for (const char* name : {"c/é b.txt", "c/a/z.txt", "c/b.txt", "c/.DS_Store", "c/~$b.docx", "c/b.txt~",
                                 "c/.git/HEAD", "c/Thumbs.db"}) {
            folder.write(name, "x");
        }
        QVERIFY(QFile::link("..", "c/a/loop"));
        const Reading reading = readPaths({"c/", "c/b.txt"});
        QCOMPARE(reading.listing(), (QStringList{"c/a/z.txt: x", "c/b.txt: x", "c/é b.txt: x"}));
        QCOMPARE(reading.problems, QStringList());
    }

    void whatIsSkippedIsNamedWithItsReason_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("reason");
        const auto row = [](const char* name, const std::string& bytes, const char* reason) {
            QTest::newRow(name) << name << QByteArray::fromStdString(bytes) << reason;
        };
        row("photo", "\x89PNG\r\n", "picture");
        row("paper.txt", "%PDF-1.4\n", "damaged");
        row("letter.docx", zipped({{"word/document.xml", "<w/>"}}), "holds no text");
        row("locked.docx", "\xD0\xCF\x11\xE0", "encrypted");
        row("talk.pptx", zipped({{"ppt/presentation.xml", "<p/>"}}), "PPTX files are not supported");
        row("old.syntagma", "SQLite format 3\0\x10"s, "project");
        row("program", "\x7F\x45LF\2\1\1\0\0\0\0\0\0\0"s, "binary");
        row("stub.gz", "\x1F\x8B\x08", "cut short");
        row("lone.index", "word\tA\tB\n", "lone.dict.dz is missing");
    }

    void whatIsSkippedIsNamedWithItsReason()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        QFETCH(QString, reason);
        const ScratchFolder folder;
        folder.write(name, bytes.toStdString());
        folder.write("z.txt", "kept");
        const Reading reading = readPaths({"."});
        QCOMPARE(reading.listing(), QStringList{"z.txt: kept"});
        QCOMPARE(reading.problems.size(), 1);
        QVERIFY2(reading.problems[0].startsWith(name + ": ") && reading.problems[0].contains(reason),
                 qPrintable(reading.problems[0]));
    }

    void tagsInPlainTextAreNoted()
    {
        const ScratchFolder folder;
        folder.write("a.txt", "If a </ b, stop.\nA <i>tall</i> tree.\n<b>Two</b>.");
        QCOMPARE(readPaths({"a.txt"}).notes,
                 QStringList{"a.txt:2: has XML or HTML tags, which are read as words"});
    }

    void wordsBrokenAtTheEndOfALineAreJoined()
    {
        const std::string text =
            "The termi- \n  nology is well-\nknown.\nSo is pre-\nand post-war\n\nanti-\nauto-\n";
        const Reading reading = readBytes("a.txt", text);
        QCOMPARE(reading.documents.value(0).text,
                 "The terminology\nis well-known.\nSo is pre-\nand post-war\n\nanti-\nauto-\n");
        QCOMPARE(reading.notes,
                 QStringList{"a.txt: words that a hyphen breaks at the end of a line were joined"});
        QCOMPARE(readBytes("a.txt", "A well-\nknown fact").documents.value(0).text, "A well-known\nfact");
        QCOMPARE(readBytes("a.txt", text, {.sentences = SentenceBreaks::EachLine}).documents.value(0).text,
                 QString::fromStdString(text));
    }

    void absentAndEmptyInputsAreTold()
    {
        const ScratchFolder folder;
        QVERIFY(QDir().mkdir("bare"));
        folder.write("empty.csv", "");
        folder.write("blank.txt", " \n\n");
        const Reading reading = readPaths({"gone", "bare", "empty.csv", "blank.txt"});
        QCOMPARE(reading.problems, (QStringList{"gone: does not exist", "bare: is a folder without files"}));
        QCOMPARE(reading.notes,
                 (QStringList{"empty.csv: holds no documents", "blank.txt: holds no documents"}));
    }

    void compressedFilesKeepTheirFormat()
    {
        for (const int filter : {ARCHIVE_FILTER_GZIP, ARCHIVE_FILTER_XZ, ARCHIVE_FILTER_BZIP2}) {
            QCOMPARE(readBytes("t.csv.gz", compressed(filter, "text\nhi\n")).listing(),
                     QStringList{"t.csv.gz:1: hi"});
        }
    }

    void archivesAreReadMemberByMember()
    {
        const std::string inner = packed(ARCHIVE_FORMAT_TAR_USTAR, ARCHIVE_FILTER_GZIP, {{"./b.txt", "two"}});
        const Reading reading = readBytes(
            "c.zip",
            zipped({{"d/a.txt", "one"}, {"__MACOSX/d/a.txt", "x"}, {"p.gif", "GIF89a"}, {"i.tgz", inner}}));
        QCOMPARE(reading.listing(), (QStringList{"c.zip/d/a.txt: one", "c.zip/i.tgz/b.txt: two"}));
        QCOMPARE(reading.problems, QStringList{"c.zip/p.gif: is a picture, not text"});
    }

    void aDictionaryInAnArchiveMayHaveItsDataFirst()
    {
        const std::string data = compressed(ARCHIVE_FILTER_GZIP, "Elm\n a tree\n");
        const Reading reading = readBytes("d.zip", zipped({{"d.dict.dz", data}, {"d.index", "elm\tA\tM\n"}}));
        QCOMPARE(reading.listing(), QStringList{"Elm: Elm\n\na tree"});
        QCOMPARE(reading.problems, QStringList());
    }

    void truncatedArchivesGiveTheirStartAndAProblem()
    {
        const std::string text = randomNumbers();
        for (const std::string& whole : {compressed(ARCHIVE_FILTER_GZIP, text),
                                         compressed(ARCHIVE_FILTER_XZ, text), zipped({{"n.txt", text}})}) {
            const Reading reading = readBytes("cut", whole.substr(0, whole.size() / 2));
            QCOMPARE(reading.problems.size(), 1);
            QVERIFY(reading.problems[0].contains("cut short"));
            QCOMPARE(reading.documents.size(), 1);
            QVERIFY(text.starts_with(reading.documents[0].text.toStdString()));
        }
    }

    void whatTheSinkThrowsEndsTheReading()
    {
        const ScratchFolder folder;
        folder.write("a.txt", "text");
        Reading reading;
        ReadSinks sinks = reading.sinks();
        sinks.passages = [](Passage&&) {
            throw Error("disk full");
        };
        Progress progress;
        QCOMPARE(errorOf([&] { readInputs({"a.txt"}, {}, sinks, progress); }), "disk full");
    }

    void progressIsInBytesAndCancelsWithinAnArchive()
    {
        const ScratchFolder folder;
        const std::string bytes = compressed(ARCHIVE_FILTER_GZIP, randomNumbers());
        folder.write("n.gz", bytes);
        ProgressReport first;
        Progress progress([&first](const ProgressReport& report) { first = report; });
        Reading reading;
        ReadSinks sinks = reading.sinks();
        sinks.passages = [&progress](Passage&&) {
            progress.cancel();
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, readInputs({"n.gz"}, {}, sinks, progress));
        QCOMPARE(first.total, std::ssize(bytes));
        QVERIFY(first.done > 0 && first.done < first.total);
        QCOMPARE(reading.problems, QStringList());
    }

    void aPausedPipeGetsWhatIsComplete()
    {
        QCOMPARE(deliveredWhilePaused("A title\n\nThe next\n"), "A title\n\n");
        QCOMPARE(deliveredWhilePaused("It has ended.\n"), "It has ended.\n");
        QCOMPARE(deliveredWhilePaused("one line\n", {.sentences = SentenceBreaks::EachLine}), "one line\n");
        QCOMPARE(deliveredWhilePaused("1\tHi\t_\t_\t_\t_\t_\t_\t_\t_\n\n"), "Hi");
    }

    void thePreviewShowsHowFilesWillBeRead()
    {
        const ScratchFolder folder;
        folder.write("a.csv", "ID;Caption;year\nk1;caf\xE9;1999\nk2;b;2000\nk3;c;2001\n");
        folder.write("b.csv", "key,body\n1,x\n");
        folder.write("c.jpg", "\xFF\xD8\xFF");
        folder.write("d.txt", "beyond the limit");
        Progress progress;
        const InputPreview preview = previewInputs({"."}, {}, progress, {.files = 3, .documents = 2});
        QCOMPARE(preview.fileCount, 4);
        QCOMPARE(preview.files.size(), 3U);

        const FilePreview& table = preview.files[0];
        QCOMPARE(table.format, Format::Table);
        QCOMPARE(table.encoding, "Windows-1252");
        QCOMPARE(table.textColumns, QStringList{"Caption"});
        QCOMPARE(table.idColumn, "ID");
        QCOMPARE(table.documents.size(), 2U);
        QCOMPARE(table.documents[0].opening, "café");
        QCOMPARE(preview.files[1].columns, (QStringList{"key", "body"}));
        QVERIFY(preview.files[1].skipReason.contains("text column"));
        QVERIFY(preview.files[2].skipReason.contains("picture"));
    }
};

QTEST_GUILESS_MAIN(InputsTest)
#include "inputs_test.moc"
