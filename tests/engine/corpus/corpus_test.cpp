#include "engine/corpus/encoding.h"
#include "engine/corpus/index_parts.h"
#include "engine/corpus/positional_index.h"
#include "tests/support/errors.h"
#include "tests/support/memory_corpus.h"

#include <QTest>

#include <rapidcheck.h>

using namespace syntagma;

namespace {

int pick(int lowest, int limit)
{
    return *rc::gen::resize(100, rc::gen::inRange(lowest, limit));
}

std::string pickWord()
{
    const std::vector<std::string> words = {"tape", "Tape", "Straße", ".", "", std::string("a\0b", 3),
                                            "sort"};
    return words[pick(0, 7)];
}

void addRandomSentence(AnnotatedPassage& annotated)
{
    std::vector<std::string> words(pick(1, 5));
    std::ranges::generate(words, pickWord);
    Sentence& sentence = addSentence(annotated, words);
    sentence.analysis = static_cast<Analysis>(pick(0, 6));
    sentence.opensParagraph = pick(0, 2) == 0;
    for (int index = 0; index < sentence.size(); ++index) {
        Token& token = sentence.tokens[index];
        const int head = pick(noHead, sentence.size());
        token.head = head == index ? rootHead : head;
        token.lemma = pickWord();
        token.xpos = pickWord();
        token.relation = pickWord();
        token.skipped = pick(0, 4) == 0;
        token.spaceAfter = pick(0, 2) == 0;
    }
    for (int left = pick(0, 3); left > 0; --left) {
        annotated.pairs.back().push_back({pickWord(), pickWord(),
                                          static_cast<PairKind>(pick(0, pairKindCount)),
                                          pick(-1, sentence.size()), pick(-1, sentence.size())});
    }
}

std::vector<AnnotatedPassage> randomPassages()
{
    std::vector<AnnotatedPassage> passages(pick(1, 6));
    for (AnnotatedPassage& annotated : passages) {
        if (&annotated == &passages.front() || pick(0, 2) == 0) {
            annotated = openDocument(pickWord());
        }
        for (int left = pick(0, 3); left > 0; --left) {
            addRandomSentence(annotated);
        }
    }
    return passages;
}

bool sameSentence(const Sentence& left, const Sentence& right)
{
    const auto fields = [](const Token& token) {
        return std::tie(token.form, token.folded, token.lemma, token.upos, token.xpos, token.relation,
                        token.head, token.begin, token.end, token.spaceAfter, token.skipped);
    };
    return left.analysis == right.analysis && left.opensParagraph == right.opensParagraph &&
           std::ranges::equal(left.tokens, right.tokens, {}, fields, fields);
}

std::vector<AnnotatedPassage> smallCollection()
{
    std::vector<AnnotatedPassage> passages = {
        openDocument("first"), {}, openDocument("empty"), openDocument("last")};
    addSentence(passages[0], {"Tapes", "and", "tapes", "."}).analysis = Analysis::Phrase;
    addSentence(passages[0], {"Roe", ",", "J."}).runningText = false;
    Sentence& partial =
        addSentence(passages[1], {"Sort", "tapes"}, {{"sort", "tape", PairKind::Object, 0, 1}});
    partial.analysis = Analysis::Sentence;
    partial.tokens[0].skipped = true;
    partial.tokens[0].upos = "VERB";
    partial.tokens[1].upos = "NOUN";
    partial.tokens[1].xpos = "NNS";
    addSentence(passages[3], {"tape", "sorting"}, {{"sort", "tape", PairKind::LeftNoun, 1, 0}});
    return passages;
}

void readWhole(const MemoryStorage& storage)
{
    const Corpus corpus = storage.corpus();
    for (std::int64_t number = 0; number < corpus.extent().sentences; ++number) {
        std::ignore = corpus.passage(corpus.sentence(number).passage);
    }
    Progress progress;
    const PositionalIndex& index = corpus.index(progress);
    std::ignore = index.entriesSpelled("a", IsForm);
    std::ignore = index.tokensOf(EntrySet::full(index.entryCount()), progress);
    std::ignore = index.entriesTagged([](std::string_view, std::string_view) { return true; });
    std::ignore = index.outline();
}

} // namespace

class CorpusTest : public QObject {
    Q_OBJECT

private slots:
    void anIndexThatClaimsFarTooManyEntriesIsRefused()
    {
        AnnotatedPassage passage = openDocument("a");
        addSentence(passage, {"Tapes"});
        MemoryStorage storage;
        storage.import({&passage, 1});
        auto directory = decodePart<IndexDirectory>(storage, Part::IndexDirectory, 0);
        directory.entryCount = 3'000'000'000;
        storage.putPart(Part::IndexDirectory, 0, encodePart(directory));
        Progress progress;
        QVERIFY_THROWS_EXCEPTION(Error, std::ignore = storage.corpus().index(progress));
    }

    void passagesComeBackAsTheyWentIn()
    {
        QVERIFY(rc::check([] {
            const std::vector<AnnotatedPassage> passages = randomPassages();
            const Corpus corpus = corpusOf(passages);
            std::int64_t number = 0;
            std::int64_t document = -1;
            for (int index = 0; index < std::ssize(passages); ++index) {
                const Passage& original = passages[index].passage;
                const CorpusPassage stored = corpus.passage(index);
                document += original.heading ? 1 : 0;
                RC_ASSERT(stored.passage.text == original.text && stored.firstSentence == number);
                RC_ASSERT(stored.passage.heading.has_value() == original.heading.has_value());
                RC_ASSERT(std::ranges::equal(stored.passage.sentences, original.sentences, sameSentence));
                for (const std::vector<Pair>& pairs : passages[index].pairs) {
                    const CorpusSentence found = corpus.sentence(number++);
                    RC_ASSERT(found.pairs == pairs && found.passage == index &&
                              found.document.number == document);
                }
            }
            RC_ASSERT(corpus.extent().sentences == number);
        }));
    }

    void twoImportsCountAsOne()
    {
        QVERIFY(rc::check([] {
            std::vector<AnnotatedPassage> passages = randomPassages();
            const std::vector<AnnotatedPassage> more = randomPassages();
            MemoryStorage twice;
            twice.import(passages, 100);
            twice.import(more, 100);
            const std::size_t blockSize = passages.size();
            passages.insert(passages.end(), more.begin(), more.end());
            MemoryStorage once;
            once.import(passages, blockSize);
            RC_ASSERT(once.corpus().summary().counts == twice.corpus().summary().counts);
            RC_ASSERT(once.corpus().extent() == twice.corpus().extent());
            const auto termCounts = [](const Corpus& corpus) {
                std::vector<std::tuple<Id, Id, std::array<std::uint32_t, pairKindCount>>> counts;
                for (const PairCount& pair : corpus.pairCounts().pairs()) {
                    counts.emplace_back(pair.head, pair.modifier, pair.byKind);
                }
                return counts;
            };
            RC_ASSERT(termCounts(once.corpus()) == termCounts(twice.corpus()));
        }));
    }

    void theSummaryCountsRunningText()
    {
        const CorpusSummary summary = corpusOf(smallCollection()).summary();
        QVERIFY(summary.counts == (CorpusCounts{.documents = 3,
                                                .sentences = 3,
                                                .tokens = 8,
                                                .types = 6,
                                                .pairs = 2,
                                                .distinctPairs = 1,
                                                .fullyParsed = 1,
                                                .otherSentences = 1,
                                                .otherTokens = 3}));
        QCOMPARE(summary.ranks.size(), 5U);
        QCOMPARE(summary.ranks[0].word, "tapes");
        QCOMPARE(summary.ranks[0].count, 3);
        QCOMPARE(summary.ranks[1].word, "and");
        QVERIFY(summary.sentenceLengths == (std::map<std::int64_t, std::int64_t>{{2, 2}, {4, 1}}));
        QVERIFY(summary.tags == (std::map<std::string, std::int64_t>{{"NNS", 1}, {"VERB", 1}}));
        QCOMPARE(summary.parses.at({Analysis::Sentence, true}), 1);
    }

    void ranksThinOutButReachTheLast()
    {
        std::vector<std::string> words(5000);
        std::ranges::generate(words, [number = 0]() mutable { return std::to_string(number++); });
        std::vector passages = {openDocument("numbers")};
        addSentence(passages[0], words);
        const std::vector<RankedWord> ranks = corpusOf(passages).summary().ranks;
        QVERIFY(ranks.size() < 400);
        QCOMPARE(ranks[99].rank, 100);
        QCOMPARE(ranks.back().rank, 5000);
    }

    void documentsKnowTheirPlace()
    {
        const Corpus corpus = corpusOf(smallCollection());
        QCOMPARE(corpus.document(0).passages, 2);
        QCOMPARE(corpus.document(0).tokens, 9);
        const std::vector<Document> page = corpus.documents(1, 10);
        QCOMPARE(page.size(), 2U);
        QCOMPARE(page[0].sentences, 0);
        QCOMPARE(page[1].heading.name, "last");
        QCOMPARE(page[1].firstPassage, 3);
        QCOMPARE(page[1].firstSentence, 3);
        QVERIFY(errorOf([&] { return corpus.sentence(4); }).contains("has 4"));
    }

    void theTallyMergesLongRuns()
    {
        PairTally tally;
        constexpr Id repeats = 1100;
        constexpr Id distinct = 1000;
        for (Id number = 0; number < repeats * distinct; ++number) {
            const Id pair = number * 7 % distinct;
            tally.addPair(pair / 10, pair % 10, PairKind::Object);
        }
        tally.addPair(5, 77, PairKind::Adjective);
        const std::vector<PairCount> pairs = tally.finish().pairs;
        QCOMPARE(pairs.size(), distinct + 1);
        QCOMPARE(pairs[60].modifier, 77U);
        QCOMPARE(std::ranges::count(pairs, repeats, &PairCount::count), distinct);
    }

    void aChangedByteIsNoticed()
    {
        MemoryStorage intact;
        intact.import(smallCollection());
        for (const auto& [key, bytes] : intact.parts) {
            MemoryStorage damaged = intact;
            damaged.parts[key][bytes.size() - 6] ^= 0x10;
            QVERIFY(errorOf([&] { readWhole(damaged); }).contains("damaged"));
        }
    }

    /// Behind a valid checksum, too, bytes either make sense or raise an Error.
    void nonsenseIsRefusedOrHarmless()
    {
        MemoryStorage intact;
        intact.import(smallCollection());
        int refused = 0;
        for (const auto& [key, frame] : intact.parts) {
            const std::string bytes = decompress(frame, {});
            for (std::size_t place = 0; place < bytes.size(); ++place) {
                MemoryStorage damaged = intact;
                damaged.parts[key] = compress(bytes.substr(0, place));
                QVERIFY(errorOf([&] { readWhole(damaged); }).contains("damaged"));
                damaged.parts[key] = compress(std::string(bytes).replace(place, 1, "\x7F"));
                refused += errorOf([&] { readWhole(damaged); }).isEmpty() ? 0 : 1;
            }
        }
        QVERIFY(refused > 100);
    }
};

QTEST_GUILESS_MAIN(CorpusTest)
#include "corpus_test.moc"
