#include "engine/corpus/block_scan.h"

namespace syntagma {

ScannedBlock::ScannedBlock(const Corpus& corpus, PackedBlock packed)
    : m_corpus(corpus), m_packed(std::move(packed)), m_tokens(corpus.unpackTokens(m_packed))
{
    const Extent& start = corpus.summary().blockStarts[m_packed.number];
    m_firstSentence = start.sentences;
    m_documents = documentsOfPassages(m_tokens, start);
}

std::span<const Id> ScannedBlock::entriesOf(std::int64_t sentence) const
{
    return m_tokens.sentences[sentence - m_firstSentence].tokens.of(m_tokens.entries);
}

std::int64_t ScannedBlock::documentOf(std::int64_t sentence) const
{
    return m_documents[m_tokens.sentences[sentence - m_firstSentence].passage];
}

const TextBlock& ScannedBlock::text()
{
    if (!m_text) {
        m_text = m_corpus.unpackText(m_packed, m_tokens);
    }
    return *m_text;
}

std::string ScannedBlock::wording(const TokenRun& run)
{
    const Lexicon& lexicon = m_corpus.lexicon();
    const SentenceRecord& sentence = m_tokens.sentences[run.sentence - m_firstSentence];
    const auto placements = sentence.tokens.of(text().placements);
    std::string words;
    for (int token = run.begin; token < run.end; ++token) {
        const TextBlock::Placement& place = placements[token];
        const int first = token;
        while (token + 1 < run.end && placements[token + 1].begin == place.begin) {
            ++token;
        }
        if (token == first) {
            words += lexicon.spellings[lexicon.entries[sentence.tokens.of(m_tokens.entries)[token]].form];
        } else {
            words.append(text().texts[sentence.passage], place.begin, place.end - place.begin);
        }
        if (token + 1 < run.end && placements[token].spaceAfter) {
            words += ' ';
        }
    }
    return words;
}

} // namespace syntagma
