// From text to the stems that are indexed and searched for. Documents and queries go the same way.
#pragma once

#include "engine/core/hash.h"
#include "engine/text/snowball.h"

#include <vector>

namespace syntagma {

struct StemmedWord {
    std::string word;
    std::string stem;
};

/// For one thread.
class Stemmer {
public:
    /// Uses Snowball and the list "stop-words", each where the language has one.
    explicit Stemmer(const QString& language);

    /// Of text with its case folded, without stop words, clitics and initials. Words end at whatever is no
    /// letter or digit, so "time-sharing" has two; but "c++", "3.14" and "u.s.a." stay whole.
    std::vector<StemmedWord> stems(std::string_view folded);
    /// Differs if the stop list does.
    [[nodiscard]] std::uint64_t fingerprint() const;

private:
    Snowball m_snowball;
    TextSet m_stopWords;
};

} // namespace syntagma
