// Term lists as people type them or spreadsheets save them: a term a line, or a table with a column of terms.
#pragma once

#include "engine/formats/lists/term_list.h"
#include "engine/formats/tables/input_table.h"

namespace syntagma {

// `column` is the heading of the terms' column, or empty.

TableForm termTableForm(const QString& column);
/// Weights are read from a column headed "weight".
void readTermTable(InputTable& table, const QString& column, TermListBuilder& terms);

} // namespace syntagma
