// Porter's Snowball stemmers.
#pragma once

#include <QString>

#include <memory>
#include <string>

struct sb_stemmer;

namespace syntagma {

/// For one thread.
class Snowball {
public:
    explicit Snowball(const QString& language);

    [[nodiscard]] bool knowsLanguage() const { return m_stemmer != nullptr; }
    /// Of a word in lower case; the word itself in a language without a stemmer.
    std::string stemOf(std::string_view word);

private:
    std::unique_ptr<sb_stemmer, void (*)(sb_stemmer*)> m_stemmer;
};

} // namespace syntagma
