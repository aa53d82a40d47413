// Joins encoded blocks into a corpus. It keeps only the lexicon, the counts and a segment of the index in
// memory; the blocks go straight to the sink.
#pragma once

#include "engine/core/progress.h"
#include "engine/corpus/block_encoder.h"
#include "engine/corpus/corpus_tally.h"
#include "engine/corpus/index_writer.h"
#include "engine/corpus/storage.h"

namespace syntagma {

class CorpusBuilder {
public:
    /// With a source, the blocks are added to its corpus, whose ids and blocks stay as they are.
    explicit CorpusBuilder(CorpusSink& sink, const CorpusSource* existing = nullptr);

    /// Without its ranks, tags, types and distinct pairs brought up to date.
    [[nodiscard]] const CorpusSummary& summary() const { return m_tally.summary; }

    /// The first passage of the first block must open a document.
    void add(EncodedBlock block);
    /// Writes the parts that describe the whole corpus, and ends the building.
    CorpusSummary finish(const Progress& progress);

    /// Puts a block with the same tokens in the place of one of a stored corpus, and writes all that follows
    /// from that.
    static void replaceBlock(const Corpus& corpus, std::int64_t number, EncodedBlock block, CorpusSink& sink,
                             const Progress& progress);

private:
    void loadTally(const CorpusSource& existing);
    /// Gives the block its keys, and its entries and pairs the corpus's ids.
    void intern(EncodedBlock& block);
    Id internEntry(std::string_view key);
    void followDocuments(EncodedBlock& block);
    void closeDocument();

    CorpusSink& m_sink;
    CorpusTally m_tally;
    Vocabulary m_entryKeys; ///< With the ids of the lexicon's entries.
    IndexWriter m_index;
    std::optional<Document> m_openDocument;
};

} // namespace syntagma
