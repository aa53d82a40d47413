// From a stored corpus back to what an import hands over, so that its text can be stored elsewhere or anew.
#pragma once

#include "engine/corpus/corpus.h"
#include "engine/corpus/corpus_builder.h"

namespace syntagma {

/// Those of a block, in order.
std::vector<AnnotatedPassage> storedPassages(const Corpus& corpus, std::int64_t block);
EncodedBlock encodeBlock(std::vector<AnnotatedPassage> passages);

/// Adds the `kept` documents of a whole corpus to the builder. A block that is kept whole is not compressed
/// again.
void copyDocuments(const Corpus& corpus, const Selection& kept, CorpusBuilder& builder, int threads,
                   Progress& progress);

} // namespace syntagma
