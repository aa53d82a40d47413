#include "engine/formats/word_list.h"

#include "engine/core/language.h"
#include "engine/core/resources.h"
#include "engine/core/unicode.h"
#include "engine/formats/text_file.h"

#include <QStringList>

namespace syntagma {

TextSet readWordList(const QString& path)
{
    TextSet words;
    for (const QString& line : QString::fromStdString(readTextFile(path)).split('\n')) {
        if (const QString word = line.trimmed(); !word.isEmpty() && !word.startsWith('#')) {
            words.insert(lowerSpelling(word.toStdString()));
        }
    }
    return words;
}

TextSet languageWordList(const QString& name, const QString& language)
{
    const std::optional<QString> path =
        findResource(QStringLiteral("wordlists/%1-%2.txt").arg(name, baseLanguage(language)));
    return path ? readWordList(*path) : TextSet();
}

} // namespace syntagma
