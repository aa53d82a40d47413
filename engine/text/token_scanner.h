// The tokenizer's rules: where the tokens end within a chunk, which is a stretch of text without white space.
#pragma once

#include "engine/text/tokenizer_lists.h"

namespace syntagma::text {

class TokenScanner {
public:
    /// `chunk` is ASCII or an Outline's characters.
    TokenScanner(const TokenizerLists& lists, std::string_view chunk, bool numberFollows)
        : m_lists(lists), m_chunk(chunk), m_numberFollows(numberFollows)
    {
    }

    /// Always beyond `start`.
    [[nodiscard]] std::size_t tokenEnd(std::size_t start) const;
    /// Of what stays whole in any language: an address, "C++" or "LR(k)". `start` where none starts there.
    [[nodiscard]] std::size_t nameEnd(std::size_t start) const;

private:
    // Each returns `start` where no such token starts there.
    [[nodiscard]] std::size_t webAddressEnd(std::size_t start) const;
    [[nodiscard]] std::size_t mailAddressEnd(std::size_t start) const;
    [[nodiscard]] std::size_t numberPatternEnd(std::size_t start) const;
    [[nodiscard]] std::size_t cliticEnd(std::size_t start) const;
    [[nodiscard]] std::size_t emoticonEnd(std::size_t start) const;

    [[nodiscard]] std::size_t punctuationEnd(std::size_t start) const;
    [[nodiscard]] std::size_t wordEnd(std::size_t start) const;

    // For a word from `start` that has got as far as the mark at `end`.
    [[nodiscard]] bool continuesOver(std::size_t start, std::size_t end) const;
    [[nodiscard]] bool continuesOverStop(std::size_t start, std::size_t end) const;
    [[nodiscard]] bool isAbbreviation(std::size_t start, std::size_t end) const;
    [[nodiscard]] std::size_t suffixEnd(std::size_t start, std::size_t end) const;
    [[nodiscard]] std::size_t firstPartEnd(std::size_t start, std::size_t end) const;

    /// A space outside the chunk, on either side.
    [[nodiscard]] char at(std::size_t index) const { return index < m_chunk.size() ? m_chunk[index] : ' '; }
    [[nodiscard]] bool matches(std::size_t start, std::string_view pattern) const;
    /// Empty for a stretch longer than any entry of a list.
    [[nodiscard]] std::string listKey(std::size_t start, std::size_t end) const;
    template <typename Predicate>
    [[nodiscard]] std::size_t runEnd(std::size_t start, Predicate belongs) const;

    const TokenizerLists& m_lists;
    std::string_view m_chunk;
    bool m_numberFollows;
};

} // namespace syntagma::text
