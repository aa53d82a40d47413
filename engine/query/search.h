// Finds the hits of a query: plain words with wildcards, or CQL. docs/concordance.md describes the language.
//
//     const query::Hits hits = query::search(corpus, R"([lemma="memory"])", {}, progress);
#pragma once

#include "engine/core/progress.h"
#include "engine/corpus/bit_set.h"

#include <optional>

namespace syntagma {
class Corpus;
}

namespace syntagma::query {

/// Adjacent tokens of one document, one at least. PositionalIndex tells their document and sentence.
struct Hit {
    TokenNumber begin = 0;
    TokenNumber end = 0; ///< One past the last.

    bool operator==(const Hit&) const = default;
    auto operator<=>(const Hit&) const = default;
};
using Hits = std::vector<Hit>;

struct SearchOptions {
    /// For words and lemmas without a flag of their own. If not given, case counts in CQL and not in plain
    /// words.
    std::optional<bool> matchCase;
    bool matchAccents = true;
    bool runningTextOnly =
        false; ///< Leaves out lists such as authors and keywords, as the corpus's counts do.
    int threads = 0;

    bool operator==(const SearchOptions&) const = default;
};

/// In the order of the corpus, and only those of a subcorpus. Raises a QueryError for a faulty query.
Hits search(const Corpus& corpus, const QString& query, const SearchOptions& options, Progress& progress);

struct ContextFilter {
    static constexpr int usualReach = 5;

    QString query;
    bool excludes = false;
    /// The window, in tokens of the same document: -1 is the one before a hit, 0 the hit, and 1 the one
    /// after.
    int from = -usualReach;
    int to = usualReach;

    bool operator==(const ContextFilter&) const = default;
};

/// Keeps the hits that have a token of the filter's query in their window, or else those that have none.
void filterHits(const Corpus& corpus, Hits& hits, const ContextFilter& filter, const SearchOptions& options,
                Progress& progress);

} // namespace syntagma::query
