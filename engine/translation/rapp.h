// Rapp's method as published: association vectors over the seed's first translations, one for each position
// in the window, compared by city-block distance.
#pragma once

#include "engine/translation/ranker.h"
#include "engine/translation/rapp_options.h"

namespace syntagma::translation {

/// What the method needs of the corpora. It depends on the window and the floor, and not on the measures.
struct RappCounts {
    static constexpr std::uint64_t version = 1;

    WordList sources;
    WordList targets;
    Seed seed;
    std::vector<Id>
        sourceText; ///< Without function words. A source word's vector is counted when it is asked for.
    std::int64_t sourceTotal = 0; ///< The tokens that are no function words.
    std::int64_t targetTotal = 0;
    vectors::SparseMatrix targetCounts = vectors::SparseMatrix(); ///< A row for each candidate.

    /// `makeSeed` is given the two lists of words.
    static RappCounts of(const LemmaText& source, const LemmaText& target,
                         const std::function<Seed(const WordList&, const WordList&)>& makeSeed,
                         const RappOptions& options, const Work& work);
    void write(ByteWriter& writer) const;
    static RappCounts read(ByteReader& reader, const RappOptions& options);
};

/// Of two words that stand together so often, with those frequencies, in a text of `total` words.
double association(Association measure, double together, double word, double context, double total);

class RappRanker final : public Ranker {
public:
    RappRanker(RappCounts counts, const RappOptions& options, const Work& work);

    [[nodiscard]] const WordList& sources() const override { return m_counts.sources; }
    [[nodiscard]] const WordList& targets() const override { return m_counts.targets; }
    [[nodiscard]] const Seed& seed() const override { return m_counts.seed; }
    [[nodiscard]] std::uint32_t leastCount() const override;
    [[nodiscard]] bool givesConfidence() const override { return false; }
    [[nodiscard]] std::vector<std::vector<RankedWord>> rank(std::span<const Id> words,
                                                            std::size_t count) const override;

private:
    /// A cell of a source word's vector, and the source word that brought most of it.
    struct Cell {
        std::uint32_t column = 0;
        float value = 0;
        Id context = 0;
    };

    [[nodiscard]] std::vector<Cell> vectorOf(Id word) const;
    [[nodiscard]] std::vector<float> similarities(std::span<const Cell> vector) const;
    [[nodiscard]] std::vector<SharedContext> sharedContexts(std::span<const Cell> vector, Id candidate) const;

    RappCounts m_counts; ///< Without the target counts.
    RappOptions m_options;
    std::vector<Id> m_firstTranslations; ///< In rising order; a place here is a context's number.
    std::vector<Id> m_contextOfSource;
    vectors::SparseMatrix m_candidatesByColumn = vectors::SparseMatrix();
    std::vector<float> m_squares; ///< For each candidate: the sum of its cells' squares,
    std::vector<float> m_sizes;   ///< and their number.
};

} // namespace syntagma::translation
