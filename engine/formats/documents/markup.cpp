#include "engine/formats/documents/markup.h"

#include "engine/core/unicode.h"
#include "engine/formats/input/scanning.h"

#include <algorithm>
#include <array>

namespace syntagma {
namespace {

using namespace scanning;

struct Entity {
    std::string_view name;
    std::string_view text;
};

constexpr std::array<Entity, 30> namedEntities = {
    {{"amp", "&"},   {"lt", "<"},    {"gt", ">"},    {"quot", "\""}, {"apos", "'"},   {"nbsp", " "},
     {"blank", " "}, {"hyph", "-"},  {"ndash", "–"}, {"mdash", "—"}, {"lsquo", "‘"},  {"rsquo", "’"},
     {"ldquo", "“"}, {"rdquo", "”"}, {"sect", "§"},  {"para", "¶"},  {"hellip", "…"}, {"deg", "°"},
     {"copy", "©"},  {"reg", "®"},   {"pound", "£"}, {"euro", "€"},  {"times", "×"},  {"szlig", "ß"},
     {"lsqb", "["},  {"rsqb", "]"},  {"plus", "+"},  {"bull", "•"},  {"aelig", "æ"},  {"oslash", "ø"}}};
/// What follows the letter in names such as "eacute".
constexpr std::array<Entity, 7> accents = {{{"acute", "\u0301"},
                                            {"grave", "\u0300"},
                                            {"circ", "\u0302"},
                                            {"tilde", "\u0303"},
                                            {"uml", "\u0308"},
                                            {"ring", "\u030A"},
                                            {"cedil", "\u0327"}}};

std::optional<std::string> numberedCharacter(std::string_view digits)
{
    const bool isHexadecimal = digits.starts_with('x') || digits.starts_with('X');
    bool isNumber = false;
    const char32_t code =
        toQString(digits.substr(isHexadecimal ? 1 : 0)).toUInt(&isNumber, isHexadecimal ? 16 : 10);
    if (!isNumber || code > QChar::LastValidCodePoint || QChar::isSurrogate(code) ||
        QChar::isNonCharacter(code)) {
        return std::nullopt;
    }
    return code < ' ' ? " " : QString::fromUcs4(&code, 1).toStdString();
}

std::optional<std::string> entityText(std::string_view name)
{
    if (name.empty()) {
        return std::nullopt;
    }
    if (name.starts_with('#')) {
        return numberedCharacter(name.substr(1));
    }
    const std::string lower = lowerSpelling(name);
    if (const auto* entity = std::ranges::find(namedEntities, lower, &Entity::name);
        entity != namedEntities.end()) {
        return std::string(entity->text);
    }
    if (const auto* accent = std::ranges::find(accents, name.substr(1), &Entity::name);
        accent != accents.end()) {
        return plainSpelling(name.front() + std::string(accent->text));
    }
    return std::nullopt;
}

bool isNameByte(char byte)
{
    return isLetter(byte) || isDigit(byte) || byte == '-' || byte == '_' || byte == ':';
}

/// Reads the tag that `markup` opens with into the step, and returns its size; 0 where it is no tag.
std::size_t readTag(std::string_view markup, MarkupStep& step)
{
    constexpr std::string_view commentEnd = "-->";
    if (markup.starts_with("<!--")) {
        const std::size_t end = markup.find(commentEnd);
        return end == nowhere ? 0 : end + commentEnd.size();
    }
    const std::size_t end = markup.find_first_of("<>", 1);
    if (end == nowhere || markup[end] == '<') {
        return 0;
    }
    if (markup[1] == '!' || markup[1] == '?') {
        return end + 1;
    }
    const bool closes = markup[1] == '/';
    const std::string_view content = markup.substr(0, end).substr(closes ? 2 : 1);
    const std::string_view name(content.begin(), std::ranges::find_if_not(content, isNameByte));
    const std::string_view attributes = trimmed(content.substr(name.size()));
    if (name.empty() || !isLetter(name.front()) ||
        !(attributes.empty() || attributes == "/" || attributes.find('=') != nowhere)) {
        return 0;
    }
    step.tag = lowerSpelling(name);
    step.closes = closes;
    return end + 1;
}

} // namespace

MarkupStep takeMarkupStep(std::string_view& markup)
{
    MarkupStep step;
    for (std::size_t start = markup.find('<'); start != nowhere; start = markup.find('<', start + 1)) {
        if (const std::size_t size = readTag(markup.substr(start), step); size > 0) {
            step.text = markup.substr(0, start);
            markup.remove_prefix(start + size);
            return step;
        }
    }
    step.text = markup;
    markup = {};
    return step;
}

std::string decodeEntities(std::string_view text)
{
    constexpr std::size_t longestName = 10;
    std::string decoded;
    for (std::size_t start = text.find('&'); start != nowhere; start = text.find('&')) {
        decoded += text.substr(0, start);
        text.remove_prefix(start + 1);
        const std::size_t end = text.substr(0, longestName).find(';');
        const std::optional<std::string> entity =
            end == nowhere ? std::nullopt : entityText(text.substr(0, end));
        decoded += entity.value_or("&");
        text.remove_prefix(entity ? end + 1 : 0);
    }
    return decoded.append(text);
}

std::string firstTag(std::string_view head)
{
    while (!head.empty()) {
        const MarkupStep step = takeMarkupStep(head);
        if (!isBlank(step.text) || !step.tag.empty()) {
            return isBlank(step.text) ? step.tag : std::string();
        }
    }
    return {};
}

bool looksLikeMarkup(std::string_view head)
{
    if (!trimmed(head).starts_with('<')) {
        return false;
    }
    const std::string lower = lowerSpelling(trimmed(head));
    const std::string tag = firstTag(head);
    if (lower.starts_with("<?xml") || lower.starts_with("<!doctype") || tag == "html" ||
        tag.starts_with("tei")) {
        return true;
    }
    // The root of a long file is not closed within its head, but others are.
    return !tag.empty() &&
           (lower.find("</" + tag + '>') != nowhere ||
            (lower.find("</") != nowhere && trimmed(lower.substr(lower.find('>') + 1)).starts_with('<')));
}

} // namespace syntagma
