#include "engine/corpus/index_writer.h"

#include "engine/core/error.h"
#include "engine/corpus/block_columns.h"
#include "engine/corpus/encoding.h"

#include <QObject>

#include <algorithm>
#include <numeric>

namespace syntagma {
namespace {

/// Small enough that looking up a rare word unpacks little else, and large enough to compress.
constexpr std::size_t pageBytes = 24 << 10;
constexpr Id spellingsPerBucket = 2048;

/// The indices of `keys`, grouped by key and ascending within each group.
class Groups {
public:
    explicit Groups(std::span<const Id> keys)
        : m_ends(keys.empty() ? 0 : std::size_t{std::ranges::max(keys)} + 1), m_members(keys.size())
    {
        for (const Id key : keys) {
            ++m_ends[key];
        }
        std::exclusive_scan(m_ends.begin(), m_ends.end(), m_ends.begin(), 0U);
        for (std::uint32_t index = 0; index < keys.size(); ++index) {
            m_members[m_ends[keys[index]]++] = index;
        }
    }

    [[nodiscard]] Id keyLimit() const { return static_cast<Id>(m_ends.size()); }

    [[nodiscard]] std::span<const std::uint32_t> operator[](Id key) const
    {
        if (key >= keyLimit()) {
            return {};
        }
        const std::uint32_t begin = key == 0 ? 0 : m_ends[key - 1];
        return std::span(m_members).subspan(begin, m_ends[key] - begin);
    }

private:
    std::vector<std::uint32_t> m_ends;
    std::vector<std::uint32_t> m_members;
};

/// `uses` are twice an entry's id for its form, and one more for its lemma. Most spellings are both, and most
/// entries lie near the one before.
void writeUses(ByteWriter& writer, std::span<const std::uint32_t> uses, Id& previousFirst)
{
    Id previous = previousFirst;
    for (std::size_t index = 0; index < uses.size(); ++index) {
        const Id entry = uses[index] / 2;
        int role = uses[index] % 2 == 0 ? IsForm : IsLemma;
        if (index + 1 < uses.size() && uses[index + 1] / 2 == entry) {
            role = IsForm | IsLemma;
            ++index;
        }
        writer.signedNumber((std::int64_t{entry} - previous) * (1 << spellingRoleBits) + role);
        previous = entry;
    }
    writer.number(0);
    previousFirst = uses.front() / 2;
}

std::string encodeTagTable(const Lexicon& lexicon)
{
    std::map<std::pair<Id, Id>, std::size_t> numbers;
    std::vector<std::pair<Id, Id>> taggings;
    ByteWriter column;
    for (const LexiconEntry& entry : lexicon.entries) {
        const auto [known, isNew] = numbers.try_emplace({entry.upos, lexicon.tag(entry)}, numbers.size());
        if (isNew) {
            taggings.push_back(known->first);
        }
        column.number(known->second);
    }
    ByteWriter table;
    table.number(taggings.size());
    for (const auto& [upos, tag] : taggings) {
        table.text(lexicon.labels[upos]);
        table.text(lexicon.labels[tag]);
    }
    table.text(column.bytes());
    return compress(table.bytes());
}

} // namespace

void writeIndex(const Corpus& corpus, CorpusSink& sink, Progress& progress, std::size_t segmentSize)
{
    IndexWriter writer(sink, segmentSize);
    writer.addRest(corpus, progress);
    writer.finish(corpus.lexicon(), progress);
}

IndexWriter::IndexWriter(CorpusSink& sink, std::size_t segmentSize) : m_sink(sink), m_segmentSize(segmentSize)
{
}

void IndexWriter::resume(const CorpusSource& existing)
{
    const Corpus corpus(existing);
    if (existing.hasPart(Part::IndexDirectory, 0)) {
        m_directory = decodePart<IndexDirectory>(existing, Part::IndexDirectory, 0);
    }
    if (m_directory.blockCount() > corpus.blockCount()) {
        m_directory = {};
    }
    if (!m_directory.segments.empty()) {
        m_directory.segments.pop_back();
    }
    m_segment = m_directory.nextSegment();
    const Extent& start = corpus.summary().blockStarts[m_segment.firstBlock];
    m_tokensBefore = start.tokens;
    m_directory.documentStarts.resize(start.documents);
    Progress unwatched;
    addRest(corpus, unwatched);
}

void IndexWriter::addRest(const Corpus& corpus, Progress& progress)
{
    const QString stage = QObject::tr("Indexing the corpus");
    for (std::int64_t number = m_segment.endBlock; number < corpus.blockCount(); ++number) {
        progress.report(stage, number, corpus.blockCount());
        addStored(corpus, number, nullptr);
    }
}

void IndexWriter::addStored(const Corpus& corpus, std::int64_t number, const TokenBlock* replacement)
{
    const TokenBlock block = corpus.unpackTokens(corpus.packedBlock(number, BlockDepth::Entries, false));
    add(replacement != nullptr ? *replacement : block,
        contractionsOf(block, loadText(corpus, number, block)));
}

void IndexWriter::replace(const Corpus& corpus, std::int64_t number, const TokenBlock& block,
                          const Progress& progress)
{
    IndexDirectory stored;
    if (corpus.source().hasPart(Part::IndexDirectory, 0)) {
        stored = decodePart<IndexDirectory>(corpus.source(), Part::IndexDirectory, 0);
    }
    const bool isWhole = stored.blockCount() == corpus.blockCount();
    const auto own = std::ranges::upper_bound(stored.segments, number, {}, &IndexSegment::endBlock);
    if (isWhole) {
        m_directory.segments.assign(stored.segments.begin(), own);
        m_segmentSize = std::numeric_limits<std::size_t>::max();
    }
    m_segment = m_directory.nextSegment();
    for (std::int64_t next = m_segment.firstBlock; next < (isWhole ? own->endBlock : corpus.blockCount());
         ++next) {
        progress.check();
        addStored(corpus, next, next == number ? &block : nullptr);
    }
    if (isWhole) {
        closeSegment();
        *own = std::move(m_directory.segments.back());
        m_directory = std::move(stored);
    }
}

void IndexWriter::add(const TokenBlock& block, std::span<const Contraction> contractions)
{
    const auto inSegment = static_cast<TokenNumber>(m_entries.size());
    const std::int64_t first = m_tokensBefore + inSegment;
    if (first + std::ssize(block.entries) >= std::numeric_limits<TokenNumber>::max()) {
        throw Error(QObject::tr("a corpus can hold 4.2 billion tokens at most; import into another corpus"));
    }
    for (const PassageRecord& passage : block.passages) {
        if (passage.opensDocument) {
            m_directory.documentStarts.push_back(m_tokensBefore + m_outline.sentenceStarts.back());
        }
        for (const SentenceRecord& sentence : passage.sentences.of(block.sentences)) {
            m_outline.sentenceStarts.push_back(m_outline.sentenceStarts.back() + sentence.tokens.size);
            m_outline.sentences.push_back({sentence.parse, sentence.opensParagraph, sentence.runningText});
        }
    }
    for (const Contraction& contraction : contractions) {
        m_outline.contractions.push_back({inSegment + contraction.first, contraction.size, contraction.text});
        m_directory.longestContraction = std::max(m_directory.longestContraction, contraction.size);
    }
    m_entries.insert(m_entries.end(), block.entries.begin(), block.entries.end());
    ++m_segment.endBlock;
    if (m_entries.size() >= m_segmentSize) {
        closeSegment();
    }
}

void IndexWriter::closeSegment()
{
    writePages();
    m_sink.putPart(Part::IndexOutline, std::ssize(m_directory.segments), encodePart(m_outline));
    m_directory.segments.push_back(std::move(m_segment));
    m_segment = m_directory.nextSegment();
    m_tokensBefore += std::ssize(m_entries);
    m_entries.clear();
    m_outline = {};
}

void IndexWriter::writePages()
{
    const Groups tokens(m_entries);
    ByteWriter page;
    ByteWriter gaps;
    const auto closePage = [&] {
        ByteWriter withLength;
        withLength.text(page.bytes());
        m_sink.putPart(Part::IndexPage, m_segment.firstPage + std::ssize(m_segment.pageStarts) - 1,
                       compress(withLength.bytes()));
        page.clear();
    };
    Id previousEntry = 0;
    for (Id entry = 0; entry < tokens.keyLimit(); ++entry) {
        if (tokens[entry].empty()) {
            continue;
        }
        if (page.bytes().empty()) {
            m_segment.pageStarts.push_back(entry);
            previousEntry = entry;
        }
        gaps.clear();
        TokenNumber previous = 0;
        for (const TokenNumber token : tokens[entry]) {
            gaps.number(token - previous);
            previous = token;
        }
        page.number(entry - previousEntry);
        page.text(gaps.bytes());
        previousEntry = entry;
        if (page.bytes().size() >= pageBytes) {
            closePage();
        }
    }
    if (!page.bytes().empty()) {
        closePage();
    }
}

void IndexWriter::writeBuckets(const Lexicon& lexicon, const Progress& progress)
{
    std::vector<Id> keys;
    for (const LexiconEntry& entry : lexicon.entries) {
        keys.insert(keys.end(), {entry.form, entry.lemma});
    }
    const Groups uses(keys);
    keys.clear();
    for (Id spelling = 0; spelling < lexicon.spellings.size(); ++spelling) {
        progress.check();
        keys.push_back(bucketOf(lexicon.spellings[spelling], m_directory.bucketCount));
    }
    const Groups spellings(keys);
    for (Id bucket = 0; bucket < m_directory.bucketCount; ++bucket) {
        progress.check();
        // Letters and numbers compress better apart.
        ByteWriter texts;
        ByteWriter entries;
        Id previousFirst = 0;
        for (const Id spelling : spellings[bucket]) {
            if (!uses[spelling].empty()) {
                texts.text(lexicon.spellings[spelling]);
                writeUses(entries, uses[spelling], previousFirst);
            }
        }
        ByteWriter both;
        both.text(texts.bytes());
        both.text(entries.bytes());
        m_sink.putPart(Part::IndexBucket, bucket, compress(both.bytes()));
    }
}

void IndexWriter::finish(const Lexicon& lexicon, const Progress& progress)
{
    if (m_segment.endBlock > m_segment.firstBlock) {
        closeSegment();
    }
    m_directory.entryCount = static_cast<Id>(lexicon.entries.size());
    m_directory.bucketCount = lexicon.spellings.size() / spellingsPerBucket + 1;
    writeBuckets(lexicon, progress);
    m_sink.putPart(Part::IndexDirectory, tagTableNumber, encodeTagTable(lexicon));
    m_sink.putPart(Part::IndexDirectory, 0, encodePart(m_directory));
}

} // namespace syntagma
