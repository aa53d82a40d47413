// What a project stores as bytes. An input has them before compression, so no checksum stands in the way.
// For a corpus it has every part, and then the numbers of its documents' rows.
#include "engine/corpus/corpus_copy.h"
#include "engine/corpus/subcorpus.h"
#include "engine/project/caption_indexing.h"
#include "engine/project/export.h"
#include "engine/query/collocation/collocates.h"
#include "engine/query/collocation/sketch.h"
#include "engine/query/distribution.h"
#include "engine/query/lines.h"
#include "engine/semantics/matching/caption_index.h"
#include "engine/statistics/contribution.h"
#include "engine/statistics/frequencies.h"
#include "engine/statistics/similarity.h"
#include "engine/translation/thesaurus.h"
#include "tests/fuzz/shop.h"
#include "tests/fuzz/target.h"

namespace syntagma::fuzz {
namespace {

const QString origin = QStringLiteral("input");
constexpr std::array documentNumbers = {&Document::number,    &Document::firstPassage,
                                        &Document::passages,  &Document::firstSentence,
                                        &Document::sentences, &Document::tokens};

std::vector<std::string> corpusSeeds()
{
    std::vector<std::string> pieces;
    for (const auto& [key, frame] : shopStorage().parts) {
        pieces.push_back(decompress(frame, origin));
    }
    ByteWriter rows;
    for (const Document& document : shopStorage().documents(0, std::numeric_limits<int>::max())) {
        for (const auto field : documentNumbers) {
            rows.signedNumber(document.*field);
        }
    }
    pieces.push_back(rows.bytes());
    return {joinPieces(pieces)};
}

MemoryStorage storageOf(std::string_view input)
{
    const std::vector<std::string_view> pieces = splitPieces(input);
    ByteReader rows(pieces.back(), origin);
    rows.require(pieces.size() == shopStorage().parts.size() + 1);
    MemoryStorage storage;
    auto piece = pieces.begin();
    for (const auto& [key, frame] : shopStorage().parts) {
        storage.parts[key] = compress(*piece++, Effort::Columns);
    }
    std::vector<Document> documents = shopStorage().documents(0, std::numeric_limits<int>::max());
    for (Document& document : documents) {
        for (const auto field : documentNumbers) {
            document.*field = rows.signedNumber();
        }
        storage.addDocument(document);
    }
    return storage;
}

Parser corpusParser(const char* name, void (*use)(MemoryStorage&, Progress&))
{
    return {name, corpusSeeds, [use](std::string_view input) {
                MemoryStorage storage = storageOf(input);
                Progress progress;
                use(storage, progress);
            }};
}

void readText(MemoryStorage& storage, Progress& progress)
{
    const Corpus corpus(storage);
    exportCorpus(
        corpus, CorpusFormat::Conllu, [](std::string_view /*text*/) {}, progress);
    forEachDocument(corpus, progress,
                    [&](const Document& document) { semantics::captionSentences(corpus, document); });
    std::ignore = corpus.sentence(0);
}

void searchText(MemoryStorage& storage, Progress& progress)
{
    const Corpus corpus(storage);
    for (const char* text : {"we buy|don't", R"([tag="V.*"] -obj-> _)",
                             R"(<p> a:[] []* b:"\." :: a.tag != b.tag)", R"([] within <doc year="1991"/>)"}) {
        const query::Hits hits = query::search(corpus, text, {.threads = 1}, progress);
        query::linesOf(corpus, hits, {}, progress);
        query::groupHits(corpus, hits, query::keysNamed("match,L1:tag,document"), {}, 1, progress);
        query::dispersionTable(corpus, hits, progress);
    }
}

void countWords(const Corpus& corpus, Progress& progress)
{
    listFrequencies(
        corpus, {.threads = 1}, [](const Row& /*row*/, const QStringList& /*values*/) {}, progress);
    pairTable(corpus, {}, progress);
    similarWordTable(corpus, "tapes", {}, progress);
    query::findCollocates(corpus, "buy", {.threads = 1}, progress);
    query::sketchOf(corpus, "buy", {.threads = 1}, progress);
}

void countCorpus(MemoryStorage& storage, Progress& progress)
{
    countWords(Corpus(storage), progress);
}

void countSubcorpus(MemoryStorage& storage, Progress& progress)
{
    const auto whole = std::make_shared<const Corpus>(storage);
    countWords(Corpus(whole, selectNamed(*whole, {"shop"}, progress), progress), progress);
}

/// As a merge, a correction and an import do.
void changeCorpus(MemoryStorage& storage, Progress& progress)
{
    const Corpus corpus(storage);
    MemoryStorage other;
    CorpusBuilder builder(other, &storage);
    copyDocuments(corpus, corpus.selection(), builder, 1, progress);
    builder.finish(progress);
    CorpusBuilder::replaceBlock(corpus, 0, encodeBlock(storedPassages(corpus, 0)), other, progress);
}

std::vector<std::string> thesaurusSeeds()
{
    Progress progress;
    const vectors::Work work{1, progress};
    MemoryStorage storage;
    const std::vector<AnnotatedPassage> passages = readShop();
    for (int copy = 0; copy < 5; ++copy) { // Rare words have no vectors.
        storage.import(passages);
    }
    ByteWriter writer;
    translation::Thesaurus::of(translation::LemmaText::of(Corpus(storage), "en", work), work).write(writer);
    return {writer.bytes()};
}

void runThesaurus(std::string_view input)
{
    ByteReader reader(input, origin);
    Progress progress;
    const auto thesaurus = translation::Thesaurus::read(reader);
    std::ignore = thesaurus.similarities(std::array{WordPair{"tape", "disk"}});
    std::ignore = thesaurus.similarWords(Corpus(shopStorage()), "tape", 10, progress);
}

std::vector<std::string> captionSeeds()
{
    Progress progress;
    CaptionReader reader;
    reader.follow(nullptr);
    const IndexedCaptions indexed = indexCaptions(Corpus(shopStorage()), reader, {}, 1, progress);
    ByteWriter graphs;
    ByteWriter wordings;
    indexed.captions.write(graphs);
    semantics::writeWordings(wordings, indexed.wordings);
    return {joinPieces({graphs.bytes(), wordings.bytes()})};
}

void runCaptions(std::string_view input)
{
    static const semantics::SenseLexicon lexicon;
    const std::vector<std::string_view> pieces = splitPieces(input);
    ByteReader graphs(pieces.front(), origin);
    ByteReader wordings(pieces.back(), origin);
    for (const auto& [key, wording] : semantics::readWordings(wordings)) {
        semantics::unpackMeaning({wording.meaning, origin}, lexicon);
    }
    const semantics::CaptionIndex index(semantics::CaptionGraphs::read(graphs), lexicon, Progress());
}

} // namespace

const char* const family = "blocks";

std::vector<Parser> parsers()
{
    return {
        corpusParser("text", readText),          corpusParser("search", searchText),
        corpusParser("counts", countCorpus),     corpusParser("subcorpus", countSubcorpus),
        corpusParser("change", changeCorpus),    {"thesaurus", thesaurusSeeds, runThesaurus},
        {"captions", captionSeeds, runCaptions},
    };
}

} // namespace syntagma::fuzz
