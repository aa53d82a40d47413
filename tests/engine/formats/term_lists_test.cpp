#include "engine/formats/lists/term_list_reader.h"
#include "tests/support/errors.h"
#include "tests/support/scratch_folder.h"

#include <QTest>
#include <QUrl>

using namespace syntagma;

namespace {

QByteArray fixture(const QString& name)
{
    return QByteArray::fromStdString(readFile(SYNTAGMA_FIXTURES "/term-lists/" + name));
}

QString spellings(const TermList& list)
{
    QStringList terms;
    for (const Term& term : list.terms) {
        terms << QString::fromStdString(term.spelling);
    }
    return terms.join('|');
}

} // namespace

class TermListsTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;

    TermList read(const QString& name, const QByteArray& bytes, const TermListOptions& options = {})
    {
        return readTermList(m_folder.write(name, bytes.toStdString()), options, Progress());
    }

private slots:
    void everyFormatGivesTheSameTerms_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const auto add = [](const char* name, const QByteArray& bytes) {
            QTest::newRow(name) << bytes;
        };
        add("clean.txt", "rotor blade\ngear box\n");
        add("untidy.txt", "\xEF\xBB\xBF# wind\r\n rotor  blade \r\n\r\n\tgear\xC2\xA0"
                          "box\t");
        add("header.txt", "Term\nrotor blade\ngear box\n");
        add("second-column.txt", "rotor blade\tRotorblatt\ngear box\tGetriebe\n");
        add("languages.tsv", "rotor blade\ten\ngear box\ten\n");
        add("semicolons.txt", "rotor blade;12\ngear box;0\n");
        add("one-column.csv", "\"rotor blade\"\n\"gear box\"\n");
        add("numbered.csv", "1,rotor blade\n2,gear box\n");
        add("titled.csv", "Wind words;;\n\nid;Preferred term;note\n7;rotor blade;\"a;b\"\n8;gear box;\n");
        add("grouped.csv", "Entry data,,Remarks\nid,term,note\n7,rotor blade,a\n8,gear box,b\n");
        add("titled.tsv", "Wind words\nTERM\tnote\nrotor blade\t\ngear box\tnew\n");
        add("other-header.csv", "Benennung,definition\nrotor blade,a wing\ngear box,cogs\n");
        add("joined.tsv", "term\tcount\nrotor blade\t1\nterm\tcount\ngear box\t2\n");
        add("2008.tbx", fixture("2008.tbx"));
        add("2019.tbx", fixture("2019.tbx"));
        add("skos.rdf", fixture("skos.rdf"));
        add("index.noun", "  1 A licence  \nrotor n 1 1 @ 1 0 00000001  \n"
                          "rotor_blade n 1 1 @ 1 0 00000002  \ngear_box n 1 1 @ 1 0 00000003  \n");
        add("wind.index", "00-database-short\tA\tB\nrotor blade\tB\tC\ngear box\tD\tE\n");
    }

    void everyFormatGivesTheSameTerms()
    {
        QFETCH(const QByteArray, bytes);
        const TermList list = read(QTest::currentDataTag(), bytes);
        QCOMPARE(spellings(list), "rotor blade|gear box");
        QVERIFY(list.skipped.empty());
        QVERIFY(!list.hasOwnWeights());
    }

    void commasAndHeadingsCanBeTerms()
    {
        QCOMPARE(spellings(read("a.txt", "acid, acetic\nacid, formic\n")), "acid, acetic|acid, formic");
        QCOMPARE(spellings(read("a.txt", "1,2-diol\nlabel\nterm\n#define\n")), "1,2-diol|label|term|#define");
        QCOMPARE(spellings(read("a.txt", "label\nice, dry\n")), "label|ice, dry");
        QCOMPARE(spellings(read("a.csv", "term\nice, dry\nsnow\n")), "ice, dry|snow");
    }

    void duplicatesAreMergedAndCounted()
    {
        const TermList list = read("a.txt", "Gear Box\nhub\ngear  box \nGEAR BOX\nStraße\nSTRASSE\n");
        QCOMPARE(spellings(list), "Gear Box|hub|Straße");
        QCOMPARE(list.duplicates, 3);
        QCOMPARE(list.terms[2].line, 5);
    }

    void bracketsAroundWordsMakeThemOptional()
    {
        const TermList list = read("a.txt", "Gas [high pressure] turbine\nbenzo[a]pyrene [3H]label\n");
        QCOMPARE(joinedWords(list.terms[0].words), "gas [high] [pressure] turbine");
        QVERIFY(std::ranges::none_of(list.terms[1].words, &TermWord::isOptional));
    }

    void weightsMayDifferByAnchor()
    {
        const TermList list = read("a.csv", "term;weight\ngear box;2,5\nrotor blade;3 Blade=7\nhub;\n");
        QCOMPARE(list.terms[0].weights.at("box"), 2.5);
        QCOMPARE(list.terms[1].weights.at("rotor"), 3.0);
        QCOMPARE(list.terms[1].weights.at("blade"), 7.0);
        QVERIFY(list.terms[2].weights.isEmpty());
    }

    void columnAndLanguageCanBeChosen()
    {
        QCOMPARE(spellings(read("a.csv", "en,de\nhub,Nabe\n", {.column = "DE"})), "Nabe");
        const TermList german = read("a.tbx", fixture("2008.tbx"), {.language = "de"});
        QCOMPARE(spellings(german), "Rotorblatt");
        QCOMPARE(german.languages, QStringList({"de", "en"}));
        QVERIFY(
            errorOf([&] { read("a.tbx", fixture("2008.tbx"), {.language = "fr"}); }).endsWith("are de, en"));
        QVERIFY(errorOf([&] {
                    read("a.csv", "en,de\nhub,Nabe\n", {.column = "fr"});
                }).contains("a.csv:1: no column"));
    }

    void rowsWithoutATermAreNamed()
    {
        const TermList list = read("a.csv", "term,note\nhub,x\n,orphan\n");
        QCOMPARE(spellings(list), "hub");
        QCOMPARE(list.skipped.size(), 1U);
        QCOMPARE(list.skipped[0].line, 3);
    }

    void externalEntitiesAreNotLoaded()
    {
        const QByteArray url = QUrl::fromLocalFile(m_folder.write("other.txt", "outside")).toEncoded();
        const TermList list = read("a.tbx", "<!DOCTYPE tbx [<!ENTITY other SYSTEM \"" + url +
                                                "\">]>\n<tbx><term>hub &other;</term></tbx>");
        QCOMPARE(spellings(list), "hub");
        QCOMPARE(list.skipped.size(), 1U);
    }

    void faultsAreNamedWithTheirLines_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* name, const QByteArray& bytes, const QString& message) {
            QTest::newRow(name) << bytes << message;
        };
        add("empty.txt", "", ":1: the list is empty");
        add("header.csv", "term,weight\n\n", ":1: the list is empty");
        add("optional.txt", "hub\n[gear] [box]\n", ":2: \"[gear] [box]\" has no anchor");
        add("zero.tsv", "term\tweight\nhub\t1\ngear box\t0\n", ":3: the weight \"0\" is not a positive");
        add("negative.tsv", "term\tweight\ngear box\tbox=-1\n", ":2: the weight \"-1\" is not a positive");
        add("nan.tsv", "term\tweight\ngear box\tnan\n", ":2: the weight \"nan\" is not a positive");
        add("two.tsv", "term\tweight\ngear box\t1 2\n", ":2: the weight \"1 2\" is not a positive");
        add("comma.tsv", "term\tweight\ngear box\t1,200\n", ":2: the comma in the weight");
        add("huge.tsv", "term\tweight\ngear box\tinf\n", ":2: the weight \"inf\" is not between");
        add("cut.tbx", "<tbx>\n<term>hub</tbx>", ":2: faulty XML");
        add("page.xml", "<?xml version=\"1.0\"?>\n<html/>", ":2: this XML is neither TBX nor SKOS");
        add("words.ttl", "@prefix skos: <x> .", ": is not a term list");
    }

    void faultsAreNamedWithTheirLines()
    {
        QFETCH(const QByteArray, bytes);
        QFETCH(const QString, message);
        const QString name = QTest::currentDataTag();
        const QString error = errorOf([&] { read(name, bytes); });
        QVERIFY2(error.contains(name + message), qPrintable(error));
    }
};

QTEST_GUILESS_MAIN(TermListsTest)
#include "term_lists_test.moc"
