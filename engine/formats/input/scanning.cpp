#include "engine/formats/input/scanning.h"

#include "engine/formats/input/decoder.h"

#include <unicode/utf8.h>

#include <algorithm>
#include <charconv>
#include <utility>

namespace syntagma::scanning {

std::string_view trimmed(std::string_view text)
{
    while (!text.empty() && isSpace(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && isSpace(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

bool isBlank(std::string_view text)
{
    return std::ranges::all_of(text, isSpace);
}

std::string oneLine(std::string_view text)
{
    std::string line;
    for (const char byte : trimmed(text)) {
        if (!isSpace(byte)) {
            line += byte;
        } else if (line.back() != ' ') {
            line += ' ';
        }
    }
    return line;
}

std::string unwrapped(std::string_view text)
{
    std::string joined;
    for (const std::string_view paragraph : paragraphs(text)) {
        joined += (joined.empty() ? "" : "\n\n") + oneLine(paragraph);
    }
    return joined;
}

std::vector<std::string_view> paragraphs(std::string_view text)
{
    std::vector<std::string_view> found;
    bool continues = false;
    while (!text.empty()) {
        const std::string_view line = takeUntil(text, '\n');
        if (isBlank(line)) {
            continues = false;
        } else if (std::exchange(continues, true)) {
            found.back() = {found.back().data(), line.data() + line.size()};
        } else {
            found.push_back(line);
        }
    }
    return found;
}

std::string_view takeUntil(std::string_view& text, char separator)
{
    const std::string_view part = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(part.size() + 1, text.size()));
    return part;
}

std::vector<std::string_view> split(std::string_view text, char separator)
{
    std::vector<std::string_view> parts(std::ranges::count(text, separator) + 1);
    for (std::string_view& part : parts) {
        part = takeUntil(text, separator);
    }
    return parts;
}

std::optional<int> numberIn(std::string_view text)
{
    int number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size() || !isDigit(text.front())) {
        return std::nullopt;
    }
    return number;
}

QString toQString(std::string_view text)
{
    return QString::fromUtf8(text.data(), std::ssize(text));
}

QString excerpt(std::string_view text)
{
    constexpr qsizetype longest = 40;
    constexpr std::size_t longestCharacter = 4;
    const QString start = toQString(text.substr(0, (longest + 1) * longestCharacter)).simplified();
    return '"' + (start.size() > longest ? start.left(longest) + u'…' : start) + '"';
}

std::string numberedName(const QString& path, std::int64_t number)
{
    return path.toStdString() + ':' + std::to_string(number);
}

bool isAmong(std::string_view name, std::string_view names)
{
    for (std::size_t start = name.empty() ? nowhere : names.find(name); start != nowhere;
         start = names.find(name, start + 1)) {
        const std::size_t end = start + name.size();
        if ((start == 0 || names[start - 1] == ' ') && (end == names.size() || names[end] == ' ')) {
            return true;
        }
    }
    return false;
}

std::string withoutControls(std::string_view text)
{
    constexpr UChar32 lastControl = 0x9F;
    constexpr UChar32 byteOrderMark = 0xFEFF;
    std::string clean;
    clean.reserve(text.size());
    for (std::size_t position = 0; position < text.size();) {
        const std::size_t start = position;
        UChar32 code = 0;
        U8_NEXT(text.data(), position, text.size(), code);
        if (code < 0) {
            clean += "\uFFFD";
        } else if (const std::size_t size = colourCodeSize(text.substr(start)); size > 0) {
            position = start + size;
        } else if (code == '\r') {
            clean += text.substr(position).starts_with('\n') ? "" : "\n";
        } else if ((code < ' ' && code != '\n' && code != '\t') || (code > '~' && code <= lastControl)) {
            clean += ' ';
        } else if (code != byteOrderMark) {
            clean += text.substr(start, position - start);
        }
    }
    return clean;
}

} // namespace syntagma::scanning
