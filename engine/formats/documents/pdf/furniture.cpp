#include "engine/formats/documents/pdf/furniture.h"

#include "engine/formats/input/scanning.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

namespace syntagma::pdf {
namespace {

/// Left and right pages differ, and a chapter's first page has no head.
constexpr int neighbouringPages = 4;
constexpr double sameHeight = 2;

/// A row that stands apart from the body, at the top or the bottom.
struct OuterRow {
    std::size_t row = 0;
    double middle = 0;
    std::string wording;       ///< Without digits.
    std::set<int> numberings;  ///< By how much each number that stands alone exceeds the page's place.
    bool isPageNumber = false; ///< And nothing else.
    bool isFurniture = false;
};

OuterRow describe(const std::vector<Row>& rows, std::size_t index, int place)
{
    static const QRegularExpression pageNumber(
        R"(^[-–—\[( ]*(?:(?:[Pp]age|Seite|[Pp]ágina|[Pp]\.) )?(?:\d{1,4}|(?=[ivx])x{0,3}(?:ix|iv|v?i{0,3}))(?: ?(?:/|of|von|sur|de) ?\d+)?[-–—\]) ]*$)");
    OuterRow outer{.row = index, .middle = rows[index].front().middle};
    for (const Line& line : rows[index]) {
        if (const std::optional<int> number = scanning::numberIn(line.text)) {
            outer.numberings.insert(*number - place);
        }
        const bool isNumber = pageNumber.match(scanning::toQString(line.text)).hasMatch();
        outer.isPageNumber = isNumber && rows[index].size() == 1;
        outer.wording += isNumber ? "#" : line.text;
    }
    std::erase_if(outer.wording, [](char byte) { return scanning::isDigit(byte) || byte == ' '; });
    return outer;
}

/// From one edge inwards, up to the last wide gap among the first few rows.
void addOuterRows(const Page& page, const std::vector<Row>& rows, int place, double body, bool isTop,
                  std::vector<OuterRow>& found)
{
    constexpr std::size_t mostRows = 3;
    constexpr double marginShare = 0.2;
    constexpr double leastGap = 1.6; // In ems, from middle to middle.
    constexpr double largestSize = 1.25;
    const auto indexAt = [&](std::size_t depth) {
        return isTop ? depth : rows.size() - 1 - depth;
    };
    std::size_t added = 0;
    for (std::size_t depth = 0; depth < std::min(mostRows, rows.size()); ++depth) {
        const Line& line = rows[indexAt(depth)].front();
        if ((isTop ? line.middle : page.height - line.middle) > marginShare * page.height ||
            line.size > largestSize * body) {
            return;
        }
        const bool standsApart =
            depth + 1 == rows.size() ||
            std::abs(rows[indexAt(depth + 1)].front().middle - line.middle) > leastGap * line.size;
        if (standsApart || (depth == 0 && describe(rows, indexAt(depth), place).isPageNumber)) {
            for (; added <= depth; ++added) {
                found.push_back(describe(rows, indexAt(added), place));
            }
        }
    }
}

bool repeats(const OuterRow& first, const OuterRow& second)
{
    const auto isShared = [&second](int numbering) {
        return second.numberings.contains(numbering);
    };
    return std::abs(first.middle - second.middle) < sameHeight &&
           ((first.wording == second.wording && !first.wording.empty()) ||
            std::ranges::any_of(first.numberings, isShared));
}

void markRepeats(std::vector<std::vector<OuterRow>>& outer, const std::vector<std::vector<Row>>& rows)
{
    for (std::size_t place = 0; place < outer.size(); ++place) {
        for (OuterRow& row : outer[place]) {
            row.isFurniture |= row.isPageNumber && (row.row == 0 || row.row + 1 == rows[place].size());
            for (std::size_t later = place + 1; later <= place + neighbouringPages && later < outer.size();
                 ++later) {
                for (OuterRow& other : outer[later]) {
                    if (repeats(row, other)) {
                        row.isFurniture = other.isFurniture = true;
                    }
                }
            }
        }
    }
}

/// What stands at a height decides together: the head of a section of one page goes with the other heads,
/// and a first line that happens to recur stays with the other first lines.
void settleByHeight(std::vector<std::vector<OuterRow>>& outer, const std::vector<std::vector<Row>>& rows)
{
    std::map<long, int> balance;
    for (std::size_t place = 0; place < outer.size(); ++place) {
        for (const Row& row : rows[place]) {
            --balance[std::lround(row.front().middle)];
        }
        for (const OuterRow& row : outer[place]) {
            balance[std::lround(row.middle)] += row.isFurniture ? 2 : 0;
        }
    }
    for (std::vector<OuterRow>& page : outer) {
        for (OuterRow& row : page) {
            const long height = std::lround(row.middle);
            const int votes = balance[height - 1] + balance[height] + balance[height + 1];
            row.isFurniture = votes > 0 || (row.isFurniture && (votes == 0 || row.isPageNumber));
        }
    }
}

} // namespace

void removeFurniture(std::vector<Page>& pages)
{
    const double body = bodySize(pages);
    std::vector<std::vector<Row>> rows;
    std::vector<std::vector<OuterRow>> outer(pages.size());
    for (int place = 0; place < std::ssize(pages); ++place) {
        rows.push_back(rowsOf(std::exchange(pages[place].lines, {})));
        addOuterRows(pages[place], rows.back(), place, body, true, outer[place]);
        addOuterRows(pages[place], rows.back(), place, body, false, outer[place]);
    }
    markRepeats(outer, rows);
    settleByHeight(outer, rows);
    for (std::size_t place = 0; place < pages.size(); ++place) {
        for (const OuterRow& row : outer[place]) {
            if (row.isFurniture) {
                rows[place][row.row].clear();
            }
        }
        for (Row& row : rows[place]) {
            std::ranges::move(row, std::back_inserter(pages[place].lines));
        }
    }
}

} // namespace syntagma::pdf
