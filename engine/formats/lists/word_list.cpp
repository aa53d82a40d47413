#include "engine/formats/lists/word_list.h"

#include "engine/core/language.h"
#include "engine/core/resources.h"
#include "engine/core/unicode.h"
#include "engine/formats/tables/list_file.h"

#include <QRegularExpression>

namespace syntagma {

TextSet readWordList(const QString& path, const ProblemSink& notes)
{
    static const QStringList headings = {"stop word", "stop words", "stop list", "word", "words", "item"};
    // Snowball's lists have their comments after a bar.
    static const QRegularExpression comment(R"((^|\s)[|#]\s.*|\s\|$)");
    // A comma between digits is part of a number, and one by itself is an entry.
    static const QRegularExpression separator(R"(\s+|(?<=[^\s\d])[,;]|(?<=\d)[,;](?!\d))",
                                              QRegularExpression::UseUnicodePropertiesOption);
    const auto isLetter = [](QChar character) {
        return character.isLetter();
    };
    TextSet words;
    for (QString& entry : readEntries(path, headings, TableContent::Words, {}, notes)) {
        const bool isOneWord = std::ranges::all_of(entry, isLetter);
        for (const QString& word :
             isOneWord ? QStringList(entry) : entry.remove(comment).split(separator, Qt::SkipEmptyParts)) {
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
