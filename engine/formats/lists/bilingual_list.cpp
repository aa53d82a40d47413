#include "engine/formats/lists/bilingual_list.h"

#include "engine/core/language.h"
#include "engine/core/unicode.h"
#include "engine/formats/input/scanning.h"
#include "engine/formats/reading.h"
#include "engine/formats/tables/list_file.h"

#include <QDir>
#include <QLocale>
#include <QSet>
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
bool readDing(TextStream& text, std::vector<PlacedPair>& pairs)
{
    constexpr std::size_t placeOfSubentry = 4;
    if (text.head().find(" :: ") == nowhere) {
        return false;
    }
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
    return true;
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
    static const QSet<QString> names = [] {
        QSet<QString> all = {"source",     "target",      "sourceword",  "targetword",  "sourceterm",
                             "targetterm", "word",        "term",        "translation", "translations",
                             "headword",   "englisch",    "französisch", "allemand",    "anglais",
                             "wort",       "übersetzung", "mot",         "traduction"};
        for (int number = QLocale::C + 1; number <= QLocale::LastLanguage; ++number) {
            const auto language = QLocale::Language(number);
            for (const QString& name :
                 {QLocale::languageToCode(language), QLocale::languageToString(language),
                  QLocale(language).nativeLanguageName()}) {
                all.insert(headingOf(name.toStdString()));
            }
        }
        all.remove({});
        return all;
    }();
    return names.contains(headingOf(cell));
}

/// The two columns that a header names; fewer where the row is none.
std::vector<std::size_t> sideColumns(const TableRow& row)
{
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        // "id" is also the code of Indonesian.
        const bool numbersRows =
            row.filledCells() > 2 && QStringList{"id", "no", "nr"}.contains(headingOf(row.cells[column]));
        if (!numbersRows && namesSide(row.cells[column])) {
            columns.push_back(column);
        }
    }
    const std::optional<std::size_t> source = row.columnHeaded({"source"});
    const std::optional<std::size_t> target = row.columnHeaded({"target"});
    return source && target ? std::vector{*source, *target} : columns;
}

Heading pairHeading(const TableRow& row)
{
    if (row.columnHeaded({"source"}) && row.columnHeaded({"target"})) {
        return Heading::Surely;
    }
    return sideColumns(row).size() >= 2 ? Heading::Perhaps : Heading::No;
}

void readPairRows(InputTable& table, std::vector<PlacedPair>& pairs)
{
    const std::size_t first = table.firstTextColumn();
    const std::vector<std::size_t> columns =
        table.certainty() == Heading::No ? std::vector{first, first + 1} : sideColumns(table.header());
    while (const std::optional<TableRow> row = table.next()) {
        const std::string source = scanning::oneLine(row->cell(columns[0]));
        std::string targets(row->cell(columns[1]));
        if (source.empty() || targets.empty()) {
            table.reportProblem(row->line,
                                QObject::tr("expected a word and its translation, but found only one"));
            continue;
        }
        std::ranges::replace(targets, ';', ',');
        for (const std::string_view target : scanning::split(targets, ',')) {
            if (!trimmedCell(target).empty()) {
                pairs.push_back({{source, scanning::oneLine(trimmedCell(target))}});
            }
        }
    }
}

} // namespace

std::vector<TranslationPair> readBilingualList(const QString& path, const ProblemSink& problems,
                                               Progress& progress, const ProblemSink& notes)
{
    std::vector<PlacedPair> placed;
    if (path.endsWith(".index") || path.endsWith(".dict") || path.endsWith(".dict.dz")) {
        readFreeDict(path, problems, progress, placed);
    } else {
        readList(path,
                 {.form = {.layout = TableLayout::Words, .heading = pairHeading},
                  .readTable = [&placed](InputTable& table) { readPairRows(table, placed); },
                  .readOtherFormat = [&placed](TextStream& text) { return readDing(text, placed); },
                  .problems = problems,
                  .notes = notes},
                 progress);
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

QStringList readWordsToTranslate(const QString& path, const ProblemSink& problems, const Progress& progress,
                                 const ProblemSink& notes)
{
    QStringList words = readEntries(path, {"word", "words", "term", "terms", "source"}, TableContent::Words,
                                    problems, notes, progress);
    for (QString& word : words) {
        word = word.simplified();
    }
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
