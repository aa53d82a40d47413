// Reads no more of a block than a search needs, and so without the lexicon and the pair counts, which take
// far longer to load than a query to answer. Blocks come whole, whatever a subcorpus selects.
#pragma once

#include "engine/core/progress.h"
#include "engine/corpus/bit_set.h"
#include "engine/corpus/corpus.h"

namespace syntagma {

/// With the corpus's ids, and without pairs. Whoever looks an id up in the lexicon must check its range.
TokenBlock loadColumns(const Corpus& corpus, std::int64_t block, BlockDepth depth);
TextBlock loadText(const Corpus& corpus, std::int64_t block, const TokenBlock& columns);
std::int64_t blockOfToken(const Corpus& corpus, TokenNumber token);
bool blockHasAny(const Corpus& corpus, std::int64_t block, const TokenSet& tokens);

struct ColumnScan {
    QString stage; ///< For the progress report.
    BlockDepth depth = BlockDepth::Entries;
    int threads = 0;
};

/// Is given a block with the number of its first token, on any thread.
using ColumnReader = std::function<std::vector<std::uint32_t>(const TokenBlock&, TokenNumber first)>;

/// What `read` finds in the blocks that hold any of the tokens, joined in the order of the corpus.
std::vector<std::uint32_t> gatherColumns(const Corpus& corpus, const TokenSet& tokens, const ColumnScan& scan,
                                         Progress& progress, const ColumnReader& read);

} // namespace syntagma
