#include "engine/formats/preview.h"
#include "tests/engine/formats/packing.h"
#include "tests/engine/formats/scratch_folder.h"

#include <QTest>

using namespace syntagma;

namespace {

/// The problems, then for each document its name, its metadata and its paragraphs.
QString shown(const Reading& reading)
{
    QStringList lines = reading.problems;
    for (const ReadDocument& document : reading.documents) {
        lines.append(document.name + " {" + document.metadata.join(", ") + "} " +
                     document.sections.join('|'));
    }
    return lines.join('\n');
}

QString shown(const QString& name, std::string_view bytes, const ReadOptions& options = {})
{
    return shown(readBytes(name, bytes, options));
}

std::string docx()
{
    return zipped(
        {{"[Content_Types].xml", "<Types/>"},
         {"docProps/core.xml",
          "<c><title>Seeds</title><creator>The lab</creator><created>2020-01-02T03:04:05Z</created></c>"},
         {"word/document.xml",
          "<w:document xmlns:w='w' xmlns:mc='m'><w:body>\n"
          "<w:p><w:pPr><w:pStyle w:val='TOC1'/></w:pPr><w:r><w:t>Methods 3</w:t></w:r></w:p>\n"
          "<w:p><w:pPr><w:rPr><w:vanish/></w:rPr></w:pPr><w:r><w:t>Meth</w:t></w:r><w:r><w:t>ods</w:t></"
          "w:r></w:p>\n"
          "<w:p><w:r><w:t xml:space='preserve'>We "
          "</w:t></w:r><w:del><w:r><w:delText>lost</w:delText></w:r></w:del>\n"
          "<w:ins><w:r><w:t>re</w:t><w:noBreakHyphen/><w:t>weighed</w:t><w:tab/></w:r></w:ins>\n"
          "<w:r><mc:AlternateContent><mc:Choice><w:txbxContent><w:p><w:r><w:t>A "
          "box.</w:t></w:r></w:p></w:txbxContent></mc:Choice>\n"
          "<mc:Fallback><w:txbxContent><w:p><w:r><w:t>A "
          "box.</w:t></w:r></w:p></w:txbxContent></mc:Fallback></mc:AlternateContent></w:r>\n"
          "<w:r><w:rPr><w:vanish/></w:rPr><w:t>hidden</w:t></w:r><w:r><w:instrText>PAGE</"
          "w:instrText><w:t>it.</w:t></w:r></w:p>\n"
          "<w:tbl><w:tr><w:tc><w:p><w:r><w:t>cell</w:t></w:r></w:p></w:tc></w:tr></w:tbl></w:body></"
          "w:document>"},
         {"word/header1.xml", "<hdr><p><r><t>Running head</t></r></p></hdr>"},
         {"word/footnotes.xml", "<footnotes><footnote><p><r><t>A note.</t></r></p></footnote></footnotes>"}});
}

std::vector<Member> book()
{
    return {{"META-INF/container.xml", "<container><rootfile full-path='b/c.opf'/></container>"},
            {"b/a 1.xhtml", "<?xml version='1.0'?><html><head><title/></head><body><p>Second<span "
                            "epub:type='pagebreak'>7</span>.</p></body></html>"},
            {"b/z.xhtml", "<html><body><p>First&nbsp;é.</p></body></html>"},
            {"b/nav.xhtml", "<html><body><p>Contents</p></body></html>"},
            {"b/c.opf",
             "<package><metadata><title>Seeds</title></metadata><manifest><item id='a' href='a%201.xhtml'/>\n"
             "<item id='z' href='z.xhtml'/><item id='n' href='nav.xhtml' properties='nav'/></manifest>\n"
             "<spine><itemref idref='n'/><itemref idref='z'/><itemref idref='a'/></spine></package>"}};
}

} // namespace

class DocumentsTest : public QObject {
    Q_OBJECT

private slots:
    void aParagraphOfMarkupIsItsText()
    {
        for (const QString name : {"a", "a.txt", "a.xml", "a.html"}) {
            QCOMPARE(shown(name, "<p>A <hi>red</hi> fox &amp; hen.</p>"), name + " {} A red fox & hen.");
        }
        QCOMPARE(readBytes("a", "<sigh> That was all.").listing(), QStringList{"a: <sigh> That was all."});
    }

    void aPageLosesItsScriptsAndMenus()
    {
        QCOMPARE(
            shown("page",
                  "<!DOCTYPE html><html lang=en><title>Seeds</title><meta name=Author content=\"The lab\">\n"
                  "<style>p { color: red }</style><nav><p>Home</nav><div><script>if (a < b) "
                  "write(\"</div>hidden\")</script></div>\n"
                  "<ul><li><a href=a>News</a><li><a href=b>Shop</a><li><a href=c>Help</a></ul><h1>Beans<a "
                  "class=headerlink href=#>#</a></h1>\n"
                  "<p>They <b>cl</b>imb<sup><a href=#n>1</a></sup>, as <a href=x>peas</a>\n"
                  "   don&#146;t: 1 < 2.<p "
                  "hidden>Unseen<p>One<br>two<br><br>three<table><tr><td>a<td>b</table>\n"
                  "<pre>x = 1;\n"
                  "  y = 2;</pre><footer>All rights</footer>"),
            "page {title=Seeds, language=en, author=The lab} Beans|They climb, as peas don’t: 1 < "
            "2.|One\ntwo|three|a|b|[x = 1;\n  y = 2;]");
        QCOMPARE(shown("a.html", "<div>Sign in</div><main><p>Kept.</p></main><aside>Buy</aside>"),
                 "a.html {} Kept.");
        QCOMPARE(shown("a.html", "<pre>This is a letter that was\nsent as plain text. It is prose.</pre>"),
                 "a.html {} This is a letter that was\nsent as plain text. It is prose.");
    }

    void aMenuThatIsLeftOpenDoesNotSwallowThePage()
    {
        QCOMPARE(shown("a.html", "<nav><div>Home</nav><article><p>Kept.</p></article>"), "a.html {} Kept.");
    }

    void colourCodesLeaveJsonText()
    {
        QCOMPARE(shown("a", "{\"text\": \"\\u001b[32mGreen\\u001b[0m.\"}"), "a:1 {} Green.");
    }

    void aDeclaredEncodingHoldsUnlessTheBytesBelieIt()
    {
        const Reading russian = readBytes("a.html", "<meta charset=koi8-r><p>\xC4\xC1");
        QCOMPARE(russian.listing() + russian.notes, QStringList{"a.html: да"});
        QCOMPARE(shown("a", "<?xml version='1.0' encoding='ISO-8859-2'?><p>\xB3za</p>"), "a {} łza");
        QCOMPARE(shown("a.html", "<meta charset=koi8-r><p>\xC4", {.encoding = "latin1"}), "a.html {} Ä");
        QCOMPARE(shown("a.html", "<meta charset=iso-8859-1><p>café</p>"), "a.html {} café");
        QCOMPARE(shown("a.html", "<meta charset=utf-8><p>caf\xE9</p>"), "a.html {} café");
        const std::u16string wide = u"\uFEFF<?xml version='1.0' encoding='UTF-16'?><p>café</p>";
        QCOMPARE(shown("a.xml", {reinterpret_cast<const char*>(wide.data()), 2 * wide.size()}),
                 "a.xml {} café");
    }

    void teiGivesItsTextAndItsHeader()
    {
        QCOMPARE(
            shown("c.xml",
                  "<teiCorpus xmlns='http://www.tei-c.org/ns/1.0'><teiHeader><title>All</title></teiHeader>\n"
                  "<TEI xml:id='one'><teiHeader><fileDesc><titleStmt><title>On "
                  "<hi>seeds</hi></title><author><forename>The</forename><surname>Lab</surname></author>\n"
                  "</titleStmt><publicationStmt><p>Free.</p><date "
                  "when='1901'>MCMI</date></publicationStmt></fileDesc>\n"
                  "<profileDesc><language "
                  "ident='en'>English</language><keywords><term>a</term><term>b</term></keywords></"
                  "profileDesc></teiHeader>\n"
                  "<text><body><head>Beans</head><p><persName>She</persName> <choice> <sic>sowd</sic> "
                  "<corr>sowed</corr> </choice><note>In May.</note> the gar\n"
                  "<lb break='no'/>den<fw>12</fw><del>s</del>.</p><lg><l>Rain falls</l><l>on "
                  "all.</l></lg></body></text></TEI>\n"
                  "<TEI><text><s><w>It</w><w>grew</w><pc>.</pc></s></text></TEI></teiCorpus>"),
            "one {title=On seeds, author=The Lab, date=1901, language=en, keywords=a; b} Beans|She sowed the "
            "garden.|In May.|Rain falls on all.\nc.xml:2 {} It grew.");
    }

    void otherXmlIsReadByItsShape()
    {
        QCOMPARE(
            shown("a",
                  "<set><record lang='en'><id>7</id><date>1999</date><title>Peas</title><body><x>Sow</x> "
                  "them <y>now</y>.</body><end>Done</end></record></set>"),
            "7 {lang=en, date=1999, title=Peas} Peas|Sow them now.|Done");
        QCOMPARE(shown("a.xml",
                       "\n<?xml version='1.0'?><doc id='a'>R&D, 1 < 2 <![CDATA[a & <b>]]></doc>\n<?xml "
                       "version='1.0'?><!DOCTYPE doc SYSTEM 'd'><doc id='b'>caf&eacute;<!-- & --></doc>"),
                 "a {} R&D, 1 < 2 a & <b>\nb {} café");
        QCOMPARE(shown("a.xml", "<!DOCTYPE a [<!-- it's --><!ENTITY b '<i>big</i>'>]><a>A &b; one.</a>"),
                 "a.xml {} A big one.");
    }

    void faultyXmlIsNamedAndItsTextKept()
    {
        const Reading reading =
            readBytes("a.xml", "<a><p>One.</p>\n<p>Two &amp; <i>so</p>\n<p>Three &amp; cut");
        QVERIFY2(reading.problems.value(0).startsWith("a.xml:2: the XML is faulty"),
                 qPrintable(shown(reading)));
        QCOMPARE(reading.documents.value(0).sections, (QStringList{"One.", "Two & so", "Three & cut"}));
    }

    void longXmlKeepsEveryCharacter()
    {
        const Reading reading =
            readBytes("a.xml", "<a>" + repeated("<p>é & <!-- < -->ü &lt;</p>", 20'000) + "</a>");
        QCOMPARE(reading.problems, QStringList());
        QCOMPARE(reading.documents.value(0).text.count("é & ü <"), 20'000);
        QCOMPARE(readBytes("a.html", repeated("<p>é &amp; <!-- < -->ü &lt;", 20'000))
                     .documents.value(0)
                     .text.count("é & ü <"),
                 20'000);
    }

    void docxIsReadAsItShows()
    {
        QCOMPARE(shown("letter", docx()), "letter {title=Seeds, author=The lab, date=2020-01-02} Methods|We "
                                          "re-weighed it.|A box.|cell|A note.");
    }

    void odtIsReadAsItShows()
    {
        const std::string content = "<d><text><tracked-changes><p>Gone.</p></"
                                    "tracked-changes><table-of-content><p>Methods 3</p></table-of-content>\n"
                                    "<h>Methods</h><p>We<s/>we<span>ighed</span><note><note-citation>1</"
                                    "note-citation><note-body><p>Twice.</p></note-body></"
                                    "note><annotation><p>Why?</p></annotation> it.</p></text></d>";
        QCOMPARE(
            shown("a.odt", zipped({{"content.xml", content}, {"meta.xml", "<m><title>Seeds</title></m>"}})),
            "a.odt {title=Seeds} Methods|We weighed it.|Twice.");
        QCOMPARE(shown("a.odt", zipped({{"content.xml", "?"},
                                        {"META-INF/manifest.xml", "<m><encryption-data/></m>"}})),
                 "a.odt: is encrypted; save a copy without the password");
    }

    void anEncryptedSpreadsheetIsNamedAsSuch()
    {
        QCOMPARE(shown("a.ods", zipped({{"content.xml", "?"},
                                        {"META-INF/manifest.xml", "<m><encryption-data/></m>"}})),
                 "a.ods: is encrypted; save a copy without the password");
    }

    void epubFollowsItsSpine()
    {
        std::vector<Member> members = book();
        QCOMPARE(shown("a.epub", zipped(members)), "a.epub {title=Seeds} First\u00A0é.|Second.");
        members.erase(members.begin() + 2);
        QCOMPARE(shown("a.epub", zipped(members)),
                 "a.epub: is damaged: its part b/z.xhtml is missing\na.epub {title=Seeds} Second.");
        members.push_back({"META-INF/encryption.xml", "<e><CipherReference URI='b/a%201.xhtml'/></e>"});
        QCOMPARE(shown("a.epub", zipped(members)), "a.epub: is encrypted against copying (DRM)");
    }

    void jsonRecordsAreDocuments()
    {
        QCOMPARE(shown("a", "{\"ID\": 12345678901, \"Text\": \"One {\\\"\\r\\ntwo\\u0000.\", \"meta\": "
                            "{\"year\": 1999}, \"tags\": [\"a\", \"b\"], \"no\": null}\n"
                            "\n"
                            "{\"text\": \"Cut sh\n"
                            "{\"id\": \"x\"}\n"
                            "nonsense\n"
                            "{\"text\": \"Bad\" 1}\n"
                            "{\"text\": \"Last\"}"),
                 "a:3: the object is not closed; the record was skipped\n"
                 "a:4: the record lacks the field with the text, and was skipped\n"
                 "a:5: this is no JSON object; the record was skipped\n"
                 "a:6: the JSON is faulty: unterminated object; the record was skipped\n"
                 "12345678901 {meta.year=1999, tags=a; b} One {\"\ntwo .\na:6 {} Last");
        QCOMPARE(shown("a.json",
                       "[\n{\n\"k\": \"n\", \"a\": \"A\",\n\"b\": \"B\", \"c\": [\n{\"d\": 1},\n{\"d\": "
                       "2}]\n},\n{\"b\": \"C\"}\n]",
                       {.textColumn = "a,b", .idColumn = "k"}),
                 "n {c.d=1; 2} A|B\na.json:2 {} C");
        QCOMPARE(shown("a.jsonl", R"({"body": "x", "n": 1})"),
                 "a.jsonl:1: there is no field \"text\"; choose the column from body, n");
    }

    void documentsAreFoundInArchivesAndInThePreview()
    {
        const ScratchFolder folder;
        folder.write("all.zip", zipped({{"a.docx", docx()},
                                        {"b.epub", zipped(book())},
                                        {"c.gz", compressed(ARCHIVE_FILTER_GZIP, "<html><p>Page")},
                                        {"d", R"({"text": "x", "n": 1})"}}));
        Progress progress;
        QStringList found;
        for (const FilePreview& file : previewInputs({"all.zip"}, {}, progress).files) {
            found.append(file.name + ' ' + formatName(file.format) + ' ' +
                         file.documents.at(0).opening.left(4) + file.columns.join(','));
        }
        QCOMPARE(found, (QStringList{"all.zip/a.docx docx Meth", "all.zip/b.epub epub Firs",
                                     "all.zip/c.gz html Page", "all.zip/d jsonl xn,text"}));
    }

    void theFormatCanBeNamed()
    {
        QCOMPARE(shown("a", "Some <b>bold</b> text", {.format = Format::Html}), "a {} Some bold text");
        QCOMPARE(shown("a.html", "<b>bold</b>", {.format = Format::PlainText}), "a.html {} <b>bold</b>");
    }
};

QTEST_GUILESS_MAIN(DocumentsTest)
#include "documents_test.moc"
