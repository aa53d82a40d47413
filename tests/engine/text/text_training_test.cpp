#include "engine/core/files.h"
#include "engine/text/text_training.h"
#include "engine/wordnet/word_lists.h"
#include "tests/engine/text/annotation.h"
#include "tests/support/errors.h"

#include <QTemporaryDir>
#include <QTest>

using namespace syntagma;

namespace {

/// From "form/XPOS" or "form/XPOS/UPOS/lemma" for each token; the longer kind counts as having a tree.
Sentence sentenceOf(const QString& line)
{
    Sentence sentence;
    for (const QString& word : line.split(' ')) {
        const QStringList fields = word.split('/');
        Token token = makeToken(fields[0].toStdString());
        token.xpos = fields.value(1).toStdString();
        token.upos = fields.value(2).toStdString();
        token.lemma = fields.value(3).toStdString();
        sentence.analysis = token.upos.empty() ? Analysis::None : Analysis::Imported;
        sentence.tokens.push_back(token);
    }
    return sentence;
}

std::vector<Treebank> smallTreebanks()
{
    std::vector<Treebank> treebanks(2);
    for (const QString noun : {"cat", "dog", "hen", "fox", "cow", "pig"}) {
        for (const QString verb : {"walk", "jump", "sleep", "eat"}) {
            treebanks[0].push_back(sentenceOf(
                QString("The/DT/DET/the %1/NN/NOUN/%1 %2s/VBZ/VERB/%2 ././PUNCT/.").arg(noun, verb)));
            treebanks[1].push_back(sentenceOf(QString("A/DT %1/NN %2s/VBZ slowly/RB ./.").arg(noun, verb)));
        }
    }
    return treebanks;
}

} // namespace

class TextTrainingTest : public QObject {
    Q_OBJECT

private:
    QTemporaryDir m_wordNet;
    QTemporaryDir m_output;
    Progress m_progress;

private slots:
    void init()
    {
        const std::pair<const char*, const char*> files[] = {
            {"data.noun", "  1 A licence\n01 05 n 03 goose 0 Goose 0 wild_goose 0 000 | a bird\n"},
            {"data.verb", "02 38 v 01 swim 0 000 | to move in water\n"},
            {"data.adj", "03 00 a 01 afloat(p) 0 000 | on water\n"},
            {"data.adv", ""},
            {"noun.exc", "geese goose\n"},
            {"verb.exc", "swam swim\n"},
            {"adj.exc", ""},
            {"adv.exc", ""},
            {"cntlist.rev", "swim%2:38:00:: 1 12\n"}};
        for (const auto& [name, content] : files) {
            writeFile(m_wordNet.filePath(name), content);
        }
        qputenv("WNSEARCHDIR", m_wordNet.path().toUtf8());
    }

    void readsWordNetsLists()
    {
        const wordnet::WordLists lists = wordnet::readWordLists(wordnet::databaseFolder());
        const decltype(lists.uses) expected = {
            {"afloat", {0, 0, 0, 1, 0}}, {"goose", {1, 1, 0, 0, 0}}, {"swim", {0, 0, 13, 0, 0}}};
        QCOMPARE(lists.uses, expected);
        QCOMPARE(lists.irregular.size(), 2U);
    }

    void aFaultyOrMissingWordNetIsNamed()
    {
        const auto train = [this] {
            trainTextModel(smallTreebanks(), 1, m_progress);
        };
        writeFile(m_wordNet.filePath("verb.exc"), "swam swim\nswum\n");
        QVERIFY(errorOf(train).contains("verb.exc:2"));
        qputenv("WNSEARCHDIR", m_output.path().toUtf8());
        QVERIFY(errorOf(train).contains("wordnet-base"));
    }

    void aSmallTreebankGivesAWorkingModel()
    {
        const QString path = m_output.filePath("small.model");
        trainTextModel(smallTreebanks(), 1, m_progress).save(path);
        const TextModel model = TextModel::load(path);
        const std::vector<Sentence> sentences = annotate("The goose swims slowly. A cat eats.", model);
        QCOMPARE(shown(sentences, &Token::xpos), "DT NN VBZ RB . | DT NN VBZ .");
        QCOMPARE(shown(sentences, &Token::upos), "DET NOUN VERB ADV PUNCT | DET NOUN VERB PUNCT");
        QCOMPARE(TextAnnotator(model).lemma(makeToken("geese"), "NNS"), "goose");
    }

    void theBytesDoNotDependOnThreads()
    {
        trainTextModel(smallTreebanks(), 1, m_progress).save(m_output.filePath("one.model"));
        trainTextModel(smallTreebanks(), 3, m_progress).save(m_output.filePath("three.model"));
        QVERIFY(readFile(m_output.filePath("one.model")) == readFile(m_output.filePath("three.model")));
    }

    void crossTaggingNeverSeesTheSentenceItself()
    {
        std::vector<Treebank> treebanks = smallTreebanks();
        treebanks[0].push_back(sentenceOf("The/DT/DET/the yak/ODD/NOUN/yak eats/VBZ/VERB/eat ././PUNCT/."));
        const std::vector<Sentence> tagged = crossTag(treebanks, 2, m_progress);
        QCOMPARE(shown(tagged, &Token::lemma), shown(treebanks[0], &Token::lemma));
        QCOMPARE(shown({tagged.back()}, &Token::xpos), "DT NN VBZ .");
        QCOMPARE(shown(crossTag(treebanks, 1, m_progress), &Token::rivalXpos),
                 shown(tagged, &Token::rivalXpos));
    }

    void unusableTagsAreRefused()
    {
        std::vector<Treebank> treebanks = {{sentenceOf("no tags here")}};
        const auto train = [&] {
            trainTextModel(treebanks, 1, m_progress);
        };
        QVERIFY(errorOf(train).contains("no tags (column XPOS)"));
        for (int tag = 0; tag < 70; ++tag) {
            treebanks[0].push_back(sentenceOf(QString("word/T%1").arg(tag)));
        }
        QVERIFY(errorOf(train).contains("70 different tags"));
    }

    void trainingCanBeCancelled()
    {
        Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, trainTextModel(smallTreebanks(), 2, progress));
        QVERIFY_THROWS_EXCEPTION(Cancelled, crossTag(smallTreebanks(), 2, progress));
    }

    void aDamagedModelIsNamed()
    {
        const std::string bytes = readFile(resourcePath("models/en/text.model"));
        const QString path = m_output.filePath("cut.model");
        writeFile(path, bytes.substr(0, bytes.size() / 2));
        QVERIFY(errorOf([&] { TextModel::load(path); }).contains("cut.model: the data is damaged"));
    }
};

QTEST_GUILESS_MAIN(TextTrainingTest)
#include "text_training_test.moc"
