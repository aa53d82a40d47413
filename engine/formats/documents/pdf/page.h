// The text of a page of a PDF, as pieces of lines and where they stand.
#pragma once

#include <span>
#include <string>
#include <vector>

namespace syntagma::pdf {

/// A word, a line, or the part of one up to a wide gap. Lengths are in points from the top left.
struct Line {
    std::string text;
    double left = 0;
    double right = 0;
    double middle = 0; ///< Between its top and its bottom.
    double size = 0;   ///< Of the font that most of it is in.
    double firstWordWidth = 0;
    bool isBold = false;  ///< All of it.
    bool isFixed = false; ///< All of it is in a typewriter font.

    [[nodiscard]] double width() const { return right - left; }
    /// Takes in what follows on the same row.
    void extend(const Line& next);

    std::size_t bytesInSize = 0; ///< How much of it speaks for `size`.
};

struct Page {
    double width = 0;
    double height = 0;
    std::vector<Line> lines;
    std::string turnedText; ///< Such as the label of an axis.

    /// Words come in the order in which they stand on their lines.
    void addWord(Line word);
};

/// What stands side by side, from the left.
using Row = std::vector<Line>;

/// From the top.
std::vector<Row> rowsOf(std::vector<Line> lines);
/// The size of the font that most of the text is in.
double bodySize(std::span<const Page> pages);
bool haveSameSize(double first, double second);

} // namespace syntagma::pdf
