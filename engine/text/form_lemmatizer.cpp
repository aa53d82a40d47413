#include "engine/text/form_lemmatizer.h"

#include "engine/core/language.h"
#include "engine/core/unicode.h"
#include "engine/formats/input/scanning.h"
#include "engine/text/characters.h"

#include <QObject>

#include <algorithm>

namespace syntagma {
namespace {

/// Some 35 MB.
constexpr std::size_t mostRememberedLemmas = 250'000;

bool hasLetter(std::string_view form)
{
    constexpr unsigned char punctuationLead = 0xE2; // Of dashes, quotation marks and symbols in UTF-8.
    return std::ranges::any_of(form, text::isLetter) ||
           (!isAscii(form) && static_cast<unsigned char>(form.front()) != punctuationLead);
}

std::string capitalized(std::string_view word)
{
    if (static_cast<unsigned char>(word.front()) <= '~') {
        return text::toUpper(word.front()) + std::string(word.substr(1));
    }
    const QString units = QString::fromUtf8(word);
    return (units.left(1).toUpper() + units.mid(1)).toStdString();
}

} // namespace

FormLemmatizer::FormLemmatizer(const QString& language, const LemmaList* list)
    : m_list(list),
      m_dictionaryPath(list == nullptr ? SpellingDictionary::find(language) : std::nullopt),
      m_snowball(language),
      m_joinsCompounds(joinsCompounds(language))
{
}

QString FormLemmatizer::shortcoming(const QString& language)
{
    if (SpellingDictionary::find(language)) {
        return {};
    }
    const QString result = Snowball(language).knowsLanguage() ? QObject::tr("stems stand in for lemmas")
                                                              : QObject::tr("each word is its own lemma");
    return QObject::tr("no Hunspell dictionary for %1 is installed, so %2. Install one (on Debian, a package "
                       "hunspell-%3), or give a lemma list")
        .arg(languageTitle(language), result, baseLanguage(language));
}

void FormLemmatizer::lemmatize(Sentence& sentence)
{
    bool opens = true;
    for (Token& token : sentence.tokens) {
        const bool isWord = hasLetter(token.form);
        if (token.lemma.empty() && !isWord) {
            token.lemma = token.form;
        } else if (token.lemma.empty()) {
            TextMap<std::string>& remembered = m_remembered[opens ? 1 : 0];
            auto known = remembered.find(token.form);
            if (known == remembered.end()) {
                if (remembered.size() == mostRememberedLemmas) {
                    remembered.clear();
                }
                known = remembered.emplace(token.form, lemmaOf(plainSpelling(token.form), opens)).first;
            }
            token.lemma = known->second;
        }
        opens = opens && !isWord;
    }
}

std::string FormLemmatizer::lemmaOf(const std::string& form, bool opensSentence)
{
    const std::string lower = lowerSpelling(form);
    if (m_list == nullptr && !m_dictionaryPath) {
        return m_snowball.stemOf(lower);
    }
    // The capital of a first word says nothing, and one in the middle of a sentence may make it another word.
    std::vector<std::string> spellings = {opensSentence ? lower : form, opensSentence ? form : lower,
                                          capitalized(lower)};
    spellings.erase(std::unique(spellings.begin(), spellings.end()), spellings.end());
    for (const std::string& spelling : spellings) {
        if (std::optional<std::string> lemma = lookUp(spelling)) {
            return std::move(*lemma);
        }
    }
    return lookUpHead(form).value_or(form);
}

std::optional<std::string> FormLemmatizer::lookUp(const std::string& form)
{
    if (m_list != nullptr) {
        const std::vector<std::string_view> lemmas = m_list->lemmasOf(form);
        return lemmas.empty() ? std::nullopt : std::optional<std::string>(lemmas.front());
    }
    if (!m_dictionary) {
        m_dictionary.emplace(*m_dictionaryPath);
    }
    return m_dictionary->baseOf(form);
}

/// Hunspell takes compounds apart by itself.
std::optional<std::string> FormLemmatizer::lookUpHead(const std::string& form)
{
    constexpr std::size_t shortestModifier = 3;
    constexpr std::size_t shortestHead = 5;
    if (m_list == nullptr || !m_joinsCompounds) {
        return std::nullopt;
    }
    const bool isNoun = lowerSpelling(form) != form;
    for (std::size_t cut = shortestModifier; cut + shortestHead <= form.size(); ++cut) {
        if (scanning::continuesCharacter(form[cut])) {
            continue;
        }
        const std::string head = form.substr(cut);
        if (const std::optional<std::string> lemma = lookUp(isNoun ? capitalized(head) : head)) {
            return form.substr(0, cut) + (lowerSpelling(head) == head ? lowerSpelling(*lemma) : *lemma);
        }
    }
    return std::nullopt;
}

void applyLemmaList(Token& token, const LemmaList& list)
{
    std::vector<std::string_view> lemmas = list.lemmasOf(token.form);
    if (lemmas.empty() && token.folded != token.form && !token.xpos.starts_with("NNP")) {
        lemmas = list.lemmasOf(token.folded);
    }
    if (!lemmas.empty() && std::ranges::find(lemmas, token.lemma) == lemmas.end()) {
        token.lemma = lemmas.front();
    }
}

} // namespace syntagma
