#include "engine/core/files.h"
#include "engine/text/sentence_splitter.h"
#include "engine/text/unicode_splitter.h"
#include "tests/engine/text/annotation.h"
#include "tests/support/errors.h"

#include <QDir>
#include <QScopeGuard>
#include <QTemporaryDir>
#include <QTest>

#include <rapidcheck.h>

#include <numeric>

using namespace syntagma;

namespace {

std::vector<Sentence> split(std::string_view text, SentenceBreaks breaks = SentenceBreaks::Automatic)
{
    return splitWith(TextAnnotator(englishModel()), text, breaks);
}

void addRow(const char* name, const char* text, const char* expected)
{
    QTest::newRow(name) << QByteArray(text) << QString::fromUtf8(expected);
}

/// The tokens are the text's own characters, in order, and all of them but the white space.
bool coversText(const std::vector<Sentence>& sentences, const std::string& text)
{
    const auto isBlank = [&text](std::size_t begin, std::size_t end) {
        return QString::fromStdString(text.substr(begin, end - begin)).trimmed().isEmpty();
    };
    std::size_t position = 0;
    for (const Sentence& sentence : sentences) {
        for (const Token& token : sentence.tokens) {
            const QString form = QString::fromStdString(token.form);
            if (token.begin < position || !isBlank(position, token.begin) || token.form.empty() ||
                token.form != text.substr(token.begin, token.end - token.begin) ||
                std::ranges::any_of(form, [](QChar character) {
                    return character.isSpace() || character == QChar::ReplacementCharacter;
                })) {
                return false;
            }
            position = token.end;
        }
    }
    return isBlank(position, text.size()) &&
           std::ranges::none_of(sentences, &std::vector<Token>::empty, &Sentence::tokens);
}

rc::Gen<std::string> awkwardText()
{
    const std::vector<std::string> pieces = {
        "a",      "The",    "n't", "'s", "’",  "'",      "\"",     ".",      "..",     ",",
        ":",      ")",      "(",   "-",  "/",  "&",      "@",      "+",      "#",      "$",
        "_",      "?",      "3",   "12", "mm", "etc",    "non",    "cannot", "www.",   "http://",
        " ",      " ",      " ",   "\n", "\t", "\u00A0", "\u2028", "\u2029", "\u00AD", "\u0301",
        "\u200D", "\u200B", "ﬁ",   "É",  "…",  "—",      "中",     "😀",      "\x01"};
    return rc::gen::map(rc::gen::container<std::vector<std::string>>(rc::gen::elementOf(pieces)),
                        [](const std::vector<std::string>& chosen) {
                            return std::accumulate(chosen.begin(), chosen.end(), std::string());
                        });
}

std::string repeated(std::string_view piece, int count)
{
    return QByteArray(piece.data(), static_cast<qsizetype>(piece.size())).repeated(count).toStdString();
}

} // namespace

class SplittingTest : public QObject {
    Q_OBJECT

private slots:
    void english_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("expected");
        addRow("nothing", " \n\u00A0", "");
        addRow("clitics", "I can't say it's Jo's, and we cannot ask.",
               "I ca n't say it 's Jo 's , and we can not ask .");
        addRow("curly clitics", "He’s sure they don’t mind O’Hara.", "He ’s sure they do n’t mind O’Hara .");
        addRow("hyphens", "a non-linear time-sharing e-mail", "a non-linear time - sharing e-mail");
        addRow("names", "Our 5G rig emits NO2 on AT&T I/O.", "Our 5G rig emits NO2 on AT&T I/O .");
        addRow("code", "We parse C++ and C# by LL(k) in main.cpp.",
               "We parse C++ and C# by LL(k) in main.cpp .");
        addRow("numbers", "It cost $1,250.75 (2.5%) at 9:30pm on 3/14/2015.",
               "It cost $ 1,250.75 ( 2.5 % ) at 9:30 pm on 3/14/2015 .");
        addRow("addresses", "Ask jo.bo@example.org (see https://example.org/a_(b)?c=1).",
               "Ask jo.bo@example.org ( see https://example.org/a_(b)?c=1 ) .");
        addRow("dash for a hyphen", "It is a limit-i.e. a bound.", "It is a limit - i.e. a bound .");
        addRow("abbreviations", "Prof. Ng, M.Sc., read Fox v. Bolt Inc. in Fig. 2 twice.",
               "Prof. Ng , M.Sc. , read Fox v. Bolt Inc. in Fig. 2 twice .");
        addRow("abbreviation at the end", "We sell nuts, bolts, etc. They are cheap.",
               "We sell nuts , bolts , etc . | They are cheap .");
        addRow("no abbreviation", "He said no. We left.", "He said no . | We left .");
        addRow("quotation", "\"Run!\" she said. \"Why?\" He stayed.",
               "\" Run ! \" she said . | \" Why ? \" | He stayed .");
        addRow("line separator", "It snowed.\u2028They stayed\u00A0in.", "It snowed . | They stayed in .");
        addRow("blank line", "the first part\n \nthe second part", "the first part | the second part");
        addRow("heading", "Results\nWe counted every leaf.", "Results | We counted every leaf .");
        addRow("longer heading", "Samples and Their Storage\nLeaves were dried.",
               "Samples and Their Storage | Leaves were dried .");
        addRow("wrapped",
               "The samples were all sent to the laboratory in\nGeneva, where a colleague of ours "
               "named\nMaria dried them.",
               "The samples were all sent to the laboratory in Geneva , where a colleague of ours named "
               "Maria dried them .");
        addRow("wrapped title", "Conversion of Sparse Matrices Between Storage\nSchemes In Place",
               "Conversion of Sparse Matrices Between Storage Schemes In Place");
        addRow("list", "Bring these:\n- dry socks\n- a map", "Bring these : | - dry socks | - a map");
        addRow("lower case",
               "the flow is steady . the wing was\nswept back by a small angle in all of the later tests .",
               "the flow is steady . | the wing was swept back by a small angle in all of the later tests .");
        addRow("capitals", "THE PUMP FAILED. WE REPLACED IT.", "THE PUMP FAILED . | WE REPLACED IT .");
    }

    void english()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, expected);
        QCOMPARE(shown(split(text.toStdString())), expected);
    }

    void wordsAreFoundByTheirPlainSpelling()
    {
        QCOMPARE(shown(split("The ﬁrst cafe\u0301 was ex\u00ADpen\u00ADsive."), &Token::folded),
                 "the first caf\u00E9 was expensive .");
    }

    void recordsSpacesAndParagraphs()
    {
        const std::vector<Sentence> sentences = split("It works, mostly. We know.\n\nTry it.");
        QCOMPARE(sentences.size(), 3U);
        QCOMPARE(sentences[0].text(), "It works, mostly.");
        QVERIFY(sentences[0].opensParagraph && !sentences[1].opensParagraph && sentences[2].opensParagraph);
    }

    void eachLineMayBeASentence()
    {
        QCOMPARE(shown(split("It works. We know\nit does", SentenceBreaks::EachLine)),
                 "It works . We know | it does");
    }

    void aListIsSplitByLinesWithinItsSection()
    {
        std::vector<Sentence> sentences;
        TextAnnotator(englishModel())
            .split("Title\nNg, A. B.\nFox, C.\nRest", {6, 23, false}, SentenceBreaks::Automatic, sentences);
        QCOMPARE(shown(sentences), "Ng , A. B. | Fox , C.");
        QCOMPARE(sentences[0].tokens[0].begin, 6U);
        QVERIFY(!sentences[1].runningText);
    }

    void endlessTextIsCutAndKept_data()
    {
        QTest::addColumn<QByteArray>("piece");
        for (const char* piece : {"green ideas sleep here ", "a-", "x.(", "b+c", "é,", "w\n"}) {
            QTest::newRow(piece) << QByteArray(piece);
        }
    }

    void endlessTextIsCutAndKept()
    {
        QFETCH(QByteArray, piece);
        const std::string text = repeated(piece.toStdString(), 5000);
        for (const auto& sentences : {split(text), splitWith(UnicodeSplitter("de"), text)}) {
            QVERIFY(coversText(sentences, text));
            QVERIFY(std::ranges::max(sentences, {}, &Sentence::size).size() <= text::longestSentence);
        }
    }

    void aLongSentenceIsCutAtAMark()
    {
        const std::string clause = repeated("green ideas sleep ", 50);
        QCOMPARE(split(clause + ", " + clause).front().tokens.back().form, ",");
    }

    void everyCharacterIsInOneToken()
    {
        QVERIFY(rc::check([] {
            const std::string text = *awkwardText();
            RC_ASSERT(coversText(annotate(text), text));
            RC_ASSERT(coversText(split(text, SentenceBreaks::EachLine), text));
            RC_ASSERT(coversText(splitWith(UnicodeSplitter("fr"), text), text));
        }));
    }

    void aFaultyWordListIsNamed()
    {
        const QTemporaryDir folder;
        QVERIFY(QDir(folder.path()).mkdir("wordlists"));
        writeFile(folder.filePath("wordlists/fused-words.txt"), "# Mine\ngon|na\nwanna\n");
        qputenv("SYNTAGMA_RESOURCES", folder.path().toUtf8());
        const auto restore = qScopeGuard([] { qunsetenv("SYNTAGMA_RESOURCES"); });
        QVERIFY(errorOf(text::TokenizerLists::load).contains("fused-words.txt:3: \"wanna\""));
    }

    void otherLanguages()
    {
        const auto words = [](const char* language, std::string_view text) {
            return shown(splitWith(UnicodeSplitter(language), text), &Token::folded);
        };
        QCOMPARE(words("fr", "L’huile, l'huile et\nhuile. Aujourd’hui aussi."),
                 "l' huile , l' huile et huile . | aujourd'hui aussi .");
        QCOMPARE(words("de", "Große GROSSE Füße"), "grosse grosse füsse");
        QCOMPARE(words("nl", "twee auto's"), "twee auto's");
        QCOMPARE(words("hi", "मुझे किताबें पसंद हैं। धन्यवाद"), "मुझे किताबें पसंद हैं । | धन्यवाद");
        QCOMPARE(words("zh", "我们学习语言。"), "我们 学习 语言 。");
        QCOMPARE(words("de", "Siehe https://example.org/a?b=1, a.b@example.org, C++ und LR(k)."),
                 "siehe https://example.org/a?b=1 , a.b@example.org , c++ und lr(k) .");
        QCOMPARE(words("fr", "un ami(e)"), "un ami ( e )");
        QCOMPARE(words("de", "Methoden\nWir wogen jeden Samen."), "methoden | wir wogen jeden samen .");
        QCOMPARE(words("de", "Wir wogen am Abend noch jeden\nSamen."),
                 "wir wogen am abend noch jeden samen .");
        QCOMPARE(words("no such language", "Un mot."), "un mot .");
    }
};

QTEST_GUILESS_MAIN(SplittingTest)
#include "splitting_test.moc"
