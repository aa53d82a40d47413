// The running text of a web page, without its scripts, styles and menus.
#pragma once

#include "engine/formats/documents/paragraphs.h"
#include "engine/formats/input/text_stream.h"

namespace syntagma {

bool looksLikeHtml(std::string_view head);

struct HtmlPage {
    std::vector<MetadataField> metadata;
    std::vector<DocumentParagraph> paragraphs;
};

HtmlPage readHtmlPage(TextStream& text);
void readHtmlDocument(TextStream& text, PassageBuilder& passages);

} // namespace syntagma
