// The second test of a combination, after the grammar's: whether its semantic rule allows the two head
// senses, and how strongly they are associated.
#pragma once

#include "engine/semantics/chart/chart.h"

#include <tsl/robin_map.h>

namespace syntagma::semantics {

/// For one sentence. It remembers its verdicts, as many phrases have the same heads. Edges are binary.
class SemanticCheck {
public:
    struct Outcome {
        const SemanticCase* semantics;
        float association; ///< The logarithm of a(g).
    };

    SemanticCheck(const Chart& chart, const SearchOptions& options);

    /// One for each relation that may hold; none where the phrases cannot be joined. Good until the next
    /// call.
    std::span<const Outcome> judge(const Edge& edge);
    /// The least generalization that had counts: "aircraft-1 + on".
    std::string basis(const Edge& edge);
    /// Under which the edge's pair is counted.
    [[nodiscard]] std::string indexOf(const Edge& edge) const;
    [[nodiscard]] CountedWord countedWordOf(int lexeme) const;

private:
    struct Verdict {
        std::array<Outcome, 3> outcomes;
        std::size_t size;
    };
    struct Facts {
        SenseStatistics::Profile profile;
        Classes classes = 0;
    };

    const Facts& factsOf(int lexeme);
    Association associationOf(const Edge& edge);
    bool holds(const Edge& edge);
    [[nodiscard]] bool isRuledOut(const Edge& edge) const;

    const Chart& m_chart;
    const SearchOptions& m_options;
    std::vector<std::unique_ptr<Facts>> m_facts;
    tsl::robin_map<std::uint64_t, Verdict> m_verdicts;
};

} // namespace syntagma::semantics
