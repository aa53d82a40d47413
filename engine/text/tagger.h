// Gives Penn tags with a trained model.
#pragma once

#include "engine/text/context_features.h"

namespace syntagma::text {

struct TaggerModel {
    TagLexicon lexicon;
    Weights weights;
};

/// For one thread at a time. The model and the dictionary must outlive it.
class Tagger {
public:
    Tagger(const TaggerModel& model, const Dictionary& dictionary);

    /// As TextAnnotator::tag().
    void tag(Sentence& sentence);

private:
    /// A word type's features, summed.
    struct WordScores {
        WordSummary summary;
        bool recurred = false;
        Scores own;
        std::array<NarrowScores, windowSize - 1>
            asNeighbour; ///< By its place in the window, without the middle.
    };

    /// The word's place in m_remembered.
    std::uint32_t remember(std::string_view form, WordSetting setting);
    void forgetRareWords();
    void lookUpWords(const Sentence& sentence);
    [[nodiscard]] Scores windowScores(int index) const;
    void guessTags(const Sentence& sentence);
    void settleTags(Sentence& sentence);

    const TaggerModel& m_model;
    const Dictionary& m_dictionary;
    Scores m_everyTag;

    std::vector<WordScores> m_remembered;
    std::vector<std::uint32_t> m_freePlaces;
    TextMap<std::uint32_t> m_placeOfWord; ///< In m_remembered, by form and setting.
    std::string m_key;
    WordFeatures m_features;

    // Of the present sentence.
    TagContext m_context;
    std::vector<WordSetting> m_settings;
    std::vector<std::uint32_t> m_places;  ///< With the edge of the sentence windowReach times at either end.
    std::vector<Scores> m_doubtfulScores; ///< Of the words that the first pass left in doubt, in order.
    std::vector<TagContext::PairFeatures> m_pairFeatures;
    std::vector<Ranking> m_rankings;
};

} // namespace syntagma::text
