#include "engine/retrieval/stemmer.h"

#include "engine/formats/lists/word_list.h"

#include <QRegularExpression>

#include <algorithm>

namespace syntagma {
namespace {

bool isPlainWord(std::string_view text)
{
    return std::ranges::all_of(text, [](char byte) { return byte >= 'a' && byte <= 'z'; });
}

std::vector<std::string> indexWordsIn(std::string_view text)
{
    static const QRegularExpression pattern(
        R"(  \p{L}*n't\b                          # a negated auxiliary
           | '\p{L}{1,2}(?!\w)(?!')               # a clitic, as in "it's"
           | \p{L}{1,2}'(?=\p{L}{3}|$)            # an elision, as in "l'eau"
           | ( (?:\p{L}\.)+ \p{L}\b \.? )         # an acronym
           | \p{Ll}\.(?![^,;])                    # an initial
           | ( (?: [\p{L}\p{M}\p{N}] | (?<=\d)\.(?=\d) )++ (?: (?<=\p{L}) (?:\+\+|\#) (?!\w) )? ))",
        QRegularExpression::ExtendedPatternSyntaxOption | QRegularExpression::UseUnicodePropertiesOption);
    constexpr int acronymGroup = 1;
    constexpr int wordGroup = 2;
    std::vector<std::string> words;
    while (!text.empty()) {
        const std::string_view chunk = text.substr(0, text.find_first_of(" \t\n"));
        text.remove_prefix(std::min(chunk.size() + 1, text.size()));
        if (isPlainWord(chunk)) {
            words.emplace_back(chunk);
            continue;
        }
        for (const QRegularExpressionMatch& match : pattern.globalMatch(QString::fromUtf8(chunk))) {
            words.push_back(
                (match.captured(acronymGroup).remove('.') + match.captured(wordGroup)).toStdString());
        }
    }
    return words;
}

} // namespace

Stemmer::Stemmer(const QString& language)
    : m_snowball(language), m_stopWords(languageWordList(QStringLiteral("stop-words"), language))
{
}

std::vector<StemmedWord> Stemmer::stems(std::string_view folded)
{
    std::vector<StemmedWord> stemmed;
    for (std::string& word : indexWordsIn(folded)) {
        if (!word.empty() && !m_stopWords.contains(word)) {
            std::string stem = m_snowball.stemOf(word);
            stemmed.push_back({std::move(word), std::move(stem)});
        }
    }
    return stemmed;
}

std::uint64_t Stemmer::fingerprint() const
{
    std::uint64_t sum = 0;
    for (const std::string& word : m_stopWords) {
        sum += hashText(word);
    }
    return sum;
}

} // namespace syntagma
