// What the parsers learn from.
#pragma once

#include "engine/corpus/sentence.h"

namespace syntagma {

/// A sentence with its right tree under the tags that the parser will meet, and the right tags beside it.
struct Example {
    Sentence sentence;
    std::vector<std::string> rightTags;
};

} // namespace syntagma
