// A block as it is stored, and the way from there to its columns. Only loading touches the storage; any
// thread may unpack.
#pragma once

#include "engine/corpus/block.h"
#include "engine/corpus/storage.h"

namespace syntagma {

/// A part that the depth does not need is empty.
struct PackedBlock {
    std::int64_t number = 0;
    BlockDepth depth = BlockDepth::Pairs;
    std::string keys;
    std::string tokens;
    std::string termKeys;
    std::string pairs;
    std::string text; ///< Only if it was asked for.

    static PackedBlock load(const CorpusSource& source, std::int64_t number, BlockDepth depth, bool withText);
    /// Needs all the parts.
    void store(CorpusSink& sink) const;
};

/// Raises the Error for a corpus whose parts do not fit together.
void requireIntact(bool intact, const QString& origin);

/// With the ids that the block gave out itself, which are not checked.
TokenBlock unpackOwnIds(const PackedBlock& packed, const QString& origin);

/// The corpus's ids stay below these.
struct IdLimits {
    std::size_t entries = std::numeric_limits<Id>::max();
    std::size_t labels = std::numeric_limits<Id>::max();
    std::size_t terms = std::numeric_limits<Id>::max();
};

/// With the corpus's ids. Raises an Error for a block that does not fit the summary or the limits.
TokenBlock unpack(const PackedBlock& packed, const CorpusSummary& summary, const IdLimits& limits,
                  const QString& origin);

} // namespace syntagma
