// Learns TTP's rule order and attachment preferences from dependency trees.
//
// A treebank does not say which productions built a tree. So each sentence is parsed twice, once steered
// towards the right tree and once away from it, and the weights move from the second derivation to the first:
// a large-margin learner with a hidden derivation, AdaGrad step sizes and averaging.
//
// Then it learns which decisions hold no promise, from all that the parser weighs and the few that it uses.
#pragma once

#include "engine/core/progress.h"
#include "engine/corpus/example.h"
#include "engine/syntax/ttp/grammar.h"
#include "engine/syntax/ttp/weights.h"

#include <span>

namespace syntagma::ttp {

/// The same examples always give the same weights.
Weights learnWeights(const Grammar& grammar, std::span<const Example> examples, Progress& progress);

} // namespace syntagma::ttp
