// Finds a table's header among its first rows, below the title that it may have.
#pragma once

#include "engine/formats/tables/table_form.h"

#include <span>

namespace syntagma {

/// How many rows a table is judged by.
constexpr std::size_t openingRowCount = 60;

struct Header {
    std::size_t row = 0;
    Heading certainty = Heading::No;
};

/// By the headings that the form knows. In a spreadsheet, a title needs no empty row below it.
std::optional<Header> namedHeader(std::span<const TableRow> rows, const TableForm& form, bool isSpreadsheet);
/// By the shape alone: words above a column of numbers, or where a header is a must, the first of the fullest
/// rows.
std::optional<Header> unnamedHeader(std::span<const TableRow> rows, const TableForm& form);
/// How many rows at the top of a table without a header cannot be part of it.
std::size_t titleRows(std::span<const TableRow> rows, const TableForm& form);

/// Whether there are rows, and each has a number there.
bool holdsNumbers(std::span<const TableRow> rows, std::size_t column);

} // namespace syntagma
