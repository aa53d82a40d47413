#include "engine/corpus/block_columns.h"

#include "engine/core/parallel.h"
#include "engine/corpus/encoding.h"

#include <algorithm>

namespace syntagma {

TokenBlock loadColumns(const Corpus& corpus, std::int64_t block, BlockDepth depth)
{
    const CorpusSource& source = corpus.source();
    return unpack(PackedBlock::load(source, block, depth, false), corpus.summary(), {}, source.origin());
}

TextBlock loadText(const Corpus& corpus, std::int64_t block, const TokenBlock& columns)
{
    return decodePart<TextBlock>(corpus.source(), Part::Text, block, columns);
}

std::int64_t blockOfToken(const Corpus& corpus, TokenNumber token)
{
    const std::vector<Extent>& starts = corpus.summary().blockStarts;
    return std::ranges::upper_bound(starts, std::int64_t{token}, {}, &Extent::tokens) - starts.begin() - 1;
}

bool blockHasAny(const Corpus& corpus, std::int64_t block, const TokenSet& tokens)
{
    const std::vector<Extent>& starts = corpus.summary().blockStarts;
    return tokens.anyIn(starts[block].tokens, starts[block + 1].tokens);
}

std::vector<std::uint32_t> gatherColumns(const Corpus& corpus, const TokenSet& tokens, const ColumnScan& scan,
                                         Progress& progress, const ColumnReader& read)
{
    struct Item {
        PackedBlock packed;
        std::vector<std::uint32_t> found;
    };
    const CorpusSummary& summary = corpus.summary();
    const auto work = [&, origin = corpus.source().origin()](Item& item) {
        const auto first = static_cast<TokenNumber>(summary.blockStarts[item.packed.number].tokens);
        item.found = read(unpack(item.packed, summary, {}, origin), first);
    };
    const auto produce = [&](const auto& submit) {
        for (std::int64_t block = 0; block < corpus.blockCount(); ++block) {
            if (blockHasAny(corpus, block, tokens)) {
                submit(Item{.packed = PackedBlock::load(corpus.source(), block, scan.depth, false)});
            }
        }
    };
    std::vector<std::uint32_t> gathered;
    const auto gather = [&](const Item& item) {
        progress.report(scan.stage, item.packed.number, corpus.blockCount());
        gathered.insert(gathered.end(), item.found.begin(), item.found.end());
    };
    runPipeline<Item>(scan.threads, produce, work, gather, {}, pipeline::ProducerThread::Calling);
    return gathered;
}

} // namespace syntagma
