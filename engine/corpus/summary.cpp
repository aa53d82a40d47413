#include "engine/corpus/summary.h"

#include "engine/corpus/encoding.h"

#include <array>

namespace syntagma {
namespace {

constexpr std::array countFields = {
    &CorpusCounts::documents,   &CorpusCounts::sentences,      &CorpusCounts::tokens,
    &CorpusCounts::types,       &CorpusCounts::pairs,          &CorpusCounts::distinctPairs,
    &CorpusCounts::fullyParsed, &CorpusCounts::otherSentences, &CorpusCounts::otherTokens};
constexpr std::array extentFields = {&Extent::documents, &Extent::passages, &Extent::sentences,
                                     &Extent::tokens};

} // namespace

void ParseKind::write(ByteWriter& writer) const
{
    writer.number(2 * static_cast<unsigned>(analysis) + (skipped ? 1 : 0));
}

ParseKind ParseKind::read(ByteReader& reader)
{
    constexpr std::uint64_t analysisCount = static_cast<unsigned>(Analysis::Dependency) + 1;
    const std::uint32_t code = readIndex(reader, 2 * analysisCount);
    return {.analysis = static_cast<Analysis>(code / 2), .skipped = code % 2 == 1};
}

Extent& Extent::operator+=(const Extent& other)
{
    for (const auto field : extentFields) {
        this->*field += other.*field;
    }
    return *this;
}

void CorpusSummary::write(ByteWriter& writer) const
{
    for (const auto field : countFields) {
        writer.number(counts.*field);
    }
    writer.number(ranks.size());
    for (const RankedWord& ranked : ranks) {
        writer.number(ranked.rank);
        writer.text(ranked.word);
        writer.number(ranked.count);
    }
    writer.number(sentenceLengths.size());
    for (const auto& [length, count] : sentenceLengths) {
        writer.number(length);
        writer.number(count);
    }
    writer.number(tags.size());
    for (const auto& [tag, count] : tags) {
        writer.text(tag);
        writer.number(count);
    }
    writer.number(parses.size());
    for (const auto& [kind, count] : parses) {
        kind.write(writer);
        writer.number(count);
    }
    writer.number(blockStarts.size() - 1);
    for (std::size_t block = 1; block < blockStarts.size(); ++block) {
        for (const auto field : extentFields) {
            writer.number(blockStarts[block].*field - blockStarts[block - 1].*field);
        }
    }
}

CorpusSummary CorpusSummary::read(ByteReader& reader)
{
    CorpusSummary summary;
    for (const auto field : countFields) {
        summary.counts.*field = readCount(reader);
    }
    summary.ranks.resize(reader.count());
    for (RankedWord& ranked : summary.ranks) {
        ranked.rank = readCount(reader);
        ranked.word = reader.text();
        ranked.count = readCount(reader);
    }
    for (std::size_t left = reader.count(); left > 0; --left) {
        const std::int64_t length = readCount(reader);
        summary.sentenceLengths[length] = readCount(reader);
    }
    for (std::size_t left = reader.count(); left > 0; --left) {
        const std::string tag(reader.text());
        summary.tags[tag] = readCount(reader);
    }
    for (std::size_t left = reader.count(); left > 0; --left) {
        const ParseKind kind = ParseKind::read(reader);
        summary.parses[kind] = readCount(reader);
    }
    for (std::size_t left = reader.count(); left > 0; --left) {
        Extent end = summary.blockStarts.back();
        for (const auto field : extentFields) {
            end.*field += readIndex(reader);
        }
        summary.blockStarts.push_back(end);
    }
    return summary;
}

} // namespace syntagma
