#include "engine/formats/documents/pdf/hyphens.h"

#include "engine/core/files.h"
#include "engine/core/resources.h"
#include "engine/core/unicode.h"
#include "engine/formats/input/scanning.h"

#include <QRegularExpression>

namespace syntagma::pdf {
namespace {

using namespace scanning;

constexpr std::string_view softHyphen = "\u00AD";
/// As much of a line as any word takes.
constexpr std::size_t wordReach = 120;

/// With how often each occurs in general English.
const TextMap<int>& englishWords()
{
    static const TextMap<int> words = [] {
        TextMap<int> read;
        const std::optional<QString> path = findResource("frequencies/en.tsv");
        const std::string table = path ? readFile(*path) : std::string();
        for (std::string_view line : split(table, '\n')) {
            const std::string_view word = takeUntil(line, '\t');
            read.emplace(word, numberIn(line).value_or(0));
        }
        return read;
    }();
    return words;
}

/// Short strings of letters turn up in any large list, as names and abbreviations.
bool isEnglishWord(const QString& word)
{
    constexpr qsizetype longestShort = 4;
    constexpr int leastCountOfShort = 200;
    const auto found = englishWords().find(foldedSpelling(word.toStdString()));
    return found != englishWords().end() &&
           (word.size() > longestShort || found->second >= leastCountOfShort);
}

bool areMostlyEnglish(const TextMap<int>& counts)
{
    const auto isKnown = [](const auto& entry) {
        return isEnglishWord(toQString(entry.first));
    };
    return 3 * std::ranges::count_if(counts, isKnown) > 2 * std::ssize(counts);
}

std::size_t hyphenSize(std::string_view line)
{
    for (const std::string_view hyphen : {std::string_view("-"), std::string_view("‐"), softHyphen}) {
        if (line.ends_with(hyphen)) {
            return hyphen.size();
        }
    }
    return 0;
}

QString endOf(std::string_view line)
{
    return toQString(line.substr(line.size() - std::min(wordReach, line.size())));
}

bool isWrittenWithoutSpaces(QChar character)
{
    constexpr char16_t firstMark = 0x3000;
    constexpr char16_t lastKana = 0x30FF;
    return character.script() == QChar::Script_Han || character.script() == QChar::Script_Thai ||
           (character.unicode() >= firstMark && character.unicode() <= lastKana) ||
           character.decompositionTag() == QChar::Wide;
}

/// Whether the two words are the halves of an address, a path or a file's name.
bool areOneAddress(std::string_view last, std::string_view first)
{
    constexpr std::size_t shortestName = 6;
    const std::string_view rest = first.substr(0, first.find_last_not_of(".,;:)") + 1);
    const bool isUrl = last.find("://") != nowhere || last.ends_with("http:") || last.ends_with("https:");
    const bool hasMarks = rest.find_first_of("/_#.") != nowhere;
    if (last.ends_with('.')) {
        const bool isPath = last.starts_with('/') || std::ranges::count(last, '/') > 1;
        const bool isName =
            last.size() >= shortestName && (isPath || last.find_first_of("@.") + 1 < last.size());
        return isName && (isLower(first.front()) || isDigit(first.front())) && last[last.size() - 2] != ')' &&
               !last.ends_with("e.g.") && !last.ends_with("i.e.");
    }
    if (last.ends_with('/') && last.size() > 1 && !isUrl) {
        return !isAmong(rest, "and or is are to in for the as with if directory folder");
    }
    return (isUrl || last.starts_with('/')) && std::string_view("/_:=?").find(last.back()) != nowhere &&
           hasMarks;
}

/// Where no hyphen stands between letters: after "1990-", a dash, or within an address.
bool joinsWithoutSpace(std::string_view line, std::string_view next)
{
    const std::string_view last = line.substr(line.rfind(' ') + 1);
    return areOneAddress(last, next.substr(0, next.find(' '))) ||
           (hyphenSize(last) > 0 && last.size() > hyphenSize(last) && last != "--") ||
           (last.ends_with("—") && last != "—") ||
           (isWrittenWithoutSpaces(endOf(last).back()) &&
            isWrittenWithoutSpaces(toQString(next.substr(0, 4)).front()));
}

} // namespace

LineJoiner::LineJoiner(const std::vector<LinedParagraph>& paragraphs)
{
    std::vector<Halves> breaks;
    for (const LinedParagraph& paragraph : paragraphs) {
        bool startsInWord = false;
        for (std::size_t index = 0; index < paragraph.lines.size(); ++index) {
            std::string_view whole = paragraph.lines[index];
            const std::optional<Halves> halves = index + 1 < paragraph.lines.size()
                                                     ? halvesAt(whole, paragraph.lines[index + 1])
                                                     : std::nullopt;
            if (std::exchange(startsInWord, halves.has_value())) {
                takeUntil(whole, ' ');
            }
            if (halves) {
                whole = whole.substr(0, whole.rfind(' ') + 1);
                breaks.push_back(*halves);
            }
            count(whole);
        }
    }
    constexpr int wordsForEachMarker = 25;
    constexpr int fewestBreaks = 5;
    int words = 0;
    for (const auto& entry : m_counts) {
        words += entry.second;
    }
    const int markers = countOf("the") + countOf("of") + countOf("and") + countOf("is");
    m_isEnglish =
        wordsForEachMarker * markers >= words || (words < wordsForEachMarker && areMostlyEnglish(m_counts));
    // Word processors mostly break lines only at the hyphens that were typed.
    const auto isSeenWith = [&](const char* between) {
        return std::ranges::count_if(
            breaks, [&](const Halves& halves) { return countOf(halves.left + between + halves.right) > 0; });
    };
    m_breaksWords = isSeenWith("-") < fewestBreaks * std::max<std::ptrdiff_t>(isSeenWith(""), 1);
}

std::string LineJoiner::join(const std::vector<std::string>& lines) const
{
    std::string text;
    for (const std::string& line : lines) {
        if (text.empty() || line.empty()) {
            text += line;
            continue;
        }
        const std::optional<Halves> halves = halvesAt(text, line);
        const bool isSuspended = halves &&
                                 isAmong(halves->right.toStdString(), "and or und oder bzw et ou") &&
                                 !isWord(halves->left + halves->right);
        if (text.ends_with(softHyphen) || (halves && !isSuspended && !keepsHyphen(*halves))) {
            text.resize(text.size() - hyphenSize(text));
        } else if (isSuspended ||
                   !joinsWithoutSpace(
                       std::string_view(text).substr(text.size() - std::min(wordReach, text.size())), line)) {
            text += ' ';
        }
        text += line;
    }
    return text;
}

std::optional<LineJoiner::Halves> LineJoiner::halvesAt(std::string_view line, std::string_view next)
{
    if (hyphenSize(line) == 0) {
        return std::nullopt;
    }
    static const QRegularExpression ending(R"(([-\d]?)([\p{L}\p{M}]+)$)");
    static const QRegularExpression opening(R"(^([\p{L}\p{M}]+)([-\d]?))");
    const QRegularExpressionMatch left = ending.match(endOf(line.substr(0, line.size() - hyphenSize(line))));
    const QRegularExpressionMatch right = opening.match(toQString(next.substr(0, wordReach)));
    if (!left.hasMatch() || !right.hasMatch()) {
        return std::nullopt;
    }
    return Halves{left.captured(2), right.captured(1), left.capturedLength(1) + right.capturedLength(2) > 0};
}

void LineJoiner::count(std::string_view text)
{
    const std::string folded = foldedSpelling(text);
    const QString line = toQString(folded);
    qsizetype start = 0;
    qsizetype pairStart = -1;
    for (qsizetype end = 0; end <= line.size(); ++end) {
        if (end < line.size() && (line[end].isLetter() || line[end].isMark())) {
            continue;
        }
        if (end > start) {
            ++m_counts[line.sliced(start, end - start).toStdString()];
        }
        if (end > start && pairStart >= 0) {
            ++m_counts[line.sliced(pairStart, end - pairStart).toStdString()];
        }
        pairStart = end > start && end < line.size() && line[end] == '-' ? start : -1;
        start = end + 1;
    }
}

int LineJoiner::countOf(const QString& word) const
{
    const auto found = m_counts.find(foldedSpelling(word.toStdString()));
    return found != m_counts.end() ? found->second : 0;
}

bool LineJoiner::isWord(const QString& word) const
{
    return countOf(word) > 0 || (m_isEnglish && isEnglishWord(word));
}

bool LineJoiner::keepsHyphen(const Halves& halves) const
{
    const auto& [left, right, isInCompound] = halves;
    const int hyphenated = countOf(left + '-' + right);
    const int solid = countOf(left + right);
    if (hyphenated != solid || solid > 0) {
        return hyphenated > solid;
    }
    if (left.size() == 1 || right.size() == 1 || left.back().isUpper() != right.front().isUpper() ||
        !m_breaksWords) {
        return true;
    }
    if (isWord(left + right)) {
        return false;
    }
    if (isAmong(left.toLower().toStdString(), "non self")) {
        return true;
    }
    // Other languages write their compounds as one word.
    const bool isAffix =
        isAmong(right.toLower().toStdString(), "able ability less ness ment ship hood ally ing ed er or") ||
        isAmong(left.toLower().toStdString(),
                "un in re de dis mis sub pre con com pro be en ex an im over under inter");
    return (m_isEnglish || isInCompound) && !isAffix && isWord(left) && isWord(right);
}

} // namespace syntagma::pdf
