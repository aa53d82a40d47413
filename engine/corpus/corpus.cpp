#include "engine/corpus/corpus.h"

#include "engine/core/error.h"
#include "engine/corpus/corpus_tally.h"
#include "engine/corpus/encoding.h"
#include "engine/corpus/positional_index.h"

#include <QObject>

#include <algorithm>

namespace syntagma {
namespace {

void requireNumber(std::int64_t number, std::int64_t count)
{
    if (number < 0 || number >= count) {
        throw Error(QObject::tr("there is no number %1: the corpus has %2").arg(number + 1).arg(count));
    }
}

/// A document's row has no checksum, and its numbers are used as indexes.
bool liesWithin(const Document& document, const Extent& extent)
{
    const auto fits = [](std::int64_t first, std::int64_t count, std::int64_t end) {
        return first >= 0 && count >= 0 && count <= end - first;
    };
    return fits(document.firstPassage, document.passages, extent.passages) &&
           fits(document.firstSentence, document.sentences, extent.sentences) &&
           fits(0, document.tokens, extent.tokens);
}

void emptyUnselected(TokenBlock& block, std::int64_t firstSentence, const Selection& selection)
{
    std::int64_t number = firstSentence;
    for (SentenceRecord& sentence : block.sentences) {
        if (!selection.contains(&Extent::sentences, number++)) {
            sentence.tokens.size = 0;
            sentence.pairs.size = 0;
            sentence.runningText = false;
        }
    }
}

/// With the corpus's ids, and every count at 0.
CorpusTally emptyTally(const Corpus& corpus)
{
    CorpusTally tally{.summary = {.blockStarts = corpus.summary().blockStarts},
                      .lexicon = decodePart<Lexicon>(corpus.source(), Part::Lexicon, 0)};
    for (LexiconEntry& entry : tally.lexicon.entries) {
        entry.count = 0;
    }
    const Vocabulary& terms = corpus.pairCounts().terms();
    for (Id term = 0; term < terms.size(); ++term) {
        tally.pairs.internTerm(terms[term]);
    }
    return tally;
}

} // namespace

Corpus::Corpus(std::shared_ptr<const CorpusSource> source)
    : m_source(std::move(source)),
      m_origin(m_source->origin()),
      m_summary(decodePart<CorpusSummary>(*m_source, Part::Summary, 0))
{
    m_selection.add({.end = extent()});
}

Corpus::Corpus(const CorpusSource& source)
    : Corpus(std::shared_ptr<const CorpusSource>(std::shared_ptr<void>(), &source))
{
}

Corpus::Corpus(std::shared_ptr<const Corpus> whole, Selection selection, Progress& progress)
    : m_whole(std::move(whole)),
      m_selection(std::move(selection)),
      m_origin(m_whole->m_origin),
      m_summary{.blockStarts = m_whole->summary().blockStarts}
{
    CorpusTally tally = emptyTally(*m_whole);
    tally.summary.counts.documents = m_selection.size().documents;
    const QString stage = QObject::tr("Counting the subcorpus");
    for (std::int64_t number = 0; number < blockCount(); ++number) {
        if (!selectsBlock(number)) {
            continue;
        }
        progress.report(stage, number, blockCount());
        const TokenBlock block = m_whole->tokenBlock(number);
        std::int64_t sentence = m_summary.blockStarts[number].sentences;
        for (const SentenceRecord& record : block.sentences) {
            if (m_selection.contains(&Extent::sentences, sentence++)) {
                tally.count(block, record);
            }
        }
    }
    m_pairCounts.emplace(tally.finish(progress));
    m_lexicon = std::move(tally.lexicon);
    m_summary = std::move(tally.summary);
}

bool Corpus::selectsBlock(std::int64_t number) const
{
    const std::vector<Extent>& starts = m_summary.blockStarts;
    return m_selection.overlaps(&Extent::passages, starts[number].passages, starts[number + 1].passages);
}

const Lexicon& Corpus::lexicon() const
{
    if (!m_lexicon) {
        m_lexicon = decodePart<Lexicon>(*m_source, Part::Lexicon, 0);
    }
    return *m_lexicon;
}

const PairCounts& Corpus::pairCounts() const
{
    if (!m_pairCounts) {
        m_pairCounts.emplace(decodePart<PairTotals>(*m_source, Part::PairTotals, 0));
    }
    return *m_pairCounts;
}

const PositionalIndex& Corpus::index(Progress& progress) const
{
    if (m_whole) {
        return m_whole->index(progress);
    }
    if (!m_index) {
        m_index = std::make_shared<PositionalIndex>(*this, progress);
    }
    return *m_index;
}

TokenBlock Corpus::tokenBlock(std::int64_t number) const
{
    return unpackTokens(packedBlock(number, BlockDepth::Pairs, false));
}

PackedBlock Corpus::packedBlock(std::int64_t number, BlockDepth depth, bool withText) const
{
    requireNumber(number, blockCount());
    // Unpacking needs these, and must find them loaded.
    std::ignore = lexicon();
    if (depth == BlockDepth::Pairs) {
        std::ignore = pairCounts();
    }
    return PackedBlock::load(source(), number, depth, withText);
}

TextBlock Corpus::unpackText(const PackedBlock& packed, const TokenBlock& tokens) const
{
    if (m_whole) {
        // The text has the tokens that a subcorpus leaves out, too.
        const PackedBlock outline{.depth = BlockDepth::Sentences, .tokens = packed.tokens};
        return decodeBytes<TextBlock>(packed.text, m_origin, unpackOwnIds(outline, m_origin));
    }
    return decodeBytes<TextBlock>(packed.text, m_origin, tokens);
}

TokenBlock Corpus::unpackTokens(const PackedBlock& packed) const
{
    const IdLimits limits{.entries = lexicon().entries.size(),
                          .labels = lexicon().labels.size(),
                          .terms = packed.depth == BlockDepth::Pairs ? pairCounts().terms().size() : 0};
    TokenBlock block = unpack(packed, m_summary, limits, m_origin);
    if (m_whole) {
        emptyUnselected(block, m_summary.blockStarts[packed.number].sentences, m_selection);
    }
    return block;
}

std::vector<Document> Corpus::documents(std::int64_t first, std::int64_t count) const
{
    const std::int64_t available = std::min(count, extent().documents - first);
    if (first < 0 || available <= 0 || !m_selection.overlaps(&Extent::documents, first, first + available)) {
        return {};
    }
    std::vector<Document> found = source().documents(first, available);
    requireIntact(std::ssize(found) == available, m_origin);
    for (std::int64_t number = first; const Document& document : found) {
        requireIntact(document.number == number++ && liesWithin(document, extent()), m_origin);
    }
    if (m_whole) {
        std::erase_if(found, [this](const Document& document) {
            return !m_selection.contains(&Extent::documents, document.number);
        });
    }
    return found;
}

Document Corpus::document(std::int64_t number) const
{
    requireNumber(number, extent().documents);
    return whole().documents(number, 1).front();
}

const Corpus::OpenBlock& Corpus::blockWith(std::int64_t Extent::*unit, std::int64_t number) const
{
    if (m_whole) {
        return m_whole->blockWith(unit, number);
    }
    requireNumber(number, extent().*unit);
    const std::vector<Extent>& starts = m_summary.blockStarts;
    const auto start = std::ranges::upper_bound(starts, number, {}, unit) - 1;
    const std::int64_t blockNumber = start - starts.begin();
    if (!m_openBlock || m_openBlock->number != blockNumber) {
        OpenBlock block{.number = blockNumber, .start = *start, .tokens = tokenBlock(blockNumber)};
        block.text = decodePart<TextBlock>(*m_source, Part::Text, blockNumber, block.tokens);
        block.documents = documentsOfPassages(block.tokens, *start);
        m_openBlock = std::move(block);
    }
    return *m_openBlock;
}

Sentence Corpus::restore(const OpenBlock& block, std::size_t sentence) const
{
    const Lexicon& words = lexicon();
    const SentenceRecord& record = block.tokens.sentences[sentence];
    Sentence restored{.analysis = record.parse.analysis,
                      .opensParagraph = record.opensParagraph,
                      .runningText = record.runningText,
                      .conllu = block.text.remainders[sentence]};
    restored.tokens.reserve(record.tokens.size);
    for (std::size_t index = record.tokens.first; index < record.tokens.first + record.tokens.size; ++index) {
        const LexiconEntry& entry = words.entries[block.tokens.entries[index]];
        const TextBlock::Placement& placement = block.text.placements[index];
        restored.tokens.push_back({.form = words.spellings[entry.form],
                                   .folded = words.spellings[entry.word],
                                   .lemma = words.spellings[entry.lemma],
                                   .upos = words.labels[entry.upos],
                                   .xpos = words.labels[entry.xpos],
                                   .relation = words.labels[block.tokens.relations[index]],
                                   .head = block.tokens.heads[index],
                                   .begin = placement.begin,
                                   .end = placement.end,
                                   .spaceAfter = placement.spaceAfter,
                                   .skipped = placement.skipped});
    }
    return restored;
}

CorpusPassage Corpus::passage(std::int64_t number) const
{
    const OpenBlock& block = blockWith(&Extent::passages, number);
    const std::int64_t index = number - block.start.passages;
    const PassageRecord& record = block.tokens.passages[index];
    CorpusPassage found{.document = block.documents[index],
                        .firstSentence = block.start.sentences + record.sentences.first,
                        .passage = {.text = block.text.texts[index]}};
    if (record.opensDocument) {
        found.passage.heading = document(found.document).heading;
    }
    for (std::uint32_t offset = 0; offset < record.sentences.size; ++offset) {
        found.passage.sentences.push_back(restore(block, record.sentences.first + offset));
    }
    return found;
}

Corpus::Location Corpus::locate(std::int64_t sentence) const
{
    const OpenBlock& block = blockWith(&Extent::sentences, sentence);
    return {block.tokens, block.tokens.sentences[sentence - block.start.sentences]};
}

CorpusSentence Corpus::sentence(std::int64_t number) const
{
    const OpenBlock& block = blockWith(&Extent::sentences, number);
    const std::int64_t index = number - block.start.sentences;
    const SentenceRecord& record = block.tokens.sentences[index];
    CorpusSentence found{.number = number,
                         .passage = block.start.passages + record.passage,
                         .document = document(block.documents[record.passage]),
                         .sentence = restore(block, index),
                         .tagsImported = record.tagsImported};
    const Vocabulary& terms = pairCounts().terms();
    for (const PairOccurrence& pair : record.pairs.of(block.tokens.pairs)) {
        found.pairs.push_back(
            {terms[pair.head], terms[pair.modifier], pair.kind, pair.headToken, pair.modifierToken});
    }
    return found;
}

} // namespace syntagma
