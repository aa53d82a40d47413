#include "engine/formats/tables/sheet.h"

#include "engine/formats/input/byte_source.h"
#include "engine/formats/input/scanning.h"

#include <QLocale>
#include <QObject>

#include <algorithm>

namespace syntagma {
namespace {

/// As the decoder leaves text: with "\n" line ends, and without byte-order marks and control characters.
std::string cleanCell(std::string_view text)
{
    constexpr std::string_view byteOrderMark = "\uFEFF";
    const auto isControl = [](char byte) {
        return static_cast<unsigned char>(byte) < ' ' && !scanning::isSpace(byte);
    };
    if (std::ranges::none_of(text, isControl) && text.find(byteOrderMark) == scanning::nowhere) {
        return std::string(trimmedCell(text));
    }
    std::string clean;
    for (std::size_t index = 0; index < text.size(); ++index) {
        const std::string_view rest = text.substr(index);
        if (rest.starts_with(byteOrderMark)) {
            index += byteOrderMark.size() - 1;
        } else if (rest.front() == '\r') {
            clean += rest.starts_with("\r\n") ? "" : "\n";
        } else {
            clean += isControl(rest.front()) ? ' ' : rest.front();
        }
    }
    return std::string(trimmedCell(clean));
}

} // namespace

void SheetBuilder::openSheet(const QString& name, bool isHidden)
{
    spend(sizeof(Sheet) + name.size());
    m_sheets.push_back({name, isHidden});
}

void SheetBuilder::setCell(std::int64_t row, std::int64_t column, std::string_view text)
{
    m_progress.check();
    std::string cell = cleanCell(text);
    if (cell.empty() || m_sheets.empty()) {
        return;
    }
    if (column >= mostColumns) {
        throw UnreadableInput(m_file, row, QObject::tr("has more than %1 columns").arg(mostColumns));
    }
    std::vector<TableRow>& rows = m_sheets.back().rows;
    if (rows.empty() || rows.back().line != row) {
        spend(sizeof(TableRow));
        rows.push_back({.line = row});
    }
    std::vector<std::string>& cells = rows.back().cells;
    const std::size_t width = std::max(cells.size(), static_cast<std::size_t>(column) + 1);
    spend((width - cells.size()) * sizeof(std::string) + cell.size());
    cells.resize(width);
    cells[column] = std::move(cell);
}

void SheetBuilder::noteFaultyCell(std::int64_t row)
{
    if (!m_sheets.empty() && m_sheets.back().faultyCells++ == 0) {
        m_sheets.back().firstFaultyRow = row;
    }
}

void SheetBuilder::repeatRow(std::int64_t row, std::int64_t times)
{
    if (times == 0 || m_sheets.empty() || m_sheets.back().rows.empty() ||
        m_sheets.back().rows.back().line != row) {
        return;
    }
    const std::vector<std::string> cells = m_sheets.back().rows.back().cells;
    for (std::int64_t copy = 1; copy <= times; ++copy) {
        for (std::int64_t column = 0; column < std::ssize(cells); ++column) {
            setCell(row + copy, column, cells[column]);
        }
    }
}

void SheetBuilder::spend(std::size_t bytes)
{
    constexpr std::size_t mostMegabytes = 512;
    m_progress.check();
    m_bytes += bytes;
    if (m_bytes > mostMegabytes << 20) {
        throw UnreadableInput(
            m_file, QObject::tr("its cells take more than %1 MB, the limit for a workbook; save it as CSV")
                        .arg(mostMegabytes));
    }
}

std::string shownNumber(std::string_view stored)
{
    constexpr int shownDigits = 15;
    stored = scanning::trimmed(stored);
    bool isNumber = false;
    const double number = QByteArray(stored.data(), std::ssize(stored)).toDouble(&isNumber);
    if (!isNumber || stored.find_first_of(".eE") == scanning::nowhere) {
        return std::string(stored);
    }
    const double rounded = QByteArray::number(number, 'g', shownDigits).toDouble();
    return QByteArray::number(rounded, 'f', QLocale::FloatingPointShortest).toStdString();
}

std::string shownDate(std::string_view stored)
{
    constexpr std::string_view midnight = "00:00:00";
    const std::string date(scanning::takeUntil(stored, 'T'));
    const std::string_view time = stored.substr(0, midnight.size());
    return time.empty() || time == midnight ? date : (date + ' ').append(time);
}

} // namespace syntagma
