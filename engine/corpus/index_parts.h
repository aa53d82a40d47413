// The positional index as it is stored. A segment is a run of blocks with some two million tokens. Its pages
// list the tokens of each lexicon entry, and its outline gives its sentences. Buckets lead from a spelling to
// its entries, and the directory tells where everything is.
#pragma once

#include "engine/corpus/bit_set.h"
#include "engine/corpus/text_block.h"

namespace syntagma {

struct IndexSegment {
    std::int64_t firstBlock = 0;
    std::int64_t endBlock = 0;
    std::int64_t firstPage = 0; ///< Far from the last segment's, so that any segment can be written anew.
    std::vector<Id> pageStarts; ///< The first entry of each page.
};

struct IndexDirectory {
    std::vector<IndexSegment> segments;
    std::vector<TokenNumber> documentStarts;
    Id entryCount = 0;
    std::uint32_t bucketCount = 0;
    std::uint32_t longestContraction = 0; ///< In tokens; 0 where there is none.

    [[nodiscard]] std::int64_t blockCount() const { return segments.empty() ? 0 : segments.back().endBlock; }
    /// An empty segment after the last.
    [[nodiscard]] IndexSegment nextSegment() const;

    void write(ByteWriter& writer) const;
    static IndexDirectory read(ByteReader& reader);
};

/// The directory is part 0 of its kind. This one lists the distinct pairs of tags, and each entry's pair.
constexpr std::int64_t tagTableNumber = 1;

struct SentenceTraits {
    ParseKind parse;
    bool opensParagraph = false;
    bool runningText = true;
};

/// The sentences and contractions of a segment, or of several joined.
struct CorpusOutline {
    std::vector<TokenNumber> sentenceStarts = {0}; ///< And last the end of all.
    std::vector<SentenceTraits> sentences;
    std::vector<Contraction> contractions;

    [[nodiscard]] std::int64_t sentenceOf(TokenNumber token) const;

    void write(ByteWriter& writer) const;
    /// Adds the segment that follows.
    void append(ByteReader& reader);
};

/// How a spelling belongs to an entry: bits of the number that a bucket stores with it.
enum SpellingRole : std::uint8_t { IsForm = 1, IsLemma = 2 };
constexpr unsigned spellingRoleBits = 2;

/// The same for all spellings that differ only in case and accents.
std::uint32_t bucketOf(std::string_view spelling, std::uint32_t bucketCount);

} // namespace syntagma
