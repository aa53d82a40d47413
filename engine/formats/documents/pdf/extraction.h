// What the program syntagma-pdf prints: a record a line, opened by a mark, with tabs between its fields.
// Lengths are in points from the top left.
#pragma once

namespace syntagma::pdf {

constexpr char fieldMark = 'F'; ///< Name, value.
constexpr char countMark = 'N'; ///< The number of pages in the file.
constexpr char pageMark = 'P';  ///< Width, height.
constexpr char wordMark = 'W';  ///< Left, top, right, bottom, font size, style, text.

enum Style { Bold = 1, Fixed = 2, Turned = 4 };

/// The exit status for a file that needs a password.
constexpr int lockedStatus = 2;

constexpr int mostSecondsForPage = 20;
constexpr int mostMegabytes = 3072;

} // namespace syntagma::pdf
