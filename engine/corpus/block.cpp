#include "engine/corpus/block.h"

#include "engine/corpus/encoding.h"

#include <algorithm>

namespace syntagma {
namespace {

/// For ids that were given out in the order of their first appearance: that appearance is stored as 0.
void writeFirstSeen(ByteWriter& writer, std::vector<Id> ids)
{
    Id seen = 0;
    for (Id& id : ids) {
        const bool isNew = id == seen;
        seen += isNew ? 1 : 0;
        id = isNew ? 0 : id + 1;
    }
    writer.column(ids);
}

/// The ids are still to be checked against the block's keys.
std::vector<Id> readFirstSeen(ByteReader& reader, std::size_t count)
{
    std::vector<Id> ids = reader.column();
    reader.require(ids.size() == count);
    Id seen = 0;
    for (Id& id : ids) {
        // Without a branch, as a quarter of the ids are new and nobody can tell which.
        const Id isNew = id == 0 ? 1 : 0;
        seen += isNew;
        id += (seen & (0 - isNew)) - 1;
    }
    return ids;
}

std::vector<std::uint32_t> readColumn(ByteReader& reader, std::size_t count)
{
    std::vector<std::uint32_t> values = reader.column();
    reader.require(values.size() == count);
    return values;
}

/// The range of that size after the `total` items so far.
Range rangeAfterAll(const ByteReader& reader, std::size_t size, std::uint32_t& total)
{
    reader.require(size <= std::numeric_limits<std::uint32_t>::max() - total);
    const Range range{total, static_cast<std::uint32_t>(size)};
    total += range.size;
    return range;
}

std::uint32_t distanceCode(int from, int to)
{
    return static_cast<std::uint32_t>(zigzag(to - from));
}

/// One more than the place that the code leads to, so that all places from -1 on are unsigned.
std::uint32_t placeAfter(std::uint32_t from, std::uint32_t code)
{
    return from + 1 + (code >> 1 ^ (0 - (code & 1)));
}

// A head is stored by its distance from the token, which is small and repeats. Distance 0 stands for the
// root. A sentence without a tree has the same code for every token.

void writeHeads(ByteWriter& writer, const TokenBlock& block)
{
    std::vector<std::uint32_t> codes;
    codes.reserve(block.heads.size());
    for (const SentenceRecord& sentence : block.sentences) {
        int token = 0;
        for (const int head : sentence.tokens.of(block.heads)) {
            codes.push_back(head == noHead ? 0 : 1 + distanceCode(token, head == rootHead ? token : head));
            ++token;
        }
    }
    writer.column(codes);
}

void readHeads(ByteReader& reader, TokenBlock& block)
{
    const std::vector<std::uint32_t> codes = readColumn(reader, block.entries.size());
    block.heads.resize(codes.size());
    std::uint32_t faults = 0;
    for (const SentenceRecord& sentence : block.sentences) {
        const auto [first, size] = sentence.tokens;
        for (std::uint32_t token = 0; token < size; ++token) {
            const std::uint32_t code = codes[first + token];
            const std::uint32_t head = placeAfter(token, code - 1) - 1;
            faults |= static_cast<std::uint32_t>(code != 0) & static_cast<std::uint32_t>(head >= size);
            block.heads[first + token] = code > 1 ? static_cast<int>(head) : static_cast<int>(code) + noHead;
        }
    }
    static_assert(rootHead == noHead + 1);
    reader.require(faults == 0);
}

} // namespace

Extent TokenBlock::extent() const
{
    return {.documents = std::ranges::count_if(passages, &PassageRecord::opensDocument),
            .passages = std::ssize(passages),
            .sentences = std::ssize(sentences),
            .tokens = sentences.empty() ? 0 : sentences.back().tokens.first + sentences.back().tokens.size};
}

void TokenBlock::write(ByteWriter& writer) const
{
    writer.number(passages.size());
    for (const PassageRecord& passage : passages) {
        writer.number(passage.sentences.size);
        writeFlags(writer, passage.opensDocument);
    }
    for (const SentenceRecord& sentence : sentences) {
        writer.number(sentence.tokens.size);
        writer.number(sentence.pairs.size);
        sentence.parse.write(writer);
        writeFlags(writer, sentence.opensParagraph, sentence.runningText, sentence.tagsImported);
    }
    writeFirstSeen(writer, entries);
    writer.column(relations);
    writeHeads(writer, *this);
}

TokenBlock TokenBlock::read(ByteReader& reader, BlockDepth depth)
{
    TokenBlock block;
    block.passages.resize(reader.count());
    std::uint32_t sentenceCount = 0;
    for (PassageRecord& passage : block.passages) {
        passage.sentences = rangeAfterAll(reader, reader.count(), sentenceCount);
        readFlags(reader, passage.opensDocument);
    }
    std::uint32_t tokenCount = 0;
    std::uint32_t pairCount = 0;
    for (std::uint32_t passage = 0; passage < block.passages.size(); ++passage) {
        for (std::uint32_t left = block.passages[passage].sentences.size; left > 0; --left) {
            SentenceRecord& sentence = block.sentences.emplace_back();
            sentence.passage = passage;
            sentence.tokens = rangeAfterAll(reader, reader.count(), tokenCount);
            sentence.pairs = rangeAfterAll(reader, reader.number(), pairCount);
            sentence.parse = ParseKind::read(reader);
            readFlags(reader, sentence.opensParagraph, sentence.runningText, sentence.tagsImported);
        }
    }
    if (depth >= BlockDepth::Entries) {
        block.entries = readFirstSeen(reader, tokenCount);
    }
    if (depth >= BlockDepth::Trees) {
        block.relations = readColumn(reader, tokenCount);
        readHeads(reader, block);
    }
    return block;
}

void PairColumns::write(ByteWriter& writer) const
{
    std::vector<Id> terms;
    std::vector<std::uint32_t> heads;
    std::vector<std::uint32_t> modifiers; // With the kind, which tells much about the distance.
    for (const SentenceRecord& sentence : block.sentences) {
        int previous = 0;
        for (const PairOccurrence& pair : sentence.pairs.of(block.pairs)) {
            terms.insert(terms.end(), {pair.head, pair.modifier});
            heads.push_back(distanceCode(previous, pair.headToken));
            modifiers.push_back(distanceCode(pair.headToken, pair.modifierToken) * pairKindCount +
                                static_cast<std::uint32_t>(pair.kind));
            previous = pair.headToken;
        }
    }
    writeFirstSeen(writer, std::move(terms));
    writer.column(heads);
    writer.column(modifiers);
}

std::vector<PairOccurrence> PairColumns::read(ByteReader& reader, const TokenBlock& tokens)
{
    const Range last = tokens.sentences.empty() ? Range() : tokens.sentences.back().pairs;
    const std::size_t count = std::size_t{last.first} + last.size;
    const std::vector<Id> terms = readFirstSeen(reader, 2 * count);
    const std::vector<std::uint32_t> heads = readColumn(reader, count);
    const std::vector<std::uint32_t> modifiers = readColumn(reader, count);
    std::vector<PairOccurrence> pairs;
    pairs.reserve(count);
    for (const SentenceRecord& sentence : tokens.sentences) {
        const auto tokenAt = [&](int from, std::uint32_t code) {
            const std::uint32_t place = placeAfter(from, code);
            reader.require(place <= sentence.tokens.size);
            return static_cast<int>(place) - 1;
        };
        int head = 0;
        for (std::uint32_t left = sentence.pairs.size; left > 0; --left) {
            const std::size_t index = pairs.size();
            head = tokenAt(head, heads[index]);
            pairs.push_back({terms[2 * index], terms[2 * index + 1],
                             static_cast<PairKind>(modifiers[index] % pairKindCount), head,
                             tokenAt(head, modifiers[index] / pairKindCount)});
        }
    }
    return pairs;
}

std::vector<std::int64_t> documentsOfPassages(const TokenBlock& block, const Extent& start)
{
    std::vector<std::int64_t> documents;
    std::int64_t opened = start.documents;
    for (const PassageRecord& passage : block.passages) {
        opened += passage.opensDocument ? 1 : 0;
        documents.push_back(opened - 1);
    }
    return documents;
}

void BlockKeys::write(ByteWriter& writer) const
{
    writer.column(relations);
    writer.column(entries);
}

BlockKeys BlockKeys::read(ByteReader& reader)
{
    BlockKeys keys;
    keys.relations = reader.column();
    keys.entries = reader.column();
    return keys;
}

} // namespace syntagma
