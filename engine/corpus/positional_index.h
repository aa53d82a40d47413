// Where each word of a corpus occurs. A look-up unpacks a few small parts, and needs neither the blocks nor
// the lexicon. To go through the blocks that hold a lemma:
//
//     const PositionalIndex& index = corpus.index(progress);
//     const TokenSet tokens = index.tokensOf(index.entriesSpelled("memory", IsLemma), progress);
//     gatherColumns(corpus, tokens, ...
//
// Token t is number t - blockStarts[block].tokens in its block's columns. For the hits of a query see
// query/search.h.
#pragma once

#include "engine/corpus/block_columns.h"
#include "engine/corpus/index_parts.h"

namespace syntagma {

/// Always that of a whole corpus: intersect with selectedTokens() for a subcorpus. For one thread.
class PositionalIndex {
public:
    /// Builds the index in memory where the corpus has none that covers it.
    PositionalIndex(const Corpus& corpus, Progress& progress);

    [[nodiscard]] std::size_t tokenCount() const { return m_blockStarts.back().tokens; }
    [[nodiscard]] std::size_t entryCount() const { return m_directory.entryCount; }
    [[nodiscard]] std::uint32_t longestContraction() const { return m_directory.longestContraction; }

    using SpellingTest = std::function<bool(std::string_view)>;
    /// The entries whose form or lemma passes the test, which may accept only what differs from `spelling` in
    /// case or accents. Without one, case is ignored.
    [[nodiscard]] EntrySet entriesSpelled(std::string_view spelling, SpellingRole role,
                                          const SpellingTest& accepts = {}) const;

    /// The entries whose universal tag and Lexicon::tag() pass the test.
    [[nodiscard]] EntrySet
    entriesTagged(const std::function<bool(std::string_view upos, std::string_view tag)>& accepts) const;

    /// The tokens of any of the entries.
    [[nodiscard]] TokenSet tokensOf(const EntrySet& entries, Progress& progress) const;
    /// The same for several sets, in one pass.
    [[nodiscard]] std::vector<TokenSet> tokensOf(std::span<const EntrySet> sets, Progress& progress) const;

    /// The same a segment at a time, counted from its `first` token. For a rare word, clearing a set of the
    /// whole corpus would be most of the work.
    void visitTokens(const EntrySet& entries, Progress& progress,
                     const std::function<void(TokenNumber first, const TokenSet& tokens)>& visit) const;

    /// And last the end of all. An empty document starts where the next one does.
    [[nodiscard]] std::span<const TokenNumber> documentStarts() const { return m_directory.documentStarts; }
    [[nodiscard]] std::int64_t documentOf(TokenNumber token) const;
    /// The first call loads it.
    [[nodiscard]] const CorpusOutline& outline() const;

private:
    class BuiltParts;

    [[nodiscard]] std::string unpack(Part part, std::int64_t number) const;
    /// Into sets in which the segment's first token has the number `first`.
    void readSegment(const IndexSegment& segment, std::span<const EntrySet> sets, std::span<TokenSet> tokens,
                     std::size_t first, Progress& progress) const;
    [[nodiscard]] std::size_t sizeOf(const IndexSegment& segment) const;

    const CorpusSource& m_source;
    QString m_origin;
    std::vector<Extent> m_blockStarts;
    std::shared_ptr<BuiltParts> m_built; ///< Null where the index is stored.
    IndexDirectory m_directory;
    mutable std::optional<CorpusOutline> m_outline;
};

/// Those of the subcorpus, or else all.
TokenSet selectedTokens(const Corpus& corpus);

} // namespace syntagma
