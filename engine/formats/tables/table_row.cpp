#include "engine/formats/tables/table_row.h"

#include "engine/core/unicode.h"
#include "engine/formats/input/scanning.h"

#include <array>

namespace syntagma {

std::string_view TableRow::cell(std::optional<std::size_t> column) const
{
    return column && *column < cells.size() ? cells[*column] : std::string_view();
}

std::size_t TableRow::filledCells() const
{
    return cells.size() - std::ranges::count_if(cells, &std::string::empty);
}

std::size_t TableRow::width() const
{
    std::size_t width = cells.size();
    while (width > 0 && cells[width - 1].empty()) {
        --width;
    }
    return width;
}

std::optional<std::size_t> TableRow::columnHeaded(const QStringList& headings) const
{
    constexpr std::size_t longestHeading = 1000;
    QStringList own;
    for (const std::string& text : cells) {
        own.append(text.size() <= longestHeading ? headingOf(text) : QString());
    }
    for (const QString& heading : headings) {
        if (const qsizetype column = own.indexOf(headingOf(heading.toStdString())); column >= 0) {
            return column;
        }
    }
    return std::nullopt;
}

std::string_view trimmedCell(std::string_view cell)
{
    constexpr std::array<std::string_view, 7> otherSpaces = {"\u00A0", "\u2009", "\u200B", "\u2028",
                                                             "\u2029", "\u202F", "\u3000"};
    for (std::size_t size = 0; size != cell.size();) {
        cell = scanning::trimmed(cell);
        size = cell.size();
        if (isAscii(cell.substr(0, 1)) && isAscii(cell.substr(size > 0 ? size - 1 : 0))) {
            break;
        }
        for (const std::string_view space : otherSpaces) {
            cell.remove_prefix(cell.starts_with(space) ? space.size() : 0);
            cell.remove_suffix(cell.ends_with(space) ? space.size() : 0);
        }
    }
    return cell;
}

QString headingOf(std::string_view cell)
{
    const QString folded = QString::fromStdString(foldedSpelling(cell));
    QString heading = folded;
    heading.removeIf([](QChar character) { return character.isSpace() || character.isPunct(); });
    return heading.isEmpty() ? folded : heading;
}

} // namespace syntagma
