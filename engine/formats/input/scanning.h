// Small steps over UTF-8 text that the readers share. They know ASCII alone, which is what markup is made of.
#pragma once

#include <QString>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace syntagma::scanning {

constexpr std::size_t nowhere = std::string_view::npos;
constexpr std::string_view whiteSpace = " \t\n";

constexpr bool isSpace(char byte)
{
    return byte == ' ' || byte == '\t' || byte == '\n';
}
constexpr bool isDigit(char byte)
{
    return byte >= '0' && byte <= '9';
}
constexpr bool isUpper(char byte)
{
    return byte >= 'A' && byte <= 'Z';
}
constexpr bool isLower(char byte)
{
    return byte >= 'a' && byte <= 'z';
}
constexpr bool isLetter(char byte)
{
    return isLower(byte) || isUpper(byte);
}

/// Whether it is a later byte of a character in UTF-8.
constexpr bool continuesCharacter(char byte)
{
    return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

std::string_view trimmed(std::string_view text);
bool isBlank(std::string_view text);
/// Trimmed, and with each run of white space made one space.
std::string oneLine(std::string_view text);
/// Each paragraph as oneLine(), with a blank line between them.
std::string unwrapped(std::string_view text);
/// The runs of lines between blank lines, with their indentation.
std::vector<std::string_view> paragraphs(std::string_view text);
/// Removes the text up to the next separator, and the separator; returns the former.
std::string_view takeUntil(std::string_view& text, char separator);
std::vector<std::string_view> split(std::string_view text, char separator);
/// Of a text that is all digits.
std::optional<int> numberIn(std::string_view text);

QString toQString(std::string_view text);
/// In quotes and cut short, for a message.
QString excerpt(std::string_view text);
/// "path:3", for the documents of a file that gives them no ids.
std::string numberedName(const QString& path, std::int64_t number);

/// Whether a name is in a list of names with a space between them.
bool isAmong(std::string_view name, std::string_view names);
/// With "\n" line ends, and without the control characters that escapes let into JSON, markup and PDF.
std::string withoutControls(std::string_view text);

} // namespace syntagma::scanning
