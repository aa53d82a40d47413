#include "engine/core/files.h"
#include "engine/formats/conllu.h"
#include "engine/syntax/evaluation.h"
#include "engine/syntax/model_folder.h"
#include "engine/syntax/training.h"
#include "tests/support/errors.h"
#include "tests/support/sentences.h"

#include <QTemporaryDir>
#include <QTest>

using namespace syntagma;

namespace {

QStringList pairsOf(Analyzer& analyzer, const QString& text)
{
    QStringList pairs;
    for (const ExplainedSentence& explained : analyzer.explain(text.toStdString())) {
        for (const Pair& pair : explained.pairs) {
            pairs << QString::fromStdString(pair.head + ' ' + pair.modifier);
        }
    }
    pairs.sort();
    return pairs;
}

/// "The cook cuts bread ." with that relation for "bread".
std::string treebank(const QString& relation, int copies)
{
    Sentence sentence = sentenceOf("The/DT/DET/the/2/det cook/NN/NOUN/cook/3/nsubj cuts/VBZ/VERB/cut/0/root "
                                   "fresh/JJ/ADJ/fresh/5/amod bread/NN/NOUN/bread/3/" +
                                   relation + " ././PUNCT/./3/punct");
    sentence.opensParagraph = true;
    std::string text;
    for (int copy = 0; copy < copies; ++copy) {
        appendConllu(text, sentence);
    }
    return text;
}

QString scoresOf(const QString& path, const AnalysisOptions& options, const QString& measure)
{
    Progress progress;
    for (const Row& row : evaluate(
                              path, options, [](const Problem&) {}, progress)
                              .rows) {
        if (std::get<QString>(row[0]) == measure) {
            return QString::asprintf("%.1f %.1f %.1f", std::get<double>(row[1]), std::get<double>(row[2]),
                                     std::get<double>(row[3]));
        }
    }
    return {};
}

} // namespace

class AnalyzerTest : public QObject {
    Q_OBJECT

    Analyzer m_analyzer{AnalysisOptions()};
    Analyzer m_ttp{{.parser = ParserChoice::Ttp}};
    QTemporaryDir m_folder;

private slots:
    void paraphrasesGiveOnePair_data()
    {
        QTest::addColumn<QString>("text");
        for (const char* text :
             {"tape sorting", "sorting of tapes", "tapes are sorted", "sort tapes", "Tape Sorting",
              "Sort the tapes.", "We sort tapes.", "the tapes that were sorted", "TAPES ARE SORTED."}) {
            QTest::newRow(text) << text;
        }
    }

    void paraphrasesGiveOnePair()
    {
        QFETCH(QString, text);
        QCOMPARE(pairsOf(m_analyzer, text), QStringList{"sort tape"});
        QCOMPARE(pairsOf(m_ttp, text), QStringList{"sort tape"});
    }

    void onlyAVerblessPluralIsABareCommand()
    {
        QCOMPARE(pairsOf(m_analyzer, "Copy old files."), (QStringList{"copy file", "file old"}));
        QCOMPARE(pairsOf(m_analyzer, "Sort keys are short."), QStringList{"key sort"});
        QCOMPARE(pairsOf(m_analyzer, "control structures"), QStringList{"structure control"});
    }

    void coordinationDistributesAndACompoundIsAChain()
    {
        QCOMPARE(pairsOf(m_analyzer,
                         "The methods are described and applied to a simple text compression program."),
                 (QStringList{"apply method", "compression text", "describe method", "program compression",
                              "program simple"}));
    }

    void anExclusionListOfTheUsersOwnReplacesOurs()
    {
        writeFile(m_folder.filePath("exclusions.txt"), "\uFEFFBlue\r\n# red\r\n");
        Analyzer analyzer({.exclusionFile = m_folder.filePath("exclusions.txt")});
        QCOMPARE(pairsOf(analyzer, "We have a blue car."), QStringList{"have car"});
        QCOMPARE(pairsOf(m_analyzer, "We have a blue car."), QStringList{"car blue"});
    }

    void givenTagsAndTreesAreKept()
    {
        const Sentence tree = sentenceOf("Time/VB/VERB/time/0/root flies/NNS/NOUN/_/1/obj");
        Passage passage{.sentences = {sentenceOf("Time/VB flies/NNS"), tree}};
        m_analyzer.annotate(passage);
        QCOMPARE(arcsOf(passage.sentences[0]), arcsOf(tree));
        QVERIFY(passage.sentences[0].tokens[1].lemma == "fly");
        QCOMPARE(passage.sentences[1].analysis, Analysis::Imported);
        QVERIFY(passage.sentences[1].tokens[1].lemma == "_");
    }

    void onlyRunningTextIsParsed()
    {
        Passage passage{.text = "Pumps leak.\nsteel pumps", .sections = {{0, 11, true}, {12, 23, false}}};
        m_analyzer.annotate(passage);
        QCOMPARE(passage.sentences.size(), 2U);
        QVERIFY(passage.sentences[0].hasTree() && !passage.sentences[1].hasTree());
        QVERIFY(passage.sentences[1].tokens[1].lemma == "pump");
    }

    void withoutWordNetItWarnsAndGoesOn()
    {
        qputenv("WNSEARCHDIR", m_folder.path().toUtf8());
        Analyzer analyzer({});
        qunsetenv("WNSEARCHDIR");
        QVERIFY(analyzer.warnings().join(' ').contains("wordnet-base"));
        QCOMPARE(pairsOf(analyzer, "the allocation of memory"), QStringList{"allocation memory"});
        QCOMPARE(pairsOf(m_analyzer, "the allocation of memory"), QStringList{"allocate memory"});
    }

    void evaluationCountsWhatDiffers()
    {
        const QString path = m_folder.filePath("gold.conllu");
        writeFile(path, treebank("obj", 1) + treebank("xcomp", 1));
        QCOMPARE(scoresOf(path, {}, "uas"), "100.0 100.0 100.0");
        QCOMPARE(scoresOf(path, {}, "las"), "91.7 91.7 91.7");
        QCOMPARE(scoresOf(path, {}, "pairs"), "75.0 100.0 85.7");
        QCOMPARE(scoresOf(path, {.parser = ParserChoice::None}, "pairs"), "");
    }

    void trainingIsReproducibleAndFollowsItsTreebank()
    {
        const QString path = m_folder.filePath("odd.conllu");
        writeFile(path, treebank("xcomp", 30));
        Progress progress;
        for (const int threads : {1, 2}) {
            trainModel(
                {{path}, m_folder.filePath(QString::number(threads)), {}, threads}, [](const Problem&) {},
                progress);
        }
        for (const QString file : {textModelFile, ttpModelFile, dependencyModelFile}) {
            QVERIFY(readFile(m_folder.filePath("1/" + file)) == readFile(m_folder.filePath("2/" + file)));
        }
        QCOMPARE(scoresOf(path, {.modelFolder = m_folder.filePath("1")}, "las"), "100.0 100.0 100.0");
        QCOMPARE(scoresOf(path, {}, "las"), "83.3 83.3 83.3");
    }

    void aTrainingThatFailsLeavesNoFolder()
    {
        const QString path = m_folder.filePath("odd.conllu");
        writeFile(path, treebank("xcomp", 30));
        TrainingOptions options{{path}, m_folder.filePath("unfinished")};
        options.texts = QStringList{m_folder.filePath("picture.png")};
        writeFile(options.texts.front(), "\x89PNG\r\n");
        bool wasCreated = false;
        const auto giveUp = [&](const Problem& problem) {
            wasCreated = QFileInfo::exists(options.modelFolder);
            throw Error(problem);
        };
        Progress progress;
        QVERIFY_THROWS_EXCEPTION(Error, trainModel(options, giveUp, progress));
        QVERIFY(wasCreated && !QFileInfo::exists(options.modelFolder));
    }

    void aMissingModelIsNamed()
    {
        QVERIFY(errorOf([&] {
                    return Analyzer({.modelFolder = m_folder.filePath("none")}).warnings();
                }).contains("none: holds no model"));
    }
};

QTEST_GUILESS_MAIN(AnalyzerTest)
#include "analyzer_test.moc"
