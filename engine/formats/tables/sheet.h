// The sheets of a workbook as rows of text, whichever kind of file they come from.
#pragma once

#include "engine/core/progress.h"
#include "engine/formats/tables/table_row.h"

namespace syntagma {

struct Sheet {
    QString name;
    bool isHidden = false;
    std::vector<TableRow> rows; ///< Those that are not empty.
    std::int64_t faultyCells =
        0; ///< They hold an error, or a formula without its result, and are left empty.
    std::int64_t firstFaultyRow = 0;
};

/// Gathers the cells of a workbook, sheet by sheet and row by row, within a bound on memory.
class SheetBuilder {
public:
    /// What spreadsheets allow.
    static constexpr std::int64_t mostColumns = 16384;

    /// The progress must outlive the builder.
    SheetBuilder(QString file, const Progress& progress) : m_file(std::move(file)), m_progress(progress) {}

    void openSheet(const QString& name, bool isHidden);
    /// Rows count from 1 and columns from 0. Raises UnreadableInput past a limit.
    void setCell(std::int64_t row, std::int64_t column, std::string_view text);
    void noteFaultyCell(std::int64_t row);
    /// Repeats the row, if it is the last that has a cell, that many times below itself.
    void repeatRow(std::int64_t row, std::int64_t times);
    /// Counts memory that a reader holds for the workbook. Raises UnreadableInput past the limit.
    void spend(std::size_t bytes);

    std::vector<Sheet> takeSheets() { return std::move(m_sheets); }

private:
    QString m_file;
    const Progress& m_progress;
    std::vector<Sheet> m_sheets;
    std::size_t m_bytes = 0;
};

/// A stored number as a spreadsheet shows it by default, with a decimal point: "0.30000000000000004" is
/// "0.3".
std::string shownNumber(std::string_view stored);
/// "2020-03-04T00:00:00" is "2020-03-04", and any other time of day follows a space.
std::string shownDate(std::string_view stored);

} // namespace syntagma
