#include "engine/text/tagger_training.h"

#include "engine/text/characters.h"
#include "engine/text/learner.h"

#include <algorithm>

namespace syntagma::text {
namespace {

constexpr float initialRate = 0.15F;
/// A word seen n times is shown as unknown with a probability of strangeness / (strangeness + n).
constexpr std::uint32_t strangeness = 1;
/// One sentence in so many is shown without its case.
constexpr std::uint32_t caselessShare = 10;
/// One in so many also yields a title.
constexpr std::uint32_t titleShare = 12;
/// An epoch takes one in so many from a further corpus without trees, lest its size outweigh the treebanks.
constexpr std::uint32_t treelessShare = 3;
/// One feature in so many is left out.
constexpr std::uint32_t dropShare = 6;

constexpr Sparsity sparsity = {.surprise = 0.4F, .smallestWeight = 2, .smallestLeadingWeight = 3};

enum class ConventionKind : std::uint16_t { ConventionShape = 300, ConventionMark };

bool isTagged(const Token& token)
{
    return !token.xpos.empty();
}

/// The sentence's longest phrase without a finite verb, written as a title; empty where none is long enough.
/// Treebanks have few real titles, and nearly all their capitals mark names.
Sentence titleFrom(const Sentence& sentence)
{
    constexpr int shortestTitle = 3;
    int bestBegin = 0;
    int bestEnd = 0;
    int begin = -1;
    for (int index = 0; index < sentence.size(); ++index) {
        const std::string& xpos = sentence.tokens[index].xpos;
        const TagKind kind = tagKind(xpos);
        if (kind == TagKind::FiniteVerb || kind == TagKind::Pronoun || kind == TagKind::Other) {
            begin = -1;
        } else if (begin < 0 && (kind == TagKind::Noun || xpos == "DT" || xpos == "JJ" || xpos == "VBG")) {
            begin = index;
        } else if (begin >= 0 && kind == TagKind::Noun && index + 1 - begin > bestEnd - bestBegin) {
            bestBegin = begin;
            bestEnd = index + 1;
        }
    }
    Sentence title;
    if (bestEnd - bestBegin >= shortestTitle) {
        title.tokens.assign(sentence.tokens.begin() + bestBegin, sentence.tokens.begin() + bestEnd);
    }
    for (Token& token : title.tokens) {
        const TagKind kind = tagKind(token.xpos);
        const bool isMinor =
            kind == TagKind::Determiner || kind == TagKind::Preposition || kind == TagKind::Conjunction;
        if (!token.form.empty() && (!isMinor || &token == &title.tokens.front())) {
            token.form.front() = toUpper(token.form.front());
        }
    }
    return title;
}

class TaggerTrainer {
public:
    TaggerTrainer(std::span<const Sentence* const> sentences, const Dictionary& dictionary)
        : m_dictionary(dictionary),
          m_lexicon(sentences),
          m_learner(m_lexicon.tagCount(), sparsity),
          m_context(m_lexicon)
    {
        for (const Sentence* sentence : sentences) {
            for (const Token& token : sentence->tokens) {
                ++m_occurrences[token.folded];
            }
        }
    }

    /// Learns from the sentence, perhaps in another casing.
    void learn(const TaggedSentence& example, float rate)
    {
        const Sentence& sentence = *example.sentence;
        if (m_random.oneIn(titleShare)) {
            const Sentence title = titleFrom(sentence);
            findSettings(title, casingOf(title), m_settings);
            learnAsSet(title, example.convention, rate);
        }
        findSettings(sentence, m_random.oneIn(caselessShare) ? Casing::Caseless : casingOf(sentence),
                     m_settings);
        learnAsSet(sentence, example.convention, rate);
    }

    [[nodiscard]] TaggerModel model() const { return {m_lexicon, m_learner.weights()}; }

private:
    const WordFeatures& describe(std::string_view form, WordSetting setting, Familiarity familiarity)
    {
        const std::string key = std::string(form) + setting.code() + static_cast<char>(familiarity);
        std::unique_ptr<WordFeatures>& features = m_words[key];
        if (!features) {
            features = std::make_unique<WordFeatures>();
            describeWord(form, setting, familiarity, m_lexicon, m_dictionary, *features);
        }
        return *features;
    }

    void describeWords(const Sentence& sentence)
    {
        const WordFeatures* edge = &describe({}, {}, Familiarity::AsKnown);
        m_context.clear();
        m_window.assign(sentence.size() + 2 * windowReach, edge);
        for (int index = 0; index < sentence.size(); ++index) {
            const Token& token = sentence.tokens[index];
            const bool strange = m_random.below(strangeness + m_occurrences[token.folded]) < strangeness;
            const WordFeatures& word = describe(token.form, m_settings[index],
                                                strange ? Familiarity::AsUnknown : Familiarity::AsKnown);
            m_window[index + windowReach] = &word;
            m_context.addWord(word.summary);
        }
    }

    /// Leaves out a few at random, so that no feature is relied on alone.
    void addSome(std::span<const Feature> features, std::vector<Feature>& chosen)
    {
        std::ranges::copy_if(features, std::back_inserter(chosen),
                             [this](Feature) { return !m_random.oneIn(dropShare); });
    }

    void findFirstPassFeatures(const Token& token, int index, int convention, std::vector<Feature>& features)
    {
        features.clear();
        for (int place = 0; place < windowSize; ++place) {
            addSome(m_window[index + place]->byPlace[place], features);
        }
        addSome(m_context.pairFeatures(index), features);
        // These take up what is peculiar to a treebank, and never occur in tagging.
        if (convention != 0) {
            const WordSummary& word = m_window[index + windowReach]->summary;
            features.push_back(feature(ConventionKind::ConventionShape, convention, word.shape));
            if (std::ranges::none_of(token.folded, isAlphanumeric)) {
                features.push_back(feature(ConventionKind::ConventionMark, convention, word.word));
            }
        }
    }

    /// The features of the first pass learn from the errors of both.
    void learnAsSet(const Sentence& sentence, int convention, float rate)
    {
        describeWords(sentence);
        m_features.resize(std::max(m_features.size(), sentence.tokens.size()));
        m_logits.assign(sentence.size(), {});
        for (int index = 0; index < sentence.size(); ++index) {
            findFirstPassFeatures(sentence.tokens[index], index, convention, m_features[index]);
            m_learner.add(m_features[index], m_logits[index]);
            m_context.guess(index, m_learner.best(m_logits[index]));
        }
        for (int index = 0; index < sentence.size(); ++index) {
            const TagContext::TagFeatures tagFeatures = m_context.tagFeatures(index);
            Learner::Logits logits = m_logits[index];
            m_learner.add(tagFeatures, logits);
            m_context.settle(index, m_learner.best(logits));
            if (const std::optional<Label> truth = m_lexicon.label(sentence.tokens[index].xpos)) {
                Learner::Logits gradient = m_learner.gradient(logits, *truth);
                m_learner.update(tagFeatures, gradient, rate);
                const Learner::Logits firstGradient = m_learner.gradient(m_logits[index], *truth);
                for (std::size_t label = 0; label < labelLimit; ++label) {
                    gradient[label] = (gradient[label] + firstGradient[label]) / 2;
                }
                m_learner.update(m_features[index], gradient, rate);
            }
        }
    }

    const Dictionary& m_dictionary;
    TagLexicon m_lexicon;
    Learner m_learner;
    Random m_random;
    TextMap<std::uint32_t> m_occurrences;
    TextMap<std::unique_ptr<WordFeatures>> m_words;

    // Of the present sentence.
    TagContext m_context;
    std::vector<WordSetting> m_settings;
    std::vector<const WordFeatures*> m_window;
    std::vector<std::vector<Feature>> m_features;
    std::vector<Learner::Logits> m_logits;
};

} // namespace

TaggerModel trainTagger(std::span<const TaggedSentence> sentences, const Dictionary& dictionary,
                        const std::function<void(int)>& advance)
{
    std::vector<TaggedSentence> examples;
    std::vector<const Sentence*> tagged;
    for (const TaggedSentence& example : sentences) {
        if (std::ranges::any_of(example.sentence->tokens, isTagged)) {
            examples.push_back(example);
            tagged.push_back(example.sentence);
        }
    }
    TaggerTrainer trainer(tagged, dictionary);
    Random random;
    std::size_t step = 0;
    for (int epoch = 0; epoch < taggerEpochs; ++epoch) {
        random.shuffle(examples);
        for (const TaggedSentence& example : examples) {
            const float rate = decayedRate(initialRate, step++, examples.size() * taggerEpochs);
            if (example.convention == 0 || example.sentence->hasTree() || random.oneIn(treelessShare)) {
                trainer.learn(example, rate);
                advance(0);
            }
        }
        advance(1);
    }
    return trainer.model();
}

} // namespace syntagma::text
