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

/// The content words nearby, which tell what a word is about. A function word has none.
SparseMatrix countSubjects(const LemmaText& text, Id wordCount, const Work& work)
{
    constexpr Id mostContexts = 15'000;
    return countContexts(text.contentWords(LemmaText::sentenceEnd), wordCount,
                         firstNumbers(std::min(wordCount, mostContexts)),
                         {.reach = 3, .fades = true, .sample = enoughOccurrences}, work);
}

/// The very neighbours in their order, which stand in for syntax: words that share them can replace each
/// other.
SparseMatrix countPlaces(const LemmaText& text, Id wordCount, const Work& work)
{
    constexpr Id mostContexts = 4'000;
    return countContexts(text.text, wordCount, firstNumbers(std::min(wordCount, mostContexts)),
                         {.reach = 2, .order = Window::Order::ByPosition, .sample = enoughOccurrences}, work);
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

WordSpace WordSpace::of(const LemmaText& text, const Work& work)
{
    constexpr std::size_t subjectDimensions = 224;
    constexpr std::size_t placeDimensions = 128;
    constexpr std::size_t tellingContexts = 48;
    constexpr int stepCount = 4;
    auto report = [&work, step = 0]() mutable {
        work.progress.report(QObject::tr("Learning which words are alike"), step++, stepCount);
    };
    WordSpace space{.leastCount = leastCountOf(text.words)};
    space.words = text.words.first(text.words.countFrom(space.leastCount));
    const Id wordCount = space.words.size();

    report();
    SparseMatrix counts = countSubjects(text, wordCount, work);
    space.contexts = positiveInformation(counts, tellingContexts, work);
    for (Id word = 0; word < wordCount; ++word) {
        for (float& value : space.contexts.valuesOf(word)) {
            value = std::round(value / informationUnit) * informationUnit; // As it will be stored.
        }
    }
    report();
    const Matrix subjects =
        reduced(positiveInformation(counts, mostCells, work), space.words, subjectDimensions, work);
    report();
    counts = countPlaces(text, wordCount, work);
    report();
    const Matrix places =
        reduced(positiveInformation(counts, mostCells, work), space.words, placeDimensions, work);

    Matrix both(wordCount, subjects.view().width + places.view().width);
    for (Id word = 0; word < wordCount; ++word) {
        std::ranges::copy(places[word], std::ranges::copy(subjects[word], both[word].begin()).out);
    }
    both.normalizeRows();
    space.vectors = vectors::RoundedMatrix::of(both);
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
