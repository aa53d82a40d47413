// The text of a block, and where each token lies in it.
#pragma once

#include "engine/corpus/block.h"

namespace syntagma {

/// What only showing and exporting need.
struct TextBlock {
    struct Placement {
        std::uint32_t begin = 0;
        std::uint32_t end = 0;
        bool spaceAfter = true;
        bool skipped = false;

        bool operator==(const Placement&) const = default;
    };

    std::vector<std::string> texts;                         ///< For each passage.
    std::vector<std::optional<ConlluRemainder>> remainders; ///< For each sentence.
    std::vector<Placement> placements;                      ///< For each token.

    void write(ByteWriter& writer, const TokenBlock& tokens) const;
    /// Refuses bytes that do not fit the block's tokens.
    static TextBlock read(ByteReader& reader, const TokenBlock& tokens);
};

/// A passage of a stored TextBlock, for whoever needs only a few. It points into the reader's bytes.
struct StoredPassage {
    std::string_view text;
    std::string_view surprises; ///< The tokens that do not lie where the text suggests.
    std::uint32_t tokenCount = 0;

    static std::vector<StoredPassage> readAll(ByteReader& reader, const TokenBlock& tokens);
    void appendPlacements(std::vector<TextBlock::Placement>& placements, const QString& origin) const;
};

/// Tokens that are written as one word which does not fall into their forms: "zum" for "zu" and "dem".
struct Contraction {
    std::uint32_t first = 0;
    std::uint32_t size = 0;
    std::string text;
};

std::vector<Contraction> contractionsOf(const TokenBlock& tokens, const TextBlock& text);

} // namespace syntagma
