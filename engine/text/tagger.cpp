#include "engine/text/tagger.h"

#include <algorithm>
#include <utility>

namespace syntagma::text {
namespace {

/// About 30 MB.
constexpr std::size_t mostRemembered = 1 << 16;
/// A tag that leads by so much is not looked at again, and has no rival.
constexpr int certainMargin = 9 * scoreScale / 2;

constexpr int placeInWindow(int neighbour)
{
    return neighbour < windowReach ? neighbour : neighbour + 1;
}

} // namespace

Tagger::Tagger(const TaggerModel& model, const Dictionary& dictionary)
    : m_model(model),
      m_dictionary(dictionary),
      m_everyTag(handicaps(model.lexicon.labelsFor({}))),
      m_context(model.lexicon)
{
}

void Tagger::tag(Sentence& sentence)
{
    if (std::ranges::none_of(sentence.tokens, &std::string::empty, &Token::xpos)) {
        return;
    }
    if (m_placeOfWord.size() >= mostRemembered) {
        forgetRareWords();
    }
    lookUpWords(sentence);
    guessTags(sentence);
    settleTags(sentence);
}

std::uint32_t Tagger::remember(std::string_view form, WordSetting setting)
{
    m_key = form;
    m_key += setting.code();
    if (const auto entry = m_placeOfWord.find(m_key); entry != m_placeOfWord.end()) {
        m_remembered[entry->second].recurred = true;
        return entry->second;
    }
    if (m_freePlaces.empty()) {
        // Untouched memory costs nothing, whereas growing would copy it.
        m_remembered.reserve(2 * mostRemembered);
        m_freePlaces.push_back(static_cast<std::uint32_t>(m_remembered.size()));
        m_remembered.emplace_back();
    }
    const std::uint32_t place = m_freePlaces.back();
    m_freePlaces.pop_back();
    m_placeOfWord.emplace(m_key, place);

    describeWord(form, setting, Familiarity::AsKnown, m_model.lexicon, m_dictionary, m_features);
    for (const std::vector<Feature>& features : m_features.byPlace) {
        m_model.weights.prefetch(features);
    }
    WordScores& word = m_remembered[place];
    word = {.summary = m_features.summary};
    m_model.weights.add(m_features.byPlace[windowReach], word.own);
    for (int neighbour = 0; neighbour < windowSize - 1; ++neighbour) {
        Scores scores;
        m_model.weights.add(m_features.byPlace[placeInWindow(neighbour)], scores);
        word.asNeighbour[neighbour] = narrowed(scores);
    }
    return place;
}

/// Keeps the words that have recurred since the last time, but frees a quarter of the places at least.
void Tagger::forgetRareWords()
{
    while (m_placeOfWord.size() > mostRemembered * 3 / 4) {
        TextMap<std::uint32_t> kept(2 * mostRemembered);
        for (const auto& [key, place] : m_placeOfWord) {
            if (std::exchange(m_remembered[place].recurred, false)) {
                kept.emplace(key, place);
            } else {
                m_freePlaces.push_back(place);
            }
        }
        m_placeOfWord = std::move(kept);
    }
}

void Tagger::lookUpWords(const Sentence& sentence)
{
    findSettings(sentence, casingOf(sentence), m_settings);
    m_places.assign(sentence.size() + 2 * windowReach, remember({}, {}));
    for (int index = 0; index < sentence.size(); ++index) {
        const std::uint32_t place = remember(sentence.tokens[index].form, m_settings[index]);
        m_places[index + windowReach] = place;
        const WordScores& word = m_remembered[place];
        __builtin_prefetch(&word.own.values.front());
        __builtin_prefetch(&word.own.values.back());
        for (const NarrowScores& scores : word.asNeighbour) {
            __builtin_prefetch(&scores);
        }
    }
    m_context.clear();
    for (int index = 0; index < sentence.size(); ++index) {
        m_context.addWord(m_remembered[m_places[index + windowReach]].summary);
    }
}

Scores Tagger::windowScores(int index) const
{
    Scores scores = m_remembered[m_places[index + windowReach]].own;
    for (int neighbour = 0; neighbour < windowSize - 1; ++neighbour) {
        scores += m_remembered[m_places[index + placeInWindow(neighbour)]].asNeighbour[neighbour];
    }
    return scores;
}

void Tagger::guessTags(const Sentence& sentence)
{
    m_rankings.resize(sentence.tokens.size());
    m_doubtfulScores.clear();
    m_pairFeatures.clear();
    for (int index = 0; index < sentence.size(); ++index) {
        const Token& token = sentence.tokens[index];
        Scores scores = windowScores(index);
        Ranking& ranking = m_rankings[index];
        scores += token.upos.empty() ? m_everyTag : handicaps(m_model.lexicon.labelsFor(token.upos));
        ranking = rank(scores);
        if (const auto given = token.xpos.empty() ? std::nullopt : m_model.lexicon.label(token.xpos)) {
            ranking = {.best = *given, .margin = certainMargin};
        } else if (ranking.margin < certainMargin) {
            m_doubtfulScores.push_back(scores);
            m_model.weights.prefetch(m_pairFeatures.emplace_back(m_context.pairFeatures(index)));
        }
    }
    // By now the weights are on their way from memory.
    std::size_t stillDoubtful = 0;
    for (int index = 0, doubt = 0; index < sentence.size(); ++index) {
        Ranking& ranking = m_rankings[index];
        if (ranking.margin < certainMargin) {
            Scores& scores = m_doubtfulScores[stillDoubtful] = m_doubtfulScores[doubt];
            m_model.weights.add(m_pairFeatures[doubt++], scores);
            ranking = rank(scores);
            stillDoubtful += ranking.margin < certainMargin ? 1 : 0;
        }
        m_context.guess(index, ranking.best);
    }
}

void Tagger::settleTags(Sentence& sentence)
{
    auto scores = m_doubtfulScores.begin();
    for (int index = 0; index < sentence.size(); ++index) {
        Ranking& ranking = m_rankings[index];
        if (ranking.margin < certainMargin) {
            m_model.weights.add(m_context.tagFeatures(index), *scores);
            ranking = rank(*scores++);
        }
        m_context.settle(index, ranking.best);
        if (Token& token = sentence.tokens[index]; token.xpos.empty()) {
            token.xpos = m_model.lexicon.tag(ranking.best);
            token.rivalXpos.clear();
            token.rivalMargin = 0;
            if (ranking.margin < certainMargin) {
                token.rivalXpos = m_model.lexicon.tag(ranking.second);
                token.rivalMargin = static_cast<float>(ranking.margin) / certainMargin;
            }
        }
    }
}

} // namespace syntagma::text
