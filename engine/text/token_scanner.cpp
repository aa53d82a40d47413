#include "engine/text/token_scanner.h"

#include "engine/text/characters.h"

#include <algorithm>

namespace syntagma::text {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t longestListEntry = 15;
/// Bounds the search for an "@", which would otherwise be repeated from every token of a long chunk.
constexpr std::size_t longestMailbox = 64;

// In patterns, 9 stands for any digit and a letter for both its cases. Longer ones come first.
constexpr std::array webPrefixes = {"http://"sv, "https://"sv, "ftp://"sv,
                                    "file://"sv, "mailto:"sv,  "www."sv};
constexpr std::array numberPatterns = {"9-999-999-9999"sv, "999-999-9999"sv, "999/999-9999"sv, "99999-9999"sv,
                                       "9999-99-99"sv,     "99-99-9999"sv,   "99/99/9999"sv,   "9/99/9999"sv,
                                       "99/9/9999"sv,      "9/9/9999"sv,     "999-9999"sv,     "99/99/99"sv,
                                       "99-99-99"sv,       "9/99/99"sv,      "99/9/99"sv,      "9/9/99"sv,
                                       "9-9999"sv,         "99/99"sv,        "9/99"sv};
constexpr std::array clitics = {"s"sv, "m"sv, "d"sv, "ll"sv, "re"sv, "ve"sv};
constexpr std::array elisions = {"99s"sv, "99"sv, "em"sv, "til"sv};
constexpr std::array emoticons = {":-)"sv, ":-("sv, ";-)"sv, ":-d"sv, ":-p"sv, ":-/"sv,
                                  "^_^"sv, "-_-"sv, ":)"sv,  ":("sv,  ";)"sv,  "=)"sv,
                                  "=("sv,  ":d"sv,  ":p"sv,  ":/"sv,  "(:"sv,  "<3"sv};
constexpr std::array operators = {"-->"sv, "<--"sv, "==>"sv, "::="sv, "+/-"sv, "->"sv,
                                  "<-"sv,  "=>"sv,  "<="sv,  ">="sv,  "!="sv,  ":="sv};

bool isWordCharacter(char character)
{
    return isAlphanumeric(character) || character == '_';
}

bool isNumberCharacter(char character)
{
    return isDigit(character) || isOneOf(character, ".,:");
}

} // namespace

template <typename Predicate>
std::size_t TokenScanner::runEnd(std::size_t start, Predicate belongs) const
{
    while (start < m_chunk.size() && belongs(m_chunk[start])) {
        ++start;
    }
    return start;
}

bool TokenScanner::matches(std::size_t start, std::string_view pattern) const
{
    return std::ranges::all_of(pattern, [&](char expected) {
        const char found = at(start++);
        return expected == '9' ? isDigit(found) : toLower(found) == expected;
    });
}

std::string TokenScanner::listKey(std::size_t start, std::size_t end) const
{
    std::string key(m_chunk.substr(start, end - start <= longestListEntry ? end - start : 0));
    std::ranges::transform(key, key.begin(), toLower);
    return key;
}

std::size_t TokenScanner::tokenEnd(std::size_t start) const
{
    if (runEnd(start, isLetter) == m_chunk.size()) {
        return firstPartEnd(start, m_chunk.size());
    }
    if (!isAlphanumeric(at(start))) {
        return punctuationEnd(start);
    }
    if (matches(start, "n't") && !isAlphanumeric(at(start + 3))) {
        return start + 3;
    }
    for (const auto rule :
         {&TokenScanner::webAddressEnd, &TokenScanner::mailAddressEnd, &TokenScanner::numberPatternEnd}) {
        if (const std::size_t end = (this->*rule)(start); end > start) {
            return end;
        }
    }
    return wordEnd(start);
}

std::size_t TokenScanner::nameEnd(std::size_t start) const
{
    if (const std::size_t end = std::max(webAddressEnd(start), mailAddressEnd(start)); end > start) {
        return end;
    }
    const std::size_t capitals = runEnd(start, isUpper);
    const std::size_t end =
        capitals > start && isOneOf(at(capitals), "+#(") ? suffixEnd(start, capitals) : start;
    return end > capitals ? end : start;
}

std::size_t TokenScanner::webAddressEnd(std::size_t start) const
{
    if (std::ranges::none_of(webPrefixes, [&](std::string_view prefix) { return matches(start, prefix); })) {
        return start;
    }
    std::size_t end = start;
    int depth = 0;
    for (std::size_t index = start; at(index) > ' ' && !isOneOf(at(index), "<>\""); ++index) {
        depth += static_cast<int>(isOneOf(at(index), "([")) - static_cast<int>(isOneOf(at(index), ")]"));
        if (depth < 0) {
            break;
        }
        if (!isOneOf(at(index), ".,;:!?'([")) {
            end = index + 1;
        }
    }
    return end;
}

std::size_t TokenScanner::mailAddressEnd(std::size_t start) const
{
    std::size_t end = start;
    while (end - start < longestMailbox && (isWordCharacter(at(end)) || isOneOf(at(end), ".-+"))) {
        ++end;
    }
    if (at(end) != '@' || !isAlphanumeric(at(end + 1))) {
        return start;
    }
    do {
        end = runEnd(end + 1, isWordCharacter);
    } while (isOneOf(at(end), ".-") && isAlphanumeric(at(end + 1)));
    return end;
}

std::size_t TokenScanner::numberPatternEnd(std::size_t start) const
{
    if (isDigit(at(start))) {
        for (const std::string_view pattern : numberPatterns) {
            if (matches(start, pattern) && !isAlphanumeric(at(start + pattern.size()))) {
                return start + pattern.size();
            }
        }
    }
    return start;
}

std::size_t TokenScanner::cliticEnd(std::size_t start) const
{
    for (const std::string_view clitic : clitics) {
        const std::size_t end = start + 1 + clitic.size();
        const bool quoted = start == 0 && at(end) == '\'';
        if (matches(start + 1, clitic) && !isAlphanumeric(at(end)) && !quoted) {
            return end;
        }
    }
    return start;
}

std::size_t TokenScanner::emoticonEnd(std::size_t start) const
{
    for (const std::string_view emoticon : emoticons) {
        const std::size_t end = start + emoticon.size();
        if (matches(start, emoticon) && isOneOf(at(end), " .,!") && (start == 0 || at(end - 1) == ')')) {
            return end;
        }
    }
    return start;
}

std::size_t TokenScanner::punctuationEnd(std::size_t start) const
{
    const char mark = at(start);
    const bool opensWord = isOneOf(at(start - 1), " ([\"=");
    if (mark == '\'' || (mark == '`' && isAlphanumeric(at(start - 1)))) {
        if (const std::size_t end = cliticEnd(start); end > start) {
            return end;
        }
        for (const std::string_view elision : elisions) {
            const std::size_t end = start + 1 + elision.size();
            if (opensWord && matches(start + 1, elision) && !isAlphanumeric(at(end)) && at(end) != '\'') {
                return end;
            }
        }
    }
    // ".5", ".NET", "@name", "_exit"
    if (opensWord && isOneOf(mark, ".@_") && isAlphanumeric(at(start + 1))) {
        return wordEnd(start + 1);
    }
    if (const std::size_t end = emoticonEnd(start); end > start) {
        return end;
    }
    for (const std::string_view symbol : operators) {
        if (matches(start, symbol)) {
            return start + symbol.size();
        }
    }
    const auto isTerminal = [](char other) {
        return isOneOf(other, ".!?") || other == outlineEllipsis;
    };
    if (isTerminal(mark)) {
        return runEnd(start, isTerminal);
    }
    if (isOneOf(mark, "-=*_+~#$<>'`,:/\\|&^")) {
        return runEnd(start, [mark](char other) { return other == mark; });
    }
    return start + 1;
}

std::size_t TokenScanner::wordEnd(std::size_t start) const
{
    std::size_t end = runEnd(start, isWordCharacter);
    while (isAlphanumeric(at(end + 1)) && continuesOver(start, end)) {
        end = runEnd(end + 1, isWordCharacter);
    }
    if (end - start > 1 && matches(end - 1, "n't") && !isAlphanumeric(at(end + 2))) {
        return end - 1;
    }
    const std::size_t firstPart = firstPartEnd(start, end);
    return firstPart < end ? firstPart : suffixEnd(start, end);
}

bool TokenScanner::continuesOver(std::size_t start, std::size_t end) const
{
    const bool betweenDigits = isDigit(at(end - 1)) && isDigit(at(end + 1));
    const std::size_t before = end - start;
    const std::size_t after = runEnd(end + 1, isAlphanumeric) - (end + 1);
    switch (at(end)) {
    case '.':
        return betweenDigits || continuesOverStop(start, end);
    case ',':
        return betweenDigits && isDigit(at(start)) && matches(end + 1, "999") && !isDigit(at(end + 4));
    case ':':
        return betweenDigits && matches(end + 1, "99") && !isDigit(at(end + 3));
    case '-': // "non-linear"
        return m_lists.hyphenPrefixes.contains(listKey(start, end)) && isLetter(at(end + 1)) &&
               (before > 1 || after > 1);
    case '/': // "I/O", "PL/1"
        return isLetter(at(start)) && before <= 2 && after == 1;
    case '&': // "AT&T"
        return before <= 3 && after <= 2;
    case '\'': // "O'Neill"
        return isLetter(at(end - 1)) && isLetter(at(end + 1)) && cliticEnd(end) == end &&
               !(after == 1 && matches(end - 1, "n't"));
    default:
        return false;
    }
}

/// True within "U.S", "Ph.D" and "notes.txt"; false where a space is missing, as in "end.Then" or "Fig.3".
bool TokenScanner::continuesOverStop(std::size_t start, std::size_t end) const
{
    const bool wordFollows = isUpper(at(end + 1)) && isLower(at(end + 2));
    if (wordFollows) {
        return end - start == 1 && !isLetter(at(end + 3)); // "B.Sc"
    }
    if (isDigit(at(end + 1))) {
        return end - start == 1 ? isUpper(at(start)) : !isAbbreviation(start, end);
    }
    const bool pronounFollows = at(end + 1) == 'I' && isLower(at(end - 1)) && !isLetter(at(end + 2));
    return !pronounFollows;
}

bool TokenScanner::isAbbreviation(std::size_t start, std::size_t end) const
{
    const std::string word = listKey(start, end);
    if (word.empty() || !isLetter(word.back())) {
        return false;
    }
    if (word.size() == 1) {
        return isOneOf(at(start - 1), " ([\".");
    }
    const std::size_t lastStop = word.rfind('.');
    if (lastStop != std::string::npos) {
        const std::size_t lastPart = word.size() - lastStop - 1;
        return isLetter(word.front()) && word.find('.') <= 2 && lastPart <= 2;
    }
    const bool numberFollows = end + 1 == m_chunk.size() ? m_numberFollows : isDigit(at(end + 1));
    return m_lists.abbreviations.contains(word) ||
           (numberFollows && m_lists.abbreviationsBeforeNumbers.contains(word));
}

/// Takes in the marks that end "etc.", "C++", "C#", "US$", "w/", "1990's" and "LR(k)".
std::size_t TokenScanner::suffixEnd(std::size_t start, std::size_t end) const
{
    constexpr std::size_t longestFunctionName = 4;
    const std::size_t length = end - start;
    const bool endsHere = !isAlphanumeric(at(end + 1));
    switch (at(end)) {
    case '.':
        return at(end + 1) != '.' && isAbbreviation(start, end) ? end + 1 : end;
    case '+':
        return at(end + 1) == '+' && isLetter(at(end - 1)) && at(end + 2) != '+' ? end + 2 : end;
    case '#':
        return length == 1 && isLetter(at(start)) && endsHere ? end + 1 : end;
    case '$':
        return length <= 2 && isUpper(at(start)) ? end + 1 : end;
    case '/':
        return length == 1 && matches(start, "w") ? end + 1 : end;
    case '\'':
        return isDigit(at(start)) && matches(end - 1, "0's") && !isAlphanumeric(at(end + 2)) ? end + 2 : end;
    case '(': {
        const bool isPlural = matches(end, "(s)") && length > 1;
        const bool isApplied = isAlphanumeric(at(end + 1)) && at(end + 2) == ')' && !isPlural;
        return isApplied && isLetter(at(start)) && length <= longestFunctionName ? end + 3 : end;
    }
    default:
        return end;
    }
}

/// Parts "35mm" and "cannot".
std::size_t TokenScanner::firstPartEnd(std::size_t start, std::size_t end) const
{
    if (isDigit(at(start))) {
        std::size_t unit = start;
        while (unit < end && isNumberCharacter(at(unit))) {
            ++unit;
        }
        return m_lists.units.contains(listKey(unit, end)) ? unit : end;
    }
    const auto fused = m_lists.fusedWords.find(listKey(start, end));
    return fused != m_lists.fusedWords.end() ? start + fused->second : end;
}

} // namespace syntagma::text
