// Which lines of a PDF make a paragraph, also across columns and pages.
#pragma once

#include "engine/formats/documents/pdf/page.h"

namespace syntagma::pdf {

struct LinedParagraph {
    std::vector<std::string> lines;
    bool isFixed = false; ///< All of it is in a typewriter font.
    bool isTurned = false;
};

/// In the order of their first lines, so a footnote follows the paragraph that it interrupts.
std::vector<LinedParagraph> paragraphsOf(std::vector<Page> pages);

} // namespace syntagma::pdf
