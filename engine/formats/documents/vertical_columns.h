// What the columns of a vertical file hold: as its first line declares, or else as their values show.
#pragma once

#include "engine/corpus/sentence.h"

namespace syntagma {

/// The names of the columns follow it, up to the end of the comment.
constexpr std::string_view columnDeclaration = "<!-- #vrt positional-attributes:";

/// Whether the line is a tag or a comment, and no token.
bool isStructureLine(std::string_view line);

/// From 0, which is the word and so means none.
struct VerticalColumns {
    std::size_t xpos = 0;
    std::size_t upos = 0;
    std::size_t lemma = 0;
    std::size_t head = 0;
    std::size_t relation = 0;
    std::size_t count = 1;
    bool isDeclared = false;
    bool lemmasEndInClass = false; ///< As in "dog-n".
    bool hasEnglishTags = false;
    bool hasTreeTaggerTags = false;
};

VerticalColumns verticalColumns(std::string_view head);
/// Penn's tag for one of TreeTagger's for English, such as VBD for VVD. Any other stays.
std::string pennTagOf(std::string_view treeTaggerTag);

} // namespace syntagma
