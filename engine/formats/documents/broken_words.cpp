#include "engine/formats/documents/broken_words.h"

#include "engine/formats/documents/pdf/hyphens.h"
#include "engine/formats/input/scanning.h"

#include <QObject>

#include <algorithm>

namespace syntagma {
namespace {

using namespace scanning;

std::string_view firstWordOf(std::string_view line)
{
    line = trimmed(line);
    return line.substr(0, line.find_first_of(" \t"));
}

/// A list of prefixes has a hyphen after each.
bool breaksWord(std::string_view line, std::string_view next)
{
    return pdf::LineJoiner::isBrokenBetween(trimmed(line), trimmed(next)) &&
           !firstWordOf(next).ends_with('-');
}

pdf::LineJoiner joinerOf(const std::vector<std::string_view>& lines)
{
    pdf::LinedParagraph all;
    for (const std::string_view line : lines) {
        all.lines.emplace_back(trimmed(line));
    }
    return pdf::LineJoiner({all});
}

/// Returns whether a hyphen was dropped. Plain text has one section.
bool joinBrokenWords(Passage& passage)
{
    const std::vector<std::string_view> lines = split(passage.text, '\n');
    if (std::ranges::adjacent_find(lines, breaksWord) == lines.end()) {
        return false;
    }
    const pdf::LineJoiner joiner = joinerOf(lines);
    bool hasDropped = false;
    std::string text(lines.front());
    for (std::size_t index = 1; index < lines.size(); ++index) {
        const std::string_view line = lines[index];
        const std::string_view above = trimmed(lines[index - 1]);
        const std::string first(above.substr(above.find_last_of(" \t") + 1));
        const std::string second(firstWordOf(line));
        const std::string whole = breaksWord(above, line) ? joiner.join({first, second}) : std::string();
        if (whole.empty() || whole.find(' ') != nowhere) {
            (text += '\n') += line;
            continue;
        }
        hasDropped = hasDropped || whole.size() < first.size() + second.size();
        text.replace(text.rfind(first), nowhere, whole);
        if (const std::string_view rest = trimmed(trimmed(line).substr(second.size())); !rest.empty()) {
            (text += '\n') += rest;
        }
    }
    passage.text = std::move(text);
    passage.sections.back().end = static_cast<std::uint32_t>(passage.text.size());
    return hasDropped;
}

} // namespace

PassageSink joiningBrokenWords(TextStream& text, const PassageSink& sink)
{
    return [&text, &sink, isNoted = false](Passage&& passage) mutable {
        if (joinBrokenWords(passage) && !std::exchange(isNoted, true)) {
            text.reportNote(0, QObject::tr("words that a hyphen breaks at the end of a line were joined"));
        }
        sink(std::move(passage));
    };
}

} // namespace syntagma
