#include "engine/syntax/ttp/automaton.h"

#include <algorithm>
#include <map>

namespace syntagma::ttp {
namespace {

using NodeSet = std::vector<int>;

/// The nodes that empty edges lead to, sorted. Those with nothing but empty edges make no difference and are
/// left out.
NodeSet closure(const Automaton& automaton, NodeSet pending, std::int64_t& stepsLeft)
{
    NodeSet reached;
    std::vector<bool> seen(automaton.nodes.size());
    while (!pending.empty()) {
        const int node = pending.back();
        pending.pop_back();
        --stepsLeft;
        if (seen[node]) {
            continue;
        }
        seen[node] = true;
        bool matters = automaton.nodes[node].accepts;
        for (const Automaton::Edge& edge : automaton.nodes[node].edges) {
            if (edge.label == Automaton::emptyLabel) {
                pending.push_back(edge.target);
            } else {
                matters = true;
            }
        }
        if (matters) {
            reached.push_back(node);
        }
    }
    std::ranges::sort(reached);
    return reached;
}

/// The subset construction.
std::optional<Automaton> deterministic(const Automaton& automaton, std::int64_t& stepsLeft)
{
    Automaton result;
    std::vector<NodeSet> sets;
    std::map<NodeSet, int> numbers;
    const auto numberOf = [&](const NodeSet& nodes) {
        const auto [entry, isNew] =
            numbers.try_emplace(closure(automaton, nodes, stepsLeft), static_cast<int>(sets.size()));
        if (isNew) {
            sets.push_back(entry->first);
            result.addNode();
        }
        return entry->second;
    };

    for (int from = numberOf({0}); from < std::ssize(sets); ++from) {
        std::map<int, NodeSet> targets;
        for (const int node : sets[from]) {
            result.nodes[from].accepts |= automaton.nodes[node].accepts;
            for (const Automaton::Edge& edge : automaton.nodes[node].edges) {
                if (edge.label != Automaton::emptyLabel) {
                    targets[edge.label].push_back(edge.target);
                }
            }
        }
        for (const auto& [label, nodes] : targets) {
            result.addEdge(from, label, numberOf(nodes));
            if (stepsLeft < 0) {
                return std::nullopt;
            }
        }
    }
    return result;
}

/// Moore's algorithm: splits classes of nodes until those of one class behave alike.
std::optional<Automaton> merged(const Automaton& automaton, std::int64_t& stepsLeft)
{
    std::vector<int> classes(automaton.nodes.size());
    Automaton result;
    for (std::size_t before = 1; stepsLeft >= 0; before = result.nodes.size()) {
        result.nodes.clear();
        std::map<std::pair<bool, std::vector<Automaton::Edge>>, int> numbers;
        std::vector<int> refined;
        for (Automaton::Node node : automaton.nodes) {
            stepsLeft -= 1 + std::ssize(node.edges);
            for (Automaton::Edge& edge : node.edges) {
                edge.target = classes[edge.target];
            }
            const auto [entry, isNew] =
                numbers.try_emplace({node.accepts, node.edges}, std::ssize(result.nodes));
            if (isNew) {
                result.nodes.push_back(std::move(node));
            }
            refined.push_back(entry->second);
        }
        if (result.nodes.size() == before) {
            return result;
        }
        classes = std::move(refined);
    }
    return std::nullopt;
}

} // namespace

int Automaton::addNode()
{
    nodes.emplace_back();
    return static_cast<int>(nodes.size()) - 1;
}

void Automaton::addEdge(int from, int label, int to)
{
    nodes[from].edges.push_back({label, to});
}

std::optional<Automaton> minimalAutomaton(const Automaton& automaton, std::int64_t& stepsLeft)
{
    const std::optional<Automaton> result = deterministic(automaton, stepsLeft);
    return result ? merged(*result, stepsLeft) : std::nullopt;
}

} // namespace syntagma::ttp
