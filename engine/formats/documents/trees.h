// The Penn Treebank's bracketed trees. Their words and tags are kept, and their phrases are not.
#pragma once

#include "engine/formats/documents/passage_builder.h"
#include "engine/formats/input/text_stream.h"

namespace syntagma {

bool looksLikeTrees(std::string_view head);
void readTrees(TextStream& text, const ReadOptions& options, PassageBuilder& passages);

} // namespace syntagma
