// The one way in for tables and lists: the rows of a text or a sheet, without its title, its header, its
// comments and its empty rows.
#pragma once

#include "engine/formats/input/text_stream.h"
#include "engine/formats/tables/delimiter.h"
#include "engine/formats/tables/table_header.h"
#include "engine/formats/tables/table_reader.h"

namespace syntagma {

class InputTable {
public:
    /// The stream must be unread, and outlive the table.
    InputTable(TextStream& text, TableForm form);
    /// The sinks must outlive the table.
    InputTable(QString name, std::vector<TableRow> rows, TableForm form, const ReadSinks& sinks);

    /// For messages: that of the file, with that of the sheet where there are several.
    [[nodiscard]] const QString& name() const { return m_name; }
    /// Without cells where there is none.
    [[nodiscard]] const TableRow& header() const { return m_header; }
    /// No for a header that was told by its shape alone.
    [[nodiscard]] Heading certainty() const { return m_certainty; }
    /// The first column that is not empty, and does not just number the rows.
    [[nodiscard]] std::size_t firstTextColumn() const;
    /// The first that is not empty.
    [[nodiscard]] std::size_t firstColumn() const;
    /// In text, makes the cell of that column take the rest of its line, delimiters and all.
    void letCellRunOn(std::size_t column);

    /// Nothing at the end. Repeats of the header, as in files that were joined, are passed over.
    std::optional<TableRow> next();

    void reportProblem(std::int64_t line, const QString& cause) const;
    void reportNote(std::int64_t line, const QString& remark) const;

private:
    void findHeader(bool isSpreadsheet);
    void noteGuesses() const;
    std::optional<TableRow> nextOfAll();
    [[nodiscard]] bool repeatsHeader(const TableRow& row) const;

    QString m_name;
    TableForm m_form;
    const ReadSinks& m_sinks;
    Separation m_separation;
    std::optional<TableReader> m_reader; ///< Of text.
    std::vector<TableRow> m_sheet;
    std::size_t m_taken = 0;
    std::vector<TableRow> m_opening; ///< The first rows below the header.
    TableRow m_header;
    Heading m_certainty = Heading::No;
    TableRow m_title; ///< Its last row.
};

} // namespace syntagma
