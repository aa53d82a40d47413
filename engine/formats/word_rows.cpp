#include "engine/formats/word_rows.h"

#include "engine/core/unicode.h"
#include "engine/formats/scanning.h"

#include <algorithm>

namespace syntagma {

void readWordRows(TextStream& text, const std::function<void(TableRow&)>& receive)
{
    const std::string_view head = text.head();
    // In a list of words and their translations, commas may outnumber the tabs and yet lie within cells.
    const auto lines = std::ranges::count(head, '\n');
    const char delimiter = 2 * std::ranges::count(head, '\t') > lines ? '\t' : sniffDelimiter(head);
    const bool hasOnlySpaces = 2 * std::ranges::count(head, delimiter) < std::max<std::ptrdiff_t>(lines, 1);
    TableReader reader(text, hasOnlySpaces ? '\t' : delimiter);
    while (std::optional<TableRow> row = reader.next()) {
        if (row->cells.front().starts_with("# ") ||
            (row->cells.size() == 1 && row->cells.front().starts_with('#'))) {
            continue;
        }
        if (hasOnlySpaces && row->cells.size() == 1) {
            const std::string line = scanning::oneLine(row->cells.front());
            const std::vector<std::string_view> words = scanning::split(line, ' ');
            row->cells.assign(words.begin(), words.end());
        }
        while (!row->cells.empty() && row->cells.back().empty()) {
            row->cells.pop_back();
        }
        if (!row->cells.empty()) {
            receive(*row);
        }
    }
}

bool isHeading(std::string_view cell, std::initializer_list<std::string_view> headings)
{
    return std::ranges::find(headings, foldedSpelling(cell)) != headings.end();
}

} // namespace syntagma
