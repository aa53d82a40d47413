// Two made-up languages whose words keep the same company, with texts that are no translations of each other.
#pragma once

#include "engine/project/import.h"
#include "tests/support/scratch_folder.h"

#include <random>

namespace syntagma::twins {

constexpr int wordCount = 200;
/// The seed has the words from here on, and the gold list those before.
constexpr int firstSeedWord = 40;

inline QString spelled(int number, std::string_view consonants, const QString& ending)
{
    QString word;
    for (int syllable = 0; syllable < 3; ++syllable, number /= 7) {
        word += QChar(consonants[number % 7]) + QString(syllable == 1 ? "u" : "a");
    }
    return word + ending;
}

inline QString source(int word)
{
    return spelled(word, "bdfghkl", "k");
}

inline QString target(int word)
{
    return spelled(word * 101 % 343, "mnprtvz", "m");
}

/// One of the four words that follow a word.
inline int successor(int word, unsigned which)
{
    std::mt19937 random(4 * word + which % 4);
    return which % 4 == 0 ? (word + 1) % wordCount : static_cast<int>(random() % wordCount);
}

inline std::string text(QString (*spell)(int), unsigned seed)
{
    std::mt19937 random(seed);
    QString text;
    for (int sentence = 0; sentence < 4000; ++sentence) {
        int word = static_cast<int>(random() % wordCount);
        for (int place = 0; place < 10; ++place, word = successor(word, random())) {
            text += spell(word) + (place < 9 ? " " : ".\n");
        }
    }
    return text.toStdString();
}

inline std::string dictionary(int first, int end, bool isTurned = false)
{
    QString lines;
    for (int word = first; word < end; ++word) {
        lines +=
            isTurned ? target(word) + '\t' + source(word) + '\n' : source(word) + '\t' + target(word) + '\n';
    }
    return lines.toStdString();
}

/// A project with the corpora "de" and "en", beside seed.tsv and gold.tsv. Returns its path.
inline QString makeProject(const ScratchFolder& folder)
{
    ImportRequest request{
        .projectPath = folder.filePath("twins.syntagma"),
        .analysis = {.parser = ParserChoice::None,
                     .sentenceBreaks = SentenceBreaks::EachLine,
                     .lemmaFile = folder.write("lemmas.tsv", "form\tlemma\nHäuser\tHaus\n")}};
    Progress progress;
    for (const QString language : {"de", "en"}) {
        request.corpus = request.analysis.language = language;
        request.inputs = {
            folder.write(language + ".txt", language == "de" ? text(source, 1) : text(target, 2))};
        importFiles(request, progress);
    }
    folder.write("seed.tsv", dictionary(firstSeedWord, wordCount));
    folder.write("gold.tsv", dictionary(0, firstSeedWord));
    return request.projectPath;
}

} // namespace syntagma::twins
