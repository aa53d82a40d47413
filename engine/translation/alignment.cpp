#include "engine/translation/alignment.h"

#include "engine/core/parallel.h"
#include "engine/vectors/decomposition.h"

#include <QObject>

#include <algorithm>
#include <cmath>
#include <mutex>
#include <numeric>

namespace syntagma::translation {
namespace {

using vectors::Eigensystem;

constexpr std::size_t neighbourCount = 10;
/// Hubs are measured against the most frequent source words, which also grow the seed.
constexpr Id frequentWords = 8'000;

std::vector<Id> numbersFrom(std::size_t begin, std::size_t end)
{
    std::vector<Id> numbers(end - begin);
    std::iota(numbers.begin(), numbers.end(), begin);
    return numbers;
}

/// What makes the rows' covariance nearly the identity. Fewer pairs tell less of it, and are trusted less.
Matrix whitening(const Matrix& rows, const Work& work)
{
    constexpr float leastRidge = 0.2F;
    const std::size_t size = rows.columnCount();
    Matrix covariance = transposedProduct(rows, rows, work);
    float mean = 0;
    for (std::size_t index = 0; index < size; ++index) {
        mean += covariance[index][index] / static_cast<float>(size);
    }
    for (std::size_t index = 0; index < size; ++index) {
        covariance[index][index] +=
            mean * (leastRidge + 2 * static_cast<float>(size) / static_cast<float>(rows.rowCount()));
    }
    return Eigensystem::of(covariance).scaled(-0.5F);
}

/// All but the hubs.
Alignment correlate(const SpacePair& spaces, std::span<const SeedPair> pairs, const Work& work)
{
    constexpr float reliableCount = 300;
    Matrix sources(pairs.size(), spaces.source->vectors.columnCount);
    Matrix targets(pairs.size(), spaces.target->vectors.columnCount);
    for (std::size_t index = 0; index < pairs.size(); ++index) {
        const auto [source, target, rank] = pairs[index];
        const auto count = static_cast<float>(
            std::min(spaces.source->words.counts[source], spaces.target->words.counts[target]));
        const float weight = std::sqrt(std::min(1.0F, count / reliableCount) / static_cast<float>(1 + rank));
        vectors::addScaled(sources[index], weight, spaces.source->vectorsOf({&source, 1})[0]);
        vectors::addScaled(targets[index], weight, spaces.target->vectorsOf({&target, 1})[0]);
    }
    const Matrix sourceWhitening = whitening(sources, work);
    const Matrix targetWhitening = whitening(targets, work);
    // With cross = U S V', the ways into the shared space are U S and V S.
    const Matrix cross = transposedProduct(
        sourceWhitening, product(transposedProduct(sources, targets, work), targetWhitening, work), work);
    const Eigensystem squares = Eigensystem::of(transposedProduct(cross, cross, work));
    const Matrix fromTarget = product(targetWhitening, squares.scaled(0.5F), work);
    Alignment alignment{product(sourceWhitening, product(cross, squares.vectors, work), work),
                        transposed(fromTarget)};

    constexpr std::size_t wordsAtATime = 256;
    alignment.inverseLengths.resize(spaces.target->words.size());
    forEachRun(
        alignment.inverseLengths.size(), wordsAtATime, work.threads, [&](std::size_t begin, std::size_t end) {
            const Matrix shared =
                product(spaces.target->vectorsOf(numbersFrom(begin, end)), fromTarget, {1, work.progress});
            for (std::size_t word = begin; word < end; ++word) {
                const float length = std::sqrt(vectors::dot(shared[word - begin], shared[word - begin]));
                alignment.inverseLengths[word] = length > 0 ? 1 / length : 0;
            }
        });
    return alignment;
}

/// Hands over the cosines of each frequent source word, one at a time and in any order.
void visitFrequentWords(const Alignment& alignment, const SpacePair& spaces, const Work& work,
                        const std::function<void(Id source, std::span<const float> cosines)>& visit)
{
    constexpr std::size_t wordsAtATime = 64;
    std::mutex mutex;
    forEachRun(std::min(spaces.source->words.size(), frequentWords), wordsAtATime, work.threads,
               [&](std::size_t begin, std::size_t end) {
                   work.progress.check();
                   const Matrix cosines = alignment.cosines(spaces, numbersFrom(begin, end));
                   const std::scoped_lock lock(mutex);
                   for (std::size_t word = begin; word < end; ++word) {
                       visit(static_cast<Id>(word), cosines[word - begin].first(spaces.target->words.size()));
                   }
               });
}

void measureHubs(Alignment& alignment, const SpacePair& spaces, const Work& work)
{
    const Id targetCount = spaces.target->words.size();
    std::vector<std::array<float, neighbourCount>> nearest(targetCount); // Rising.
    std::vector<float> least(targetCount);
    visitFrequentWords(alignment, spaces, work, [&](Id /*source*/, std::span<const float> cosines) {
        for (Id target = 0; target < targetCount; ++target) {
            if (cosines[target] > least[target]) [[unlikely]] {
                std::array<float, neighbourCount>& own = nearest[target];
                own.front() = cosines[target];
                std::rotate(own.begin(), own.begin() + 1,
                            std::lower_bound(own.begin() + 1, own.end(), own.front()));
                least[target] = own.front();
            }
        }
    });
    for (const std::array<float, neighbourCount>& own : nearest) {
        alignment.hubness.push_back(std::accumulate(own.begin(), own.end(), 0.0F) / neighbourCount);
        alignment.bestCosine.push_back(own.back());
    }
}

/// Frequent words that are each other's best by CSLS (Conneau and others 2018).
std::vector<SeedPair> mutualPairs(const Alignment& alignment, const SpacePair& spaces, const Work& work)
{
    constexpr float rounding = 1e-6F;
    const Id targetCount = std::min(spaces.target->words.size(), 2 * frequentWords);
    std::vector<SeedPair> pairs;
    std::vector<float> scores(targetCount);
    visitFrequentWords(alignment, spaces, work, [&](Id source, std::span<const float> cosines) {
        std::ranges::transform(cosines.first(targetCount), alignment.hubness, scores.begin(),
                               [](float cosine, float hubness) { return 2 * cosine - hubness; });
        const auto target = static_cast<Id>(std::ranges::max_element(scores) - scores.begin());
        if (cosines[target] > 0 && cosines[target] + rounding >= alignment.bestCosine[target]) {
            pairs.push_back({source, target, 1});
        }
    });
    std::ranges::sort(pairs, {}, &SeedPair::source);
    return pairs;
}

void writeMatrix(ByteWriter& writer, const Matrix& matrix)
{
    writer.number(matrix.rowCount());
    writer.number(matrix.columnCount());
    for (std::size_t row = 0; row < matrix.rowCount(); ++row) {
        writer.reals(matrix[row]);
    }
}

Matrix readMatrix(ByteReader& reader)
{
    constexpr std::size_t largest = 1 << 12;
    const std::size_t rows = reader.numberBelow(largest);
    Matrix matrix(rows, reader.numberBelow(largest));
    for (std::size_t row = 0; row < rows; ++row) {
        const std::vector<float> values = reader.reals();
        reader.require(values.size() == matrix[row].size());
        std::ranges::copy(values, matrix[row].begin());
    }
    return matrix;
}

} // namespace

Alignment Alignment::of(const SpacePair& spaces, std::span<const SeedPair> pairs, const Work& work)
{
    work.progress.report(QObject::tr("Aligning the languages"), 0, 0);
    Alignment alignment = correlate(spaces, pairs, work);
    measureHubs(alignment, spaces, work);
    return alignment;
}

std::vector<SeedPair> Alignment::grown(const SpacePair& spaces, std::vector<SeedPair> pairs, const Work& work)
{
    constexpr int rounds = 4;
    const std::size_t given = pairs.size();
    for (int round = 0; round < rounds; ++round) {
        const std::vector<SeedPair> found = mutualPairs(of(spaces, pairs, work), spaces, work);
        pairs.resize(given);
        pairs.insert(pairs.end(), found.begin(), found.end());
    }
    return pairs;
}

Matrix Alignment::cosines(const SpacePair& spaces, std::span<const Id> words) const
{
    Progress unwatched;
    Matrix shared = product(spaces.source->vectorsOf(words), fromSource, {1, unwatched});
    shared.normalizeRows();
    Matrix result(words.size(), inverseLengths.size());
    addProduct(result.view(), product(shared, toTarget, {1, unwatched}).view(), spaces.targetWords);
    for (std::size_t index = 0; index < words.size(); ++index) {
        std::ranges::transform(result[index], inverseLengths, result[index].begin(), std::multiplies());
    }
    return result;
}

void Alignment::write(ByteWriter& writer) const
{
    writeMatrix(writer, fromSource);
    writeMatrix(writer, toTarget);
    for (const std::vector<float>* values : {&inverseLengths, &hubness, &bestCosine}) {
        writer.reals(*values);
    }
}

Alignment Alignment::read(ByteReader& reader, const SpacePair& spaces)
{
    Alignment alignment{readMatrix(reader), readMatrix(reader), reader.reals(), reader.reals(),
                        reader.reals()};
    const std::size_t targets = spaces.target->words.size();
    reader.require(alignment.fromSource.rowCount() == spaces.source->vectors.columnCount &&
                   alignment.fromSource.columnCount() == alignment.toTarget.rowCount() &&
                   alignment.toTarget.columnCount() == spaces.target->vectors.columnCount &&
                   alignment.inverseLengths.size() == targets && alignment.hubness.size() == targets &&
                   alignment.bestCosine.size() == targets);
    return alignment;
}

} // namespace syntagma::translation
