// Everything that speaks for or against a candidate: its vector, its frequency, its spelling, and what the
// seed says of words related to the source word.
#pragma once

#include "engine/core/hash.h"
#include "engine/translation/alignment.h"
#include "engine/translation/ranker.h"

#include <array>

namespace syntagma::translation {

/// Each lies between about -1 and 1. A change needs a new BestModel::version.
enum Clue : std::uint8_t {
    Presence, ///< Always 1: against the chance that no candidate is right.
    Cosine,
    Hubness,
    Rivalry,      ///< How much nearer the candidate is to another source word.
    Contexts,     ///< The share of their telling neighbours that translate each other.
    FrequencyGap, ///< Between the two words' logarithmic frequencies, squared.
    MoreFrequent, ///< The same with its sign, unsquared.
    Spelling,
    CloseSpelling,
    SameSpelling,
    InSeed,       ///< How many words it translates in the seed.
    SeedSynonym,  ///< How like the source word the nearest of those is.
    RelativeWord, ///< It translates a word that begins as the source word does,
    RelativeStem, ///< or begins as such a translation does.
    CompoundHead, ///< It translates a word that ends the source word.
    Endings,      ///< How often the seed pairs such endings: "-ung" and "-tion".
    Capital,
    FunctionWord, ///< Only one of the two is one.
    ClueCount
};
using Clues = std::array<float, ClueCount>;

struct Suspect {
    Id word = 0;
    Clues clues{};
    std::vector<SharedContext> contexts;
};

/// Any number of threads may use it. Its arguments must outlive it.
class ClueFinder {
public:
    ClueFinder(const SpacePair& spaces, const Alignment& alignment, const Seed& seed);

    /// The `count` nearest target words, and those that the spelling or the seed suggests. `cosines` is the
    /// word's row. The word's own entry in the seed is not used.
    [[nodiscard]] std::vector<Suspect> suspects(Id word, std::span<const float> cosines,
                                                std::size_t count) const;

private:
    struct Relatives {
        std::vector<ScoredWord> translations; ///< With how close the relative is.
        std::vector<Id> headTranslations;
    };

    [[nodiscard]] Relatives relativesOf(Id word) const;
    void addSeedClues(Id word, const Relatives& relatives, Suspect& suspect) const;
    void addContexts(Id word, Suspect& suspect) const;
    [[nodiscard]] float endingAgreement(Id source, Id target) const;

    const WordSpace& m_source;
    const WordSpace& m_target;
    const Alignment& m_alignment;
    const Seed& m_seed;
    std::vector<SeedPair> m_byTarget;
    std::vector<Id> m_alphabetical; ///< The seed's source words.
    tsl::robin_map<std::uint64_t, float> m_endingCounts;
};

} // namespace syntagma::translation
