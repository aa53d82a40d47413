// A run of whole passages, some ten thousand tokens, as columns of integers: the unit in which a corpus is
// compressed, stored and loaded.
#pragma once

#include "engine/corpus/pair.h"
#include "engine/corpus/sentence.h"
#include "engine/corpus/summary.h"
#include "engine/corpus/vocabulary.h"

#include <span>

namespace syntagma {

struct PairOccurrence {
    Id head = 0;
    Id modifier = 0;
    PairKind kind = PairKind::LeftNoun;
    int headToken = 0; ///< In the sentence; -1 for a word that is only understood.
    int modifierToken = 0;
};

/// A stretch of one of a block's columns.
struct Range {
    std::uint32_t first = 0;
    std::uint32_t size = 0;

    template <typename Value>
    [[nodiscard]] std::span<const Value> of(const std::vector<Value>& column) const
    {
        return std::span(column).subspan(first, size);
    }
};

struct SentenceRecord {
    Range tokens;
    Range pairs;
    std::uint32_t passage = 0; ///< In the block.
    ParseKind parse;
    bool opensParagraph = false;
    bool runningText = true;
    bool tagsImported = false;
};

struct PassageRecord {
    Range sentences;
    bool opensDocument = false;
};

/// How far a block's columns are read. Each depth includes those before it.
enum class BlockDepth { Sentences, Entries, Trees, Pairs };

/// What searching and counting need.
struct TokenBlock {
    std::vector<PassageRecord> passages;
    std::vector<SentenceRecord> sentences;
    std::vector<PairOccurrence> pairs;

    // A value for each token.
    std::vector<Id> entries;   ///< Of the lexicon.
    std::vector<Id> relations; ///< Of the lexicon's labels.
    std::vector<int> heads;    ///< As Token::head.

    [[nodiscard]] Extent extent() const;
    /// All but the pairs. Ids must have been given out in the order of their first appearance.
    void write(ByteWriter& writer) const;
    static TokenBlock read(ByteReader& reader, BlockDepth depth);
};

/// The pairs of a TokenBlock, as they are stored.
struct PairColumns {
    const TokenBlock& block;

    void write(ByteWriter& writer) const;
    /// `tokens` is the block that they belong to.
    static std::vector<PairOccurrence> read(ByteReader& reader, const TokenBlock& tokens);
};

/// For each passage, the number of its document; `start` is what lies before the block.
std::vector<std::int64_t> documentsOfPassages(const TokenBlock& block, const Extent& start);

/// A stored block numbers its entries, relations and terms by itself, and these lists give the corpus's ids
/// for them. So blocks are compressed in parallel, and can move to another corpus with only their keys
/// rewritten.
struct BlockKeys {
    std::vector<Id> entries;
    std::vector<Id> relations;

    void write(ByteWriter& writer) const;
    static BlockKeys read(ByteReader& reader);
};

struct TermKeys {
    std::vector<Id> terms;

    void write(ByteWriter& writer) const { writer.column(terms); }
    static TermKeys read(ByteReader& reader) { return {reader.column()}; }
};

} // namespace syntagma
