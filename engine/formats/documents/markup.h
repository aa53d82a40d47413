// The tags and entities of SGML-like text, read leniently: a "<" or "&" that starts neither is text.
#pragma once

#include <string>
#include <string_view>

namespace syntagma {

struct MarkupStep {
    std::string_view text; ///< Before the tag.
    std::string tag;       ///< In lower case; empty for a comment or a declaration, and at the end.
    bool closes = false;
};

/// Removes the text up to the next tag, and that tag.
MarkupStep takeMarkupStep(std::string_view& markup);
/// Unknown entities stay as they are.
std::string decodeEntities(std::string_view text);
/// In lower case; empty where text comes before it.
std::string firstTag(std::string_view head);
/// Whether the text opens as an XML or HTML file does.
bool looksLikeMarkup(std::string_view head);

} // namespace syntagma
