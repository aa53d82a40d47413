// Spellings of UTF-8 text, so that words which look alike are counted and found as one. ASCII takes a fast
// path.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

namespace syntagma {

inline bool isAscii(std::string_view text)
{
    return std::ranges::all_of(text, [](char byte) { return static_cast<unsigned char>(byte) < 0x80; });
}

/// Composed (NFC), with ligatures spelled out, typographic quotes and hyphens made plain, and soft hyphens
/// and other invisible marks dropped. Case is kept.
std::string plainSpelling(std::string_view text);
/// The plain spelling in lower case, for showing.
std::string lowerSpelling(std::string_view text);
/// The plain spelling with case folded, for comparing: "Straße" and "STRASSE" agree.
std::string foldedSpelling(std::string_view text);

} // namespace syntagma
