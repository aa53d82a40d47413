#include "engine/text/text_training.h"

#include "engine/core/language.h"
#include "engine/core/parallel.h"
#include "engine/text/sentence_splitter.h"
#include "engine/text/tagger_training.h"
#include "engine/text/text_model_parts.h"

#include <QObject>

#include <algorithm>

namespace syntagma {

using namespace text;

namespace {

constexpr std::size_t foldCount = 5;

using Step = std::function<void()>;

void runJobs(const std::vector<Step>& jobs, int threads)
{
    const auto produce = [&jobs](const auto& submit) {
        for (const Step& job : jobs) {
            submit(job);
        }
    };
    runPipeline<Step>(
        threads, produce, [](const Step& job) { job(); }, [](const Step&) {});
}

std::vector<TaggedSentence> sentencesOf(std::span<const Treebank> treebanks)
{
    const auto authority = [](const Treebank& treebank) {
        return std::pair(std::ranges::count_if(treebank, &Sentence::hasTree), treebank.size());
    };
    const auto prevailing = std::ranges::max_element(treebanks, {}, authority);
    std::vector<TaggedSentence> sentences;
    int number = 0;
    for (const Treebank& treebank : treebanks) {
        ++number;
        for (const Sentence& sentence : treebank) {
            sentences.push_back({&sentence, &treebank == &*prevailing ? 0 : number});
        }
    }
    return sentences;
}

/// Counts the epochs of any number of taggers, on any threads.
class EpochProgress {
public:
    EpochProgress(Progress& progress, QString stage, std::size_t taggerCount)
        : m_progress(progress),
          m_stage(std::move(stage)),
          m_total(taggerEpochs * static_cast<int>(taggerCount))
    {
    }

    void operator()(int epochsDone) { m_progress.report(m_stage, m_done += epochsDone, m_total); }

private:
    Progress& m_progress;
    QString m_stage;
    int m_total;
    std::atomic<int> m_done = 0;
};

void retag(Sentence& sentence, Tagger& tagger)
{
    Sentence bare;
    for (const Token& token : sentence.tokens) {
        bare.tokens.push_back(makeToken(token.form));
        bare.tokens.back().spaceAfter = token.spaceAfter;
    }
    tagger.tag(bare);
    for (int index = 0; index < sentence.size(); ++index) {
        Token& token = sentence.tokens[index];
        token.xpos = bare.tokens[index].xpos;
        token.rivalXpos = bare.tokens[index].rivalXpos;
        token.rivalMargin = bare.tokens[index].rivalMargin;
    }
}

/// The fold of each sentence; foldCount for one without a tree. A fold is made of long stretches, so that a
/// document's own words are as new to the tagger as they will be in use.
std::vector<std::size_t> foldsOf(std::span<const Treebank> treebanks)
{
    constexpr std::size_t stretchesPerFold =
        8; // Treebanks are ordered by genre, and each fold needs them all.
    std::vector<std::size_t> folds;
    std::size_t treeCount = 0;
    for (const Treebank& treebank : treebanks) {
        treeCount += std::ranges::count_if(treebank, &Sentence::hasTree);
    }
    const std::size_t stretch = std::max<std::size_t>(1, treeCount / (foldCount * stretchesPerFold));
    std::size_t trees = 0;
    for (const Treebank& treebank : treebanks) {
        for (const Sentence& sentence : treebank) {
            folds.push_back(sentence.hasTree() ? trees++ / stretch % foldCount : foldCount);
        }
    }
    return folds;
}

} // namespace

TextModel trainTextModel(std::span<const Treebank> treebanks, int threads, Progress& progress)
{
    const std::vector<TaggedSentence> tagged = sentencesOf(treebanks);
    std::vector<const Sentence*> sentences(tagged.size());
    std::ranges::transform(tagged, sentences.begin(), &TaggedSentence::sentence);

    auto parts = std::make_shared<TextModel::Parts>();
    const TagLexicon lexicon(sentences);
    parts->lists = TokenizerLists::load();
    parts->dictionary = Dictionary(wordnet::readWordLists(wordnet::databaseFolder()));
    EpochProgress epochs(progress, QObject::tr("Training the tagger"), 1);
    runJobs({[&] { parts->tagger = trainTagger(tagged, parts->dictionary, std::ref(epochs)); },
             [&] { parts->sentenceEnds = trainSentenceSplitter(sentences, parts->lists, lexicon, progress); },
             [&] { parts->universalTagger = UniversalTagger::train(sentences, progress); },
             [&] {
                 parts->lemmatizer = Lemmatizer::train(sentences, parts->dictionary);
             }},
            threads);
    return TextModel(std::move(parts));
}

std::vector<Sentence> crossTag(std::span<const Treebank> treebanks, int threads, Progress& progress,
                               const QString& language)
{
    const std::vector<TaggedSentence> tagged = sentencesOf(treebanks);
    const std::vector<std::size_t> folds = foldsOf(treebanks);
    std::vector<Sentence> result;
    std::array<std::vector<std::size_t>, foldCount> heldOut; // Places in the result.
    for (std::size_t index = 0; index < tagged.size(); ++index) {
        if (folds[index] < foldCount) {
            heldOut[folds[index]].push_back(result.size());
            result.push_back(*tagged[index].sentence);
        }
    }
    if (result.size() < 2) {
        return result; // Nothing would be left to train on.
    }
    const Dictionary dictionary =
        isEnglish(language) ? Dictionary(wordnet::readWordLists(wordnet::databaseFolder())) : Dictionary();
    EpochProgress epochs(progress, QObject::tr("Tagging the treebanks for the parser"), foldCount);
    std::vector<Step> jobs;
    for (std::size_t fold = 0; fold < foldCount; ++fold) {
        jobs.emplace_back([&, fold] {
            std::vector<TaggedSentence> others;
            for (std::size_t index = 0; index < tagged.size(); ++index) {
                if (folds[index] != fold) {
                    others.push_back(tagged[index]);
                }
            }
            const TaggerModel model = trainTagger(others, dictionary, std::ref(epochs));
            Tagger tagger(model, dictionary);
            for (const std::size_t place : heldOut[fold]) {
                progress.check();
                retag(result[place], tagger);
            }
        });
    }
    runJobs(jobs, threads);
    return result;
}

} // namespace syntagma
