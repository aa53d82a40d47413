#include "engine/translation/word_space.h"

#include "engine/vectors/decomposition.h"

#include <QObject>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace syntagma::translation {
namespace {

using vectors::SparseMatrix;
using vectors::Window;

constexpr std::size_t mostCells = 1000;
constexpr std::size_t enoughOccurrences = 30'000;
constexpr float informationUnit = 1.0F / 16;

/// Five occurrences in a large corpus and two in a small one, unless that leaves too many words.
std::uint32_t leastCountOf(const WordList& words)
{
    constexpr Id mostWords = 60'000;
    constexpr std::int64_t tokensPerStep = 100'000;
    const auto wanted =
        static_cast<std::uint32_t>(std::clamp<std::int64_t>(words.total / tokensPerStep + 2, 2, 5));
    return words.size() > mostWords ? std::max(wanted, words.counts[mostWords] + 1) : wanted;
}

std::vector<Id> firstNumbers(std::size_t count)
{
    std::vector<Id> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

SparseMatrix countNeighbours(const LemmaText& text, Id wordCount, const Aspect& aspect, const Work& work)
{
    const std::vector<Id> contexts = firstNumbers(std::min(wordCount, aspect.mostContexts));
    Window window{.reach = aspect.reach, .sample = enoughOccurrences};
    if (aspect.kind == Aspect::Kind::Subject) {
        window.fades = true;
        return countContexts(text.contentWords(LemmaText::sentenceEnd), wordCount, contexts, window, work);
    }
    window.order = Window::Order::ByPosition;
    return countContexts(text.text, wordCount, contexts, window, work);
}

SparseMatrix tellingContexts(const SparseMatrix& counts, const Work& work)
{
    constexpr std::size_t mostTelling = 48;
    SparseMatrix contexts = positiveInformation(counts, mostTelling, work);
    for (std::size_t word = 0; word < contexts.rowCount(); ++word) {
        for (float& value : contexts.valuesOf(word)) {
            value = std::round(value / informationUnit) * informationUnit; // As it will be stored.
        }
    }
    return contexts;
}

Matrix reduced(SparseMatrix information, const WordList& words, std::size_t mostDimensions, const Work& work)
{
    constexpr std::size_t wordsPerDimension = 12;
    constexpr float reliableCount = 100;
    information.normalizeRows();
    // Rare words are many and their rows noisy, so they have less say in the choice of dimensions.
    for (Id word = 0; word < words.size(); ++word) {
        const float weight =
            std::sqrt(std::min(1.0F, static_cast<float>(words.counts[word]) / reliableCount));
        for (float& value : information.valuesOf(word)) {
            value *= weight;
        }
    }
    const std::size_t rank = std::min(mostDimensions, vectors::padded(words.size() / wordsPerDimension + 1));
    Matrix rows = leadingDimensions(information, rank, 0.5F, work);
    rows.normalizeRows();
    rows.centre();
    rows.normalizeRows();
    return rows;
}

} // namespace

WordSpace WordSpace::of(const LemmaText& text, std::span<const Aspect> aspects, const Work& work)
{
    WordSpace space{.leastCount = leastCountOf(text.words)};
    space.words = text.words.first(text.words.countFrom(space.leastCount));
    const Id wordCount = space.words.size();
    std::vector<Matrix> parts;
    std::size_t width = 0;
    for (const Aspect& aspect : aspects) {
        work.progress.report(QObject::tr("Learning which words are alike"), std::ssize(parts),
                             std::ssize(aspects));
        const SparseMatrix counts = countNeighbours(text, wordCount, aspect, work);
        if (aspect.kind == Aspect::Kind::Subject) {
            space.contexts = tellingContexts(counts, work);
        }
        parts.push_back(
            reduced(positiveInformation(counts, mostCells, work), space.words, aspect.mostDimensions, work));
        width += parts.back().view().width;
    }
    Matrix joined(wordCount, width);
    for (Id word = 0; word < wordCount; ++word) {
        std::span<float> rest = joined[word];
        for (std::size_t part = 0; part < parts.size(); ++part) {
            const std::span<const float> values = parts[part][word];
            vectors::addScaled(rest.first(values.size()), aspects[part].weight, values);
            rest = rest.subspan(values.size());
        }
    }
    joined.normalizeRows();
    space.vectors = vectors::RoundedMatrix::of(joined);
    return space;
}

Matrix WordSpace::vectorsOf(std::span<const Id> chosen) const
{
    Matrix rows(chosen.size(), vectors.columnCount);
    for (std::size_t index = 0; index < chosen.size(); ++index) {
        vectors.addRow(chosen[index], rows[index]);
    }
    return rows;
}

float WordSpace::cosine(Id first, Id second) const
{
    const int product =
        std::inner_product(vectors[first].begin(), vectors[first].end(), vectors[second].begin(), 0);
    return static_cast<float>(product) * vectors.scales[first] * vectors.scales[second];
}

void WordSpace::write(ByteWriter& writer) const
{
    words.write(writer);
    writer.number(leastCount);
    contexts.write(writer, informationUnit);
    vectors.write(writer);
}

WordSpace WordSpace::read(ByteReader& reader)
{
    WordSpace space{.words = WordList::read(reader),
                    .leastCount = static_cast<std::uint32_t>(reader.number())};
    space.contexts = SparseMatrix::read(reader, informationUnit);
    space.vectors = vectors::RoundedMatrix::read(reader);
    const Id size = space.words.size();
    reader.require(space.vectors.rowCount() == size && space.contexts.rowCount() == size &&
                   space.contexts.columnCount() <= size);
    return space;
}

std::vector<ScoredWord> bestWords(std::span<const float> scores, std::size_t count)
{
    const auto isBetter = [](const ScoredWord& left, const ScoredWord& right) {
        return left.score != right.score ? left.score > right.score : left.word < right.word;
    };
    std::vector<ScoredWord> best; // A heap with the worst on top.
    float least = -std::numeric_limits<float>::infinity();
    for (Id word = 0; word < scores.size() && count > 0; ++word) {
        if (!(scores[word] > least)) {
            continue;
        }
        if (best.size() == count) {
            std::ranges::pop_heap(best, isBetter);
            best.pop_back();
        }
        best.push_back({word, scores[word]});
        std::ranges::push_heap(best, isBetter);
        least = best.size() == count ? best.front().score : least;
    }
    std::ranges::sort_heap(best, isBetter);
    return best;
}

} // namespace syntagma::translation
