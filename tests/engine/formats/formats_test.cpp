#include "tests/engine/formats/scratch_folder.h"

#include <QTest>

using namespace syntagma;

namespace {

/// "upos/xpos" for each token of the first sentence.
QString tagsOf(const Reading& reading)
{
    QStringList tags;
    for (const Token& token : reading.passages.at(0).sentences.at(0).tokens) {
        tags.append(QString::fromStdString(token.upos + '/' + token.xpos));
    }
    return tags.join(' ');
}

struct Entry {
    std::vector<std::string> headwords;
    std::string text;
};

void writeDictionary(const ScratchFolder& folder, const std::vector<Entry>& entries)
{
    const auto digits = [](std::size_t number) {
        const std::string alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
        return std::string{'\t', alphabet.at(number / alphabet.size()), alphabet[number % alphabet.size()]};
    };
    std::string index;
    std::string data;
    for (const Entry& entry : entries) {
        for (const std::string& headword : entry.headwords) {
            index.insert(0, headword + digits(data.size()) + digits(entry.text.size()) + '\n');
        }
        data += entry.text;
    }
    folder.write("d/words.index", index);
    folder.write("d/words.dict", data);
}

} // namespace

class FormatsTest : public QObject {
    Q_OBJECT

private slots:
    void formatsAreFoundByTheirNames()
    {
        for (const Format format : allFormats) {
            QCOMPARE(formatNamed(formatName(format)), format);
        }
        QCOMPARE(formatNamed("CoNLLU"), Format::Conllu);
        QVERIFY(!formatNamed("rtf"));
    }

    void plainTextIsSplitIntoDocumentsOnRequest()
    {
        const char* text = "one\ntwo\n \n\nthree";
        QCOMPARE(readBytes("a", text, {.documents = DocumentBreaks::Line}).listing(),
                 (QStringList{"a:1: one", "a:2: two", "a:5: three"}));
        QCOMPARE(readBytes("a", text, {.documents = DocumentBreaks::BlankLine}).listing(),
                 (QStringList{"a:1: one\ntwo\n ", "a:2: three"}));
    }

    void proseIsNotTakenForAnotherFormat()
    {
        for (const char* text :
             {"Sound, text, image\nare media, all three.\n", "TCP/IP I/O AC/DC\n", "# Title\n1\tItem\n",
              "MAX_SIZE MIN_SIZE ROW_ID\n", ".I think\nso.\n", "Use <DOC> and <DOCNO>.\n"}) {
            QCOMPARE(readBytes("a.txt", text).listing(), QStringList{"a.txt: " + QString(text)});
        }
    }

    void smartFieldsFindTheirPlaces()
    {
        const Reading reading = readBytes(
            "c.all", ".I 007\n.T \nSorting\non drums\n.W\nDrums turn. \n They hum.\n.B\nJournal May, 1961\n"
                     ".A\nRoe, A.\nPoe, B.\n.K\ndrums,\nsorting\n.N\nstamp\n.X\n1\t5\t7\n.I 0\n.T\n.W\n");
        QCOMPARE(reading.documents.size(), 2);
        const ReadDocument& first = reading.documents[0];
        QCOMPARE(first.name, "7");
        QCOMPARE(first.sections, (QStringList{"Sorting on drums", "Drums turn. They hum.",
                                              "[Roe, A.; Poe, B.]", "[drums, sorting]"}));
        QCOMPARE(first.metadata,
                 (QStringList{"title=Sorting on drums", "authors=Roe, A.; Poe, B.",
                              "source=Journal May, 1961", "year=1961", "keywords=drums, sorting"}));
        QCOMPARE(reading.listing()[1], "0: ");
    }

    void strayMarkersInAnAbstractDoNotEndIt()
    {
        const Reading reading =
            readBytes("c", ".I 1\n.A\nroe\n.B\nlab rm.2010, 1957.\n.W\nair\n.A\nflows\n.W\nfast .\n");
        QCOMPARE(reading.documents.value(0).sections, (QStringList{"air flows fast .", "[roe]"}));
        QVERIFY(reading.documents[0].metadata.contains("year=1957"));
    }

    void trecMarkupIsRemoved()
    {
        const Reading reading =
            readBytes("news", "<DOC>\n<DOCNO> N-1 </DOCNO>\n<DATE><P>May 2</P></DATE>\n<HEADLINE><P>Tea "
                              "&amp;\ncake</P></HEADLINE>\n"
                              "<TEXT>\n<P>A <F P=1>caf&eacute;</F> &#8364;2, R&D; a < b.</P><!-- x "
                              "--><P>Next.</P>\n</TEXT>\n</DOC>\n"
                              "<doc><docno>N-2</docno>Bare text.</doc>");
        QCOMPARE(reading.documents.size(), 2);
        QCOMPARE(reading.documents[0].name, "N-1");
        QCOMPARE(reading.documents[0].sections,
                 (QStringList{"Tea & cake", "A café €2, R&D; a < b.", "Next."}));
        QCOMPARE(reading.documents[0].metadata, (QStringList{"date=May 2", "title=Tea & cake"}));
        QCOMPARE(reading.listing()[1], "N-2: Bare text.");
        QCOMPARE(reading.problems, QStringList());
    }

    void anUnclosedTrecDocumentIsKeptAndReported()
    {
        const Reading reading =
            readBytes("n", "<DOC><DOCNO>1</DOCNO>\n<TEXT>a\n<DOC><DOCNO>2</DOCNO>b</DOC>\nlost");
        QCOMPARE(reading.listing(), (QStringList{"1: a", "2: b"}));
        QCOMPARE(reading.problems.size(), 2);
        QVERIFY(reading.problems[0].startsWith("n:1: <DOC> has no </DOC>"));
        QVERIFY(reading.problems[1].startsWith("n:4: text outside"));
    }

    void aDictionaryIsReadOnceByAnyOfItsNames()
    {
        const ScratchFolder folder;
        writeDictionary(folder, {{{"00-database-short"}, "Trees\n"},
                                 {{"oak", "quercus"}, "Oak\n    Bears {acorns}.\n"},
                                 {{"ash"}, "Ash\n    Grey.\n"}});
        const QList<QStringList> inputs = {{"d"}, {"d/words.index"}, {"d/words.dict"}, {"d/words.dict", "d"}};
        for (const QStringList& paths : inputs) {
            const Reading reading = readPaths(paths);
            QCOMPARE(reading.listing(),
                     (QStringList{"Oak: Oak; quercus\n\nBears acorns.", "Ash: Ash\n\nGrey."}));
            QCOMPARE(reading.problems, QStringList());
        }
        folder.write("d/words.dict", readFile("d/words.dict").substr(0, 35));
        QCOMPARE(readPaths({"d"}).documents.size(), 1);
        QVERIFY(readPaths({"d"}).problems.value(0).contains("ends before"));
    }

    void foldocMarkupIsRemoved()
    {
        const ScratchFolder folder;
        writeDictionary(folder,
                        {{{"00-database-short"}, "The Free On-line Dictionary of Computing\n"},
                         {{"widget", "wdg"},
                          "Widget\nWDG\n\n   1. <tool, jargon> /wij'it/ A {small\n   part} of {LR(k)}\n"
                          "   {parsers (parser)} {(http://example.org/)}.\n\n    f() { g; }\n\n"
                          "   2. <tool> A gadget.\n\n   {Home\n   \n(http://example.org/long)}.\n\n"
                          "   {(ftp://example.org/)}.\n\n   [{Some Book}].\n\n   (2001-02-03)\n"}});
        const Reading reading = readPaths({"d"});
        QCOMPARE(reading.documents.size(), 1);
        QCOMPARE(reading.documents[0].name, "Widget");
        QCOMPARE(reading.documents[0].sections,
                 (QStringList{"[Widget; WDG]", "A small part of LR(k) parsers.", "[f() { g; }]", "A gadget.",
                              "[Home.]", "[[Some Book].]"}));
        QCOMPARE(reading.documents[0].metadata,
                 (QStringList{"category=tool, jargon", "pronunciation=/wij'it/", "date=2001-02-03",
                              "aliases=WDG"}));
    }

    void tagsGoToTheirColumn()
    {
        const Reading penn = readBytes("a", "Add/VB 1\\/2/CD -LRB-/-LRB- %/SYM ./.\nStir/VB\n");
        QCOMPARE(penn.listing(), QStringList{"a: Add 1/2 ( % .\nStir"});
        QCOMPARE(penn.documents[0].sentences, (QStringList{"Add|1/2|(|%|.", "Stir"}));
        QCOMPARE(tagsOf(penn), "/VB /CD /-LRB- /SYM /.");
        QCOMPARE(tagsOf(readBytes("a", "my_var_NOUN +_SYM grows_VERB")), "NOUN/ SYM/ VERB/");
    }

    void wrappedTaggedTextIsSplitAtItsFinalMarks()
    {
        const Reading reading = readBytes("a", "We/PRP\nran/VBD ./. ''/'' It/PRP\nfell/VBD ./. So/RB\n");
        QCOMPARE(reading.documents.value(0).sentences, (QStringList{"We|ran|.|''", "It|fell|.", "So"}));
    }

    void anUntaggedWordIsKeptAndReported()
    {
        const Reading reading = readBytes("a", "We/PRP ran/VBD ./.\nIt/PRP fell ./.\n");
        QCOMPARE(reading.documents.value(0).sentences, (QStringList{"We|ran|.", "It|fell|."}));
        QVERIFY(reading.problems.value(0).startsWith("a:2: \"fell\" has no tag"));
    }
};

QTEST_GUILESS_MAIN(FormatsTest)
#include "formats_test.moc"
