// Lemmas from a word's form alone, for a language without a trained model: from the user's list, else from
// the system's Hunspell dictionary, else Snowball's stems.
#pragma once

#include "engine/core/hash.h"
#include "engine/corpus/sentence.h"
#include "engine/formats/lists/lemma_list.h"
#include "engine/text/snowball.h"
#include "engine/text/spelling_dictionary.h"

namespace syntagma {

/// For one thread at a time.
class FormLemmatizer {
public:
    /// The list may be null, and must otherwise outlive it.
    FormLemmatizer(const QString& language, const LemmaList* list);

    /// Fills the lemmas that are empty. A word that the source lacks is its own lemma, unless it ends in a
    /// known word, in a language that joins its compounds.
    void lemmatize(Sentence& sentence);

    /// What the user should know where the lemmas are only stems or the words themselves; else empty.
    static QString shortcoming(const QString& language);

private:
    std::string lemmaOf(const std::string& form, bool opensSentence);
    std::optional<std::string> lookUp(const std::string& form);
    std::optional<std::string> lookUpHead(const std::string& form);

    const LemmaList* m_list;
    std::optional<QString> m_dictionaryPath;
    std::optional<SpellingDictionary> m_dictionary; ///< Loaded at the first word.
    Snowball m_snowball;
    bool m_joinsCompounds;
    std::array<TextMap<std::string>, 2> m_remembered; ///< The second for words that open a sentence.
};

/// For a token that a tagger has given a lemma: the list's instead, where it has the form but not with that
/// lemma.
void applyLemmaList(Token& token, const LemmaList& list);

} // namespace syntagma
