// The order in which a page is read: its columns, and what spans them above and below.
#pragma once

#include "engine/formats/documents/pdf/page.h"

namespace syntagma::pdf {

/// A part of a page that is read from the top down.
struct Region {
    std::vector<Row> rows; ///< A row has several lines only where they are cells of a table.
    bool hasColumnToRight = false;
};

std::vector<Region> regionsOf(std::vector<Line> lines);

/// The size of the bullet that the text opens with, and its space; else 0.
std::size_t bulletSize(std::string_view text);
/// Whether the text opens as an item of a list does: with a bullet, "2." or "(b)".
bool opensItem(std::string_view text);

} // namespace syntagma::pdf
