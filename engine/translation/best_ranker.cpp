#include "engine/translation/best_ranker.h"

#include "engine/core/parallel.h"
#include "engine/translation/confidence.h"

#include <QObject>

#include <algorithm>

namespace syntagma::translation {
namespace {

constexpr std::size_t usualSuspects = 60;

/// A seed of this size gains nothing by growing.
constexpr std::size_t largeSeed = 4000;

Alignment align(const SpacePair& spaces, const Seed& seed, const Work& work)
{
    const bool grows = seed.isOfSpellings || seed.pairs.size() < largeSeed;
    return Alignment::of(spaces, grows ? Alignment::grown(spaces, seed.pairs, work) : seed.pairs, work);
}

/// Every so many of the seed's words, which are in the order of their frequency.
std::vector<Id> wordsToHoldOut(const Seed& seed)
{
    constexpr std::size_t share = 5;
    constexpr std::size_t most = 2500;
    const auto count = static_cast<std::size_t>(std::ranges::count(seed.pairs, 0U, &SeedPair::rank));
    const std::size_t step = std::max(share, count / most);
    std::vector<Id> words;
    std::size_t seen = 0;
    for (const SeedPair& pair : seed.pairs) {
        if (pair.rank == 0 && ++seen % step == 0) {
            words.push_back(pair.source);
        }
    }
    return words;
}

Clues weightsFor(const SpacePair& spaces, const Seed& seed, const Work& work)
{
    constexpr std::size_t fewestTrials = 50;
    constexpr std::size_t wordsAtATime = 32;
    const std::vector<Id> heldOut = wordsToHoldOut(seed);
    // Words that were paired for their spelling would teach that nothing else matters.
    if (seed.isOfSpellings || heldOut.size() < fewestTrials) {
        return usualWeights();
    }
    Seed rest = seed;
    std::erase_if(rest.pairs, [&heldOut](const SeedPair& pair) {
        return std::ranges::binary_search(heldOut, pair.source);
    });
    const Alignment alignment = align(spaces, rest, work);
    const ClueFinder finder(spaces, alignment, rest);
    std::vector<Trial> trials(heldOut.size());
    forEachRun(heldOut.size(), wordsAtATime, work.threads, [&](std::size_t begin, std::size_t end) {
        work.progress.report(QObject::tr("Weighing the clues"), static_cast<std::int64_t>(begin),
                             std::ssize(heldOut));
        const Matrix cosines = alignment.cosines(spaces, std::span(heldOut).subspan(begin, end - begin));
        for (std::size_t index = begin; index < end; ++index) {
            for (const Suspect& suspect :
                 finder.suspects(heldOut[index], cosines[index - begin], usualSuspects)) {
                trials[index].candidates.push_back(suspect.clues);
                trials[index].isRight.push_back(seed.has(heldOut[index], suspect.word));
            }
        }
    });
    return learnWeights(trials, work.progress);
}

} // namespace

BestModel BestModel::of(const SpacePair& spaces, Seed seed, const Work& work)
{
    const Clues weights = weightsFor(spaces, seed, work);
    Alignment alignment = align(spaces, seed, work);
    return {std::move(seed), std::move(alignment), weights};
}

void BestModel::write(ByteWriter& writer) const
{
    seed.write(writer);
    alignment.write(writer);
    writer.reals(weights);
}

BestModel BestModel::read(ByteReader& reader, const SpacePair& spaces)
{
    BestModel model{Seed::read(reader, spaces.source->words, spaces.target->words),
                    Alignment::read(reader, spaces)};
    const std::vector<float> weights = reader.reals();
    reader.require(weights.size() == ClueCount);
    std::ranges::copy(weights, model.weights.begin());
    return model;
}

BestRanker::BestRanker(SpacePair spaces, BestModel model)
    : m_spaces(std::move(spaces)),
      m_model(std::move(model)),
      m_finder(m_spaces, m_model.alignment, m_model.seed)
{
}

std::vector<std::vector<RankedWord>> BestRanker::rank(std::span<const Id> words, std::size_t count) const
{
    const Matrix cosines = m_model.alignment.cosines(m_spaces, words);
    std::vector<std::vector<RankedWord>> rankings(words.size());
    for (std::size_t index = 0; index < words.size(); ++index) {
        std::vector<Suspect> suspects =
            m_finder.suspects(words[index], cosines[index], std::max(count, usualSuspects));
        std::vector<Clues> clues(suspects.size());
        std::ranges::transform(suspects, clues.begin(), &Suspect::clues);
        const std::vector<double> chances = confidences(clues, m_model.weights);
        std::vector<RankedWord>& ranking = rankings[index];
        for (std::size_t place = 0; place < suspects.size(); ++place) {
            ranking.push_back({suspects[place].word, chances[place], std::move(suspects[place].contexts)});
        }
        std::ranges::stable_sort(ranking, std::greater(), &RankedWord::score);
        ranking.resize(std::min(ranking.size(), count));
    }
    return rankings;
}

} // namespace syntagma::translation
