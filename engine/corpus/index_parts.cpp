#include "engine/corpus/index_parts.h"

#include "engine/core/accents.h"
#include "engine/core/hash.h"
#include "engine/core/unicode.h"
#include "engine/corpus/encoding.h"

#include <algorithm>

namespace syntagma {
namespace {

constexpr unsigned paragraphFlag = 1;
constexpr unsigned runningFlag = 2;
constexpr std::int64_t pageNumbersPerSegment = 1 << 20;

void writeAscending(ByteWriter& writer, const std::vector<std::uint32_t>& numbers)
{
    writer.number(numbers.size());
    std::uint32_t previous = 0;
    for (const std::uint32_t number : numbers) {
        writer.number(number - previous);
        previous = number;
    }
}

/// The number that lies the stored distance after `previous`.
std::uint32_t readAfter(ByteReader& reader, std::uint32_t previous)
{
    return previous + readIndex(reader, std::numeric_limits<std::uint32_t>::max() - previous);
}

std::vector<std::uint32_t> readAscending(ByteReader& reader)
{
    std::vector<std::uint32_t> numbers(reader.count());
    std::uint32_t previous = 0;
    for (std::uint32_t& number : numbers) {
        number = readAfter(reader, previous);
        previous = number;
    }
    return numbers;
}

} // namespace

IndexSegment IndexDirectory::nextSegment() const
{
    if (segments.empty()) {
        return {};
    }
    const IndexSegment& last = segments.back();
    return {.firstBlock = last.endBlock,
            .endBlock = last.endBlock,
            .firstPage = last.firstPage + pageNumbersPerSegment};
}

void IndexDirectory::write(ByteWriter& writer) const
{
    writer.number(entryCount);
    writer.number(bucketCount);
    writer.number(longestContraction);
    writer.number(segments.size());
    for (const IndexSegment& segment : segments) {
        writer.number(segment.endBlock - segment.firstBlock);
        writeAscending(writer, segment.pageStarts);
    }
    writeAscending(writer, documentStarts);
}

IndexDirectory IndexDirectory::read(ByteReader& reader)
{
    IndexDirectory directory;
    directory.entryCount = readIndex(reader);
    directory.bucketCount = readIndex(reader);
    directory.longestContraction = readIndex(reader);
    for (std::size_t left = reader.count(); left > 0; --left) {
        IndexSegment segment = directory.nextSegment();
        segment.endBlock += readIndex(reader);
        segment.pageStarts = readAscending(reader);
        if (!segment.pageStarts.empty() && segment.pageStarts.back() >= directory.entryCount) {
            reader.failAsDamaged();
        }
        directory.segments.push_back(std::move(segment));
    }
    directory.documentStarts = readAscending(reader);
    if (directory.bucketCount == 0) {
        reader.failAsDamaged();
    }
    return directory;
}

std::int64_t CorpusOutline::sentenceOf(TokenNumber token) const
{
    return std::ranges::upper_bound(sentenceStarts, token) - sentenceStarts.begin() - 1;
}

void CorpusOutline::write(ByteWriter& writer) const
{
    writer.number(sentences.size());
    for (std::size_t index = 0; index < sentences.size(); ++index) {
        writer.number(sentenceStarts[index + 1] - sentenceStarts[index]);
    }
    for (const SentenceTraits& sentence : sentences) {
        sentence.parse.write(writer);
        writer.number((sentence.opensParagraph ? paragraphFlag : 0) |
                      (sentence.runningText ? runningFlag : 0));
    }
    writer.number(contractions.size());
    TokenNumber previous = 0;
    for (const Contraction& contraction : contractions) {
        writer.number(contraction.first - previous);
        writer.number(contraction.size);
        writer.text(contraction.text);
        previous = contraction.first;
    }
}

void CorpusOutline::append(ByteReader& reader)
{
    TokenNumber previous = sentenceStarts.back();
    const std::size_t count = reader.count();
    for (std::size_t left = count; left > 0; --left) {
        sentenceStarts.push_back(readAfter(reader, sentenceStarts.back()));
    }
    for (std::size_t left = count; left > 0; --left) {
        const ParseKind parse = ParseKind::read(reader);
        const unsigned flags = readIndex(reader, 2 * std::uint64_t{runningFlag});
        sentences.push_back({parse, (flags & paragraphFlag) != 0, (flags & runningFlag) != 0});
    }
    for (std::size_t left = reader.count(); left > 0; --left) {
        previous += readIndex(reader, sentenceStarts.back() - previous);
        const std::uint32_t size = readIndex(reader, sentenceStarts.back() - previous + 1);
        contractions.push_back({previous, size, std::string(reader.text())});
    }
}

std::uint32_t bucketOf(std::string_view spelling, std::uint32_t bucketCount)
{
    constexpr int bestBits = 32;
    return (mix(0, hashText(withoutAccents(foldedSpelling(spelling)))) >> bestBits) % bucketCount;
}

} // namespace syntagma
