#include "engine/corpus/text_block.h"

#include "engine/corpus/encoding.h"

#include <array>
#include <utility>

namespace syntagma {
namespace {

using Placement = TextBlock::Placement;

enum class ByteKind : std::uint8_t { Mark, Space, Word };

constexpr std::array<ByteKind, 256> byteKinds = [] {
    std::array<ByteKind, 256> kinds{};
    for (int byte = 0; byte < std::ssize(kinds); ++byte) {
        const int lower = byte | ('a' - 'A');
        if (byte <= ' ') {
            kinds[byte] = ByteKind::Space;
        } else if (byte > '~' || (lower >= 'a' && lower <= 'z') || (byte >= '0' && byte <= '9')) {
            kinds[byte] = ByteKind::Word;
        }
    }
    return kinds;
}();

/// The next run of letters and digits after `position`, or else the next mark. Nineteen tokens in twenty are
/// just that, and only the others are stored.
Placement expectedAfter(std::string_view text, std::uint32_t position)
{
    const auto is = [text](std::uint32_t index, ByteKind kind) {
        return index < text.size() && byteKinds[static_cast<unsigned char>(text[index])] == kind;
    };
    while (is(position, ByteKind::Space)) {
        ++position;
    }
    std::uint32_t end = position;
    while (is(end, ByteKind::Word)) {
        ++end;
    }
    end += end == position && end < text.size() ? 1 : 0;
    return {position, end, end == text.size() || is(end, ByteKind::Space)};
}

/// For each token that is not as expected: how many were before it, and how it differs.
std::string surprisesIn(std::string_view text, std::span<const Placement> placements)
{
    ByteWriter writer;
    std::uint32_t position = 0;
    std::uint32_t asExpected = 0;
    for (const Placement& placement : placements) {
        const Placement expected = expectedAfter(text, position);
        position = placement.end;
        if (placement == expected) {
            ++asExpected;
            continue;
        }
        writer.number(std::exchange(asExpected, 0));
        writer.signedNumber(std::int64_t{placement.begin} - expected.begin);
        writer.signedNumber(std::int64_t{placement.end} - expected.end);
        writeFlags(writer, placement.spaceAfter, placement.skipped);
    }
    writer.number(asExpected);
    return writer.bytes();
}

std::uint32_t tokenCountOf(const PassageRecord& passage, const TokenBlock& block)
{
    std::uint32_t count = 0;
    for (const SentenceRecord& sentence : passage.sentences.of(block.sentences)) {
        count += sentence.tokens.size;
    }
    return count;
}

void writeRemainder(ByteWriter& writer, const ConlluRemainder& remainder)
{
    writer.number(remainder.comments.size());
    for (const std::string& comment : remainder.comments) {
        writer.text(comment);
    }
    writer.number(remainder.columns.size());
    for (const ConlluRemainder::Columns& columns : remainder.columns) {
        writer.text(columns.features);
        writer.text(columns.enhanced);
        writer.text(columns.misc);
    }
    writer.number(remainder.lines.size());
    for (const ConlluRemainder::Line& line : remainder.lines) {
        writer.number(line.beforeToken);
        writer.text(line.text);
    }
}

ConlluRemainder readRemainder(ByteReader& reader, std::uint32_t tokenCount)
{
    ConlluRemainder remainder;
    remainder.comments.resize(reader.count());
    for (std::string& comment : remainder.comments) {
        comment = reader.text();
    }
    if (reader.count() != tokenCount) {
        reader.failAsDamaged();
    }
    remainder.columns.resize(tokenCount);
    for (ConlluRemainder::Columns& columns : remainder.columns) {
        columns.features = reader.text();
        columns.enhanced = reader.text();
        columns.misc = reader.text();
    }
    remainder.lines.resize(reader.count());
    for (ConlluRemainder::Line& line : remainder.lines) {
        line.beforeToken = static_cast<int>(readIndex(reader, tokenCount + 1));
        line.text = reader.text();
    }
    return remainder;
}

} // namespace

std::vector<StoredPassage> StoredPassage::readAll(ByteReader& reader, const TokenBlock& tokens)
{
    std::vector<StoredPassage> passages;
    for (const PassageRecord& passage : tokens.passages) {
        passages.push_back({.text = reader.text(), .tokenCount = tokenCountOf(passage, tokens)});
    }
    for (StoredPassage& passage : passages) {
        passage.surprises = reader.text();
    }
    return passages;
}

void StoredPassage::appendPlacements(std::vector<Placement>& placements, const QString& origin) const
{
    ByteReader reader(surprises, origin);
    const auto moved = [&](std::uint32_t expected) {
        const std::uint64_t place = expected + static_cast<std::uint64_t>(reader.signedNumber());
        reader.require(place <= text.size());
        return static_cast<std::uint32_t>(place);
    };
    std::uint32_t position = 0;
    std::uint64_t asExpected = reader.number();
    for (std::uint32_t token = 0; token < tokenCount; ++token) {
        Placement placement = expectedAfter(text, position);
        if (asExpected-- == 0) {
            placement = {.begin = moved(placement.begin), .end = moved(placement.end)};
            reader.require(placement.begin <= placement.end);
            readFlags(reader, placement.spaceAfter, placement.skipped);
            asExpected = reader.number();
        }
        position = placement.end;
        placements.push_back(placement);
    }
    reader.require(asExpected == 0 && reader.atEnd());
}

void TextBlock::write(ByteWriter& writer, const TokenBlock& tokens) const
{
    for (const std::string& text : texts) {
        writer.text(text);
    }
    writer.endSection();
    Range passage;
    for (std::size_t index = 0; index < texts.size(); ++index) {
        passage = {passage.first + passage.size, tokenCountOf(tokens.passages[index], tokens)};
        writer.text(surprisesIn(texts[index], passage.of(placements)));
    }
    for (const std::optional<ConlluRemainder>& remainder : remainders) {
        writeFlags(writer, remainder.has_value());
        if (remainder) {
            writeRemainder(writer, *remainder);
        }
    }
}

TextBlock TextBlock::read(ByteReader& reader, const TokenBlock& tokens)
{
    TextBlock block;
    block.placements.reserve(tokens.extent().tokens);
    for (const StoredPassage& passage : StoredPassage::readAll(reader, tokens)) {
        block.texts.emplace_back(passage.text);
        passage.appendPlacements(block.placements, reader.origin());
    }
    for (const SentenceRecord& sentence : tokens.sentences) {
        bool present = false;
        readFlags(reader, present);
        block.remainders.push_back(present ? std::optional(readRemainder(reader, sentence.tokens.size))
                                           : std::nullopt);
    }
    return block;
}

std::vector<Contraction> contractionsOf(const TokenBlock& tokens, const TextBlock& text)
{
    std::vector<Contraction> contractions;
    for (const SentenceRecord& sentence : tokens.sentences) {
        const auto places = sentence.tokens.of(text.placements);
        for (std::uint32_t first = 0, end = 1; first < places.size(); first = end++) {
            const TextBlock::Placement& place = places[first];
            while (end < places.size() && places[end].begin == place.begin && places[end].end == place.end) {
                ++end;
            }
            const std::string& passage = text.texts[sentence.passage];
            if (end - first > 1 && place.end <= passage.size()) {
                contractions.push_back({sentence.tokens.first + first, end - first,
                                        passage.substr(place.begin, place.end - place.begin)});
            }
        }
    }
    return contractions;
}

} // namespace syntagma
