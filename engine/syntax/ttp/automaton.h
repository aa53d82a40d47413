// Finite automata over numbered labels. All productions of a nonterminal become one minimal automaton, so
// what they have in common is tried once.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace syntagma::ttp {

struct Automaton {
    static constexpr int emptyLabel = -1;

    struct Edge {
        int label = emptyLabel;
        int target = 0;

        auto operator<=>(const Edge&) const = default;
    };
    struct Node {
        std::vector<Edge> edges;
        bool accepts = false;
    };

    std::vector<Node> nodes; ///< The first is the start.

    int addNode();
    void addEdge(int from, int label, int to);
};

/// The smallest deterministic automaton for the same sequences, with each node's edges in the order of their
/// labels. Each visit to a node or an edge is taken from `stepsLeft`; nothing if they run out.
std::optional<Automaton> minimalAutomaton(const Automaton& automaton, std::int64_t& stepsLeft);

} // namespace syntagma::ttp
