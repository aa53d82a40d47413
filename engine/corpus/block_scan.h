// Goes through a corpus's blocks on several threads. Only the calling thread touches the storage; the others
// decode and work.
#pragma once

#include "engine/core/parallel.h"
#include "engine/core/progress.h"
#include "engine/corpus/corpus.h"
#include "engine/corpus/token_run.h"

namespace syntagma {

struct BlockScan {
    QString stage; ///< For the progress report.
    int threads = 0;
    BlockDepth depth = BlockDepth::Trees;
    bool withText = false;                           ///< Whether the block's text() or wording() is needed.
    std::function<bool(std::int64_t block)> selects; ///< Empty for every block of the (sub)corpus.
};

/// A block as a worker sees it. Sentences and documents have their numbers in the corpus.
class ScannedBlock {
public:
    ScannedBlock(const Corpus& corpus, PackedBlock packed);

    [[nodiscard]] const TokenBlock& tokens() const { return m_tokens; }
    [[nodiscard]] const PackedBlock& packed() const { return m_packed; }
    [[nodiscard]] std::int64_t firstSentence() const { return m_firstSentence; }
    [[nodiscard]] std::span<const Id> entriesOf(std::int64_t sentence) const;
    [[nodiscard]] std::int64_t documentOf(std::int64_t sentence) const;
    /// The first call decodes it.
    [[nodiscard]] const TextBlock& text();
    /// The forms with their spaces, and a contraction such as "zum" as the text has it.
    [[nodiscard]] std::string wording(const TokenRun& run);

private:
    const Corpus& m_corpus;
    PackedBlock m_packed;
    TokenBlock m_tokens;
    std::optional<TextBlock> m_text;
    std::int64_t m_firstSentence = 0;
    std::vector<std::int64_t> m_documents; ///< For each passage.
};

/// Each thread has its own copy of `worker`, and calls it with a ScannedBlock&. `consume` gets the results on
/// the calling thread, in the order of the corpus.
template <typename Worker, typename Consume>
void scanBlocks(const Corpus& corpus, const BlockScan& scan, Progress& progress, const Worker& worker,
                Consume consume)
{
    struct Item {
        std::int64_t number = 0;
        PackedBlock packed;
        std::invoke_result_t<Worker&, ScannedBlock&> result;
    };
    const auto work = [&corpus, own = worker](Item& item) mutable {
        ScannedBlock block(corpus, std::move(item.packed));
        item.result = own(block);
    };
    const auto produce = [&](const auto& submit) {
        for (std::int64_t number = 0; number < corpus.blockCount(); ++number) {
            if (corpus.selectsBlock(number) && (!scan.selects || scan.selects(number))) {
                submit(
                    Item{.number = number, .packed = corpus.packedBlock(number, scan.depth, scan.withText)});
            }
        }
    };
    const auto take = [&](Item& item) {
        progress.report(scan.stage, item.number, corpus.blockCount());
        consume(std::move(item.result));
    };
    runPipeline<Item>(scan.threads, produce, work, take, {}, pipeline::ProducerThread::Calling);
}

} // namespace syntagma
