// Which language a text is in, by libexttextcat's profiles of letter sequences.
#pragma once

#include <QString>

#include <optional>
#include <string_view>

namespace syntagma {

/// A code such as "de". Nothing for a text that is too short to tell or fits no language clearly better than
/// English, and where the profiles are not installed.
std::optional<QString> guessLanguage(std::string_view text);

} // namespace syntagma
