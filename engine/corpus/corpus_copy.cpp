#include "engine/corpus/corpus_copy.h"

#include "engine/corpus/block_scan.h"
#include "engine/corpus/encoding.h"

#include <QObject>

namespace syntagma {
namespace {

/// For each passage of the block.
std::vector<EncodedBlock::PassageOrigin> originsOf(const Corpus& corpus, std::int64_t number,
                                                   const TokenBlock& block)
{
    const std::vector<std::int64_t> numbers =
        documentsOfPassages(block, corpus.summary().blockStarts[number]);
    requireIntact(!numbers.empty() && numbers.front() >= 0, corpus.source().origin());
    const std::vector<Document> documents =
        corpus.documents(numbers.front(), numbers.back() + 1 - numbers.front());
    std::vector<EncodedBlock::PassageOrigin> origins;
    for (std::size_t passage = 0; passage < numbers.size(); ++passage) {
        const Document& document = documents.at(numbers[passage] - numbers.front());
        origins.push_back(
            {block.passages[passage].opensDocument ? std::optional(document.heading) : std::nullopt,
             document.fingerprint});
    }
    return origins;
}

/// All but its origins, which only the corpus's own thread can read.
EncodedBlock encodedAgain(const Corpus& corpus, ScannedBlock& block, const QString& origin)
{
    const Lexicon& lexicon = corpus.lexicon();
    const PackedBlock& packed = block.packed();
    EncodedBlock encoded{.tokens = unpackOwnIds(packed, origin),
                         .contractions = contractionsOf(block.tokens(), block.text()),
                         .packed = packed};
    const BlockKeys keys = decodeBytes<BlockKeys>(packed.keys, origin);
    const TermKeys termKeys = decodeBytes<TermKeys>(packed.termKeys, origin);
    ByteWriter buffer;
    for (const Id entry : keys.entries) {
        encoded.entryKeys.intern(EntryText::of(lexicon, lexicon.entries[entry]).key(buffer));
    }
    for (const Id relation : keys.relations) {
        encoded.relations.intern(lexicon.labels[relation]);
    }
    for (const Id term : termKeys.terms) {
        encoded.terms.intern(corpus.pairCounts().terms()[term]);
    }
    requireIntact(encoded.entryKeys.size() == keys.entries.size() &&
                      encoded.relations.size() == keys.relations.size() &&
                      encoded.terms.size() == termKeys.terms.size(),
                  origin);
    return encoded;
}

} // namespace

std::vector<AnnotatedPassage> storedPassages(const Corpus& corpus, std::int64_t block)
{
    const Vocabulary& terms = corpus.pairCounts().terms();
    const TokenBlock tokens = corpus.tokenBlock(block);
    const std::vector<EncodedBlock::PassageOrigin> origins = originsOf(corpus, block, tokens);
    std::vector<AnnotatedPassage> passages;
    for (const PassageRecord& passage : tokens.passages) {
        const std::int64_t number = corpus.summary().blockStarts[block].passages + std::ssize(passages);
        AnnotatedPassage annotated{.passage = corpus.passage(number).passage,
                                   .fingerprint = origins[passages.size()].fingerprint};
        for (const SentenceRecord& sentence : passage.sentences.of(tokens.sentences)) {
            annotated.tagsImported = sentence.tagsImported;
            std::vector<Pair>& pairs = annotated.pairs.emplace_back();
            for (const PairOccurrence& pair : sentence.pairs.of(tokens.pairs)) {
                pairs.push_back(
                    {terms[pair.head], terms[pair.modifier], pair.kind, pair.headToken, pair.modifierToken});
            }
        }
        passages.push_back(std::move(annotated));
    }
    return passages;
}

EncodedBlock encodeBlock(std::vector<AnnotatedPassage> passages)
{
    BlockEncoder encoder;
    for (AnnotatedPassage& passage : passages) {
        encoder.add(std::move(passage));
    }
    return encoder.finish();
}

void copyDocuments(const Corpus& corpus, const Selection& kept, CorpusBuilder& builder, int threads,
                   Progress& progress)
{
    const std::vector<Extent>& starts = corpus.summary().blockStarts;
    const Selection dropped = kept.complement(corpus.extent());
    const auto touches = [&starts](const Selection& selection, std::int64_t block) {
        return selection.overlaps(&Extent::passages, starts[block].passages, starts[block + 1].passages);
    };
    const auto add = [&](EncodedBlock block) {
        const std::int64_t number = block.packed.number;
        if (!touches(dropped, number)) {
            block.origins = originsOf(corpus, number, block.tokens);
            builder.add(std::move(block));
            return;
        }
        std::vector<AnnotatedPassage> passages;
        std::int64_t passage = starts[number].passages;
        for (AnnotatedPassage& stored : storedPassages(corpus, number)) {
            if (kept.contains(&Extent::passages, passage++)) {
                passages.push_back(std::move(stored));
            }
        }
        builder.add(encodeBlock(std::move(passages)));
    };
    const BlockScan scan{.stage = QObject::tr("Copying the documents"),
                         .threads = threads,
                         .depth = BlockDepth::Pairs,
                         .withText = true,
                         .selects = std::bind_front(touches, std::cref(kept))};
    scanBlocks(
        corpus, scan, progress,
        [&corpus, origin = corpus.source().origin()](ScannedBlock& block) {
            return encodedAgain(corpus, block, origin);
        },
        add);
}

} // namespace syntagma
