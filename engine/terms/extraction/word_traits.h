// What term extraction needs to know of a word, worked out once for each entry of the lexicon.
#pragma once

#include "engine/core/progress.h"
#include "engine/statistics/reference_list.h"

namespace syntagma::extraction {

/// A hash of letters under which joining texts is joining their keys, so that "gear" + "box" is "gearbox".
class TermKey {
public:
    TermKey() = default;
    /// Hyphens and spaces are passed over.
    explicit TermKey(std::string_view text);

    TermKey operator+(const TermKey& next) const
    {
        TermKey joined;
        joined.m_value = m_value * next.m_scale + next.m_value;
        joined.m_scale = m_scale * next.m_scale;
        return joined;
    }
    /// 63 bits, so that a flag fits beside it.
    [[nodiscard]] std::uint64_t hash() const { return mix(m_value, m_scale) >> 1; }

private:
    std::uint64_t m_value = 0;
    std::uint64_t m_scale = 1;
};

enum class WordClass : std::uint8_t {
    Other,
    Noun,
    Adjective,
    Participle,
    Link, ///< A preposition that the language builds terms with.
    Article,
    Hyphen,
    Possessive,
};

struct WordTraits {
    TermKey key;           ///< Of the word's commonest lemma.
    float specificity = 1; ///< From 0, for a word that the corpus hardly uses, towards 1.
    WordClass wordClass = WordClass::Other;
    bool isName = false;
    bool isAbbreviation = false; ///< Then the key is that of its long form.
    bool joinsByHyphen = false;  ///< It may be part of a compound such as "3-phase" or "on-line".
    bool hasLetter = false;
};

/// Whether a noun comes before its modifiers, as in French.
bool putsHeadFirst(const QString& language);

/// By entry. Without a reference all words are equally specific.
std::vector<WordTraits> wordTraits(const Lexicon& lexicon, const QString& language,
                                   const ReferenceList* reference, const Progress& progress);

} // namespace syntagma::extraction
