#include "engine/corpus/packed_block.h"

#include "engine/core/error.h"
#include "engine/corpus/encoding.h"

#include <QObject>

#include <algorithm>

namespace syntagma {
namespace {

bool allBelow(const std::vector<Id>& ids, std::size_t limit)
{
    Id highest = 0;
    for (const Id id : ids) {
        highest = std::max(highest, id);
    }
    return ids.empty() || highest < limit;
}

void translateIds(std::vector<Id>& ids, const std::vector<Id>& keys, std::size_t limit, const QString& origin)
{
    requireIntact(allBelow(ids, keys.size()) && allBelow(keys, limit), origin);
    for (Id& id : ids) {
        id = keys[id];
    }
}

} // namespace

void requireIntact(bool intact, const QString& origin)
{
    if (!intact) {
        throw Error(origin, QObject::tr("the corpus is damaged: its parts do not fit together"));
    }
}

PackedBlock PackedBlock::load(const CorpusSource& source, std::int64_t number, BlockDepth depth,
                              bool withText)
{
    const auto partIf = [&](bool isNeeded, Part part) {
        return isNeeded ? source.part(part, number) : std::string();
    };
    return {.number = number,
            .depth = depth,
            .keys = partIf(depth >= BlockDepth::Entries, Part::Keys),
            .tokens = source.part(Part::Tokens, number),
            .termKeys = partIf(depth == BlockDepth::Pairs, Part::TermKeys),
            .pairs = partIf(depth == BlockDepth::Pairs, Part::Pairs),
            .text = partIf(withText, Part::Text)};
}

void PackedBlock::store(CorpusSink& sink) const
{
    sink.putPart(Part::Keys, number, keys);
    sink.putPart(Part::Tokens, number, tokens);
    sink.putPart(Part::TermKeys, number, termKeys);
    sink.putPart(Part::Pairs, number, pairs);
    sink.putPart(Part::Text, number, text);
}

TokenBlock unpackOwnIds(const PackedBlock& packed, const QString& origin)
{
    const std::string bytes = decompress(packed.tokens, origin);
    ByteReader reader(bytes, origin);
    TokenBlock block = TokenBlock::read(reader, packed.depth);
    if (packed.depth == BlockDepth::Pairs) {
        block.pairs = decodeBytes<PairColumns>(packed.pairs, origin, block);
    }
    return block;
}

TokenBlock unpack(const PackedBlock& packed, const CorpusSummary& summary, const IdLimits& limits,
                  const QString& origin)
{
    TokenBlock block = unpackOwnIds(packed, origin);
    Extent end = summary.blockStarts[packed.number];
    requireIntact(end.documents > 0 || block.passages.empty() || block.passages.front().opensDocument,
                  origin);
    end += block.extent();
    requireIntact(end == summary.blockStarts[packed.number + 1], origin);
    if (packed.depth >= BlockDepth::Entries) {
        const BlockKeys keys = decodeBytes<BlockKeys>(packed.keys, origin);
        translateIds(block.entries, keys.entries, limits.entries, origin);
        translateIds(block.relations, keys.relations, limits.labels, origin);
    }
    if (packed.depth == BlockDepth::Pairs) {
        const std::vector<Id> terms = decodeBytes<TermKeys>(packed.termKeys, origin).terms;
        requireIntact(allBelow(terms, limits.terms), origin);
        for (PairOccurrence& pair : block.pairs) {
            requireIntact(std::max(pair.head, pair.modifier) < terms.size(), origin);
            pair.head = terms[pair.head];
            pair.modifier = terms[pair.modifier];
        }
    }
    return block;
}

} // namespace syntagma
