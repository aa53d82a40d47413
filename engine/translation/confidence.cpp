#include "engine/translation/confidence.h"

#include "engine/vectors/decomposition.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace syntagma::translation {
namespace {

/// The slope and the curvature of the trials' log-likelihood.
struct Derivatives {
    Matrix slope = Matrix(1, ClueCount);
    Matrix curvature = Matrix(ClueCount, ClueCount);

    void add(const Trial& trial, const Clues& weights)
    {
        const std::vector<double> chances = confidences(trial.candidates, weights);
        double right = 0;
        for (std::size_t index = 0; index < chances.size(); ++index) {
            right += trial.isRight[index] ? chances[index] : 0;
        }
        Clues mean{};
        for (std::size_t index = 0; index < chances.size(); ++index) {
            const Clues& clues = trial.candidates[index];
            const auto chance = static_cast<float>(chances[index]);
            const float due =
                trial.isRight[index] && right > 0 ? static_cast<float>(chances[index] / right) : 0;
            vectors::addScaled(slope[0].first(ClueCount), due - chance, clues);
            vectors::addScaled(mean, chance, clues);
            addSquare(chance, clues);
        }
        addSquare(-1, mean);
    }

    void addSquare(float factor, const Clues& clues)
    {
        for (std::size_t row = 0; row < ClueCount; ++row) {
            vectors::addScaled(curvature[row].first(ClueCount), factor * clues[row], clues);
        }
    }
};

} // namespace

Clues usualWeights()
{
    // Rounded from what German and English teach.
    Clues weights{};
    for (const auto& [clue, weight] : std::initializer_list<std::pair<Clue, float>>{{Presence, -7.5F},
                                                                                    {Cosine, 14},
                                                                                    {Hubness, -7.5F},
                                                                                    {Contexts, 5},
                                                                                    {FrequencyGap, -0.5F},
                                                                                    {MoreFrequent, 1.8F},
                                                                                    {Spelling, 3},
                                                                                    {CloseSpelling, 6},
                                                                                    {SameSpelling, 1},
                                                                                    {RelativeWord, 3},
                                                                                    {RelativeStem, 5},
                                                                                    {CompoundHead, 2},
                                                                                    {Endings, 1},
                                                                                    {Capital, -0.5F},
                                                                                    {FunctionWord, -1.5F}}) {
        weights[clue] = weight;
    }
    return weights;
}

Clues learnWeights(std::span<const Trial> trials, const Progress& progress)
{
    constexpr int steps = 12;
    constexpr float pull = 0.3F;
    constexpr float longestStep = 3;
    const Clues usual = usualWeights();
    Clues weights = usual;
    for (int step = 0; step < steps; ++step) {
        progress.check();
        Derivatives sums;
        for (const Trial& trial : trials) {
            sums.add(trial, weights);
        }
        for (std::size_t clue = 0; clue < ClueCount; ++clue) {
            sums.slope[0][clue] -= pull * (weights[clue] - usual[clue]);
            sums.curvature[clue][clue] += pull;
        }
        // Newton's step, shortened where it is so long that the curvature no longer holds.
        Progress unwatched;
        const Matrix root = vectors::Eigensystem::of(sums.curvature).scaled(-0.5F);
        const Matrix change =
            product(product(sums.slope, root, {1, unwatched}), transposed(root), {1, unwatched});
        const float length = std::sqrt(vectors::dot(change[0], change[0]));
        vectors::addScaled(weights, longestStep / std::max(length, longestStep), change[0]);
    }
    return weights;
}

std::vector<double> confidences(std::span<const Clues> candidates, const Clues& weights)
{
    constexpr double highestScore = 200;
    std::vector<double> chances;
    double total = 1;
    for (const Clues& clues : candidates) {
        total += chances.emplace_back(std::exp(
            std::min(highestScore, std::inner_product(clues.begin(), clues.end(), weights.begin(), 0.0))));
    }
    for (double& chance : chances) {
        chance /= total;
    }
    return chances;
}

} // namespace syntagma::translation
