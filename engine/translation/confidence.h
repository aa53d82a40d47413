// Weighs the clues into the chance that a candidate is right: a softmax over a word's candidates and "none of
// them".
#pragma once

#include "engine/translation/clues.h"

namespace syntagma::translation {

/// A word whose translations are known, with its candidates.
struct Trial {
    std::vector<Clues> candidates;
    std::vector<bool> isRight;
};

/// For a seed that is too small to learn from.
Clues usualWeights();
/// Logistic regression, drawn towards the usual weights.
Clues learnWeights(std::span<const Trial> trials, const Progress& progress);
/// They add up to less than 1.
std::vector<double> confidences(std::span<const Clues> candidates, const Clues& weights);

} // namespace syntagma::translation
