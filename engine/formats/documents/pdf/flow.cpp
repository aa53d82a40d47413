#include "engine/formats/documents/pdf/flow.h"

#include "engine/formats/documents/pdf/columns.h"
#include "engine/formats/input/scanning.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace syntagma::pdf {
namespace {

bool startsInLowerCase(const Line& line)
{
    return scanning::toQString(std::string_view(line.text).substr(0, 4)).front().isLower();
}

bool endsInStop(const Line& line)
{
    constexpr std::size_t endingSize = 12;
    static const QRegularExpression stop(R"([.!?:。！？]["'’”)\]]*$)");
    const std::string_view ending =
        std::string_view(line.text).substr(line.text.size() - std::min(endingSize, line.text.size()));
    return stop.match(scanning::toQString(ending)).hasMatch();
}

/// Of a table of contents or an index: dots lead to a page's number.
bool isEntry(const Row& row)
{
    const std::string& last = row.back().text;
    const auto hasLeader = [](const Line& line) {
        return line.text.find(". . . .") != std::string::npos ||
               line.text.find(".......") != std::string::npos;
    };
    return (scanning::isDigit(last.back()) || last.ends_with('i') || last.ends_with('v') ||
            last.ends_with('x')) &&
           std::ranges::any_of(row, hasLeader);
}

double quantile(std::vector<double> values, double share)
{
    if (values.empty()) {
        return 0;
    }
    const auto place = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
    std::ranges::nth_element(values, place);
    return *place;
}

/// A few lines stick out.
double rightMargin(std::vector<double> ends)
{
    constexpr double share = 0.92;
    return quantile(std::move(ends), share);
}

/// From one line of a paragraph to the next, in ems, as the lines that surely continue one show.
class Leading {
public:
    void add(const Region& region)
    {
        constexpr double widest = 3;
        for (std::size_t row = 1; row < region.rows.size(); ++row) {
            const Line& above = region.rows[row - 1].back();
            const Line& line = region.rows[row].back();
            const double ems = (line.middle - above.middle) / line.size;
            if (haveSameSize(above.size, line.size) && ems < widest && !line.isFixed &&
                startsInLowerCase(line) && !endsInStop(above)) {
                m_samples[std::lround(line.size)].push_back(ems);
                m_samples[anySize].push_back(ems);
            }
        }
    }

    double of(double size)
    {
        constexpr std::size_t fewestSamples = 5;
        constexpr double usual = 1.3;
        constexpr double share = 0.4;
        const long key = m_samples[std::lround(size)].size() >= fewestSamples ? std::lround(size) : anySize;
        if (!m_leadings.contains(key)) {
            m_leadings[key] = m_samples[key].empty() ? usual : quantile(m_samples[key], share);
        }
        return m_leadings[key];
    }

private:
    static constexpr long anySize = 0;

    std::map<long, std::vector<double>> m_samples;
    std::map<long, double> m_leadings;
};

/// The last line so far of a paragraph that may go on.
struct Tail {
    Line line;
    std::size_t paragraph = 0;
    double indent = 0; ///< From the left margin.
    double limit = 0;  ///< How far right it could have run.
    bool isCell = false;
    bool isFirst = true;
    bool isFlush = false; ///< It ends where the line above it does.

    /// Whether the next line's first word would not have fitted.
    [[nodiscard]] bool isFullBefore(const Line& next) const
    {
        constexpr double slack = 1; // In ems.
        const bool isBroken =
            line.text.ends_with('-') || line.text.ends_with("\u00AD") || line.text.ends_with("‐");
        const bool hasSpaces =
            next.text.find(' ') != std::string::npos || next.width() < (limit - line.left) / 2;
        const double needed =
            hasSpaces || static_cast<unsigned char>(next.text[0]) < 0x80 ? next.firstWordWidth : next.size;
        return (isBroken && !line.isFixed) || isFlush || line.right + needed + slack * line.size > limit;
    }
};

class Flow {
public:
    Flow(double body, Leading leading) : m_body(body), m_leading(std::move(leading)) {}

    /// `margin` is where the lines of such pages end.
    void add(const Region& region, double margin)
    {
        std::vector<double> ends;
        double left = HUGE_VAL;
        for (const Row& row : region.rows) {
            ends.push_back(row.back().right);
            left = std::min(left, row.front().left);
        }
        const double right = std::max(rightMargin(std::move(ends)), region.hasColumnToRight ? 0 : margin);
        m_lastOfBody.reset();
        m_isAtTop = true;
        // The entries of chapters often go without dots.
        const bool isContents = std::ranges::count_if(region.rows, isEntry) > 2;
        for (const Row& row : region.rows) {
            if (isEntry(row) || (isContents && row.size() > 1 && scanning::numberIn(row.back().text))) {
                continue;
            }
            for (std::size_t cell = 0; cell < row.size(); ++cell) {
                const Line& line = row[cell];
                add({.line = line,
                     .indent = line.left - left,
                     .limit = cell + 1 < row.size() ? row[cell + 1].left : right,
                     .isCell = row.size() > 1});
            }
            m_isAtTop = false;
        }
        // A region of pictures and captions leaves the body waiting.
        std::erase_if(m_waiting, [this](const Tail& tail) {
            return m_lastOfBody || !haveSameSize(tail.line.size, m_body);
        });
        if (!m_open.empty() && !haveSameSize(m_open.back().line.size, m_body)) {
            m_waiting.push_back(m_open.back());
        }
        if (m_lastOfBody) {
            m_waiting.push_back(*m_lastOfBody);
        }
        m_open.clear();
    }

    void addTurned(const std::string& text) { m_paragraphs.push_back({.lines = {text}, .isTurned = true}); }
    std::vector<LinedParagraph> take() { return std::move(m_paragraphs); }

private:
    void add(Tail tail)
    {
        constexpr double farthestAbove = 4; // In ems.
        constexpr double flushness = 0.3;   // In points.
        const Line& line = tail.line;
        const auto isAbove = [&line](const Tail& open) {
            return open.line.left < line.right && line.left < open.line.right;
        };
        const auto above = std::find_if(m_open.rbegin(), m_open.rend(), isAbove);
        const auto waiting =
            std::ranges::find_if(m_waiting, [&](const Tail& earlier) { return resumes(earlier, tail); });
        tail.isFirst = false;
        if (above != m_open.rend() && continues(*above, tail)) {
            tail.paragraph = above->paragraph;
            tail.limit = above->isCell ? std::min(above->limit, tail.limit) : tail.limit;
            tail.isCell = above->isCell;
            tail.isFlush = !line.isFixed && std::abs(above->line.right - line.right) < flushness;
        } else if (waiting != m_waiting.end()) {
            tail.paragraph = waiting->paragraph;
            m_waiting.erase(waiting);
        } else {
            tail.paragraph = m_paragraphs.size();
            tail.isFirst = true;
            m_paragraphs.push_back({.isFixed = true});
        }
        LinedParagraph& paragraph = m_paragraphs[tail.paragraph];
        paragraph.lines.push_back(line.text.substr(tail.isFirst ? bulletSize(line.text) : 0));
        paragraph.isFixed = paragraph.isFixed && line.isFixed;
        if (haveSameSize(line.size, m_body) && !tail.isCell) {
            m_lastOfBody = tail;
        }
        std::erase_if(m_open, [&](const Tail& open) {
            return isAbove(open) || line.middle - open.line.middle > farthestAbove * line.size;
        });
        m_open.push_back(std::move(tail));
    }

    bool continues(const Tail& above, const Tail& tail)
    {
        constexpr double looseLeading = 1.17;
        constexpr double loosestLeading = 1.45;
        constexpr double leastIndent = 0.7; // In ems.
        constexpr double mostOfWidth = 0.7;
        const Line& last = above.line;
        const Line& line = tail.line;
        const double leadings = (line.middle - last.middle) / std::max(line.size, last.size) /
                                m_leading.of(std::max(line.size, last.size));
        if (leadings > loosestLeading || bulletSize(line.text) > 0 ||
            (above.isCell && line.right > above.limit + line.size * 2) || (tail.isCell && !above.isCell) ||
            !(haveSameSize(last.size, line.size) || last.isFixed != line.isFixed)) {
            return false;
        }
        if (last.isFixed && line.isFixed && m_paragraphs[above.paragraph].isFixed) {
            return leadings <= looseLeading && !tail.isCell;
        }
        const bool isFull = above.isFullBefore(line);
        const bool isIndented = line.left - last.left > leastIndent * line.size;
        if (opensItem(line.text) &&
            (endsInStop(last) || !isFull || line.left < last.left - leastIndent * line.size)) {
            return false;
        }
        if (startsInLowerCase(line) && !endsInStop(last) && !above.isCell && !line.isFixed &&
            last.isBold == line.isBold &&
            (isFull || (leadings <= looseLeading &&
                        last.width() >
                            mostOfWidth * std::max(line.width(), (above.limit - last.left) * mostOfWidth)))) {
            return true;
        }
        // Only a first line has a hanging indent after it.
        return leadings <= looseLeading && isFull && !(isIndented && !above.isFirst && endsInStop(last)) &&
               (last.isBold == line.isBold || !endsInStop(last));
    }

    /// Whether the line takes up a paragraph that an earlier column or page broke off.
    [[nodiscard]] bool resumes(const Tail& earlier, const Tail& tail) const
    {
        constexpr double leastIndent = 0.7;
        const Line& line = tail.line;
        if (!haveSameSize(earlier.line.size, line.size) || tail.isCell || earlier.isCell ||
            opensItem(line.text) || earlier.line.isBold != line.isBold ||
            m_paragraphs[earlier.paragraph].isFixed != line.isFixed || !earlier.isFullBefore(line)) {
            return false;
        }
        if (startsInLowerCase(line) && !endsInStop(earlier.line)) {
            return true;
        }
        const bool isFootnote = line.size < m_body && !haveSameSize(line.size, m_body);
        return m_isAtTop && !isFootnote && (earlier.isFlush || !endsInStop(earlier.line)) &&
               (tail.indent < earlier.indent + leastIndent * line.size ||
                (earlier.isFirst && !endsInStop(earlier.line)));
    }

    double m_body;
    Leading m_leading;
    std::vector<LinedParagraph> m_paragraphs;
    std::vector<Tail> m_open;    ///< In this region.
    std::vector<Tail> m_waiting; ///< From the regions before.
    std::optional<Tail> m_lastOfBody;
    bool m_isAtTop = true;
};

} // namespace

std::vector<LinedParagraph> paragraphsOf(std::vector<Page> pages)
{
    const double body = bodySize(pages);
    const auto kindOf = [&pages](std::size_t place) {
        return std::pair(std::lround(pages[place].width), place % 2);
    };
    std::map<std::pair<long, std::size_t>, std::vector<double>> ends;
    std::vector<std::vector<Region>> regions;
    Leading leading;
    for (std::size_t place = 0; place < pages.size(); ++place) {
        for (const Line& line : pages[place].lines) {
            ends[kindOf(place)].push_back(line.right);
        }
        for (const Region& region : regions.emplace_back(regionsOf(std::move(pages[place].lines)))) {
            leading.add(region);
        }
    }
    std::map<std::pair<long, std::size_t>, double> margins;
    for (auto& [kind, values] : ends) {
        margins[kind] = rightMargin(std::move(values));
    }
    Flow flow(body, std::move(leading));
    for (std::size_t place = 0; place < pages.size(); ++place) {
        for (const Region& region : std::exchange(regions[place], {})) {
            flow.add(region, margins[kindOf(place)]);
        }
        if (!pages[place].turnedText.empty()) {
            flow.addTurned(pages[place].turnedText);
        }
    }
    return flow.take();
}

} // namespace syntagma::pdf
