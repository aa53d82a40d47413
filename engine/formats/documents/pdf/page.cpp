#include "engine/formats/documents/pdf/page.h"

#include "engine/formats/input/scanning.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace syntagma::pdf {
namespace {

// In ems.
constexpr double narrowestSpace = 0.09;
constexpr double narrowestGutter = 0.85;
constexpr double rowTolerance = 0.6;

/// Small raised digits after a word or a stop. After a letter or two, or a number, they are a power.
bool isNoteMark(const Line& line, const Line& word)
{
    constexpr double largestSize = 0.85;
    constexpr double leastRise = 0.15;
    constexpr std::size_t shortestWord = 3;
    const auto isRaisedDigit = [](QChar character) {
        return character.decompositionTag() == QChar::Super && character.isNumber();
    };
    if (!scanning::isLetter(word.text.front()) && word.left - line.right > narrowestSpace * line.size &&
        std::ranges::all_of(scanning::toQString(word.text), isRaisedDigit)) {
        return true;
    }
    if (word.size > largestSize * line.size || line.middle - word.middle < leastRise * line.size ||
        word.text.find_first_not_of("0123456789,*") != std::string::npos) {
        return false;
    }
    const std::string_view last = std::string_view(line.text).substr(line.text.rfind(' ') + 1);
    return last.size() >= shortestWord && !scanning::isDigit(last.back());
}

} // namespace

void Line::extend(const Line& next)
{
    const bool isSpaced = next.left - right > narrowestSpace * std::min(size, next.size);
    const bool opensWithMark = next.size > size && !haveSameSize(size, next.size) && middle < next.middle &&
                               scanning::numberIn(text);
    if (!isSpaced && text.find(' ') == std::string::npos) {
        firstWordWidth += next.firstWordWidth;
    }
    if (isNoteMark(*this, next)) {
        right = next.right;
        return;
    }
    // The number of a footnote goes as its mark does.
    text = opensWithMark ? next.text : text + (isSpaced ? " " : "") + next.text;
    right = std::max(right, next.right);
    isBold = isBold && next.isBold;
    isFixed = isFixed && next.isFixed;
    // A majority vote in one pass.
    if (haveSameSize(size, next.size)) {
        bytesInSize += next.bytesInSize;
    } else if (next.bytesInSize >= bytesInSize) {
        bytesInSize = next.bytesInSize - bytesInSize;
        size = next.size;
        middle = next.middle;
    } else {
        bytesInSize -= next.bytesInSize;
    }
}

void Page::addWord(Line word)
{
    word.firstWordWidth = word.width();
    word.bytesInSize = word.text.size();
    if (!lines.empty()) {
        Line& line = lines.back();
        const double em = std::max(line.size, word.size);
        const double gap = word.left - line.right;
        if (std::abs(word.middle - line.middle) < rowTolerance * em && gap < narrowestGutter * em &&
            gap > -em) {
            line.extend(word);
            return;
        }
    }
    lines.push_back(std::move(word));
}

std::vector<Row> rowsOf(std::vector<Line> lines)
{
    std::ranges::stable_sort(lines, {}, &Line::middle);
    std::vector<Row> rows;
    for (Line& line : lines) {
        if (rows.empty() || line.middle - rows.back().front().middle >
                                rowTolerance * std::min(line.size, rows.back().front().size)) {
            rows.emplace_back();
        }
        rows.back().push_back(std::move(line));
    }
    for (Row& row : rows) {
        std::ranges::stable_sort(row, {}, &Line::left);
    }
    return rows;
}

double bodySize(std::span<const Page> pages)
{
    std::map<double, std::size_t> bytes = {{0, 0}};
    for (const Page& page : pages) {
        for (const Line& line : page.lines) {
            bytes[line.size] += line.isFixed ? 1 : line.text.size();
        }
    }
    return std::ranges::max_element(bytes, {}, [](const auto& entry) { return entry.second; })->first;
}

bool haveSameSize(double first, double second)
{
    constexpr double tolerance = 0.06;
    return std::abs(first - second) <= tolerance * std::max(first, second);
}

} // namespace syntagma::pdf
