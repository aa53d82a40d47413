// What the two methods have in common: they rank the target corpus's words for words of the source corpus.
#pragma once

#include "engine/translation/seed.h"

namespace syntagma::translation {

/// A seed pair whose words stand near the source word and the candidate.
struct SharedContext {
    Id source = 0;
    Id target = 0;
    float share = 0;
};

struct RankedWord {
    Id word = 0;
    double score = 0;
    std::vector<SharedContext> contexts; ///< The weightiest first.
};

/// Any number of threads may use one.
class Ranker {
public:
    static constexpr std::size_t mostContexts = 12;

    virtual ~Ranker() = default;

    [[nodiscard]] virtual const WordList& sources() const = 0;
    [[nodiscard]] virtual const WordList& targets() const = 0;
    [[nodiscard]] virtual const Seed& seed() const = 0;
    /// How often a source word must occur.
    [[nodiscard]] virtual std::uint32_t leastCount() const = 0;
    /// Whether a score is the chance that the candidate is right.
    [[nodiscard]] virtual bool givesConfidence() const = 0;
    /// For each word, up to `count` candidates, the best first. Several words at a time are faster.
    [[nodiscard]] virtual std::vector<std::vector<RankedWord>> rank(std::span<const Id> words,
                                                                    std::size_t count) const = 0;
};

} // namespace syntagma::translation
