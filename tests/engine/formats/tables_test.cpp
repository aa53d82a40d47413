#include "engine/formats/tables/table_writer.h"
#include "tests/engine/formats/scratch_folder.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

#include <rapidcheck.h>

#include <cmath>

using namespace syntagma;

namespace {

Table results()
{
    return {.columns = {{.name = "word"}, {.name = "count"}, {.name = "score", .decimals = 1}},
            .rows = {{QString("a\t\"b\",\r\nç\\"), std::int64_t{-3}, 0.26},
                     {QString("=A1*2"), Cell(), -0.01},
                     {QString("-"), std::int64_t{0}, std::nan("")}}};
}

} // namespace

class TablesTest : public QObject {
    Q_OBJECT

private slots:
    void twinsGiveTheSameDocuments_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("content");
        const auto row = [](const char* name, const char* content) {
            QTest::newRow(name) << name << content;
        };
        row("plain.csv", "id,text,year\na,\"Tea, \"\"hot\"\"\",1990\nb,Milk,\n");
        row("semicolons.csv", "ID;TEXT;year\r\na;Tea, \"hot\";1990\r\nb;Milk;\r\n");
        row("titled.csv", "Drinks, 2020\n,,\nId, Text ,year,\n\na, \"Tea, \"\"hot\"\"\" ,1990,\n,,,\nb,Milk");
        row("undoubled.csv", "id,caption,year\na,\"Tea, \"hot\"\",1990\nb,Milk,\n");
        row("joined.tsv", "year\tid\ttext\n1990\ta\tTea, \"hot\"\nyear\tid\ttext\n\tb\tMilk\n");
        row("export.txt", "id\ttext\tyear\na\t\"Tea, \"\"hot\"\"\"\t1990\nb\tMilk\t\n");
    }

    void twinsGiveTheSameDocuments()
    {
        QFETCH(QString, name);
        QFETCH(QString, content);
        const Reading reading = readBytes(name, content.toStdString());
        QCOMPARE(reading.problems, QStringList());
        QCOMPARE(reading.listing(), (QStringList{"a: Tea, \"hot\"", "b: Milk"}));
        QCOMPARE(reading.documents[0].metadata, QStringList{"year=1990"});
        QCOMPARE(reading.notes.filter(":3: this is the header").size(), name == "titled.csv" ? 1 : 0);
    }

    void strayQuotesSwallowNoRows()
    {
        QCOMPARE(
            readBytes("t.tsv", "id\ttext\n1\t\"Open\n2\t\"So\" he said\n3\t\"Again\n4\t5 ft 2\"\n").listing(),
            (QStringList{"1: \"Open", "2: \"So\" he said", "3: \"Again", "4: 5 ft 2\""}));
        QCOMPARE(readBytes("t.csv", "id,text\n1,\"Open\n2,\"Shut\"\n").listing(),
                 (QStringList{"1: \"Open", "2: Shut"}));
    }

    void aLoneTextColumnKeepsItsCommas()
    {
        QCOMPARE(readBytes("t.csv", "text\nred, ripe\ngreen, sour\n").listing(),
                 (QStringList{"t.csv:1: red, ripe", "t.csv:2: green, sour"}));
    }

    void aRowOfAnotherWidthIsNamedByItsLine()
    {
        const Reading reading =
            readBytes("t.csv", "id,text,year\n1,\"two\nlines\",1990\n2,a,b,1991\n3,c,1992\n");
        QCOMPARE(reading.listing(), (QStringList{"1: two\nlines", "3: c"}));
        QVERIFY(reading.problems.value(0).startsWith("t.csv:4: expected 3 cells"));
    }

    void columnsAreChosenByTheOptions()
    {
        const char* table = "key,kind,head,body\nk,text,Up,Down\n";
        const Reading unnamed = readBytes("t.csv", table);
        QCOMPARE(unnamed.listing(), QStringList());
        QVERIFY(unnamed.problems.value(0).contains("\"key\", \"kind\", \"head\", \"body\""));
        QCOMPARE(readBytes("t.csv", table, {.textColumn = "Head,body", .idColumn = "key"}).listing(),
                 QStringList{"k: Up\n\nDown"});
        QVERIFY(readBytes("t.csv", table, {.textColumn = "body", .idColumn = "no"})
                    .problems.value(0)
                    .contains("no column \"no\""));
    }

    void writtenCsvReadsBack()
    {
        QVERIFY(rc::check([] {
            const auto letters =
                rc::gen::container<std::string>(rc::gen::elementOf(std::string("ab ,;\t\n\"")));
            Table table{.columns = {{.name = "id"}, {.name = "text"}, {.name = "place"}}};
            QStringList expected;
            for (const std::string& text :
                 *rc::gen::resize(12, rc::gen::container<std::vector<std::string>>(letters))) {
                table.rows.push_back({QString("k"), QString::fromStdString(text), QString("p")});
                expected.append("k: " + QString::fromStdString(text).trimmed());
            }
            const Reading reading =
                readBytes("t.csv", tableText(table, TableFormat::Csv, TableReadership::Spreadsheets));
            RC_ASSERT(reading.listing().join('|').toStdString() == expected.join('|').toStdString());
        }));
    }

    void tsvHasNoQuoting()
    {
        QCOMPARE(tableText(results(), TableFormat::Tsv),
                 "word\tcount\tscore\na \"b\", ç\\\t-3\t0.3\n=A1*2\t\t0.0\n-\t0\t\n");
    }

    void spreadsheetsGetNoFormulas()
    {
        const std::string csv =
            "word,count,score\r\n\"a\t\"\"b\"\",\r\nç\\\",-3,0.3\r\n'=A1*2,,0.0\r\n-,0,\r\n";
        QCOMPARE(tableText(results(), TableFormat::Csv), csv);
        QCOMPARE(tableText(results(), TableFormat::Csv, TableReadership::Spreadsheets), "\uFEFF" + csv);
        QVERIFY(QString::fromStdString(tableText(results(), TableFormat::Tsv, TableReadership::Spreadsheets))
                    .contains("\n'=A1*2\t"));
    }

    void noSplitLaysBareAFormula()
    {
        const Table table{.columns = {{.name = "text"}},
                          .rows = {{QString("é, b")}, {QString("a;=1+1")}, {QString("\"a")}}};
        QCOMPARE(tableText(table, TableFormat::Tsv, TableReadership::Spreadsheets),
                 "\uFEFFtext\n\"é, b\"\n\"a;=1+1\"\n\"\"\"a\"\n");
        QVERIFY(tableText(table, TableFormat::Csv, TableReadership::Spreadsheets).find("\"a;'=1+1\"") !=
                std::string::npos);
        QCOMPARE(tableText(table, TableFormat::Tsv, TableReadership::Clipboard),
                 "text\né, b\n\"a;=1+1\"\n\"\"\"a\"\n");
    }

    void numbersNeverFollowTheLocale()
    {
        const Table table{.columns = {{.name = "count"}, {.name = "score"}},
                          .rows = {{std::int64_t{12345}, 1234.5}}};
        QLocale::setDefault(QLocale::German);
        const std::string text = tableText(table, TableFormat::Tsv, TableReadership::Clipboard);
        QLocale::setDefault(QLocale::c());
        QCOMPARE(text, "count\tscore\n12345\t1234.50\n");
    }

    void jsonKeepsTypesAndText()
    {
        const QJsonArray rows =
            QJsonDocument::fromJson(tableText(results(), TableFormat::Json).c_str()).array();
        QCOMPARE(rows.size(), 3);
        QCOMPARE(rows[0].toObject(),
                 (QJsonObject{{"word", "a\t\"b\",\r\nç\\"}, {"count", -3}, {"score", 0.3}}));
        QVERIFY(rows[1][u"count"].isNull() && rows[2][u"score"].isNull());
        QCOMPARE(tableText({}, TableFormat::Json), "[]\n");
    }
};

QTEST_GUILESS_MAIN(TablesTest)
#include "tables_test.moc"
