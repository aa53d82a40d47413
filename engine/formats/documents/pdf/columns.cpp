#include "engine/formats/documents/pdf/columns.h"

#include "engine/formats/input/scanning.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace syntagma::pdf {
namespace {

/// The cells of most tables are narrower than any column of prose.
bool isOfProse(const Line& line)
{
    constexpr double narrowestColumn = 9; // In ems.
    return line.width() >= narrowestColumn * line.size && !line.isFixed;
}

/// Just left of where lines of prose start, from the left. The first start is a margin, and no gutter.
std::vector<double> possibleGutters(const std::vector<Line>& lines)
{
    constexpr std::size_t mostGutters = 12;
    constexpr double clearance = 3;
    double firstEnd = HUGE_VAL;
    for (const Line& line : lines) {
        firstEnd = isOfProse(line) ? std::min(firstEnd, line.right) : firstEnd;
    }
    std::map<double, int> starts;
    for (const Line& line : lines) {
        if (isOfProse(line) && line.left > firstEnd) {
            ++starts[std::round(line.left)];
        }
    }
    std::vector<std::pair<double, int>> commonest(starts.begin(), starts.end());
    std::ranges::stable_sort(commonest, std::greater(), &std::pair<double, int>::second);
    std::vector<double> gutters;
    for (std::size_t rank = 0; rank < std::min(mostGutters, commonest.size()); ++rank) {
        gutters.push_back(commonest[rank].first - clearance);
    }
    std::ranges::sort(gutters);
    return gutters;
}

/// Whether a line of a neighbouring row starts where this one does, and none bridges the gap before it.
bool startsCell(const std::vector<Row>& rows, std::size_t index, const Line& before, const Line& line)
{
    constexpr double widestSpace = 3;    // In ems.
    constexpr double narrowestGap = 0.8; // Likewise.
    constexpr double alignment = 0.6;    // In points.
    const double gap = (line.left - before.right) / line.size;
    const bool isLabel =
        before.text.find(' ') == std::string::npos &&
        (opensItem(before.text + ' ') || before.text.find_first_not_of("0123456789.") == std::string::npos);
    if (gap < narrowestGap || (before.isFixed && line.isFixed) || gap > widestSpace || isLabel) {
        return gap > widestSpace && !(before.isFixed && line.isFixed);
    }
    bool isAligned = false;
    for (std::size_t other = index == 0 ? 1 : index - 1; other <= index + 1 && other < rows.size();
         other += 2) {
        isAligned = isAligned || std::ranges::any_of(rows[other], [&](const Line& near) {
                        return std::abs(near.left - line.left) < alignment;
                    });
    }
    return isAligned;
}

/// Where most whole lines of prose end, in a justified text; else 0.
double flushMargin(const std::vector<Row>& rows)
{
    std::map<double, int> ends = {{0, 1}};
    for (const Row& row : rows) {
        if (row.size() == 1 && isOfProse(row.front())) {
            ++ends[std::round(row.front().right)];
        }
    }
    return std::ranges::max_element(ends, {}, &std::pair<const double, int>::second)->first;
}

/// Justifying a narrow column can put wider gaps between words than a table has between its cells.
bool isStretched(const Row& row, double margin)
{
    constexpr double tolerance = 1.5; // In points.
    for (std::size_t index = 1; index < row.size(); ++index) {
        const double gap = row[index].left - row[index - 1].right;
        if (std::abs(gap - (row[1].left - row[0].right)) > tolerance) {
            return false;
        }
    }
    const auto isOneWord = [](const Line& line) {
        return line.text.find(' ') == std::string::npos;
    };
    const bool isBarelyApart = row.size() > 1 && row[1].left - row[0].right < row[0].size;
    return std::abs(row.back().right - margin) < tolerance &&
           (isBarelyApart || std::ranges::all_of(row, isOneWord)) && !scanning::numberIn(row.back().text);
}

Region regionOf(const std::vector<Row>& rows, bool hasColumnToRight)
{
    Region region{.hasColumnToRight = hasColumnToRight};
    const double margin = flushMargin(rows);
    for (std::size_t index = 0; index < rows.size(); ++index) {
        Row& joined = region.rows.emplace_back();
        const bool isOneLine = isStretched(rows[index], margin);
        for (const Line& line : rows[index]) {
            if (joined.empty() || (!isOneLine && startsCell(rows, index, joined.back(), line))) {
                joined.push_back(line);
            } else {
                joined.back().extend(line);
            }
        }
    }
    return region;
}

struct Sides {
    std::vector<Line> left;
    std::vector<Line> right;

    Sides(std::span<const Row> rows, double gutter)
    {
        for (const Row& row : rows) {
            for (const Line& line : row) {
                (line.left < gutter ? left : right).push_back(line);
            }
        }
    }

    [[nodiscard]] bool areColumns() const
    {
        constexpr int fewestLines = 3;
        const auto prose = std::ranges::count_if(left, isOfProse);
        std::size_t proseBytes = 0;
        std::size_t otherBytes = 0;
        for (const Line& line : left) {
            (isOfProse(line) ? proseBytes : otherBytes) += line.text.size();
        }
        // The first cells of a table seldom run on from one line to the next.
        const auto runsOn = [](const Line& line) {
            return isOfProse(line) && (std::ranges::count(line.text, ' ') > 1 ||
                                       static_cast<unsigned char>(line.text.back()) >= 0x80);
        };
        return prose >= fewestLines && proseBytes > otherBytes &&
               2 * std::ranges::count_if(left, runsOn) > prose && std::ranges::any_of(right, isOfProse);
    }
};

/// Without a heading below the columns, which belongs to what follows.
std::size_t endOfColumns(const std::vector<Row>& rows, std::size_t begin, std::size_t end, double gutter)
{
    constexpr double wideGap = 1.8;
    const std::size_t last = end - 1;
    const bool isHeading =
        end < rows.size() && last > begin && rows[last].back().left < gutter &&
        rows[last].front().middle - rows[last - 1].front().middle > wideGap * rows[last - 1].front().size;
    return isHeading ? last : end;
}

void addRegions(std::vector<Line> lines, std::span<const double> gutters, bool hasColumnToRight,
                std::vector<Region>& regions)
{
    if (lines.empty()) {
        return;
    }
    const std::vector<Row> rows = rowsOf(std::move(lines));
    if (gutters.empty()) {
        regions.push_back(regionOf(rows, hasColumnToRight));
        return;
    }
    const double gutter = gutters.front();
    const auto bridges = [gutter](const Line& line) {
        return line.left < gutter && line.right > gutter;
    };
    std::vector<Line> spanning;
    for (std::size_t begin = 0; begin < rows.size();) {
        std::size_t end = begin;
        while (end < rows.size() && std::ranges::none_of(rows[end], bridges)) {
            ++end;
        }
        end = end > begin ? endOfColumns(rows, begin, end, gutter) : end;
        if (Sides sides(std::span<const Row>(rows).subspan(begin, end - begin), gutter); sides.areColumns()) {
            addRegions(std::exchange(spanning, {}), gutters.subspan(1), hasColumnToRight, regions);
            addRegions(std::move(sides.left), {}, true, regions);
            addRegions(std::move(sides.right), gutters.subspan(1), hasColumnToRight, regions);
            begin = end;
            continue;
        }
        for (end = std::max(end, begin + 1); begin < end; ++begin) {
            spanning.insert(spanning.end(), rows[begin].begin(), rows[begin].end());
        }
    }
    addRegions(std::move(spanning), gutters.subspan(1), hasColumnToRight, regions);
}

} // namespace

std::vector<Region> regionsOf(std::vector<Line> lines)
{
    const std::vector<double> gutters = possibleGutters(lines);
    std::vector<Region> regions;
    addRegions(std::move(lines), gutters, false, regions);
    return regions;
}

std::size_t bulletSize(std::string_view text)
{
    // The last two are the Symbol and Wingdings fonts' own.
    for (const std::string_view bullet : {"•", "◦", "▪", "■", "●", "○", "‣", "∗", "\uF0B7", "\uF0A7"}) {
        if (text.starts_with(bullet)) {
            return bullet.size() + (text.substr(bullet.size()).starts_with(' ') ? 1 : 0);
        }
    }
    return 0;
}

bool opensItem(std::string_view text)
{
    constexpr std::size_t longestLabel = 8;
    static const QRegularExpression label(R"(^(\(?(\d{1,2}|[a-z]|[ivx]{2,4})[.)]|\[\d+\]|[-–*]) )");
    return bulletSize(text) > 0 || label.match(scanning::toQString(text.substr(0, longestLabel))).hasMatch();
}

} // namespace syntagma::pdf
