// A stored corpus, read on demand. Algorithms go through its blocks as spans of integers; whoever shows or
// exports text gets sentences and passages back as they were imported.
#pragma once

#include "engine/corpus/lexicon.h"
#include "engine/corpus/packed_block.h"
#include "engine/corpus/pair_counts.h"
#include "engine/corpus/selection.h"
#include "engine/corpus/text_block.h"

#include <memory>

namespace syntagma {

class PositionalIndex;
class Progress;

struct CorpusSentence {
    std::int64_t number = 0;
    std::int64_t passage = 0; ///< The one whose text the tokens' offsets refer to.
    Document document;
    Sentence sentence;
    std::vector<Pair> pairs;
    bool tagsImported = false; ///< The tags came with the text: Analyzer::explain()'s keepTags.
};

struct CorpusPassage {
    std::int64_t document = 0;
    std::int64_t firstSentence = 0;
    /// With its text and sentences, and the heading if it opens its document.
    Passage passage;
};

/// For one thread, as it caches what it has loaded. A number out of range or a damaged part raises an Error.
///
/// A subcorpus is a Corpus too, so that an algorithm honours it without knowing:
/// - Counts are those of the selected documents: summary(), the lexicon's counts and pairCounts(). An entry
///   or a term may therefore have a count of 0.
/// - documents() leaves the others out, and in a decoded block their sentences are empty and no running text.
///   The block's columns stay whole, so go through them by sentence.
/// - Ids and numbers are those of the whole corpus, as are extent() and blockStarts. Whatever is asked for by
///   its number (a document, a passage, a sentence) is given, selected or not.
/// - An index is built from whole() and belongs to it; its hits are then tested against selection().
class Corpus {
public:
    explicit Corpus(std::shared_ptr<const CorpusSource> source);
    /// The same over a source that outlives it.
    explicit Corpus(const CorpusSource& source);
    /// A subcorpus. Counts it, in one pass over the blocks that it touches.
    Corpus(std::shared_ptr<const Corpus> whole, Selection selection, Progress& progress);

    [[nodiscard]] bool isSubcorpus() const { return m_whole != nullptr; }
    /// The corpus itself, unless it is a subcorpus.
    [[nodiscard]] const Corpus& whole() const { return m_whole ? *m_whole : *this; }
    /// Everything, unless it is a subcorpus.
    [[nodiscard]] const Selection& selection() const { return m_selection; }
    /// Whether any passage of the block is selected.
    [[nodiscard]] bool selectsBlock(std::int64_t number) const;

    [[nodiscard]] const CorpusSummary& summary() const { return m_summary; }
    /// The numbers of documents, passages and sentences stay below these.
    [[nodiscard]] const Extent& extent() const { return m_summary.blockStarts.back(); }
    [[nodiscard]] const CorpusSource& source() const { return *whole().m_source; }
    [[nodiscard]] const Lexicon& lexicon() const;
    [[nodiscard]] const PairCounts& pairCounts() const;
    /// That of whole(). The first call opens it, or builds it in memory if the project has none.
    [[nodiscard]] const PositionalIndex& index(Progress& progress) const;

    [[nodiscard]] std::int64_t blockCount() const { return std::ssize(m_summary.blockStarts) - 1; }
    /// Decodes the block at each call.
    [[nodiscard]] TokenBlock tokenBlock(std::int64_t number) const;

    /// The same in two steps, of which any thread may take the second: see block_scan.h. So may any thread
    /// call lexicon() after the first.
    [[nodiscard]] PackedBlock packedBlock(std::int64_t number, BlockDepth depth, bool withText) const;
    [[nodiscard]] TokenBlock unpackTokens(const PackedBlock& packed) const;
    [[nodiscard]] TextBlock unpackText(const PackedBlock& packed, const TokenBlock& tokens) const;

    /// The selected documents among those numbered from `first` up to `first + count`.
    [[nodiscard]] std::vector<Document> documents(std::int64_t first, std::int64_t count) const;
    [[nodiscard]] Document document(std::int64_t number) const;
    /// Neighbours are cheap, since the last block used stays decoded.
    [[nodiscard]] CorpusPassage passage(std::int64_t number) const;
    [[nodiscard]] CorpusSentence sentence(std::int64_t number) const;

    struct Location {
        const TokenBlock& block;
        const SentenceRecord& record;
    };
    /// A sentence as integers. They last until another sentence or passage is asked for.
    [[nodiscard]] Location locate(std::int64_t sentence) const;

private:
    struct OpenBlock {
        std::int64_t number = 0;
        Extent start;
        TokenBlock tokens;
        TextBlock text;
        std::vector<std::int64_t> documents; ///< For each passage.
    };
    /// The block that holds the given passage or sentence.
    const OpenBlock& blockWith(std::int64_t Extent::*unit, std::int64_t number) const;
    [[nodiscard]] Sentence restore(const OpenBlock& block, std::size_t sentence) const;

    std::shared_ptr<const CorpusSource> m_source; ///< Null in a subcorpus.
    std::shared_ptr<const Corpus> m_whole;        ///< Null in a whole corpus.
    Selection m_selection;
    QString m_origin;
    CorpusSummary m_summary;
    mutable std::optional<Lexicon> m_lexicon;
    mutable std::optional<PairCounts> m_pairCounts;
    mutable std::shared_ptr<const PositionalIndex> m_index;
    mutable std::optional<OpenBlock> m_openBlock;
};

} // namespace syntagma
