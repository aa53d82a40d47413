#include "engine/syntax/dependency/parser.h"

#include <algorithm>

namespace syntagma::dependency {
namespace {

/// More would not fit the processor's cache.
constexpr std::size_t rowsAtATime = 128;

/// Leaves the first root as the only one.
void joinStretches(Sentence& sentence)
{
    const auto root = std::ranges::find(sentence.tokens, rootHead, &Token::head);
    for (Token& token : std::span(root + 1, sentence.tokens.end())) {
        if (token.head == rootHead) {
            token.head = static_cast<int>(root - sentence.tokens.begin());
            token.relation = "parataxis";
        }
    }
}

} // namespace

void Parser::parse(std::span<Sentence* const> sentences)
{
    std::vector<Stretch> stretches;
    for (Sentence* sentence : sentences) {
        for (std::size_t first = 0; first < sentence->tokens.size(); first += longestStretch) {
            const std::size_t size = std::min(longestStretch, sentence->tokens.size() - first);
            stretches.push_back({std::span(sentence->tokens).subspan(first, size), static_cast<int>(first)});
            sentence->analysis = Analysis::Dependency;
        }
    }
    std::ranges::sort(stretches, std::greater(),
                      [](const Stretch& stretch) { return stretch.tokens.size(); });
    for (auto first = stretches.begin(), end = first; first != stretches.end(); first = end) {
        for (std::size_t rows = 0; end != stretches.end() && rows < rowsAtATime; ++end) {
            rows += end->tokens.size() + 1;
        }
        parseBatch({first, end});
    }
    for (Sentence* sentence : sentences) {
        if (sentence->tokens.size() > longestStretch) {
            joinStretches(*sentence);
        }
    }
}

void Parser::read(std::span<const Stretch> stretches)
{
    std::vector<std::size_t> lengths(stretches.size());
    std::ranges::transform(stretches, lengths.begin(),
                           [](const Stretch& stretch) { return stretch.tokens.size() + 1; });
    m_batch.assign(lengths);
    m_state.input.reset(m_batch.rowCount(), sizes::input);
    for (std::size_t index = 0; index < stretches.size(); ++index) {
        for (std::size_t position = 0; position < lengths[index]; ++position) {
            const WordEvidence word = position == 0 ? WordEvidence::ofRoot()
                                                    : WordEvidence::of(stretches[index].tokens[position - 1]);
            const std::span<float> row = m_state.input[m_batch.row(position, index)];
            for (const Feature feature : word.features) {
                m_model.features.add(feature, row);
            }
            m_model.wordVectors.add(word.key, row.subspan(sizes::embedding));
        }
    }
}

void Parser::parseBatch(std::span<const Stretch> stretches)
{
    read(stretches);
    run(m_model.network, m_batch, m_state);
    m_arcs.clear();
    for (std::size_t index = 0; index < stretches.size(); ++index) {
        const auto& [tokens, first] = stretches[index];
        m_scores.compute(m_state.output, m_batch, index, tokens.size() + 1);
        const std::vector<std::size_t>& heads = m_finder.bestTree(m_scores.scores);
        for (std::size_t position = 1; position <= tokens.size(); ++position) {
            const std::size_t head = heads[position];
            tokens[position - 1].head = head == 0 ? rootHead : first + static_cast<int>(head) - 1;
            m_arcs.push_back(
                {m_batch.row(position, index), m_batch.row(head, index), distanceClass(position, head)});
        }
    }
    scoreRelations(m_model.network, m_arcs, m_state);
    std::size_t arc = 0;
    for (const Stretch& stretch : stretches) {
        for (Token& token : stretch.tokens) {
            token.relation = token.head == rootHead ? "root" : bestRelation(m_state.relations[arc]);
            token.skipped = false;
            chooseTags(token, m_state.output[m_arcs[arc++].dependent].subspan(says::labels));
        }
    }
}

const std::string& Parser::bestRelation(std::span<const float> scores) const
{
    const std::vector<std::string>& relations = m_model.labels.relations;
    return relations[std::ranges::max_element(scores.first(relations.size())) - scores.begin()];
}

/// The tagger has seen more text and knows more words, so the network only chooses between its two best.
void Parser::chooseTags(Token& token, std::span<const float> said) const
{
    const Labels& labels = m_model.labels;
    std::optional<std::size_t> tag = Labels::find(labels.tags, token.xpos);
    if (tag && !token.rivalXpos.empty()) {
        const std::optional<std::size_t> rival = Labels::find(labels.tags, token.rivalXpos);
        if (rival && said[*rival] > said[*tag]) {
            std::swap(token.xpos, token.rivalXpos);
            tag = rival;
        }
    }
    if (!tag || !token.upos.empty()) {
        return;
    }
    const std::span<const float> scores = said.subspan(labels.tags.size());
    std::optional<std::size_t> best;
    for (std::size_t label = 0; label < labels.universalTags.size(); ++label) {
        if ((labels.universalTagsOfTag[*tag] >> label & 1) != 0 && (!best || scores[label] > scores[*best])) {
            best = label;
        }
    }
    if (best) {
        token.upos = labels.universalTags[*best];
    }
}

} // namespace syntagma::dependency
