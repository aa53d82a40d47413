#include "engine/corpus/positional_index.h"

#include "engine/core/unicode.h"
#include "engine/corpus/encoding.h"
#include "engine/corpus/index_writer.h"

#include <QObject>

#include <algorithm>

namespace syntagma {
namespace {

/// Reads a list as ByteReader would, but without a call for each number: a pattern of tags reads millions.
/// False if the list is damaged.
bool insertGaps(std::string_view gaps, std::uint64_t token, std::uint64_t end, TokenSet& tokens)
{
    constexpr unsigned bitsPerByte = 7;
    constexpr unsigned lowBits = 0x7F;
    constexpr unsigned shiftMask = 31;
    std::uint64_t gap = 0;
    unsigned shift = 0;
    std::size_t index = 0;
    for (bool more = true; more && index < gaps.size(); shift += bitsPerByte) {
        const auto byte = static_cast<unsigned char>(gaps[index++]);
        token += std::uint64_t{byte & lowBits} << (shift & shiftMask);
        more = byte > lowBits;
    }
    // Lengths vary at random, so this loop does without a branch on them. It inserts at every byte, and a
    // byte that ends no number inserts the token before once more.
    shift = 0;
    for (; token < end; ++index) {
        tokens.insert(token);
        if (index == gaps.size()) {
            return true;
        }
        const auto byte = static_cast<unsigned char>(gaps[index]);
        const std::uint64_t unfinished = 0 - static_cast<std::uint64_t>(byte >> bitsPerByte);
        gap |= std::uint64_t{byte & lowBits} << (shift & shiftMask);
        token += gap & ~unfinished;
        gap &= unfinished;
        shift = (shift + bitsPerByte) & unfinished;
    }
    return false;
}

} // namespace

class PositionalIndex::BuiltParts : public CorpusSink {
public:
    void putPart(Part part, std::int64_t number, std::string_view bytes) override
    {
        parts[{part, number}] = bytes;
    }
    void addDocument(const Document& /*document*/) override {}

    std::map<std::pair<Part, std::int64_t>, std::string> parts;
};

PositionalIndex::PositionalIndex(const Corpus& corpus, Progress& progress)
    : m_source(corpus.source()), m_origin(m_source.origin()), m_blockStarts(corpus.summary().blockStarts)
{
    const bool isStored = m_source.hasPart(Part::IndexDirectory, tagTableNumber);
    if (isStored) {
        m_directory = decodePart<IndexDirectory>(m_source, Part::IndexDirectory, 0);
    }
    if (!isStored || m_directory.blockCount() != corpus.blockCount()) {
        m_built = std::make_shared<BuiltParts>();
        writeIndex(corpus, *m_built, progress);
        m_directory = decodeBytes<IndexDirectory>(m_built->parts.at({Part::IndexDirectory, 0}), m_origin);
    }
    std::vector<TokenNumber>& starts = m_directory.documentStarts;
    const Extent& extent = corpus.extent();
    if (std::ssize(starts) != extent.documents || extent.tokens >= std::numeric_limits<TokenNumber>::max() ||
        (starts.empty() ? extent.tokens > 0 : starts.front() != 0 || starts.back() > extent.tokens)) {
        ByteReader({}, m_origin).failAsDamaged();
    }
    // Every search makes sets of this size. Only corrections leave entries without a token.
    constexpr std::int64_t mostUnusedEntries = 1 << 24;
    requireIntact(m_directory.entryCount <= extent.tokens + mostUnusedEntries, m_origin);
    starts.push_back(static_cast<TokenNumber>(extent.tokens));
}

std::string PositionalIndex::unpack(Part part, std::int64_t number) const
{
    return decompress(m_built ? m_built->parts.at({part, number}) : m_source.part(part, number), m_origin);
}

EntrySet PositionalIndex::entriesSpelled(std::string_view spelling, SpellingRole role,
                                         const SpellingTest& accepts) const
{
    const std::string bytes = unpack(Part::IndexBucket, bucketOf(spelling, m_directory.bucketCount));
    ByteReader bucket(bytes, m_origin);
    ByteReader texts(bucket.text(), m_origin);
    ByteReader uses(bucket.text(), m_origin);
    const std::string folded = foldedSpelling(spelling);

    EntrySet entries(entryCount());
    std::int64_t previousFirst = 0;
    while (!texts.atEnd()) {
        const std::string_view text = texts.text();
        const bool isWanted = accepts ? accepts(text) : foldedSpelling(text) == folded;
        std::int64_t entry = previousFirst;
        for (bool isFirst = true; const std::int64_t code = uses.signedNumber(); isFirst = false) {
            entry += code >> spellingRoleBits;
            if (entry < 0 || entry >= m_directory.entryCount) {
                uses.failAsDamaged();
            }
            previousFirst = isFirst ? entry : previousFirst;
            if (isWanted && (code & role) != 0) {
                entries.insert(entry);
            }
        }
    }
    return entries;
}

EntrySet
PositionalIndex::entriesTagged(const std::function<bool(std::string_view, std::string_view)>& accepts) const
{
    const std::string bytes = unpack(Part::IndexDirectory, tagTableNumber);
    ByteReader reader(bytes, m_origin);
    BitSet accepted(reader.count());
    for (std::size_t tagging = 0; tagging < accepted.size(); ++tagging) {
        const std::string_view upos = reader.text();
        if (accepts(upos, reader.text())) {
            accepted.insert(tagging);
        }
    }
    ByteReader column(reader.text(), m_origin);
    EntrySet entries(entryCount());
    for (std::size_t entry = 0; entry < entries.size(); ++entry) {
        if (accepted.contains(column.numberBelow(accepted.size()))) {
            entries.insert(entry);
        }
    }
    return entries;
}

TokenSet PositionalIndex::tokensOf(const EntrySet& entries, Progress& progress) const
{
    return std::move(tokensOf(std::span(&entries, 1), progress).front());
}

std::vector<TokenSet> PositionalIndex::tokensOf(std::span<const EntrySet> sets, Progress& progress) const
{
    std::vector<TokenSet> tokens;
    while (tokens.size() < sets.size()) {
        progress.check();
        tokens.emplace_back(tokenCount());
    }
    for (const IndexSegment& segment : m_directory.segments) {
        readSegment(segment, sets, tokens, m_blockStarts[segment.firstBlock].tokens, progress);
    }
    return tokens;
}

void PositionalIndex::visitTokens(const EntrySet& entries, Progress& progress,
                                  const std::function<void(TokenNumber, const TokenSet&)>& visit) const
{
    for (const IndexSegment& segment : m_directory.segments) {
        TokenSet tokens(sizeOf(segment));
        readSegment(segment, {&entries, 1}, {&tokens, 1}, 0, progress);
        visit(m_blockStarts[segment.firstBlock].tokens, tokens);
    }
}

std::size_t PositionalIndex::sizeOf(const IndexSegment& segment) const
{
    return m_blockStarts[segment.endBlock].tokens - m_blockStarts[segment.firstBlock].tokens;
}

void PositionalIndex::readSegment(const IndexSegment& segment, std::span<const EntrySet> sets,
                                  std::span<TokenSet> tokens, std::size_t first, Progress& progress) const
{
    if (std::ranges::count(sets, entryCount(), &EntrySet::size) != std::ssize(sets)) {
        ByteReader({}, m_origin).failAsDamaged(); // The lexicon and the index disagree.
    }
    const QString stage = QObject::tr("Searching");
    const std::vector<Id>& starts = segment.pageStarts;
    const std::size_t end = first + sizeOf(segment);
    for (std::int64_t page = 0; page < std::ssize(starts); ++page) {
        const std::size_t endEntry = page + 1 < std::ssize(starts) ? starts[page + 1] : entryCount();
        if (std::ranges::none_of(sets,
                                 [&](const EntrySet& set) { return set.anyIn(starts[page], endEntry); })) {
            continue;
        }
        progress.report(stage, segment.firstBlock, m_directory.blockCount());
        const std::string bytes = unpack(Part::IndexPage, segment.firstPage + page);
        ByteReader reader(ByteReader(bytes, m_origin).text(), m_origin);
        for (Id entry = starts[page]; !reader.atEnd();) {
            entry += readIndex(reader, entryCount() - entry);
            const std::string_view gaps = reader.text();
            for (std::size_t set = 0; set < sets.size(); ++set) {
                if (sets[set].contains(entry) && !insertGaps(gaps, first, end, tokens[set])) {
                    reader.failAsDamaged();
                }
            }
        }
    }
}

std::int64_t PositionalIndex::documentOf(TokenNumber token) const
{
    const std::vector<TokenNumber>& starts = m_directory.documentStarts;
    return std::ranges::upper_bound(starts, token) - starts.begin() - 1;
}

const CorpusOutline& PositionalIndex::outline() const
{
    if (m_outline) {
        return *m_outline;
    }
    CorpusOutline outline;
    for (std::int64_t segment = 0; segment < std::ssize(m_directory.segments); ++segment) {
        const std::string bytes = unpack(Part::IndexOutline, segment);
        ByteReader reader(bytes, m_origin);
        outline.append(reader);
        const Extent& end = m_blockStarts[m_directory.segments[segment].endBlock];
        if (std::ssize(outline.sentences) != end.sentences || outline.sentenceStarts.back() != end.tokens) {
            reader.failAsDamaged();
        }
    }
    return m_outline.emplace(std::move(outline));
}

TokenSet selectedTokens(const Corpus& corpus)
{
    TokenSet tokens(corpus.extent().tokens);
    for (const Stretch& stretch : corpus.selection().stretches()) {
        tokens.insert(stretch.begin.tokens, stretch.end.tokens);
    }
    return tokens;
}

} // namespace syntagma
