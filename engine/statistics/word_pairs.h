// Reads a list of word pairs to be scored, such as a benchmark of similarity.
#pragma once

#include "engine/core/error.h"
#include "engine/statistics/similarity.h"

namespace syntagma {

/// The first two fields of each line, separated by tabs, or else by commas or semicolons, or else by spaces.
/// A line with one field goes to `problems`. Raises an Error where the file cannot be read or has no pair.
std::vector<WordPair> readWordPairs(const QString& path, const ProblemSink& problems,
                                    const Progress& progress, const ProblemSink& notes = {});

} // namespace syntagma
