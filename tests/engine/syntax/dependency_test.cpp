// The dependency parser, and corrections to its trees.
#include "engine/core/resources.h"
#include "engine/syntax/analyzer.h"
#include "engine/syntax/correction.h"
#include "engine/syntax/dependency/parser.h"
#include "engine/vectors/kernels.h"
#include "tests/support/errors.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/sentences.h"

#include <QTest>

#include <random>

using namespace syntagma;

namespace {

const QString prose =
    "The engineers who had built the first bridge told the council that its old iron beams were no "
    "longer safe , and they asked for a new survey before the winter . Why did nobody measure it ?";

/// Lines of the prose's words in any order, where the parser is least sure.
std::string jumble(int lines)
{
    std::mt19937 random(1991);
    const QStringList words = prose.split(' ');
    QString text;
    for (int line = 0; line < lines; ++line) {
        for (auto left = 1 + random() % 30; left > 0; --left) {
            text += words[static_cast<int>(random() % words.size())] + ' ';
        }
        text += '\n';
    }
    return text.toStdString();
}

/// Position 0 is the root. Nothing for what is no tree with one root.
std::optional<float> scoreOf(const std::vector<std::size_t>& heads, const vectors::Matrix& scores)
{
    Sentence sentence;
    float sum = 0;
    for (std::size_t word = 1; word < heads.size(); ++word) {
        sentence.tokens.push_back(
            {.relation = heads[word] == 0 ? "root" : "dep", .head = static_cast<int>(heads[word]) - 1});
        sum += scores[word][heads[word]];
    }
    return isOneTree(sentence) ? std::optional(sum) : std::nullopt;
}

bool hasCrossingArcs(const std::vector<std::size_t>& heads)
{
    for (std::size_t word = 1; word < heads.size(); ++word) {
        const auto [left, right] = std::minmax(word, heads[word]);
        for (std::size_t inner = left + 1; inner < right; ++inner) {
            if (heads[inner] < left || heads[inner] > right) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

class DependencyTest : public QObject {
    Q_OBJECT

    Analyzer m_analyzer{{.sentenceBreaks = SentenceBreaks::EachLine}};

    std::vector<Sentence> parsed(const std::string& text)
    {
        Passage passage{.text = text, .sections = {{.end = static_cast<std::uint32_t>(text.size())}}};
        m_analyzer.annotate(passage);
        return passage.sentences;
    }

    QStringList analysisOf(const std::string& text)
    {
        QStringList all;
        for (const Sentence& sentence : parsed(text)) {
            all << arcsOf(sentence);
            for (const Token& token : sentence.tokens) {
                all << QString::fromStdString(token.xpos + token.upos);
            }
        }
        return all;
    }

private slots:
    void aPlainSentenceGetsItsTree()
    {
        QCOMPARE(arcsOf(parsed("She wants to read the old letters.").front()).join(' '),
                 "She<nsubj<wants wants<root< to<mark<read read<xcomp<wants the<det<letters old<amod<letters "
                 "letters<obj<read .<punct<wants");
    }

    void everyInstructionSetGivesTheSameTrees()
    {
        const std::string text = jumble(60);
        const QStringList expected = analysisOf(text);
        QVERIFY(vectors::instructionSets().size() > 1);
        for (const std::string& set : vectors::instructionSets()) {
            vectors::useInstructionSet(set);
            QVERIFY2(analysisOf(text) == expected, set.c_str());
        }
        vectors::useInstructionSet({});
    }

    void anyWordsMakeOneTreeWhateverTheirNeighbours()
    {
        std::string text = jumble(150);
        for (const Sentence& sentence : parsed(text)) {
            QVERIFY(isOneTree(sentence));
            QCOMPARE(arcsOf(parsed(sentence.text()).front()), arcsOf(sentence));
        }
        std::ranges::replace(text, '\n', ' ');
        QVERIFY(std::ranges::all_of(parsed(text), isOneTree));
    }

    void noTreeWithoutCrossingsBeatsTheChosenOne()
    {
        constexpr std::size_t size = 5;
        constexpr std::size_t assignments = size * size * size * size;
        std::mt19937 random(1996);
        dependency::TreeFinder finder;
        for (int trial = 0; trial < 100; ++trial) {
            vectors::Matrix scores(size, size);
            for (std::size_t cell = 0; cell < size * size; ++cell) {
                scores[cell / size][cell % size] = static_cast<float>(random() % 100);
            }
            const float chosen = scoreOf(finder.bestTree(scores), scores).value_or(-1);
            for (std::size_t code = 0; code < assignments; ++code) {
                const std::vector<std::size_t> heads = {0, code % size, code / size % size,
                                                        code / size / size % size, code / size / size / size};
                QVERIFY(hasCrossingArcs(heads) || scoreOf(heads, scores).value_or(0) <= chosen);
            }
        }
    }

    void aFaultyModelIsRefusedByName()
    {
        const ScratchFolder folder;
        const std::string model = readFile(resourcePath("models/en/dependency.model"));
        const auto refusal = [&folder](const std::string& bytes) {
            const QString message =
                errorOf([&] { dependency::Model::load(folder.write("bad.model", bytes)); });
            return message.contains("bad.model") ? message : QString();
        };
        QVERIFY(!refusal(model.substr(0, model.size() / 2)).isEmpty());
        QVERIFY(!refusal("").isEmpty());
        QVERIFY(!refusal(readFile(resourcePath("models/en/ttp.model"))).isEmpty());
        std::string newer = model;
        ++newer[newer.find("dependency") + std::string_view("dependency").size()];
        QVERIFY2(refusal(newer).contains("but this version of Syntagma reads format"),
                 qPrintable(refusal(newer)));
    }

    void anyCorrectionsLeaveOneTreeAndCanBeTakenBack()
    {
        std::mt19937 random(1994);
        Analyzer ttp({.parser = ParserChoice::Ttp});
        for (const Sentence& original : parsed(jumble(60))) {
            Sentence sentence = original;
            std::vector<Correction> corrections;
            for (int change = 0; change < 5 && sentence.size() > 1; ++change) {
                const int token = static_cast<int>(random() % sentence.size());
                const int drawn = static_cast<int>(random() % sentence.size());
                const int head = drawn == token ? rootHead : drawn;
                const std::vector<Correction> all = withChange(
                    sentence, corrections, {token, TokenField::Head, std::to_string(head + 1)}, m_analyzer);
                takeBack(sentence, corrections);
                corrections = applyCorrections(sentence, all);
                QCOMPARE(sentence.tokens[token].head, head);
                QVERIFY(isOneTree(sentence));
            }
            Sentence other = ttp.explain(original, true).sentence;
            applyCorrections(other, corrections);
            QVERIFY(isOneTree(other));
            takeBack(sentence, corrections);
            QCOMPARE(arcsOf(sentence), arcsOf(original));
        }
    }
};

QTEST_GUILESS_MAIN(DependencyTest)
#include "dependency_test.moc"
