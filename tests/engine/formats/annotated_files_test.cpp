#include "engine/formats/conllu.h"
#include "engine/formats/documents/vertical_writer.h"
#include "tests/engine/formats/scratch_folder.h"

#include <QTest>

#include <rapidcheck.h>

using namespace syntagma;

namespace {

/// Each document's name and metadata, and each sentence with all that its tokens hold.
QString described(const std::vector<Passage>& passages)
{
    std::string text;
    for (const Passage& passage : passages) {
        if (passage.heading) {
            text += '{' + passage.heading->name;
            for (const MetadataField& field : passage.heading->metadata) {
                text += ' ' + field.name + '=' + field.value;
            }
            text += '}';
        }
        for (const Sentence& sentence : passage.sentences) {
            text += sentence.opensParagraph ? "¶[" : "[";
            for (const Token& token : sentence.tokens) {
                text += token.form + '/' + token.xpos + '/' + token.upos + '/' + token.lemma;
                text += sentence.hasTree()
                            ? '/' + std::to_string(token.head) + token.relation + (token.skipped ? "!" : "")
                            : "";
                text += !token.spaceAfter ? "+" : &token == &sentence.tokens.back() ? "" : " ";
            }
            text += ']';
        }
    }
    return QString::fromStdString(text);
}

QString described(const QString& name, std::string_view bytes, const ReadOptions& options = {})
{
    const Reading reading = readBytes(name, bytes, options);
    return reading.problems.join('\n') + described(reading.passages);
}

/// Of the pieces that mean something in either format.
std::string awkwardText()
{
    const auto piece =
        rc::gen::element<std::string>("a", "É", "種", "_", "<", ">", "</s>", "<g/>", "&", "&amp;", "&#10;",
                                      "\"", "'", "#", "|", ".", "-", "1 0", "id", "_x0041_", "\\");
    std::string text;
    for (int count = *rc::gen::inRange(1, 4); count > 0; --count) {
        text += *piece;
    }
    return text;
}

Sentence anySentence()
{
    Sentence sentence{.analysis = *rc::gen::element(Analysis::None, Analysis::Dependency),
                      .opensParagraph = *rc::gen::arbitrary<bool>()};
    for (int size = *rc::gen::inRange(1, 6); sentence.size() < size;) {
        Token token = makeToken(awkwardText());
        token.lemma = *rc::gen::element(token.form, token.form == "_" ? token.form : std::string());
        token.xpos = *rc::gen::element<std::string>("", "NN", "''", "NP");
        token.upos = *rc::gen::element<std::string>("", "NOUN");
        token.spaceAfter = *rc::gen::arbitrary<bool>();
        if (sentence.hasTree()) {
            token.head = sentence.tokens.empty() ? rootHead : *rc::gen::inRange(0, sentence.size());
            token.relation = *rc::gen::element<std::string>("dep", "nmod:poss");
            token.skipped = *rc::gen::arbitrary<bool>();
        }
        sentence.tokens.push_back(token);
    }
    return sentence;
}

/// CoNLL-U puts a value on one line.
std::vector<Passage> anyDocuments(const std::string& inValues)
{
    std::vector<Passage> passages(*rc::gen::inRange(1, 4));
    for (Passage& passage : passages) {
        passage.heading = {.name = awkwardText()};
        for (int count = *rc::gen::inRange(0, 3); count > 0; --count) {
            passage.heading->metadata.push_back({awkwardText(), awkwardText() + inValues + awkwardText()});
        }
        for (int count = *rc::gen::inRange(1, 4); count > 0; --count) {
            passage.sentences.push_back(anySentence());
        }
        passage.sentences.front().opensParagraph = true;
    }
    return passages;
}

template <typename Writer>
std::string written(const std::vector<Passage>& passages)
{
    std::string out;
    Writer writer;
    for (const Passage& passage : passages) {
        writer.append(out, passage);
    }
    if constexpr (std::is_same_v<Writer, VerticalWriter>) {
        writer.finish(out);
    }
    return out;
}

template <typename Writer>
bool readsBackTheSame(const std::string& inValues)
{
    return rc::check([&inValues] {
        const std::vector<Passage> passages = anyDocuments(inValues);
        const std::string file = written<Writer>(passages);
        const Reading reading = readBytes("export", file);
        RC_ASSERT((reading.problems + reading.notes).join('\n').toStdString() == "");
        RC_ASSERT(described(reading.passages).toStdString() == described(passages).toStdString());
        RC_ASSERT(written<Writer>(reading.passages) == file);
    });
}

} // namespace

class AnnotatedFilesTest : public QObject {
    Q_OBJECT

private slots:
    void exportedVerticalFilesReadBackTheSame() { QVERIFY(readsBackTheSame<VerticalWriter>("\n=\t")); }
    void exportedConlluReadsBackTheSame() { QVERIFY(readsBackTheSame<ConlluWriter>("=")); }

    void sketchEnginesFlavourIsRead()
    {
        const Reading reading = readBytes(
            "c",
            "<doc id=\"d1\" title=\"A &amp; "
            "B\">\n<p>\n<s>\nDogs\tNNS\tdog-n\nbarked\tVVD\tbark-v\n<g/>\n.\tSENT\t.-x\n</s>\n</p>\n</doc>\n"
            "<doc>\n<s>\n<name>\nRex\tNP\tRex-n\n</name>\n</s>\n</doc>\n");
        QCOMPARE(described(reading.passages),
                 "{d1 title=A & B}¶[Dogs/NNS//dog barked/VBD//bark+././/.]{c:2}¶[Rex/NNP//Rex]");
        QCOMPARE(reading.listing(), (QStringList{"d1: Dogs barked.", "c:2: Rex"}));
        QVERIFY(reading.notes.value(0).contains("TreeTagger"));
    }

    void workbenchColumnsAreToldByTheirValues()
    {
        QCOMPARE(described("c.xml", "<?xml version='1.0'?>\n<corpus>\n<text id='t' "
                                    "year=1999>\n<s>\nCats\tcat\tNOUN\tNNS\n&lt;\t&lt;"
                                    "\tSYM\tSYM\nsleep\tsleep\tVERB\tVBP\n</s>\n</text>\n</corpus>"),
                 "{t year=1999}¶[Cats/NNS/NOUN/cat </SYM/SYM/< sleep/VBP/VERB/sleep]");
        QCOMPARE(described("c", "<s>\nDie\tART\tdie\nKuh\tNN\tKuh\nmuht\tVVFIN\t<unknown>\n</s>"),
                 "{c}¶[Die/ART//die Kuh/NN//Kuh muht/VVFIN//]");
        QCOMPARE(described("c", "<s>\nIt\nrains\n</s>"), "{c}¶[It/// rains///]");
        QCOMPARE(described("c", "It\tPRP\nrains\tVBZ\n.\t.\nGo\tVB\n\nNow\tRB"),
                 "{c}¶[It/PRP// rains/VBZ// ././/][Go/VB//][Now/RB//]");
    }

    void faultsOfAVerticalFileCostNoWords()
    {
        QCOMPARE(described("c.vrt", "<s>\nIt\tPRP\tit\nrains\nnow\tRB\tnow\nhere\tRB\there\n</s>"),
                 "c.vrt:3: expected 3 columns separated by tabs; the word was kept (lines with fewer: "
                 "1){c.vrt}¶[It/PRP//it rains/// now/RB//now here/RB//here]");
        QCOMPARE(
            described("c", "<!-- #vrt positional-attributes: word dephead -->\n<s>\na\t2\nb\t1\n</s>"),
            "c:5: the heads of the sentence that ends here form no tree, and were dropped{c}¶[a/// b///]");
    }

    void treesGiveTheirWordsAndTags()
    {
        const std::string trees = "*x* A banner *x*\n( (S\n  (NP-SBJ (-NONE- *))\n  (VP (VB Add) (-LRB- "
                                  "-LRB-) (CD 1\\/2))) )\n(ROOT (NP (NN Salt)))";
        QCOMPARE(described("t", trees), "{t}¶[Add/VB// (/-LRB-// 1/2/CD//][Salt/NN//]");
        QCOMPARE(readBytes("t", trees, {.documents = DocumentBreaks::BlankLine}).listing(),
                 (QStringList{"t:1: Add ( 1/2", "t:2: Salt"}));
        QCOMPARE(described("t", "(S (NN a) (NN b)\n(S (NN c)))"),
                 "t:1: the tree lacks a closing bracket; its words were kept\nt:2: \")\" is outside any "
                 "tree, and was skipped{t}¶[a/NN// b/NN//][c/NN//]");
    }

    void proseAndListsAreNeither()
    {
        for (const std::string text : {"(A) The first rule (see below) holds.", "(NASA (US agency)) flew.",
                                       "one\ntwo\nthree", "{\"Hello\", she said.}"}) {
            QCOMPARE(readBytes("t", text).documents.value(0).sections,
                     QStringList{QString::fromStdString(text)});
        }
    }
};

QTEST_GUILESS_MAIN(AnnotatedFilesTest)
#include "annotated_files_test.moc"
