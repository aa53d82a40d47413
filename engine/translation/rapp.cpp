#include "engine/translation/rapp.h"

#include "engine/core/parallel.h"
#include "engine/corpus/encoding.h"
#include "engine/translation/word_space.h"

#include <QObject>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace syntagma::translation {
namespace {

using vectors::noWord;

/// Of a source word, and of a context.
constexpr std::uint32_t leastUsableCount = 2;

vectors::Window windowOf(const RappOptions& options)
{
    return {options.window,
            options.keepsOrder ? vectors::Window::Order::ByPosition : vectors::Window::Order::Ignored};
}

std::vector<Id> firstTranslationsOf(const Seed& seed)
{
    std::vector<Id> words;
    for (const SeedPair& pair : seed.pairs) {
        if (pair.rank == 0) {
            words.push_back(pair.target);
        }
    }
    std::ranges::sort(words);
    words.erase(std::unique(words.begin(), words.end()), words.end());
    return words;
}

std::uint32_t floorOf(const RappOptions& options, const WordList& words)
{
    constexpr std::int64_t published = 100;
    constexpr std::int64_t tokensPerOccurrence = 10'000;
    return options.leastFrequency.value_or(
        std::clamp<std::int64_t>(words.total / tokensPerOccurrence, leastUsableCount, published));
}

std::int64_t wordsIn(const std::vector<Id>& text)
{
    return std::ssize(text) - std::ranges::count(text, noWord);
}

/// The sums from which each measure follows, for two vectors x and y that each add up to 1.
struct VectorSums {
    float shared = 0; ///< Of min(x, y), of x y, or of the cells that both have, as the measure needs.
    float ownSquares = 0;
    float otherSquares = 0;
    float ownSize = 0;
    float otherSize = 0;

    /// The two distances are turned so that more is better.
    [[nodiscard]] float similarity(VectorSimilarity measure) const
    {
        switch (measure) {
        case VectorSimilarity::Cosine:
            return shared / std::sqrt(ownSquares * otherSquares);
        case VectorSimilarity::Jaccard:
            return shared / (ownSquares + otherSquares - shared);
        case VectorSimilarity::BinaryJaccard:
            return shared / (ownSize + otherSize - shared);
        case VectorSimilarity::Dice:
            return 2 * shared / (ownSquares + otherSquares);
        case VectorSimilarity::Euclidean:
            return 1 / (1 + std::sqrt(std::max(0.0F, ownSquares + otherSquares - 2 * shared)));
        case VectorSimilarity::CityBlock: // The distance is 2 - 2 * shared.
        case VectorSimilarity::ScalarProduct:
            break;
        }
        return shared;
    }
};

float sharedPart(VectorSimilarity measure, float own, float other)
{
    return measure == VectorSimilarity::CityBlock       ? std::min(own, other)
           : measure == VectorSimilarity::BinaryJaccard ? 1
                                                        : own * other;
}

} // namespace

double association(Association measure, double together, double word, double context, double total)
{
    switch (measure) {
    case Association::Count:
        return together;
    case Association::ConditionalProbability:
        return together / context;
    case Association::MutualInformation:
        return std::max(0.0, std::log(together * total / (word * context)));
    case Association::LogLikelihood:
        break;
    }
    // Without word order, a word may be counted beside more tokens of another than there are of itself.
    const double both = std::min({together, word, context});
    const auto term = [total](double cell, double row, double column) {
        return cell > 0 ? cell * std::log(cell * total / (row * column)) : 0;
    };
    return std::max(0.0, term(both, word, context) + term(word - both, word, total - context) +
                             term(context - both, total - word, context) +
                             term(total - word - context + both, total - word, total - context));
}

RappCounts RappCounts::of(const LemmaText& source, const LemmaText& target,
                          const std::function<Seed(const WordList&, const WordList&)>& makeSeed,
                          const RappOptions& options, const Work& work)
{
    const std::uint32_t floor = floorOf(options, target.words);
    RappCounts counts{.sources = source.words.first(source.words.countFrom(leastUsableCount)),
                      .targets =
                          target.words.first(target.words.countFrom(std::min(floor, leastUsableCount))),
                      .sourceText = source.contentWords(LemmaText::paragraphEnd)};
    counts.seed = makeSeed(counts.sources, counts.targets);
    counts.sourceTotal = wordsIn(counts.sourceText);
    const std::vector<Id> targetText = target.contentWords(LemmaText::paragraphEnd);
    counts.targetTotal = wordsIn(targetText);
    const Id candidates = counts.targets.countFrom(floor);
    if (candidates == 0) {
        throw Error(QObject::tr("no word of the target corpus occurs %1 times; lower the least frequency")
                        .arg(floor));
    }
    std::vector<Id> contextOf(counts.targets.size(), noWord);
    Id context = 0;
    for (const Id word : firstTranslationsOf(counts.seed)) {
        contextOf[word] = context++;
    }
    work.progress.report(QObject::tr("Counting co-occurrences"), 0, 0);
    counts.targetCounts = countContexts(targetText, candidates, contextOf, windowOf(options), work);
    return counts;
}

void RappCounts::write(ByteWriter& writer) const
{
    sources.write(writer);
    targets.write(writer);
    seed.write(writer);
    // The end of a paragraph becomes 0.
    std::vector<Id> shifted(sourceText.size());
    std::ranges::transform(sourceText, shifted.begin(), [](Id word) { return word + 1; });
    writer.column(shifted);
    writer.number(sourceTotal);
    writer.number(targetTotal);
    targetCounts.write(writer, 1);
}

RappCounts RappCounts::read(ByteReader& reader, const RappOptions& options)
{
    RappCounts counts{.sources = WordList::read(reader), .targets = WordList::read(reader)};
    counts.seed = Seed::read(reader, counts.sources, counts.targets);
    counts.sourceText = reader.column();
    for (Id& word : counts.sourceText) {
        --word;
    }
    counts.sourceTotal = readCount(reader);
    counts.targetTotal = readCount(reader);
    counts.targetCounts = vectors::SparseMatrix::read(reader, 1);
    reader.require(counts.targetCounts.rowCount() <= counts.targets.size() &&
                   counts.targetCounts.columnCount() ==
                       firstTranslationsOf(counts.seed).size() * windowOf(options).columnsPerContext());
    return counts;
}

RappRanker::RappRanker(RappCounts counts, const RappOptions& options, const Work& work)
    : m_counts(std::move(counts)),
      m_options(options),
      m_firstTranslations(firstTranslationsOf(m_counts.seed)),
      m_contextOfSource(m_counts.sources.size(), noWord)
{
    for (const SeedPair& pair : m_counts.seed.pairs) {
        if (pair.rank == 0) {
            m_contextOfSource[pair.source] =
                std::ranges::lower_bound(m_firstTranslations, pair.target) - m_firstTranslations.begin();
        }
    }
    vectors::SparseMatrix matrix = std::exchange(m_counts.targetCounts, vectors::SparseMatrix());
    m_squares.resize(matrix.rowCount());
    m_sizes.resize(matrix.rowCount());
    const std::vector<std::uint32_t>& frequencies = m_counts.targets.counts;
    const std::uint32_t positions = windowOf(options).columnsPerContext();
    constexpr std::size_t rowsAtATime = 16;
    forEachRun(matrix.rowCount(), rowsAtATime, work.threads, [&](std::size_t begin, std::size_t end) {
        work.progress.report(QObject::tr("Weighing co-occurrences"), static_cast<std::int64_t>(begin),
                             std::ssize(m_sizes));
        for (std::size_t word = begin; word < end; ++word) {
            const std::span<float> values = matrix.valuesOf(word);
            for (std::size_t cell = 0; cell < values.size(); ++cell) {
                const Id context = m_firstTranslations[matrix[word].columns[cell] / positions];
                values[cell] = static_cast<float>(association(options.association, values[cell],
                                                              frequencies[word], frequencies[context],
                                                              static_cast<double>(m_counts.targetTotal)));
            }
            const double sum = std::accumulate(values.begin(), values.end(), 0.0);
            for (float& value : values) {
                value = sum > 0 ? static_cast<float>(value / sum) : 0;
                m_squares[word] += value * value;
            }
            m_sizes[word] = static_cast<float>(values.size());
        }
    });
    m_candidatesByColumn = matrix.transposed(work.progress);
}

std::uint32_t RappRanker::leastCount() const
{
    return leastUsableCount;
}

std::vector<RappRanker::Cell> RappRanker::vectorOf(Id word) const
{
    const std::vector<Id>& text = m_counts.sourceText;
    const vectors::Window window = windowOf(m_options);
    std::vector<std::pair<Id, std::uint32_t>> neighbours; // With their positions.
    for (auto place = std::ranges::find(text, word); place != text.end();
         place = std::find(place + 1, text.end(), word)) {
        for (const int side : {-1, 1}) {
            std::size_t index = place - text.begin() + side;
            for (int distance = 1; distance <= window.reach && index < text.size() && text[index] != noWord;
                 ++distance, index += side) {
                if (text[index] < m_contextOfSource.size() && m_contextOfSource[text[index]] != noWord) {
                    neighbours.emplace_back(text[index], window.columnOf(side, distance));
                }
            }
        }
    }
    std::ranges::sort(neighbours);
    std::vector<Cell> cells;
    const std::vector<std::uint32_t>& frequencies = m_counts.sources.counts;
    for (auto first = neighbours.begin(), end = first; first != neighbours.end(); first = end) {
        end = std::upper_bound(first, neighbours.end(), *first);
        const auto [context, position] = *first;
        const double value =
            association(m_options.association, static_cast<double>(end - first), frequencies[word],
                        frequencies[context], static_cast<double>(m_counts.sourceTotal));
        cells.push_back({m_contextOfSource[context] * window.columnsPerContext() + position,
                         static_cast<float>(value), context});
    }
    // Source words with the same translation share its cell.
    std::ranges::sort(cells, {},
                      [](const Cell& cell) { return std::tuple(cell.column, -cell.value, cell.context); });
    const double sum = std::accumulate(cells.begin(), cells.end(), 0.0,
                                       [](double total, const Cell& cell) { return total + cell.value; });
    std::vector<Cell> vector;
    for (const Cell& cell : cells) {
        if (vector.empty() || vector.back().column != cell.column) {
            vector.push_back({cell.column, 0, cell.context});
        }
        vector.back().value += sum > 0 ? static_cast<float>(cell.value / sum) : 0;
    }
    return vector;
}

std::vector<float> RappRanker::similarities(std::span<const Cell> vector) const
{
    std::vector<float> scores(m_squares.size());
    float squares = 0;
    for (const Cell& cell : vector) {
        squares += cell.value * cell.value;
        const auto [candidates, values] = m_candidatesByColumn[cell.column];
        for (std::size_t index = 0; index < candidates.size(); ++index) {
            scores[candidates[index]] += sharedPart(m_options.similarity, cell.value, values[index]);
        }
    }
    for (std::size_t word = 0; word < scores.size(); ++word) {
        const VectorSums sums{scores[word], squares, m_squares[word], static_cast<float>(vector.size()),
                              m_sizes[word]};
        scores[word] = scores[word] > 0 ? sums.similarity(m_options.similarity)
                                        : -std::numeric_limits<float>::infinity();
    }
    return scores;
}

std::vector<SharedContext> RappRanker::sharedContexts(std::span<const Cell> vector, Id candidate) const
{
    const std::uint32_t positions = windowOf(m_options).columnsPerContext();
    std::vector<SharedContext> contexts;
    for (const Cell& cell : vector) {
        // The smallest cells are many, and never among the weightiest.
        constexpr float negligible = 1e-4F;
        const float share = cell.value < negligible
                                ? 0
                                : std::min(cell.value, m_candidatesByColumn[cell.column].at(candidate));
        const Id target = m_firstTranslations[cell.column / positions];
        if (share > 0 && (contexts.empty() || contexts.back().target != target)) {
            contexts.push_back({cell.context, target, share});
        } else if (share > 0) {
            contexts.back().share += share;
        }
    }
    std::ranges::stable_sort(contexts, std::greater(), &SharedContext::share);
    contexts.resize(std::min(contexts.size(), mostContexts));
    return contexts;
}

std::vector<std::vector<RankedWord>> RappRanker::rank(std::span<const Id> words, std::size_t count) const
{
    std::vector<std::vector<RankedWord>> rankings;
    for (const Id word : words) {
        const std::vector<Cell> vector = vectorOf(word);
        std::vector<RankedWord>& ranking = rankings.emplace_back();
        for (const auto& [candidate, score] : bestWords(similarities(vector), count)) {
            ranking.push_back({candidate, score, sharedContexts(vector, candidate)});
        }
    }
    return rankings;
}

} // namespace syntagma::translation
