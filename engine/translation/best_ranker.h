// The method `best`: candidates from the aligned word spaces, ranked by all their clues. How much each clue
// counts is learned from seed words that are held out, so it suits the languages and corpora at hand.
#pragma once

#include "engine/translation/clues.h"

namespace syntagma::translation {

struct BestModel {
    static constexpr std::uint64_t version = 1;

    Seed seed;
    Alignment alignment;
    Clues weights{};

    static BestModel of(const SpacePair& spaces, Seed seed, const Work& work);
    void write(ByteWriter& writer) const;
    static BestModel read(ByteReader& reader, const SpacePair& spaces);
};

class BestRanker final : public Ranker {
public:
    BestRanker(SpacePair spaces, BestModel model);
    Q_DISABLE_COPY_MOVE(BestRanker)

    [[nodiscard]] const WordList& sources() const override { return m_spaces.source->words; }
    [[nodiscard]] const WordList& targets() const override { return m_spaces.target->words; }
    [[nodiscard]] const Seed& seed() const override { return m_model.seed; }
    [[nodiscard]] std::uint32_t leastCount() const override { return m_spaces.source->leastCount; }
    [[nodiscard]] bool givesConfidence() const override { return true; }
    [[nodiscard]] std::vector<std::vector<RankedWord>> rank(std::span<const Id> words,
                                                            std::size_t count) const override;

private:
    SpacePair m_spaces;
    BestModel m_model;
    ClueFinder m_finder;
};

} // namespace syntagma::translation
