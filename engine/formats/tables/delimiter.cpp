#include "engine/formats/tables/delimiter.h"

#include "engine/formats/input/scanning.h"
#include "engine/formats/tables/table_header.h"
#include "engine/formats/tables/table_reader.h"

#include <algorithm>
#include <map>
#include <utility>

namespace syntagma {
namespace {

using namespace scanning;

constexpr std::string_view delimiters = "\t;,|";

/// The most records that agree on a number of delimiters outside quotes, other than none.
int agreeingRecords(std::string_view head, char delimiter)
{
    std::map<int, int> recordsByCount;
    int count = 0;
    int most = 0;
    bool isQuoted = false;
    char previous = '\n';
    for (const char byte : std::string(head) + '\n') {
        if (byte == '"' && delimiter != '\t') {
            isQuoted = !isQuoted && std::string_view("\n\",;| ").find(previous) != nowhere;
        } else if (byte == delimiter && !isQuoted) {
            ++count;
        } else if (byte == '\n' && !isQuoted && count > 0) {
            most = std::max(most, ++recordsByCount[std::exchange(count, 0)]);
        }
        previous = byte;
    }
    return most;
}

/// Whichever splits the most lines into the same number of cells.
char steadiestDelimiter(std::string_view head)
{
    return std::ranges::max(delimiters, {}, [head](char mark) { return agreeingRecords(head, mark); });
}

/// The lines of a text that are neither blank nor comments.
class FilledLines {
public:
    explicit FilledLines(std::string_view text)
    {
        for (const std::string_view line : split(text, '\n')) {
            if (!isBlank(line) && !line.starts_with("# ")) {
                m_lines.push_back(trimmed(line));
                m_text.append(line) += '\n';
            }
        }
    }

    [[nodiscard]] const std::string& text() const { return m_text; }
    [[nodiscard]] std::ptrdiff_t with(std::string_view mark) const
    {
        return std::ranges::count_if(m_lines,
                                     [mark](std::string_view line) { return line.find(mark) != nowhere; });
    }
    [[nodiscard]] std::ptrdiff_t with(char mark) const { return with({&mark, 1}); }
    [[nodiscard]] bool mostHave(char mark) const { return 2 * with(mark) > std::ssize(m_lines); }
    [[nodiscard]] bool nearlyAllHave(char mark) const { return 10 * with(mark) >= 9 * std::ssize(m_lines); }

private:
    std::vector<std::string_view> m_lines;
    std::string m_text;
};

/// Cells may hold commas and semicolons, but those of a header seldom do.
std::optional<char> delimiterOfHeader(std::string_view head, const TableForm& form)
{
    std::optional<char> best;
    std::pair<Heading, std::size_t> bestFit;
    for (const char delimiter : delimiters) {
        if (head.find(delimiter) == nowhere) {
            continue;
        }
        const std::vector<TableRow> rows = openingRows(head, {delimiter}, form);
        const std::optional<Header> header = namedHeader(rows, form, false);
        if (!header || rows[header->row].cells.size() == 1) {
            continue;
        }
        if (const std::pair fit(header->certainty, rows[header->row].filledCells()); !best || fit > bestFit) {
            best = delimiter;
            bestFit = fit;
        }
    }
    return best;
}

/// In a list of single entries, commas and the like are text unless nearly every line has them.
char delimiterOfEntries(const FilledLines& lines, bool isCsv, const TableForm& form)
{
    const char delimiter = steadiestDelimiter(lines.text());
    const char none = isCsv ? noDelimiter : bareLines;
    if (lines.with('\t') > 0 && (delimiter == '\t' || !isCsv)) {
        return '\t';
    }
    const std::ptrdiff_t delimited = lines.with(delimiter);
    const std::vector<TableRow> first = rowsIn(lines.text(), none, 1);
    if (delimited == 0 || (!first.empty() && form.heading(first.front()) != Heading::No)) {
        return none;
    }
    // A comma with a space after it belongs to a term: "acid, acetic".
    const bool isProse = delimiter == ',' && lines.with(", ") == delimited;
    const bool isEverywhere = lines.nearlyAllHave(delimiter);
    return (isCsv ? isEverywhere || !isProse : isEverywhere && !isProse && delimited > 1) ? delimiter : none;
}

/// Excel's first line "sep=;".
std::optional<char> declaredDelimiter(std::string_view head)
{
    constexpr std::string_view declaration = "sep=";
    std::string_view line = takeUntil(head, '\n');
    if (line.size() > 2 && line.front() == '"' && line.back() == '"') {
        line = line.substr(1, line.size() - 2);
    }
    const bool declares = line.size() == declaration.size() + 1 && line.starts_with(declaration);
    return declares && delimiters.find(line.back()) != nowhere ? std::optional(line.back()) : std::nullopt;
}

} // namespace

Separation separationOf(std::string_view head, const QString& suffix, const TableForm& form)
{
    if (const std::optional<char> declared = declaredDelimiter(head)) {
        return {.delimiter = *declared, .isDeclared = true};
    }
    if (const std::optional<char> headed = delimiterOfHeader(head, form)) {
        return {*headed};
    }
    const FilledLines lines(head);
    const bool isCsv = suffix == "csv";
    if (form.layout == TableLayout::Entries) {
        return {delimiterOfEntries(lines, isCsv, form)};
    }
    // In a list of words and their translations, commas may outnumber the tabs and yet lie within cells.
    if ((lines.mostHave('\t') && !isCsv) || (suffix == "tsv" && lines.with('\t') > 0)) {
        return {'\t'};
    }
    const char delimiter = steadiestDelimiter(lines.text());
    if (form.layout != TableLayout::Words || lines.mostHave(delimiter) ||
        (isCsv && lines.with(delimiter) > 0)) {
        return {delimiter};
    }
    return {.delimiter = '\t', .isByLine = true};
}

void Separation::complete(TableRow& row) const
{
    if (!isByLine || row.width() != 1 || row.cells.front().starts_with('#')) {
        return;
    }
    const std::string line = oneLine(row.cells.front());
    const char mark = steadiestDelimiter(line);
    const bool isDelimited = line.find(mark) < line.find(' ');
    if (std::vector<TableRow> parts = rowsIn(line, isDelimited ? mark : ' ', 1); !parts.empty()) {
        row.cells = std::move(parts.front().cells);
    }
}

std::vector<TableRow> openingRows(std::string_view head, const Separation& separation, const TableForm& form)
{
    std::vector<TableRow> rows = rowsIn(head, separation.delimiter, openingRowCount);
    for (TableRow& row : rows) {
        separation.complete(row);
    }
    std::erase_if(rows, [&](const TableRow& row) {
        return form.isComment(row) || (separation.isDeclared && row.line == 1);
    });
    return rows;
}

} // namespace syntagma
