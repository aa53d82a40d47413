#include "engine/core/unicode.h"

#include <unicode/locid.h>
#include <unicode/normalizer2.h>
#include <unicode/unistr.h>

#include <algorithm>
#include <array>
#include <optional>

namespace syntagma {
namespace {

std::optional<std::u16string_view> plainReplacement(char16_t unit)
{
    constexpr char16_t firstLigature = u'\uFB00';
    constexpr std::array<std::u16string_view, 7> ligatures = {u"ff",  u"fi", u"fl", u"ffi",
                                                              u"ffl", u"st", u"st"};
    constexpr std::u16string_view invisible = u"\u00AD\u200B\u200E\u200F\u2060\uFEFF";
    constexpr std::u16string_view apostrophes = u"\u2018\u2019\u201B\u02BC";
    constexpr std::u16string_view quotes = u"\u201C\u201D\u201E\u201F";
    constexpr std::u16string_view hyphens = u"\u2010\u2011";
    constexpr std::u16string_view spaces = u"\u00A0\u202F";
    const auto isOneOf = [unit](std::u16string_view units) {
        return units.find(unit) != std::u16string_view::npos;
    };

    if (unit >= firstLigature && unit < firstLigature + ligatures.size()) {
        return ligatures[unit - firstLigature];
    }
    if (isOneOf(invisible)) {
        return u"";
    }
    if (isOneOf(apostrophes)) {
        return u"'";
    }
    if (isOneOf(quotes)) {
        return u"\"";
    }
    if (isOneOf(hyphens)) {
        return u"-";
    }
    if (isOneOf(spaces)) {
        return u" ";
    }
    return std::nullopt;
}

icu::UnicodeString plainUnits(std::string_view text)
{
    const auto typed = icu::UnicodeString::fromUTF8({text.data(), static_cast<int32_t>(text.size())});
    icu::UnicodeString plain;
    for (int32_t index = 0; index < typed.length(); ++index) {
        if (const auto replacement = plainReplacement(typed[index])) {
            plain.append(replacement->data(), static_cast<int32_t>(replacement->size()));
        } else {
            plain.append(typed[index]);
        }
    }
    // A token that is nothing but an invisible mark must not become empty.
    return plain.isEmpty() != 0 ? typed : plain;
}

std::string composed(const icu::UnicodeString& units)
{
    UErrorCode status = U_ZERO_ERROR;
    const icu::Normalizer2* normalizer = icu::Normalizer2::getNFCInstance(status);
    std::string text;
    (normalizer != nullptr ? normalizer->normalize(units, status) : units).toUTF8String(text);
    return text;
}

/// The lower case of a word in ASCII and the letters of Latin-1 that have one of the same kind, which covers
/// most words of western Europe without a call to ICU. "ß" and "µ" are left to ICU.
std::optional<std::string> latinLower(std::string_view text)
{
    constexpr unsigned char lead = 0xC3;
    constexpr unsigned char caseBit = 0x20;
    constexpr unsigned char times = 0x97;
    constexpr unsigned char sharpS = 0x9F;
    std::string lower(text);
    for (std::size_t index = 0; index < lower.size(); ++index) {
        const auto byte = static_cast<unsigned char>(lower[index]);
        if (byte >= 'A' && byte <= 'Z') {
            lower[index] = static_cast<char>(byte | caseBit);
        } else if (byte == lead && index + 1 < lower.size()) {
            const auto trail = static_cast<unsigned char>(lower[++index]);
            if (trail == times || trail == sharpS) {
                return std::nullopt;
            }
            lower[index] = static_cast<char>(trail | caseBit);
        } else if (byte > 0x7F) {
            return std::nullopt;
        }
    }
    return lower;
}

} // namespace

std::string plainSpelling(std::string_view text)
{
    return isAscii(text) ? std::string(text) : composed(plainUnits(text));
}

std::string lowerSpelling(std::string_view text)
{
    std::optional<std::string> lower = latinLower(text);
    return lower ? std::move(*lower) : composed(plainUnits(text).toLower(icu::Locale::getRoot()));
}

std::string foldedSpelling(std::string_view text)
{
    std::optional<std::string> lower = latinLower(text);
    return lower ? std::move(*lower) : composed(plainUnits(text).foldCase());
}

} // namespace syntagma
