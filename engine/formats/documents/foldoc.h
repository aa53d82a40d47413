// The markup within the entries of FOLDOC, the Free On-line Dictionary of Computing.
#pragma once

#include "engine/corpus/passage.h"

namespace syntagma {

struct Definition {
    struct Paragraph {
        std::string text;
        bool runningText = true;
    };

    std::vector<Paragraph> paragraphs;
    std::vector<MetadataField> metadata;
};

/// Subjects, pronunciations and the date become metadata; links keep only their labels; sense numbers go.
/// Code, tables and references stay, but not as running text.
Definition foldocDefinition(std::string_view body);

/// Removes the braces around cross-references that are plain words, as any dictd dictionary may have.
std::string withoutReferenceBraces(std::string_view text);

} // namespace syntagma
