// Trains the dependency parser.
#pragma once

#include "engine/corpus/example.h"
#include "engine/syntax/dependency/model.h"

namespace syntagma::dependency {

constexpr int usualEpochs = 30;

/// The same examples give the same model, whatever the threads and the instruction set. A small treebank gets
/// up to three times the epochs. Raises an Error where the treebanks have more universal tags than a model
/// can hold.
Model learnModel(std::span<const Example> examples, Embeddings wordVectors, int epochs,
                 const vectors::Work& work);

} // namespace syntagma::dependency
