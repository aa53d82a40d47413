// From a score for every possible arc to a tree with one root.
#pragma once

#include "engine/vectors/matrix.h"

namespace syntagma::dependency {

/// For one thread at a time.
class TreeFinder {
public:
    /// `scores` is by dependent and head, with the root at position 0; so is the result, which lasts until
    /// the next call. Each word takes its best head if that makes a tree, as it does in most sentences, and
    /// arcs may then cross. Otherwise Eisner's algorithm finds the best tree in which none do.
    const std::vector<std::size_t>& bestTree(const vectors::Matrix& scores);

private:
    /// The best score of a span, and where its two parts meet.
    struct Span {
        float score = 0;
        std::uint32_t split = 0;
    };

    bool takeBestHeads(const vectors::Matrix& scores);
    void fillSpans(const vectors::Matrix& scores);
    void readComplete(std::size_t head, std::size_t end);
    Span& complete(std::size_t head, std::size_t end) { return m_complete[head * m_heads.size() + end]; }
    Span& arc(std::size_t head, std::size_t dependent) { return m_arcs[head * m_heads.size() + dependent]; }

    std::vector<std::size_t> m_heads;
    std::vector<Span> m_complete; ///< A head with all that it governs up to one end.
    std::vector<Span> m_arcs;     ///< A head, a dependent, and all between them.
};

} // namespace syntagma::dependency
