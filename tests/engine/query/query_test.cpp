#include "engine/corpus/positional_index.h"
#include "engine/query/distribution.h"
#include "engine/query/lines.h"
#include "engine/query/query.h"
#include "engine/query/refinement.h"
#include "tests/engine/query/examples.h"
#include "tests/engine/query/naive_matcher.h"
#include "tests/support/errors.h"
#include "tests/support/sentences.h"

#include <QTest>

#include <thread>

using namespace syntagma;
using namespace syntagma::query;
using naive::pick;

namespace {

/// From sentences as for sentenceOf(), with the text that their forms make.
AnnotatedPassage documentOf(DocumentHeading heading, const QStringList& sentences)
{
    AnnotatedPassage document{.passage = {.heading = std::move(heading)}};
    std::string& text = document.passage.text;
    for (const QString& line : sentences) {
        Sentence& sentence = document.passage.sentences.emplace_back(sentenceOf(line));
        for (int index = 0; index < sentence.size(); ++index) {
            Token& token = sentence.tokens[index];
            const std::string next = index + 1 < sentence.size() ? sentence.tokens[index + 1].form : "";
            token.spaceAfter = next != "." && next != "n’t";
            token.begin = text.size();
            token.end = token.begin + token.form.size();
            text += token.form + (token.spaceAfter ? " " : "");
        }
        document.pairs.emplace_back();
    }
    return document;
}

std::vector<AnnotatedPassage> library()
{
    std::vector<AnnotatedPassage> documents = {
        documentOf({"notes 10", {{"year", "1990"}, {"Main Author", "Ada"}}},
                   {"Programs/NNS/NOUN/program/2/nsubj free/VBP/VERB/free/0/root the/DT/DET/the/5/det "
                    "virtual/JJ/ADJ/virtual/5/amod memory/NN/NOUN/memory/2/obj ././PUNCT/./2/punct",
                    "Memory/NN/NOUN/memory/2/nsubj fills/VBZ/VERB/fill/0/root page/NN/NOUN/page/2/obl:npmod "
                    "by/IN/ADP/by/5/case page/NN/NOUN/page/3/nmod ././PUNCT/./2/punct"}),
        documentOf({"empty", {{"year", "1991"}}}, {}),
        documentOf({"notes 9", {{"date", "2001-05-17"}}},
                   {"Cafés/NNS/NOUN/café/4/nsubj do/VBP/AUX/do/4/aux n’t/RB/PART/not/4/advmod "
                    "sell/VB/VERB/sell/0/root core/NN/NOUN/core/6/compound memories/NNS/NOUN/memory/4/obj "
                    "././PUNCT/./4/punct",
                    "C++/NNP ?/."}),
        documentOf({"weg"}, {"geh/VV zu/APPR dem/ART Tor/NN"})};
    documents[2].passage.sentences.back().runningText = false;

    Passage& german = documents.back().passage;
    german.text = "geh zum Tor";
    const std::array<std::uint32_t, 4> begins = {0, 4, 4, 8};
    for (int index = 0; index < 4; ++index) {
        german.sentences[0].tokens[index].begin = begins[index];
        german.sentences[0].tokens[index].end = begins[index] + 3;
    }
    return documents;
}

QString textOf(const Table& table)
{
    QStringList rows;
    for (const Row& row : table.rows) {
        QStringList cells;
        for (const Cell& cell : row) {
            if (const auto* text = std::get_if<QString>(&cell)) {
                cells << *text;
            } else if (const auto* count = std::get_if<std::int64_t>(&cell)) {
                cells << QString::number(*count);
            } else {
                cells << QString::number(std::get<double>(cell), 'f', 0);
            }
        }
        rows << cells.join(' ');
    }
    return rows.join("; ");
}

bool isOfIndex(const std::pair<const std::pair<Part, std::int64_t>, std::string>& part)
{
    return part.first.first >= Part::IndexDirectory && part.first.first <= Part::IndexBucket;
}

/// In two imports, with the index as they leave it, in tiny segments, or missing.
MemoryStorage storeAtRandom(const std::vector<AnnotatedPassage>& passages)
{
    Progress progress;
    const auto second = std::find_if(passages.begin() + 1, passages.end(), [](const AnnotatedPassage& one) {
        return one.passage.heading.has_value();
    });
    const auto reindex = [&progress](MemoryStorage& storage) {
        const int choice = pick(3);
        if (choice > 0) {
            std::erase_if(storage.parts, isOfIndex);
        }
        if (choice > 1) {
            writeIndex(storage.corpus(), storage, progress, 1 + pick(40));
        }
    };
    MemoryStorage storage;
    storage.import({passages.begin(), second}, 1 + pick(3));
    reindex(storage);
    storage.import({second, passages.end()}, 1 + pick(3));
    if (pick(2) == 0) {
        reindex(storage);
    }
    return storage;
}

/// Marks the tokens of the other documents as not searched.
Selection selectAtRandom(const Corpus& corpus, std::vector<naive::FlatToken>& tokens)
{
    Selection selection;
    Extent begin;
    for (const Document& document : corpus.documents(0, corpus.extent().documents)) {
        Extent end = begin;
        end += {1, document.passages, document.sentences, document.tokens};
        if (pick(3) > 0) {
            selection.add({begin, end});
        } else {
            for (naive::FlatToken& token : std::span(tokens).subspan(begin.tokens, document.tokens)) {
                token.isSearched = false;
            }
        }
        begin = end;
    }
    return selection;
}

} // namespace

class QueryTest : public QObject {
    Q_OBJECT

    const Corpus m_corpus = corpusOf(library());
    Progress m_progress;

    Hits find(const QString& text, const SearchOptions& options = {})
    {
        return search(m_corpus, text, options, m_progress);
    }

    QString matches(const Hits& hits)
    {
        QStringList texts;
        for (const Line& line : linesOf(m_corpus, hits, {}, m_progress)) {
            texts << line.match.text;
        }
        return texts.join(" | ");
    }

    QString refined(const QString& text, const Refinement& refinement)
    {
        return matches(refine(m_corpus, find(text), refinement, {}, m_progress));
    }

private slots:
    void agreesWithANaiveMatcher()
    {
        int withHits = 0;
        QVERIFY(rc::check([&withHits] {
            Progress progress;
            naive::Text text = naive::randomText();
            auto corpus = std::make_shared<const Corpus>(storeAtRandom(text.passages).corpus());
            if (pick(3) == 0) {
                corpus =
                    std::make_shared<const Corpus>(corpus, selectAtRandom(*corpus, text.tokens), progress);
            }
            const SearchOptions options{.runningTextOnly = pick(4) == 0, .threads = 1 + pick(2)};
            for (naive::FlatToken& token : text.tokens) {
                token.isSearched = token.isSearched && (token.runningText || !options.runningTextOnly);
            }
            for (int round = 0; round < 10; ++round) {
                const auto [query, expected] = naive::QueryMaker(text.tokens).query();
                RC_LOG() << query.toStdString() << '\n';
                RC_ASSERT(search(*corpus, query, options, progress) ==
                          Hits(expected.begin(), expected.end()));
                withHits += expected.empty() ? 0 : 1;
            }
        }));
        QVERIFY(withHits > 400);
    }

    void anyTextIsAQueryOrAMarkedFault()
    {
        const QStringList pieces =
            QString("[ ] ( ) { } \" ' \"a\" word rel = != & | ! * + ? 2 , < > / s doc -obj-> <-- "
                    "; :: a: a.tag %c \\ _ within containing meet ^--> é")
                .split(' ');
        QVERIFY(rc::check([&] {
            for (int round = 0; round < 30; ++round) {
                QString text = naive::oneOf({"", "[]", "[", "(\"a\""});
                for (int count = pick(8); count > 0; --count) {
                    text += pieces[pick(static_cast<int>(pieces.size()))] + naive::oneOf({"", " "});
                }
                RC_LOG() << text.toStdString() << '\n';
                try {
                    std::ignore = find(text);
                } catch (const QueryError& error) {
                    const QueryFault& fault = error.fault();
                    RC_ASSERT(fault.mark.position >= 0 &&
                              fault.mark.position + fault.mark.length <= text.size());
                    RC_ASSERT(!fault.cause.isEmpty() && !fault.hint.isEmpty());
                }
            }
        }));
    }

    void finds_data() { addQueriesWithHits(); }

    void finds()
    {
        QFETCH(QString, expected);
        QCOMPARE(matches(find(QString::fromUtf8(QTest::currentDataTag()))), expected);
    }

    void caseAndAccentsAreSeparateSwitches()
    {
        QCOMPARE(matches(find("Memory", {.matchCase = true})), "Memory");
        QCOMPARE(matches(find(R"("memory" [tag="vbz"])", {.matchCase = false})), "");
        QCOMPARE(matches(find(R"("memory" [tag="VBZ"])", {.matchCase = false})), "Memory fills");
        QCOMPARE(matches(find(R"("(?-i)memory")", {.matchCase = false})), "memory");
        QCOMPARE(matches(find("cafes", {.matchCase = true, .matchAccents = false})), "");
        QCOMPARE(matches(find("Cafes", {.matchCase = true, .matchAccents = false})), "Cafés");
        QCOMPARE(matches(find("cafe\u0301s")), "Cafés");
    }

    void marksFaults_data() { addFaultyQueries(); }

    void marksFaults()
    {
        QFETCH(int, position);
        QFETCH(QString, said);
        try {
            std::ignore = find(QString::fromUtf8(QTest::currentDataTag()));
            QFAIL("no error");
        } catch (const QueryError& error) {
            QVERIFY2(error.message().contains(said), qPrintable(error.message()));
            QCOMPARE(error.fault().mark.position, position);
        }
    }

    void refusesWhatWouldNeverEnd()
    {
        QVERIFY(errorOf([this] { find(QString(5000, '(') + "[]"); }).contains("nested"));
        QVERIFY(errorOf([this] { find("[" + QString(5000, '!')); }).contains("nested"));
        QVERIFY(errorOf([this] { find("(([]{1,999}){1,999}){1,999}"); }).contains("repeats too much"));
        QVERIFY(errorOf([this] { find(QString("a ").repeated(300)); }).contains("shorten"));

        AnnotatedPassage document = openDocument("long");
        addSentence(document, {std::string(60, 'a') + "!b"});
        const Corpus corpus = corpusOf({&document, 1});
        QVERIFY(errorOf([&] { search(corpus, R"("(a+)+b")", {}, m_progress); }).contains("too long"));
        QVERIFY(errorOf([&] { search(corpus, "[] --> []", {}, m_progress); }).contains("no relations"));
    }

    void aLongMatchIsCancelledMidway()
    {
        AnnotatedPassage document = openDocument("long");
        addSentence(document, std::vector<std::string>(200'000, "a"));
        const Corpus corpus = corpusOf({&document, 1});
        // Seconds of work within one document, where the automaton itself must notice.
        Progress progress;
        std::jthread canceller([&progress] {
            std::this_thread::sleep_for(std::chrono::milliseconds(200));
            progress.cancel();
        });
        QVERIFY_THROWS_EXCEPTION(Cancelled, search(corpus, R"(([]? []? []? "a"){1,1000})", {}, progress));
    }

    void theIndexIsTheSameAfterOneImportOrTwo()
    {
        const std::vector<AnnotatedPassage> documents = library();
        MemoryStorage once;
        once.import(documents, 1);
        MemoryStorage twice;
        twice.import(std::span(documents).first(1), 1);
        twice.import(std::span(documents).subspan(1), 1);
        QVERIFY(once.parts == twice.parts);
        QCOMPARE(std::erase_if(twice.parts, isOfIndex), 5U);
        writeIndex(twice.corpus(), twice, m_progress);
        QVERIFY(once.parts == twice.parts);
    }

    void wordsAreCountedFromTheIndexAlone()
    {
        std::vector<std::string> words;
        for (int number = 0; number < 30'000; ++number) {
            words.push_back("w" + std::to_string(number % 10'000));
        }
        AnnotatedPassage document = openDocument("many pages and buckets");
        addSentence(document, words);
        MemoryStorage storage;
        storage.import({&document, 1});
        QVERIFY(storage.hasPart(Part::IndexPage, 2) && storage.hasPart(Part::IndexBucket, 2));
        std::erase_if(storage.parts,
                      [](const auto& part) { return !isOfIndex(part) && part.first.first != Part::Summary; });
        const Corpus corpus = storage.corpus();
        for (TokenNumber number = 0; number < 10'000; number += 99) {
            const Hits expected = {
                {number, number + 1}, {number + 10'000, number + 10'001}, {number + 20'000, number + 20'001}};
            QCOMPARE(search(corpus, "W" + QString::number(number), {}, m_progress), expected);
        }
    }

    void linesEndWithTheirDocument()
    {
        Table table;
        listLines(
            m_corpus, find("Cafés | zu | memory ."), {.context = 3},
            [&table](Row row) {
                table.rows.push_back({std::get<QString>(row[0]) + ':' + std::get<QString>(row[1]) + '<' +
                                      std::get<QString>(row[2]) + '>' + std::get<QString>(row[3])});
            },
            m_progress);
        QCOMPARE(textOf(table), "notes 10:free the virtual<memory.>Memory fills page; notes 9:<Cafés>don’t "
                                "sell; weg:geh<zum>Tor");
        QCOMPARE(linesOf(m_corpus, find("<doc/>"), {.longestMatch = 4}, m_progress)[0].match.text,
                 "Programs free … page.");
        QCOMPARE(runsOf(m_corpus, find("memory . memory")[0], m_progress),
                 (std::vector<TokenRun>{{0, 4, 6}, {1, 0, 1}}));
    }

    void sortsOnSeveralLevels()
    {
        const QString nouns = R"([upos="NOUN"] [])";
        QCOMPARE(refined(nouns, {.order = keysNamed("match")}),
                 "Cafés do | core memories | memories. | memory. | Memory fills | page. | page by | Programs "
                 "free");
        QCOMPARE(refined(R"([lemma="memory"])", {.order = keysNamed("left")}), "memories | memory | Memory");
        QCOMPARE(refined(R"([upos="NOUN"])", {.order = keysNamed("document,match:tag:desc,R1")}),
                 "Cafés | memories | core | Programs | page | Memory | memory | page");
        QCOMPARE(nameOf(keyNamed("l2:LEMMA:desc")), "L2:lemma:desc");
        QVERIFY(errorOf([] { keyNamed("L0"); }).contains("no key"));
        QVERIFY(errorOf([&] { refined(nouns, {.order = keysNamed("doc.genre")}); }).contains("fields are"));
    }

    void filtersAndChooses()
    {
        const QString memory = R"([lemma="memory"])";
        QCOMPARE(refined(memory, {.filters = {{"virtual"}}}), "memory | Memory");
        QCOMPARE(refined(memory, {.filters = {{"virtual", false, -1, -1}}}), "memory");
        QCOMPARE(refined(memory, {.filters = {{"virtual"}, {R"([tag="VBZ"])", true, 1, 1}}}), "memory");
        QCOMPARE(refined("cafés", {.filters = {{"page"}}}), "");
        QCOMPARE(refined(memory, {.choices = {{keyNamed("match:relation"), "obj"}}}), "memory | memories");
    }

    void aSampleFollowsItsSeedAndFavoursNoHit()
    {
        const Hits all = find("*");
        const auto draw = [&](int size, int seed) {
            return refine(m_corpus, all, {.sample = Sample{size, seed}}, {}, m_progress);
        };
        QCOMPARE(draw(5, 7), draw(5, 7));
        QVERIFY(draw(5, 7) != draw(5, 8));
        QCOMPARE(draw(1000, 7), all);
        std::vector<int> drawn(all.size());
        for (int seed = 0; seed < 1000; ++seed) {
            const Hits sample = draw(5, seed);
            QVERIFY(sample.size() == 5 && std::ranges::is_sorted(sample));
            std::ranges::for_each(sample, [&drawn](const Hit& hit) { ++drawn[hit.begin]; });
        }
        QCOMPARE(all.size(), 25U); // So each is expected 200 times.
        QVERIFY(std::ranges::min(drawn) > 150 && std::ranges::max(drawn) < 250);
    }

    void countsHowHitsAreSpread()
    {
        const Hits hits = find(R"([lemma="memory"])");
        const Groups groups = groupHits(m_corpus, hits, keysNamed("match,doc.year"), 1, 1, m_progress);
        QCOMPARE(textOf(groups.table), "memory 1990 2 67");
        QCOMPARE(groups.count, 2U);
        QCOMPARE(textOf(fieldTable(m_corpus, hits, "year", m_progress)),
                 "1990 2 12 166667; 1991 0 0 0; 2001 1 9 111111;  0 4 0");

        const Table documents = dispersionTable(m_corpus, hits, m_progress);
        QCOMPARE(textOf(documents).remove('.'), "notes 10 2 12 166667 ||; notes 9 1 9 111111 |");
        QCOMPARE(std::get<QString>(documents.rows[0].back()).lastIndexOf('|'), 50);
        const std::vector<std::int64_t> parts = countsByPart(m_corpus, hits, m_progress);
        QCOMPARE(parts[16] + parts[24] + parts[68], 3);
    }
};

QTEST_GUILESS_MAIN(QueryTest)
#include "query_test.moc"
