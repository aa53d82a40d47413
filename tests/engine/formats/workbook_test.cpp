#include "engine/formats/lists/term_list_reader.h"
#include "engine/formats/tables/number_format.h"
#include "tests/engine/formats/scratch_folder.h"
#include "tests/engine/formats/workbooks.h"

#include <QTest>

using namespace syntagma;

namespace {

/// The documents of a sheet with a header "text" and these rows.
Reading readRows(const std::string& rows, WorkbookXml book = {})
{
    book.sheets = {{"name='A'", rowsXml({{"text"}}) + rows}};
    return readBytes("b.xlsx", xlsxOf(book));
}

std::string odsOf(const std::string& rows)
{
    return zipped({{"content.xml",
                    "<o:content xmlns:o='urn:o'><o:table o:name='A'>" + rows + "</o:table></o:content>"}});
}

} // namespace

class WorkbookTest : public QObject {
    Q_OBJECT

private slots:
    void filesOfLibreOfficeAreRead_data()
    {
        QTest::addColumn<QString>("name");
        QTest::newRow("xlsx") << "harbour.xlsx";
        QTest::newRow("ods") << "harbour.ods";
    }

    void filesOfLibreOfficeAreRead()
    {
        QFETCH(const QString, name);
        const Reading reading = readBytes(name, readFile(SYNTAGMA_FIXTURES "/workbooks/" + name));
        QCOMPARE(reading.problems, QStringList());
        QCOMPARE(reading.listing(),
                 (QStringList{"007: A café by the old quay.", "8: Two lines\nof text.", "9: Fog & rain."}));
        QCOMPARE(reading.documents[0].metadata,
                 (QStringList{"taken=1969-07-20", "depth=0.3", "sheet=Summer"}));
        QCOMPARE(reading.documents[1].metadata, (QStringList{"depth=1250", "sheet=Summer"}));
        QCOMPARE(reading.documents[2].metadata, (QStringList{"taken=2001-12-24 18:30:00", "sheet=Winter"}));
        QCOMPARE(reading.notes.filter(name + "[About]: this sheet was not read").size(), 1);
        QCOMPARE(reading.notes.filter(name + "[Summer]:3: this is the header").size(), 1);
    }

    void cellsOfEveryTypeBecomeText()
    {
        const Reading reading = readRows(
            "<row><c t='s'><v>1</v></c></row><row><c t='s'><v>0</v></c></row><row><c t='b'><v>1</v></c></row>"
            "<row><c t='str'><f>A1</f><v>made</v></c></row><row><c><f>1+1</f><v>2</v></c></row>"
            "<row><c t='d'><v>2020-03-04T00:00:00Z</v></c></row><row r='20'><c t='e'><v>#N/A</v></c></row>",
            {.strings =
                 "<si><t>a_x000D_\nb_x005F_x0041_</t></si>"
                 "<si><r><t>東</t></r><r><rPr><b/></rPr><t>京</t></r><rPh><t>トウキョウ</t></rPh></si>"});
        QCOMPARE(reading.listing(), (QStringList{"b.xlsx:1: 東京", "b.xlsx:2: a\nb_x0041_", "b.xlsx:3: TRUE",
                                                 "b.xlsx:4: made", "b.xlsx:5: 2", "b.xlsx:6: 2020-03-04"}));
        QVERIFY(reading.notes.value(0).startsWith("b.xlsx:20: cells with an error"));
    }

    void numbersFollowTheirFormats_data()
    {
        QTest::addColumn<QString>("stored");
        QTest::addColumn<QString>("shown");
        QTest::newRow("General") << "0.30000000000000004"
                                 << "0.3";
        QTest::newRow("0.00E+00") << "1.5E+11"
                                  << "150000000000";
        QTest::newRow("#,##0 \"days\";[Red]-0") << "12"
                                                << "12";
        QTest::newRow("00000") << "501"
                               << "00501";
        QTest::newRow("[$-407]d\\. mmmm yyyy") << "43894.5"
                                               << "2020-03-04";
        QTest::newRow("mmm") << "59"
                             << "1900-02-28";
        QTest::newRow("m/d/yy h:mm AM/PM") << "43894.75"
                                           << "2020-03-04 18:00:00";
        QTest::newRow("[h]:mm") << "1.5"
                                << "36:00:00";
        QTest::newRow("yyyy") << "1e300" << QString("1") + QString(300, '0');
    }

    void numbersFollowTheirFormats()
    {
        QFETCH(const QString, stored);
        QFETCH(const QString, shown);
        const NumberFormat format = NumberFormat::ofCode(QTest::currentDataTag());
        QCOMPARE(QString::fromStdString(format.text(stored.toStdString(), false)), shown);
    }

    void datesMayCountFrom1904()
    {
        const Reading reading = readRows(
            "<row><c s='1'><v>366</v></c></row>",
            {.styles = "<cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/><xf numFmtId='14'/></cellXfs>",
             .properties = "<workbookPr date1904='1'/>"});
        QCOMPARE(reading.listing(), QStringList{"b.xlsx:1: 1905-01-01"});
    }

    void aColumnNeedsNoHeading()
    {
        const Reading reading = readRows(rowsXml({{"Fog", "", "thick"}}));
        QCOMPARE(reading.documents.value(0).metadata, QStringList{"column 3=thick"});
    }

    void aListNamesTheSheetAndRowThatItSkips()
    {
        const ScratchFolder folder;
        folder.write("t.xlsx",
                     xlsxOf({{{"name='A'", rowsXml({{"term"}, {"hub"}})},
                              {"name='B'", rowsXml({{"note", "term"}, {}, {"orphan"}, {"", "gear box"}})}}}));
        const TermList list = readTermList("t.xlsx", {}, Progress());
        QCOMPARE(list.terms.size(), 2U);
        QVERIFY(list.skipped.at(0).message().startsWith("t.xlsx[B]:3: column 2 has no term"));
    }

    void damageAndExcessAreRefused()
    {
        QVERIFY(readRows("<row><c t='s'><v>5</v></c></row>")
                    .problems.value(0)
                    .startsWith("b.xlsx:2: is damaged"));
        QVERIFY(readRows("<row><c r='ZZZZZZZZZZZZZZZZ2'><v>5</v></c></row>")
                    .problems.value(0)
                    .contains("16384 columns"));
        QVERIFY(readBytes("b.xlsx", zipped({{"a.txt", "text"}})).problems.value(0).contains("is damaged"));
        QVERIFY(readBytes("b.xlsx", xlsxOf({{{"name='A'", rowsXml({{"name", "body"}})}}}))
                    .problems.value(0)
                    .contains("\"name\", \"body\""));
        const std::string endless = "<o:table-row o:number-rows-repeated='2000000000'><o:table-cell><o:p>" +
                                    std::string(1 << 16, 'a') + "</o:p></o:table-cell></o:table-row>";
        QVERIFY(readBytes("b.ods", odsOf(endless)).problems.value(0).contains("the limit for a workbook"));
    }
};

QTEST_GUILESS_MAIN(WorkbookTest)
#include "workbook_test.moc"
