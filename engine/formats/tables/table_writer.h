// A result table as UTF-8 TSV, CSV or JSON, whole or row by row.
#pragma once

#include "engine/core/table.h"

#include <optional>
#include <string>

namespace syntagma {

enum class TableFormat {
    Tsv,  ///< No quoting: a tab or line break in a cell becomes a space.
    Csv,  ///< RFC 4180. Text that a spreadsheet would run as a formula gets an apostrophe before it.
    Json, ///< An array of objects, keyed by the columns' names.
};

/// "tsv", "csv" or "json", in either case.
std::optional<TableFormat> tableFormatNamed(const QString& name);

enum class TableReadership {
    Scripts,
    /// For files, which open with a byte-order mark. TSV too has its formulas disarmed, and quotes a cell
    /// with a comma or a semicolon, at which a spreadsheet may split it as well.
    Spreadsheets,
    /// The same without the mark, and with quotes only where such a split would lay bare a formula.
    Clipboard,
};

class TableWriter {
public:
    TableWriter(std::vector<Column> columns, TableFormat format,
                TableReadership readership = TableReadership::Scripts);

    void appendHeader(std::string& out) const;
    void appendRow(std::string& out, const Row& row);
    void appendFooter(std::string& out) const;

private:
    void appendLine(std::string& out, const Row& row) const;
    void appendCell(std::string& out, const Cell& cell, int decimals) const;
    void appendText(std::string& out, const QString& text) const;

    std::vector<Column> m_columns;
    TableFormat m_format;
    TableReadership m_readership;
    bool m_hasRows = false;
};

std::string tableText(const Table& table, TableFormat format,
                      TableReadership readership = TableReadership::Scripts);

} // namespace syntagma
