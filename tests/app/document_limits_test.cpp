// The limits of docs/formats.md on archives and markup, with the program's memory and time capped.
#include "tests/engine/formats/packing.h"
#include "tests/support/program.h"
#include "tests/support/scratch_folder.h"

#include <QTest>

using namespace syntagma;

namespace {

std::string times(std::string_view text, int count)
{
    return QByteArray(text.data(), std::ssize(text)).repeated(count).toStdString();
}

Result runCapped(const QStringList& arguments)
{
    return Program(arguments, {.beforeStart = capResources({.megabytes = 768, .cpuSeconds = 20})}).finish();
}

/// Each entity is ten of the one before.
std::string tenfoldEntities(int levels)
{
    std::string doctype = "<!DOCTYPE a [<!ENTITY e0 'ha '>";
    for (int level = 1; level <= levels; ++level) {
        doctype += "<!ENTITY e" + std::to_string(level) + " '" +
                   times("&e" + std::to_string(level - 1) + ';', 10) + "'>";
    }
    return doctype + "]>";
}

} // namespace

class DocumentLimitsTest : public QObject {
    Q_OBJECT

private slots:
    void pastALimitComesARefusal_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("reason");
        const auto row = [](const char* name, const std::string& bytes, const char* reason) {
            QTest::newRow(name) << QByteArray::fromStdString(bytes) << reason;
        };
        const std::string fourGigabytes =
            times(compressed(ARCHIVE_FILTER_GZIP, std::string(1 << 22, ' ')), 1000);
        row("spaces.gz", fourGigabytes, "unpacks to more than 64 MB and 500 times its size");
        row("twice.zip", zipped({{"spaces.gz", fourGigabytes}}), "unpacks to more than");
        row("wide.docx", zipped({{"word/document.xml", std::string(100 << 20, ' ')}}),
            "unpacks to more than");
        std::string nested = "Deep.";
        for (int level = 0; level < 20; ++level) {
            nested = zipped({{"a.zip", nested}});
        }
        row("nested.zip", nested, "nested in too many archives (more than 8)");
        row("deep.xml", times("<a>", 1'000'000), "nested more than 250 deep");
        row("deep.docx", zipped({{"word/document.xml", times("<p>", 100'000)}}), "nested more than 250 deep");
        row("deep.html", times("<div>", 1'000'000), "nested more than 5000 deep");
        row("deep.jsonl", "{\"a\":" + times("[", 1'000'000), "nested more than 200 deep");
        row("large.jsonl", "{\"text\":\"" + std::string(65 << 20, 'a'), "larger than 64 MB");
        row("deep.mrg", times("(S ", 1'000'000), "nested more than 2000 deep");
        row("entities.xml", tenfoldEntities(12) + "<a>&e12;</a>", "expand far beyond");
        row("in-attribute.xml", tenfoldEntities(12) + "<a b='&e12;'/>", "expand far beyond");
        row("repeated.xml",
            "<!DOCTYPE a [<!ENTITY e '" + times("ha ", 30'000) + "'>]><a>" + times("&e;", 100'000) + "</a>",
            "expand far beyond");
        std::string attributes;
        for (int number = 0; number < 500'000; ++number) {
            attributes += " a" + std::to_string(number) + "=''";
        }
        row("attributes.xml", "<a" + attributes + "/>", "more than 5000 attributes");
        row("attributes.html", "<p" + attributes + ">", "more than 5000 attributes");
    }

    void pastALimitComesARefusal()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, reason);
        const ScratchFolder folder;
        const QString name = QTest::currentDataTag();
        const Result result =
            runCapped({"annotate", folder.write(name, bytes.toStdString()),
                       folder.write("z.txt", "It rained."), "--parser", "none", "--threads", "1"});
        QVERIFY2(result.errors.contains(name) && result.errors.contains(reason), qPrintable(result.errors));
        QCOMPARE(result.status, 3);
        QVERIFY(result.output.contains("# text = It rained."));
        QCOMPARE(folder.fileNames(), (QStringList{name, "z.txt"}));
    }

    void whatPacksWellButIsSmallIsRead()
    {
        const ScratchFolder folder;
        const std::string text = "First." + std::string(20 << 20, '\n') + "Last.";
        const Result result =
            runCapped({"annotate", folder.write("a.gz", compressed(ARCHIVE_FILTER_GZIP, text)), "--parser",
                       "none", "--threads", "1"});
        QCOMPARE(result.status, 0);
        QVERIFY(result.output.contains("# text = First.") && result.output.contains("# text = Last."));
    }

    void anOutsideEntityIsNotLoaded()
    {
        const ScratchFolder folder;
        const std::string outside = folder.write("outside.txt", "Marker").toStdString();
        const Result result = run({"annotate",
                                   folder.write("a.xml", "<!DOCTYPE a [<!ENTITY e SYSTEM 'file://" + outside +
                                                             "'>]><a>Only &e; this.</a>"),
                                   "--parser", "none"});
        QVERIFY2(result.output.contains("# text = Only this.") && !result.output.contains("Marker"),
                 qPrintable(result.output));
        QVERIFY(result.errors.contains("the entity &e; is not defined within the file"));
    }
};

QTEST_GUILESS_MAIN(DocumentLimitsTest)
#include "document_limits_test.moc"
