#include "engine/syntax/dependency/learner.h"

#include "engine/core/error.h"
#include "engine/core/parallel.h"
#include "engine/syntax/dependency/gradient.h"
#include "engine/syntax/dependency/parser.h"

#include <QObject>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

namespace syntagma::dependency {
namespace {

/// A batch is learned in this many shares, whose gradients are added in order. It bounds the threads that
/// help.
constexpr std::size_t shareCount = 2;
constexpr std::size_t sentencesPerShare = 16;
constexpr float highestRate = 0.003F;
constexpr float meanDecay = 0.9F;
constexpr float squareDecay = 0.98F;
constexpr std::size_t warmUpSteps = 100;
constexpr std::size_t stepsOfLargeTreebank = 2000;
constexpr float dropoutRate = 0.25F;
/// One word in so many is shown without its identity, its vector or its tags, so that none is relied on
/// alone.
constexpr std::uint32_t hiddenWordShare = 5;
constexpr std::uint32_t hiddenVectorShare = 10;
constexpr std::uint32_t hiddenTagShare = 5;
/// A rarer feature gets no row.
constexpr int leastFeatureCount = 3;

struct Lesson {
    std::vector<WordEvidence> words; ///< With the root.
    std::vector<Truth> truths;
};

Labels labelsOf(std::span<const Example> examples)
{
    std::map<std::string, std::map<std::string, int>> universalTagsOfTag;
    std::set<std::string> universalTags;
    std::set<std::string> relations = {"dep"};
    for (const auto& [sentence, rightTags] : examples) {
        for (int index = 0; index < sentence.size(); ++index) {
            const Token& token = sentence.tokens[index];
            ++universalTagsOfTag[rightTags[index]][token.upos];
            universalTags.insert(token.upos);
            relations.insert(token.relation);
        }
    }
    universalTagsOfTag.erase("");
    universalTags.erase("");
    relations.erase("");
    relations.erase("root");
    if (universalTags.size() > Labels::mostUniversalTags) {
        throw Error(
            QObject::tr("the treebanks have %1 different tags in column UPOS, and the parser can learn %2")
                .arg(universalTags.size())
                .arg(Labels::mostUniversalTags));
    }
    Labels labels{.universalTags = {universalTags.begin(), universalTags.end()},
                  .relations = {relations.begin(), relations.end()}};
    for (const auto& [tag, counts] : universalTagsOfTag) {
        constexpr int slipsIn = 200; // A rarer pairing is taken for a slip of annotation.
        const int least =
            std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->second /
            slipsIn;
        labels.tags.push_back(tag);
        std::uint32_t& bits = labels.universalTagsOfTag.emplace_back();
        for (const auto& [universal, count] : counts) {
            if (const auto label = Labels::find(labels.universalTags, universal); label && count > least) {
                bits |= 1U << *label;
            }
        }
    }
    return labels;
}

Lesson lessonOf(const Example& example, const Labels& labels)
{
    Lesson lesson{{WordEvidence::ofRoot()}};
    for (int index = 0; index < example.sentence.size(); ++index) {
        const Token& token = example.sentence.tokens[index];
        lesson.words.push_back(WordEvidence::of(token));
        lesson.truths.push_back(
            {token.head == noHead ? std::nullopt : std::optional<std::size_t>(token.head + 1),
             Labels::find(labels.relations, token.relation),
             Labels::find(labels.tags, example.rightTags[index]),
             Labels::find(labels.universalTags, token.upos)});
    }
    return lesson;
}

std::vector<Feature> frequentFeatures(std::span<const Lesson> lessons)
{
    std::map<Feature, int> counts;
    for (const Lesson& lesson : lessons) {
        for (const WordEvidence& word : lesson.words) {
            for (const Feature feature : word.features) {
                ++counts[feature];
            }
        }
    }
    std::vector<Feature> features;
    for (const auto& [feature, count] : counts) {
        if (feature != 0 && count >= leastFeatureCount) {
            features.push_back(feature);
        }
    }
    return features;
}

Matrix randomMatrix(std::size_t rows, std::size_t columns, float largest, text::Random& random)
{
    constexpr std::uint32_t steps = 1 << 16;
    Matrix matrix(rows, columns);
    for (std::size_t row = 0; row < rows; ++row) {
        for (float& value : matrix[row]) {
            value = largest * (2 * static_cast<float>(random.below(steps)) / steps - 1);
        }
    }
    return matrix;
}

Network<Matrix> initialNetwork(const Labels& labels, text::Random& random)
{
    Network<Matrix> network;
    for (std::size_t layer = 0; layer < layers::count; ++layer) {
        const auto [inputs, outputs] = labels.shapeOf(layer);
        network[layer] = {randomMatrix(inputs, outputs, std::sqrt(1 / static_cast<float>(inputs)), random),
                          Matrix(1, outputs)};
    }
    // A memory begins by keeping what it has.
    for (std::size_t level = 0; level < sizes::depth; ++level) {
        for (std::size_t direction = 0; direction < sizes::directions; ++direction) {
            const std::size_t forgetGates = direction * sizes::gates + sizes::memory;
            std::ranges::fill(network[layers::entry(level)].bias[0].subspan(forgetGates, sizes::memory),
                              1.0F);
        }
    }
    return network;
}

/// What Adam remembers of a matrix's gradients.
struct Moments {
    Matrix means;
    Matrix squares;

    void step(Matrix& weights, Matrix& gradient, const vectors::AdamStep& adam)
    {
        fit(weights);
        stepAdam(weights.values(), gradient.values(), means.values(), squares.values(), adam);
    }

    void fit(const Matrix& weights)
    {
        if (means.rowCount() == 0) {
            means.reset(weights.rowCount(), weights.columnCount());
            squares = means;
        }
    }
};

class NetworkLearner {
public:
    NetworkLearner(const Model& model, std::vector<Feature> features)
        : m_wordVectors(model.wordVectors),
          m_features(std::move(features)),
          m_network(initialNetwork(model.labels, m_random)),
          m_embeddings(randomMatrix(m_features.size(), sizes::embedding, 0.1F, m_random)),
          m_embeddingGradient(m_features.size(), sizes::embedding)
    {
        const Labels& labels = model.labels;
        const LabelCounts counts{labels.tags.size(), labels.universalTags.size(), labels.relations.size()};
        for (std::size_t share = 0; share < shareCount; ++share) {
            m_shares.push_back({Backpropagation(m_network, counts, m_random.bits())});
        }
        for (std::uint32_t row = 0; row < m_features.size(); ++row) {
            m_rowOf.emplace(m_features[row], row);
        }
        for (std::size_t layer = 0; layer < layers::count; ++layer) {
            m_transposed[layer] = transposed(m_network[layer].weights);
        }
        m_embeddingMoments.fit(m_embeddings);
    }

    void learn(std::span<const Lesson*> lessons, float rate, int threads)
    {
        std::ranges::stable_sort(lessons, std::greater(),
                                 [](const Lesson* lesson) { return lesson->words.size(); });
        forEachRun(shareCount, 1, threads, [&](std::size_t share, std::size_t /*end*/) {
            std::vector<const Lesson*> own;
            for (std::size_t index = share; index < lessons.size(); index += shareCount) {
                own.push_back(lessons[index]);
            }
            learnShare(m_shares[share], own);
        });
        const vectors::AdamStep adam{rate, meanDecay, squareDecay};
        forEachRun(layers::count + 1, 1, threads, [&](std::size_t job, std::size_t /*end*/) {
            job == 0 ? stepEmbeddings(adam) : stepLayer(job - 1, adam);
        });
    }

    void finish(Model& model)
    {
        model.features = {std::move(m_features), vectors::RoundedMatrix::of(m_embeddings)};
        for (std::size_t layer = 0; layer < layers::count; ++layer) {
            model.network[layer] = {quantized(m_network[layer].weights), m_network[layer].bias};
        }
    }

private:
    struct Share {
        Backpropagation pass;
        std::vector<std::pair<std::uint32_t, std::size_t>>
            uses; ///< Rows of the embeddings, and of the batch.
    };

    void showWord(Share& share, WordEvidence word, std::size_t row) const
    {
        text::Random& random = share.pass.random;
        if (random.oneIn(hiddenWordShare)) {
            word.features[WordFeature] = 0;
        }
        if (random.oneIn(hiddenTagShare)) {
            word.features[TagFeature] = word.features[RivalFeature] = word.features[DoubtFeature] = 0;
        }
        const std::span<float> input = share.pass.state.input[row];
        if (!random.oneIn(hiddenVectorShare)) {
            m_wordVectors.add(word.key, input.subspan(sizes::embedding));
        }
        for (const Feature feature : word.features) {
            if (const auto known = m_rowOf.find(feature); known != m_rowOf.end()) {
                vectors::addScaled(input.first(sizes::embedding), 1, m_embeddings[known->second]);
                share.uses.emplace_back(known->second, row);
            }
        }
    }

    void learnShare(Share& share, std::span<const Lesson* const> lessons) const
    {
        share.uses.clear();
        if (lessons.empty()) {
            return;
        }
        std::vector<std::size_t> lengths;
        std::vector<std::span<const Truth>> truths;
        for (const Lesson* lesson : lessons) {
            lengths.push_back(lesson->words.size());
            truths.emplace_back(lesson->truths);
        }
        Backpropagation& pass = share.pass;
        pass.batch.assign(lengths);
        pass.state.input.reset(pass.batch.rowCount(), sizes::input);
        for (std::size_t sentence = 0; sentence < lessons.size(); ++sentence) {
            for (std::size_t position = 0; position < lengths[sentence]; ++position) {
                showWord(share, lessons[sentence]->words[position], pass.batch.row(position, sentence));
            }
        }
        pass.learn(m_transposed, truths, dropoutRate);
    }

    void stepLayer(std::size_t layer, const vectors::AdamStep& adam)
    {
        for (const auto part : {&Layer<Matrix>::weights, &Layer<Matrix>::bias}) {
            Matrix& sum = m_shares.front().pass.gradient[layer].*part;
            for (Share& share : std::span(m_shares).subspan(1)) {
                const std::span<float> own = (share.pass.gradient[layer].*part).values();
                vectors::addScaled(sum.values(), 1, own);
                std::ranges::fill(own, 0.0F);
            }
            m_moments[layer][part == &Layer<Matrix>::bias ? 1 : 0].step(m_network[layer].*part, sum, adam);
        }
        transpose(m_network[layer].weights.view(), m_transposed[layer]);
    }

    /// Only the rows that the batch used.
    void stepEmbeddings(const vectors::AdamStep& adam)
    {
        std::vector<bool> isUsed(m_features.size());
        for (const Share& share : m_shares) {
            for (const auto& [feature, row] : share.uses) {
                vectors::addScaled(m_embeddingGradient[feature], 1, share.pass.inputSlopes[row]);
                isUsed[feature] = true;
            }
        }
        for (std::size_t feature = 0; feature < isUsed.size(); ++feature) {
            if (isUsed[feature]) {
                stepAdam(m_embeddings[feature], m_embeddingGradient[feature],
                         m_embeddingMoments.means[feature], m_embeddingMoments.squares[feature], adam);
            }
        }
    }

    text::Random m_random;
    const Embeddings& m_wordVectors;
    std::vector<Feature> m_features;
    tsl::robin_map<Feature, std::uint32_t> m_rowOf;
    Network<Matrix> m_network;
    std::array<Matrix, layers::count> m_transposed;
    std::array<std::array<Moments, 2>, layers::count> m_moments;
    Matrix m_embeddings;
    Matrix m_embeddingGradient;
    Moments m_embeddingMoments;
    std::vector<Share> m_shares;
};

} // namespace

Model learnModel(std::span<const Example> examples, Embeddings wordVectors, int epochs,
                 const vectors::Work& work)
{
    Model model{.labels = labelsOf(examples), .wordVectors = std::move(wordVectors)};
    std::vector<Lesson> lessons;
    for (const Example& example : examples) {
        if (example.sentence.tokens.size() <= Parser::longestStretch) {
            lessons.push_back(lessonOf(example, model.labels));
        }
    }
    NetworkLearner learner(model, frequentFeatures(lessons));
    std::vector<const Lesson*> order(lessons.size());
    std::iota(order.begin(), order.end(), lessons.data());

    constexpr std::size_t batchSize = shareCount * sentencesPerShare;
    constexpr std::size_t mostRepeats = 3;
    const std::size_t stepsPerEpoch = (lessons.size() + batchSize - 1) / batchSize;
    const std::size_t stepCount =
        std::clamp(stepsOfLargeTreebank, stepsPerEpoch * epochs, mostRepeats * stepsPerEpoch * epochs);
    const std::size_t warmUp = std::min(warmUpSteps, stepCount / mostRepeats) + 1;
    const QString stage = QObject::tr("Training the dependency parser");
    text::Random random;
    for (std::size_t step = 0; step < stepCount; ++step) {
        work.progress.report(stage, static_cast<std::int64_t>(step), static_cast<std::int64_t>(stepCount));
        const std::size_t first = step % stepsPerEpoch * batchSize;
        if (first == 0) {
            random.shuffle(order);
        }
        const float warmth = std::min(1.0F, static_cast<float>(step + 1) / static_cast<float>(warmUp));
        learner.learn(std::span(order).subspan(first, std::min(batchSize, order.size() - first)),
                      warmth * text::decayedRate(highestRate, step, stepCount), work.threads);
    }
    learner.finish(model);
    return model;
}

} // namespace syntagma::dependency
