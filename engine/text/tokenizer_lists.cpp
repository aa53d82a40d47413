#include "engine/text/tokenizer_lists.h"

#include "engine/core/error.h"
#include "engine/core/resources.h"
#include "engine/core/unicode.h"
#include "engine/formats/input/text_file.h"
#include "engine/text/characters.h"

#include <QObject>

#include <sstream>

namespace syntagma::text {
namespace {

struct Entry {
    std::string text;
    std::int64_t line = 0;
};

std::vector<Entry> readEntries(const QString& path)
{
    std::vector<Entry> entries;
    std::istringstream lines(readTextFile(path));
    std::int64_t lineNumber = 0;
    for (std::string line; std::getline(lines, line);) {
        ++lineNumber;
        std::istringstream words(foldedSpelling(line.substr(0, line.find('#'))));
        for (std::string word; words >> word;) {
            entries.push_back({word, lineNumber});
        }
    }
    return entries;
}

TextSet readWords(const QString& name)
{
    TextSet words;
    for (Entry& entry : readEntries(resourcePath(name))) {
        if (entry.text.ends_with('.')) {
            entry.text.pop_back();
        }
        // The tokenizer looks up outlines.
        Outline outline;
        outline.assign(entry.text);
        words.insert(outline.characters);
    }
    return words;
}

TextMap<std::size_t> readFusedWords(const QString& name)
{
    const QString path = resourcePath(name);
    TextMap<std::size_t> words;
    for (Entry& entry : readEntries(path)) {
        const std::size_t bar = entry.text.find('|');
        if (bar == 0 || bar >= entry.text.size() - 1) {
            throw Error(path, entry.line,
                        QObject::tr("\"%1\" needs a | between its two parts")
                            .arg(QString::fromStdString(entry.text)));
        }
        words.emplace(entry.text.erase(bar, 1), bar);
    }
    return words;
}

} // namespace

TokenizerLists TokenizerLists::load()
{
    return {.abbreviations = readWords("wordlists/abbreviations.txt"),
            .abbreviationsBeforeNumbers = readWords("wordlists/abbreviations-before-numbers.txt"),
            .hyphenPrefixes = readWords("wordlists/hyphen-prefixes.txt"),
            .units = readWords("wordlists/units.txt"),
            .fusedWords = readFusedWords("wordlists/fused-words.txt")};
}

} // namespace syntagma::text
