#include "engine/formats/input/zip_package.h"
#include "tests/engine/formats/packing.h"
#include "tests/engine/formats/scratch_folder.h"

#include <QTest>

using namespace syntagma;

namespace {

/// The events as tags and text again, with "!" before each problem and "!!" before a refusal.
QString eventsOf(const std::function<void(const XmlSinks&)>& read, bool isLenient = true)
{
    std::string log;
    XmlSinks sinks{.open =
                       [&](const XmlElement& element) {
                           log.append("<").append(element.name);
                           for (const auto& [name, value] : element.attributes) {
                               log.append(" ").append(name).append("=").append(value);
                           }
                           log += '>';
                       },
                   .close = [&](std::string_view name) { log.append("</").append(name) += '>'; },
                   .text =
                       [&](std::string_view text) {
                           log += text;
                       }};
    if (isLenient) {
        sinks.problems = [&](const Problem& problem) {
            log += '!' + problem.message().toStdString() + '!';
        };
    }
    try {
        read(sinks);
    } catch (const UnreadableInput& error) {
        return "!!" + error.message();
    }
    return QString::fromStdString(log);
}

QString xmlEvents(const std::string& xml, bool isLenient = true)
{
    MemorySource source("a.xml", xml);
    return eventsOf([&](const XmlSinks& sinks) { readXml(source, sinks); }, isLenient);
}

} // namespace

class ZipPackageTest : public QObject {
    Q_OBJECT

private slots:
    void membersAreReadByNameInAnyOrder()
    {
        MemorySource source("a.zip",
                            zipped({{"x/One.xml", "<w:a xmlns:w='u' w:b='1 &amp; 2'>é</w:a>"},
                                    {"two.xml", "<?xml version='1.0' encoding='ISO-8859-1'?><b>\xE9</b>"}}));
        const ZipPackage package(source);
        const auto member = [&](const QString& name) {
            return eventsOf([&](const XmlSinks& sinks) { package.readXml(name, sinks); });
        };
        QCOMPARE(member("two.xml"), "<b>é</b>");
        QCOMPARE(member("x/one.xml"), "<a b=1 & 2>é</a>");
        QCOMPARE(member("three.xml"), "!!a.zip: is damaged: its part three.xml is missing");
        QVERIFY(package.contains("X/ONE.xml"));
        QCOMPARE(package.take({"two.xml", "none"}).size(), 1U);
        QCOMPARE(ZipPackage::resolve("x/y/a.xml", "../b%20c.xml#d"), "x/b c.xml");
        QCOMPARE(ZipPackage::resolve("x/a.xml", "/b.xml"), "b.xml");
    }

    void packageThatIsCutShortIsRefused()
    {
        MemorySource source("a.zip", zipped({{"a.xml", "<a/>"}}).substr(0, 50));
        QCOMPARE(eventsOf([&](const XmlSinks&) { const ZipPackage package(source); }),
                 "!!a.zip: is damaged or cut short");
    }

    void entitiesOfTheFileAndOfHtmlAreResolved()
    {
        QCOMPARE(
            xmlEvents("<!DOCTYPE a [<!ENTITY b 'x<i>&c;</i>'><!ENTITY c 'y'>]><a k='&c;'>&b;&b;&eacute;</a>"),
            "<a k=y>x<i>y</i>x<i>y</i>é</a>");
        QCOMPARE(xmlEvents("<a>&mdash;<![CDATA[<&>]]>&#x41;</a>"), "<a>—<&>A</a>");
    }

    void nothingOutsideIsLoaded()
    {
        const ScratchFolder folder;
        folder.write("outside.txt", "outside");
        folder.write("outside.dtd", "<!ENTITY b 'outside'>");
        const std::string base = "file://" + QDir::currentPath().toStdString();
        for (const std::string& doctype :
             {"[<!ENTITY b SYSTEM '" + base + "/outside.txt'>]", "SYSTEM '" + base + "/outside.dtd'",
              "[<!ENTITY % p SYSTEM '" + base + "/outside.dtd'> %p;]"}) {
            QCOMPARE(xmlEvents("<!DOCTYPE a " + doctype + "><a>x&b;y</a>"),
                     "<a>x!a.xml:1: the entity &b; is not defined within the file, and was left out! y</a>");
        }
    }

    void faultsAreReportedOrRefused()
    {
        const QString lenient = xmlEvents("<a>\n<b>x</c>&amp;y</a>");
        QVERIFY2(lenient.contains("!a.xml:2: the XML is faulty") && lenient.endsWith("&y</a>"),
                 qPrintable(lenient));
        QVERIFY(xmlEvents("<a>\n<b>x</c></a>", false).startsWith("!!a.xml:2: the XML is faulty"));
        QVERIFY(xmlEvents("<a><b>x", false).startsWith("!!a.xml:1: the XML is faulty"));
        QVERIFY(
            xmlEvents("<!DOCTYPE a [<!ENTITY b '&b;'>]><a>&b;</a>").startsWith("!!a.xml:1: entities refer"));
        QCOMPARE(xmlEvents(repeated("<a>", deepestXml + 1)),
                 "!!a.xml:1: elements are nested more than 250 deep");
    }

    void exceptionOfASinkReachesTheCaller()
    {
        MemorySource source("a.xml", "<a>" + repeated("<b>x</b>", 100'000) + "</a>");
        QVERIFY_THROWS_EXCEPTION(Cancelled, readXml(source, {.text = [](std::string_view) {
                                                        throw Cancelled();
                                                    }}));
        QVERIFY(!source.peek().empty());
    }
};

QTEST_GUILESS_MAIN(ZipPackageTest)
#include "zip_package_test.moc"
