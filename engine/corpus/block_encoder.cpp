#include "engine/corpus/block_encoder.h"

#include "engine/corpus/encoding.h"

namespace syntagma {
namespace {

Range rangeAfter(std::size_t first, std::size_t size)
{
    return {static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(size)};
}

} // namespace

std::string_view EntryText::key(ByteWriter& buffer) const
{
    buffer.clear();
    for (const std::string_view text : {form, lemma, upos, xpos}) {
        buffer.text(text);
    }
    return buffer.bytes();
}

EntryText EntryText::fromKey(std::string_view key)
{
    ByteReader reader(key, {});
    return {.form = reader.text(), .lemma = reader.text(), .upos = reader.text(), .xpos = reader.text()};
}

void BlockEncoder::add(AnnotatedPassage annotated)
{
    Passage& passage = annotated.passage;
    const Range sentences = rangeAfter(m_block.tokens.sentences.size(), passage.sentences.size());
    for (std::size_t index = 0; index < passage.sentences.size(); ++index) {
        addSentence(passage.sentences[index], annotated.pairs[index], annotated.tagsImported);
    }
    m_block.tokens.passages.push_back({.sentences = sentences, .opensDocument = passage.heading.has_value()});
    m_block.origins.push_back({std::move(passage.heading), annotated.fingerprint});
    m_text.texts.push_back(std::move(passage.text));
}

void BlockEncoder::addSentence(Sentence& sentence, const std::vector<Pair>& pairs, bool tagsImported)
{
    TokenBlock& columns = m_block.tokens;
    columns.sentences.push_back({.tokens = rangeAfter(columns.entries.size(), sentence.tokens.size()),
                                 .pairs = rangeAfter(columns.pairs.size(), pairs.size()),
                                 .passage = static_cast<std::uint32_t>(columns.passages.size()),
                                 .parse = {sentence.analysis, sentence.hasSkippedTokens()},
                                 .opensParagraph = sentence.opensParagraph,
                                 .runningText = sentence.runningText,
                                 .tagsImported = tagsImported});
    for (const Token& token : sentence.tokens) {
        const EntryText entry{token.form, token.lemma, token.upos, token.xpos};
        columns.entries.push_back(m_block.entryKeys.intern(entry.key(m_keyBuffer)));
        columns.relations.push_back(m_block.relations.intern(token.relation));
        columns.heads.push_back(token.head);
        m_text.placements.push_back({token.begin, token.end, token.spaceAfter, token.skipped});
    }
    for (const Pair& pair : pairs) {
        columns.pairs.push_back({m_block.terms.intern(pair.head), m_block.terms.intern(pair.modifier),
                                 pair.kind, pair.headToken, pair.modifierToken});
    }
    m_text.remainders.push_back(std::move(sentence.conllu));
}

EncodedBlock BlockEncoder::finish()
{
    m_block.contractions = contractionsOf(m_block.tokens, m_text);
    m_block.packed.tokens = encodePart(m_block.tokens, Effort::Columns);
    m_block.packed.pairs = encodePart(PairColumns{m_block.tokens}, Effort::Columns);
    ByteWriter text;
    m_text.write(text, m_block.tokens);
    m_block.packed.text = compress(text.bytes(), Effort::Fast, text.sectionEnds());
    return std::move(m_block);
}

} // namespace syntagma
