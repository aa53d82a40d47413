// Finds the tokens of a corpus that pass a test. Words, lemmas and tags are tested once for each lexicon
// entry and then looked up in the index; only relations need the blocks.
#pragma once

#include "engine/corpus/positional_index.h"
#include "engine/query/query.h"

#include <map>

namespace syntagma::query {

class TokenFinder {
public:
    TokenFinder(const Corpus& corpus, int threads, Progress& progress);

    /// A set for each test. One pass over the index serves them all.
    std::vector<TokenSet> find(std::span<const TokenTest* const> tests);
    /// The entries that pass, where a token's entry alone decides the test.
    [[nodiscard]] std::optional<EntrySet> entriesDeciding(const TokenTest& test) const;
    /// The first token of each structure.
    [[nodiscard]] TokenSet firstTokens(Structure structure) const;
    [[nodiscard]] TokenSet lastTokens(Structure structure) const;
    [[nodiscard]] TokenSet runningText() const;

private:
    void collectLexical(const TokenTest& test, std::vector<const TokenTest*>& lexical) const;
    [[nodiscard]] EntrySet entriesOf(const TokenTest& test) const;
    [[nodiscard]] EntrySet entriesWithValue(const TokenTest& test) const;

    /// Right for the tokens that `matter`, or for all if that is null, and arbitrary for others.
    TokenSet tokensOf(const TokenTest& test, const TokenSet* matter);
    TokenSet tokensOfAll(const TokenTest& test, const TokenSet* matter);
    TokenSet tokensInTrees(const TokenTest& test, const TokenSet* matter);
    [[nodiscard]] TokenSet tokensOfDocuments(const TokenTest& test) const;
    [[nodiscard]] TokenSet contractions(const TokenTest& test) const;

    const Corpus& m_corpus;
    const PositionalIndex& m_index;
    int m_threads;
    Progress& m_progress;
    std::map<const TokenTest*, TokenSet> m_lookedUp;
};

} // namespace syntagma::query
