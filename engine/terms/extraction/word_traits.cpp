#include "engine/terms/extraction/word_traits.h"

#include "engine/core/resources.h"
#include "engine/core/unicode.h"
#include "engine/formats/lists/word_list.h"

#include <QStringList>

#include <algorithm>

namespace syntagma::extraction {
namespace {

/// A word that is this many times as frequent as in the reference has a specificity of one half.
constexpr double halfwayRatio = 10;

struct Language {
    const char* code;
    bool headFirst;
    const char* links;
};

constexpr Language languages[] = {
    {"ca", true, "de d' a"}, {"de", false, "von"},    {"en", false, "of"},
    {"es", true, "de a"},    {"fr", true, "de d' à"}, {"it", true, "di d' da a"},
    {"nl", false, "van"},    {"pt", true, "de a"},    {"ro", true, "de"},
};

Language languageOf(const QString& code)
{
    const QString primary = primaryLanguage(code);
    const auto* found =
        std::ranges::find_if(languages, [&](const Language& language) { return primary == language.code; });
    return found == std::end(languages) ? Language{"", false, ""} : *found;
}

struct Shape {
    bool isWord = false; ///< No symbol of a formula, address or number.
    bool isAlphanumeric = true;
    bool hasLetter = false;
    bool hasLowerCase = false;
    bool isCapitalized = false;
};

Shape shapeOf(std::string_view form)
{
    const QList<uint> characters = QString::fromStdString(plainSpelling(form)).toUcs4();
    Shape shape;
    bool hasSign = false;
    bool hasOtherMark = false;
    for (const char32_t character : characters) {
        shape.hasLetter = shape.hasLetter || QChar::isLetter(character);
        shape.hasLowerCase = shape.hasLowerCase || QChar::isLower(character);
        if (character == '/' || character == '+') {
            hasSign = true;
        } else if (!QChar::isLetterOrNumber(character) && !QChar::isMark(character) && character != '-') {
            hasOtherMark = true;
        }
    }
    shape.isCapitalized = shape.hasLowerCase && QChar::isUpper(characters.front());
    // "I/O", "C++" and "AI" are words, but "m/s" and "dx" are not.
    const int shortest = shape.hasLowerCase ? 3 : 2;
    shape.isAlphanumeric = !hasOtherMark && !(hasSign && shape.hasLowerCase);
    shape.isWord = shape.isAlphanumeric && characters.size() >= shortest &&
                   QChar::isLetter(characters.front()) && characters.back() != '-';
    return shape;
}

/// Treebanks tag the first word of "Baltic Sea" as an adjective.
bool isName(std::string_view upos, const Shape& shape)
{
    return upos == "PROPN" || (upos == "ADJ" && shape.isCapitalized);
}

/// "D1" or "S14", which mostly label an item, as a name does.
bool isLabel(std::string_view form)
{
    return form.size() > 1 &&
           std::all_of(form.begin() + 1, form.end(), [](char byte) { return byte >= '0' && byte <= '9'; });
}

/// "CPUs", which lemmatizers tend to leave as it is.
bool isPluralAcronym(std::string_view form)
{
    return form.size() > 2 && form.back() == 's' &&
           std::all_of(form.begin(), form.end() - 1, [](char byte) { return byte >= 'A' && byte <= 'Z'; });
}

class Classifier {
public:
    Classifier(const Lexicon& lexicon, const QString& language) : m_lexicon(lexicon)
    {
        for (const QString& link : QString(languageOf(language).links).split(' ')) {
            m_links.insert(link.toStdString());
        }
        const QString list = QStringLiteral("wordlists/non-terms-%1.txt").arg(primaryLanguage(language));
        if (const std::optional<QString> path = findResource(list)) {
            m_excluded = readWordList(*path);
        }
    }

    [[nodiscard]] WordClass classOf(const LexiconEntry& entry, const Shape& shape) const
    {
        const std::string& word = m_lexicon.spellings[entry.word];
        const std::string& upos = m_lexicon.labels[entry.upos];
        const std::string& xpos = m_lexicon.labels[entry.xpos];
        if (word == "-") {
            return WordClass::Hyphen;
        }
        if (upos == "ADP" && m_links.contains(word)) {
            return WordClass::Link;
        }
        if (upos == "DET") {
            return WordClass::Article;
        }
        if (xpos == "POS") {
            return WordClass::Possessive;
        }
        if (!shape.isWord || m_excluded.contains(word) ||
            m_excluded.contains(m_lexicon.spellings[entry.lemma])) {
            return WordClass::Other;
        }
        if (upos == "NOUN" || upos == "PROPN") {
            return WordClass::Noun;
        }
        if (upos == "ADJ" && xpos != "JJR" && xpos != "JJS") {
            return WordClass::Adjective;
        }
        return upos == "VERB" ? WordClass::Participle : WordClass::Other;
    }

private:
    const Lexicon& m_lexicon;
    TextSet m_links;
    TextSet m_excluded;
};

/// For each word, by its id among the spellings, the entry that tells its lemma: its commonest as a common
/// noun, or else as an adjective. So a slip of the tagger splits no term, and a participle stays itself.
std::vector<const LexiconEntry*> lemmaEntries(const Lexicon& lexicon)
{
    const auto precedence = [&](const LexiconEntry& entry) {
        return std::pair(lexicon.labels[entry.upos] == "NOUN", entry.count);
    };
    std::vector<const LexiconEntry*> best(lexicon.spellings.size());
    for (const LexiconEntry& entry : lexicon.entries) {
        const std::string& upos = lexicon.labels[entry.upos];
        const bool isNominal = upos == "NOUN" || upos == "ADJ";
        if (isNominal && hasLetter(lexicon.spellings[entry.lemma]) &&
            (best[entry.word] == nullptr || precedence(entry) > precedence(*best[entry.word]))) {
            best[entry.word] = &entry;
        }
    }
    return best;
}

/// Both sides count the forms that the corpus has of a lemma, so the reference needs no lemmas.
void weigh(std::vector<WordTraits>& traits, const Lexicon& lexicon, const ReferenceList& reference)
{
    struct Counts {
        std::int64_t here = 0;
        std::int64_t there = 0;
    };
    tsl::robin_map<std::uint64_t, Counts> lemmas;
    std::vector<bool> isCounted(lexicon.spellings.size());
    std::int64_t total = 0;
    for (std::size_t index = 0; index < traits.size(); ++index) {
        const LexiconEntry& entry = lexicon.entries[index];
        Counts& counts = lemmas[traits[index].key.hash()];
        counts.here += entry.count;
        counts.there += isCounted[entry.word] ? 0 : reference.count(lexicon.spellings[entry.word]);
        isCounted[entry.word] = true;
        total += traits[index].hasLetter ? entry.count : 0;
    }
    const double scale =
        static_cast<double>(reference.total()) / static_cast<double>(std::max<std::int64_t>(total, 1));
    for (WordTraits& word : traits) {
        const Counts& counts = lemmas[word.key.hash()];
        const double ratio =
            scale * static_cast<double>(counts.here) / static_cast<double>(counts.there + reference.floor());
        // References list no numbers, which would make them all look rare.
        word.specificity = word.hasLetter ? static_cast<float>(ratio / (ratio + halfwayRatio)) : 0;
    }
}

} // namespace

TermKey::TermKey(std::string_view text)
{
    constexpr std::uint64_t base = 0x9E3779B97F4A7C15;
    for (const char byte : text) {
        if (byte != '-' && byte != ' ') {
            m_value = (m_value + static_cast<unsigned char>(byte)) * base;
            m_scale *= base;
        }
    }
}

bool putsHeadFirst(const QString& language)
{
    return languageOf(language).headFirst;
}

std::vector<WordTraits> wordTraits(const Lexicon& lexicon, const QString& language,
                                   const ReferenceList* reference, const Progress& progress)
{
    const Classifier classifier(lexicon, language);
    const std::vector<const LexiconEntry*> lemmaEntry = lemmaEntries(lexicon);
    std::vector<WordTraits> traits;
    traits.reserve(lexicon.entries.size());
    for (const LexiconEntry& entry : lexicon.entries) {
        progress.check();
        const std::string_view form = lexicon.spellings[entry.form];
        const Shape shape = shapeOf(form);
        const Id lemma = lemmaEntry[entry.word] != nullptr ? lemmaEntry[entry.word]->lemma : entry.word;
        const std::string_view stem =
            isPluralAcronym(form) ? form.substr(0, form.size() - 1) : lexicon.spellings[lemma];
        traits.push_back({.key = TermKey(foldedSpelling(stem)),
                          .wordClass = classifier.classOf(entry, shape),
                          .isName = isName(lexicon.labels[entry.upos], shape) || isLabel(form),
                          .joinsByHyphen = shape.isAlphanumeric,
                          .hasLetter = shape.hasLetter});
    }
    if (reference != nullptr) {
        weigh(traits, lexicon, *reference);
    }
    return traits;
}

} // namespace syntagma::extraction
