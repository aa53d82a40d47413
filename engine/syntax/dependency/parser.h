// The trained dependency parser: gives tagged sentences their trees and universal tags.
#pragma once

#include "engine/syntax/dependency/best_tree.h"
#include "engine/syntax/dependency/model.h"

namespace syntagma::dependency {

/// For one thread at a time. The model must outlive it.
class Parser {
public:
    /// A longer sentence is parsed in stretches of this many tokens, whose roots hang on the first one's.
    static constexpr std::size_t longestStretch = 250;

    explicit Parser(const Model& model) : m_model(model) {}

    /// Gives each token a head and a relation, its rival tag where that fits better, and a universal tag if
    /// it has none. Several sentences at a time are faster, and a sentence's tree does not depend on the
    /// others.
    void parse(std::span<Sentence* const> sentences);

private:
    struct Stretch {
        std::span<Token> tokens;
        int first = 0; ///< In its sentence.
    };

    void parseBatch(std::span<const Stretch> stretches);
    void read(std::span<const Stretch> stretches);
    void chooseTags(Token& token, std::span<const float> said) const;
    [[nodiscard]] const std::string& bestRelation(std::span<const float> scores) const;

    const Model& m_model;
    Batch m_batch;
    Activations m_state;
    ArcScores m_scores;
    TreeFinder m_finder;
    std::vector<Arc> m_arcs;
};

} // namespace syntagma::dependency
