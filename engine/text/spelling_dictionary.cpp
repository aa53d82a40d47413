#include "engine/text/spelling_dictionary.h"

#include "engine/core/language.h"
#include "engine/core/unicode.h"

#include <QDir>
#include <QStandardPaths>

#include <unicode/unistr.h>

#include <hunspell.hxx>
#include <mutex>

namespace syntagma {
namespace {

/// Hunspell 1.7 sets up and tears down a table that all its instances share.
std::mutex hunspellMutex;

std::string recoded(const std::string& text, const std::string& from, const std::string& to)
{
    if (from == to || isAscii(text)) {
        return text;
    }
    const icu::UnicodeString units(text.data(), static_cast<std::int32_t>(text.size()), from.c_str());
    std::string result(std::size_t{3} * units.length(), '\0');
    result.resize(units.extract(0, units.length(), result.data(), result.size(), to.c_str()));
    return result;
}

/// Hunspell strips prefixes as it does endings, but they make another word.
std::string withPrefixOf(const std::string& word, const std::string& stem)
{
    constexpr std::size_t telltaleLength = 3;
    const std::string lowerStem = lowerSpelling(stem);
    const std::string lowerWord = lowerSpelling(word);
    const std::size_t start = lowerWord.find(lowerStem.substr(0, telltaleLength));
    const bool hasPrefix = start != 0 && start != std::string::npos && lowerWord.size() == word.size();
    return hasPrefix ? word.substr(0, start) + lowerStem : stem;
}

} // namespace

std::optional<QString> SpellingDictionary::find(const QString& language)
{
    const QStringList folders = qEnvironmentVariableIsSet("DICPATH")
                                    ? qEnvironmentVariable("DICPATH").split(u':', Qt::SkipEmptyParts)
                                    : QStandardPaths::locateAll(QStandardPaths::GenericDataLocation,
                                                                "hunspell", QStandardPaths::LocateDirectory);
    const QString base = baseLanguage(language);
    for (const QString& name :
         {QString(language).replace(u'-', u'_'), base + u'_' + base.toUpper(), base, base + "_*"}) {
        for (const QDir folder : folders) {
            for (const QString& file : folder.entryList({name + ".dic"}, QDir::Files, QDir::Name)) {
                const QString path = folder.filePath(file.section(u'.', 0, -2));
                if (QFile::exists(path + ".aff")) {
                    return path;
                }
            }
        }
    }
    return std::nullopt;
}

SpellingDictionary::SpellingDictionary(const QString& path)
{
    const std::scoped_lock lock(hunspellMutex);
    m_hunspell = std::make_unique<Hunspell>(QFile::encodeName(path + ".aff").constData(),
                                            QFile::encodeName(path + ".dic").constData());
    m_encoding = m_hunspell->get_dict_encoding();
}

SpellingDictionary::~SpellingDictionary()
{
    const std::scoped_lock lock(hunspellMutex);
    m_hunspell.reset();
}

std::optional<std::string> SpellingDictionary::baseOf(const std::string& word)
{
    const std::string unicode = "UTF-8";
    std::optional<std::string> base;
    bool isKnown = false;
    for (const std::string& found : m_hunspell->stem(recoded(word, unicode, m_encoding))) {
        isKnown = true;
        // German lists parts of compounds, such as "kinder", that are no words by themselves.
        if (found.empty() || !m_hunspell->spell(found)) {
            continue;
        }
        std::string stem = withPrefixOf(word, recoded(found, m_encoding, unicode));
        if (stem == word) {
            return stem;
        }
        base = base.value_or(std::move(stem));
    }
    return isKnown && !base && m_hunspell->spell(recoded(word, unicode, m_encoding)) ? word : base;
}

} // namespace syntagma
