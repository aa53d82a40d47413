// The system's Hunspell dictionaries, for the base forms that they know.
#pragma once

#include <QString>

#include <memory>
#include <optional>
#include <string>

class Hunspell;

namespace syntagma {

/// For one thread.
class SpellingDictionary {
public:
    /// The path of a language's dictionary without its ending: under the folders of $DICPATH if that is set,
    /// and else under "hunspell" in the user's and the system's data folders.
    static std::optional<QString> find(const QString& language);

    explicit SpellingDictionary(const QString& path);
    ~SpellingDictionary();

    /// Nothing for a word that it does not know. A prefix stays: "unhappier" gives "unhappy".
    std::optional<std::string> baseOf(const std::string& word);

private:
    std::unique_ptr<Hunspell> m_hunspell;
    std::string m_encoding;
};

} // namespace syntagma
