// Writes the positional index as the blocks of a corpus go by, with one segment in memory. The parts depend
// only on the blocks, not on how many imports brought them.
#pragma once

#include "engine/core/progress.h"
#include "engine/corpus/index_parts.h"
#include "engine/corpus/lexicon.h"
#include "engine/corpus/storage.h"

namespace syntagma {

class Corpus;

/// In tokens. A segment ends with the block that reaches it.
constexpr std::size_t indexSegmentSize = std::size_t{1} << 21;

/// Indexes a stored corpus anew from its blocks. Whatever changes blocks or their keys other than through a
/// CorpusBuilder must call this afterwards.
void writeIndex(const Corpus& corpus, CorpusSink& sink, Progress& progress,
                std::size_t segmentSize = indexSegmentSize);

class IndexWriter {
public:
    explicit IndexWriter(CorpusSink& sink, std::size_t segmentSize = indexSegmentSize);

    /// Goes on from a stored corpus: reads its last segment again, and any blocks that its index lacks.
    void resume(const CorpusSource& existing);
    /// The next block, with the corpus's entries. Contractions are counted from its first token.
    void add(const TokenBlock& block, std::span<const Contraction> contractions);
    /// The blocks that have not been added yet.
    void addRest(const Corpus& corpus, Progress& progress);
    /// Instead of all these: goes on from a stored corpus in which one block is now another with the same
    /// tokens.
    void replace(const Corpus& corpus, std::int64_t number, const TokenBlock& block,
                 const Progress& progress);
    void finish(const Lexicon& lexicon, const Progress& progress);

private:
    void addStored(const Corpus& corpus, std::int64_t number, const TokenBlock* replacement);
    void closeSegment();
    void writePages();
    void writeBuckets(const Lexicon& lexicon, const Progress& progress);

    CorpusSink& m_sink;
    std::size_t m_segmentSize;
    IndexDirectory m_directory;

    // The open segment.
    IndexSegment m_segment;
    std::int64_t m_tokensBefore = 0;
    std::vector<Id> m_entries; ///< For each token.
    CorpusOutline m_outline;
};

} // namespace syntagma
