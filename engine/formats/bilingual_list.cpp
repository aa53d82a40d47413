#include "engine/formats/bilingual_list.h"

#include "engine/core/language.h"
#include "engine/core/unicode.h"
#include "engine/formats/scanning.h"
#include "engine/formats/text_file.h"
#include "engine/formats/word_rows.h"

#include <QDir>
#include <QLocale>
#include <QStandardPaths>

#include <algorithm>

namespace syntagma {
namespace {

using scanning::nowhere;

/// Without what dictionaries add in brackets of any kind, and without a pronunciation between slashes.
std::string withoutLabels(std::string_view text)
{
    constexpr std::string_view openers = "{[(<";
    constexpr std::string_view closers = "}])>";
    std::string bare;
    int depth = 0;
    for (std::size_t index = 0; index < text.size(); ++index) {
        const char byte = text[index];
        if (openers.find(byte) != nowhere) {
            ++depth;
        } else if (closers.find(byte) != nowhere) {
            depth = std::max(depth - 1, 0);
        } else if (depth == 0 && byte == '/' && index > 0 && text[index - 1] == ' ' &&
                   text.find('/', index + 1) != nowhere) {
            index = text.find('/', index + 1);
        } else if (depth == 0) {
            bare += byte;
        }
    }
    return bare;
}

/// The single words among the synonyms of a dictionary's entry: "sort" of "to sort sth.".
std::vector<std::string> headwordsIn(std::string_view synonyms, char separator)
{
    std::vector<std::string> headwords;
    for (const std::string_view synonym : scanning::split(synonyms, separator)) {
        std::vector<std::string_view> words = scanning::split(synonym, ' ');
        std::erase(words, "");
        if (words.size() > 1) {
            std::erase_if(words, [](std::string_view word) {
                return word == "to" || word == "sich" || word.ends_with('.');
            });
        }
        if (words.size() == 1) {
            headwords.emplace_back(words.front());
        }
    }
    return headwords;
}

/// A pair from a dictionary that does not list a word's translations together, and how far down its entry it
/// stands.
struct PlacedPair {
    TranslationPair pair;
    std::size_t place = 0;
};

void addAllPairs(const std::vector<std::string>& sources, const std::vector<std::string>& targets,
                 std::size_t place, std::vector<PlacedPair>& pairs)
{
    for (std::size_t source = 0; source < sources.size(); ++source) {
        for (std::size_t target = 0; target < targets.size(); ++target) {
            pairs.push_back({{sources[source], targets[target]}, place + source + target});
        }
    }
}

/// "Haus {n} | Häuser {pl} :: house | houses"
void readDing(TextStream& text, std::vector<PlacedPair>& pairs)
{
    constexpr std::size_t placeOfSubentry = 4;
    while (const std::optional<std::string_view> line = text.readLine()) {
        const std::size_t middle = line->find("::");
        if (line->starts_with('#') || scanning::isBlank(*line)) {
            continue;
        }
        if (middle == nowhere) {
            text.reportProblem(text.line(), QObject::tr("expected \"::\" between the two languages"));
            continue;
        }
        const std::string left = withoutLabels(line->substr(0, middle));
        const std::string right = withoutLabels(line->substr(middle + 2));
        const std::vector<std::string_view> sources = scanning::split(left, '|');
        const std::vector<std::string_view> targets = scanning::split(right, '|');
        for (std::size_t part = 0; part < std::min(sources.size(), targets.size()); ++part) {
            addAllPairs(headwordsIn(sources[part], ';'), headwordsIn(targets[part], ';'),
                        part == 0 ? 0 : placeOfSubentry, pairs);
        }
    }
}

/// The headword has the first line, and its translations those that follow, up to the first note or example.
void readFreeDictEntry(std::string_view entry, std::vector<PlacedPair>& pairs)
{
    const std::vector<std::string> sources =
        headwordsIn(withoutLabels(scanning::takeUntil(entry, '\n')), ',');
    std::vector<std::string> targets;
    for (std::string_view line : scanning::split(entry, '\n')) {
        if (line.starts_with('"') || line.find(": ") != nowhere) {
            break;
        }
        line.remove_prefix(std::min(line.find_first_not_of("0123456789. "), line.size()));
        std::string bare = withoutLabels(line);
        std::ranges::replace(bare, ';', ',');
        std::ranges::move(headwordsIn(bare, ','), std::back_inserter(targets));
    }
    addAllPairs(sources, targets, 0, pairs);
}

void readFreeDict(const QString& path, const ProblemSink& problems, Progress& progress,
                  std::vector<PlacedPair>& pairs)
{
    const auto readEntry = [&pairs](Passage&& passage) {
        // The reader has put the index's headword first, and has taken it off the entry if that repeats it
        // exactly.
        const Section body = passage.sections.back();
        const std::string_view entry =
            std::string_view(passage.text).substr(body.begin, body.end - body.begin);
        const std::string name = passage.heading ? passage.heading->name : std::string();
        const std::string_view firstLine = entry.substr(0, entry.find('\n'));
        const bool namesItself =
            firstLine.find(" /") != nowhere ||
            foldedSpelling(scanning::trimmed(withoutLabels(firstLine))) == foldedSpelling(name);
        readFreeDictEntry(namesItself ? std::string(entry) : name + '\n' + std::string(entry), pairs);
    };
    readInputs({path}, {.format = Format::Dictd}, {.passages = readEntry, .problems = problems}, progress);
}

/// "source", "de" or "German".
bool namesSide(std::string_view cell)
{
    const QString text = scanning::toQString(cell).toLower();
    const auto isLanguage = [&text](const QLocale& locale) {
        return text == QLocale::languageToCode(locale.language()) ||
               text == locale.nativeLanguageName().toLower() ||
               text == QLocale::languageToString(locale.language()).toLower();
    };
    return isHeading(cell, {"source", "target", "word", "term", "translation", "headword", "deutsch",
                            "englisch"}) ||
           std::ranges::any_of(
               QLocale::matchingLocales(QLocale::AnyLanguage, QLocale::AnyScript, QLocale::AnyCountry),
               isLanguage);
}

void readPairRows(TextStream& text, std::vector<PlacedPair>& pairs)
{
    bool isFirst = true;
    readWordRows(text, [&](TableRow& row) {
        if (row.cells.size() < 2 || row.cells[0].empty() || row.cells[1].empty()) {
            // A title may stand above the table.
            const auto report = isFirst ? &TextStream::reportNote : &TextStream::reportProblem;
            (text.*report)(row.line, QObject::tr("expected a word and its translation, but found only one"));
            return;
        }
        if (std::exchange(isFirst, false) && namesSide(row.cells[0]) && namesSide(row.cells[1])) {
            return;
        }
        std::ranges::replace(row.cells[1], ';', ',');
        for (const std::string_view target : scanning::split(row.cells[1], ',')) {
            if (!scanning::isBlank(target)) {
                pairs.push_back({{scanning::oneLine(row.cells[0]), scanning::oneLine(target)}});
            }
        }
    });
}

} // namespace

std::vector<TranslationPair> readBilingualList(const QString& path, const ProblemSink& problems,
                                               Progress& progress)
{
    std::vector<PlacedPair> placed;
    if (path.endsWith(".index") || path.endsWith(".dict") || path.endsWith(".dict.dz")) {
        readFreeDict(path, problems, progress, placed);
    } else {
        readTextStream(path, problems, progress, [&placed](TextStream& text) {
            text.head().find(" :: ") != nowhere ? readDing(text, placed) : readPairRows(text, placed);
        });
    }
    if (placed.empty()) {
        throw Error(path, QObject::tr("has no word with a translation"));
    }
    std::ranges::stable_sort(placed, {}, &PlacedPair::place);
    std::vector<TranslationPair> pairs;
    pairs.reserve(placed.size());
    for (PlacedPair& entry : placed) {
        pairs.push_back(std::move(entry.pair));
    }
    return pairs;
}

QStringList readWordsToTranslate(const QString& path, const ProblemSink& problems, const Progress& progress)
{
    QStringList words;
    readTextStream(path, problems, progress, [&words](TextStream& text) {
        TableReader rows(text, sniffDelimiter(text.head()));
        while (const std::optional<TableRow> row = rows.next()) {
            const std::string& word = row->cells.front();
            const bool isHeader =
                words.isEmpty() && isHeading(word, {"word", "words", "term", "terms", "source"});
            if (!word.empty() && !word.starts_with('#') && !isHeader) {
                words.append(QString::fromStdString(scanning::oneLine(word)));
            }
        }
    });
    if (words.isEmpty()) {
        throw Error(path, QObject::tr("has no word"));
    }
    words.removeDuplicates();
    return words;
}

std::vector<InstalledDictionary> installedDictionaries(const QString& from, const QString& to)
{
    const auto longCode = [](const QString& language) {
        return QLocale::languageToCode(QLocale::codeToLanguage(baseLanguage(language)), QLocale::ISO639Part3);
    };
    std::vector<InstalledDictionary> found;
    const auto offer = [&found](const QString& name, const QString& title) {
        if (const QString path = QStandardPaths::locate(QStandardPaths::GenericDataLocation, name);
            !path.isEmpty()) {
            found.push_back({path, title});
        }
    };
    for (const auto& [source, target] : {std::pair(from, to), std::pair(to, from)}) {
        const QString codes = baseLanguage(source) + u'-' + baseLanguage(target);
        offer("trans/" + codes, "Ding " + codes);
        offer(QStringLiteral("dictd/freedict-%1-%2.index").arg(longCode(source), longCode(target)),
              "FreeDict " + codes);
    }
    return found;
}

} // namespace syntagma
