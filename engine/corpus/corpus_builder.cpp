#include "engine/corpus/corpus_builder.h"

#include "engine/core/unicode.h"
#include "engine/corpus/corpus.h"
#include "engine/corpus/encoding.h"

namespace syntagma {

CorpusBuilder::CorpusBuilder(CorpusSink& sink, const CorpusSource* existing) : m_sink(sink), m_index(sink)
{
    if (existing != nullptr) {
        m_index.resume(*existing);
        loadTally(*existing);
    }
}

void CorpusBuilder::replaceBlock(const Corpus& corpus, std::int64_t number, EncodedBlock block,
                                 CorpusSink& sink, const Progress& progress)
{
    CorpusBuilder builder(sink);
    builder.loadTally(corpus.source());
    progress.check();
    const TokenBlock old = corpus.tokenBlock(number);
    builder.intern(block);
    for (std::size_t sentence = 0; sentence < old.sentences.size(); ++sentence) {
        builder.m_tally.count(old, old.sentences[sentence], -1);
        builder.m_tally.count(block.tokens, block.tokens.sentences.at(sentence));
    }
    block.packed.number = number;
    block.packed.store(sink);
    builder.m_index.replace(corpus, number, block.tokens, progress);
    builder.finish(progress);
}

void CorpusBuilder::loadTally(const CorpusSource& existing)
{
    m_tally.summary = decodePart<CorpusSummary>(existing, Part::Summary, 0);
    m_tally.lexicon = decodePart<Lexicon>(existing, Part::Lexicon, 0);
    m_tally.pairs = PairTally(decodePart<PairTotals>(existing, Part::PairTotals, 0));
    ByteWriter buffer;
    for (const LexiconEntry& entry : m_tally.lexicon.entries) {
        m_entryKeys.intern(EntryText::of(m_tally.lexicon, entry).key(buffer));
    }
}

void CorpusBuilder::add(EncodedBlock block)
{
    intern(block);
    for (const SentenceRecord& sentence : block.tokens.sentences) {
        m_tally.count(block.tokens, sentence);
    }
    followDocuments(block);
    m_index.add(block.tokens, block.contractions);

    block.packed.number = std::ssize(m_tally.summary.blockStarts) - 1;
    block.packed.store(m_sink);
    Extent end = m_tally.summary.blockStarts.back();
    end += block.tokens.extent();
    m_tally.summary.blockStarts.push_back(end);
}

void CorpusBuilder::intern(EncodedBlock& block)
{
    BlockKeys keys;
    for (Id id = 0; id < block.entryKeys.size(); ++id) {
        keys.entries.push_back(internEntry(block.entryKeys[id]));
    }
    for (Id id = 0; id < block.relations.size(); ++id) {
        keys.relations.push_back(m_tally.lexicon.labels.intern(block.relations[id]));
    }
    TermKeys termKeys;
    for (Id id = 0; id < block.terms.size(); ++id) {
        termKeys.terms.push_back(m_tally.pairs.internTerm(block.terms[id]));
    }
    block.packed.keys = encodePart(keys, Effort::Columns);
    block.packed.termKeys = encodePart(termKeys, Effort::Columns);
    for (Id& entry : block.tokens.entries) {
        entry = keys.entries[entry];
    }
    for (PairOccurrence& pair : block.tokens.pairs) {
        pair.head = termKeys.terms[pair.head];
        pair.modifier = termKeys.terms[pair.modifier];
    }
}

Id CorpusBuilder::internEntry(std::string_view key)
{
    const Id id = m_entryKeys.intern(key);
    if (id == m_tally.lexicon.entries.size()) {
        const EntryText text = EntryText::fromKey(key);
        m_tally.lexicon.entries.push_back(
            {.form = m_tally.lexicon.spellings.intern(text.form),
             .word = m_tally.lexicon.spellings.intern(foldedSpelling(text.form)),
             .lemma = m_tally.lexicon.spellings.intern(text.lemma),
             .upos = m_tally.lexicon.labels.intern(text.upos),
             .xpos = m_tally.lexicon.labels.intern(text.xpos)});
    }
    return id;
}

void CorpusBuilder::followDocuments(EncodedBlock& block)
{
    const Extent& start = m_tally.summary.blockStarts.back();
    for (std::size_t index = 0; index < block.origins.size(); ++index) {
        EncodedBlock::PassageOrigin& origin = block.origins[index];
        const Range sentences = block.tokens.passages[index].sentences;
        if (origin.heading) {
            closeDocument();
            m_openDocument = Document{.number = m_tally.summary.counts.documents++,
                                      .heading = std::move(*origin.heading),
                                      .firstPassage = start.passages + static_cast<std::int64_t>(index),
                                      .firstSentence = start.sentences + sentences.first};
        }
        Document& document = m_openDocument.value();
        ++document.passages;
        document.sentences += sentences.size;
        document.fingerprint = origin.fingerprint;
        for (const SentenceRecord& sentence : sentences.of(block.tokens.sentences)) {
            document.tokens += sentence.tokens.size;
        }
    }
}

void CorpusBuilder::closeDocument()
{
    if (m_openDocument) {
        m_sink.addDocument(*m_openDocument);
    }
}

CorpusSummary CorpusBuilder::finish(const Progress& progress)
{
    closeDocument();
    const PairTotals pairs = m_tally.finish(progress);
    m_sink.putPart(Part::PairTotals, 0, encodePart(pairs));
    progress.check();
    m_sink.putPart(Part::Lexicon, 0, encodePart(m_tally.lexicon));
    progress.check();
    m_index.finish(m_tally.lexicon, progress);
    m_sink.putPart(Part::Summary, 0, encodePart(m_tally.summary));
    return std::move(m_tally.summary);
}

} // namespace syntagma
