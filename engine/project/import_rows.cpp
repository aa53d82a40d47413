#include "engine/project/import_rows.h"

namespace syntagma {

std::vector<ImportRow> importRows(const Database& database, qint64 corpus)
{
    std::vector<ImportRow> imports;
    Statement rows(database, "SELECT first_sentence, options FROM imports WHERE corpus = ? ORDER BY id");
    rows.run({corpus});
    while (rows.nextRow()) {
        imports.push_back({rows[0].toLongLong(), rows[1].toString()});
    }
    return imports;
}

void addImportRow(const Database& database, qint64 corpus, const ImportRow& row)
{
    database.execute("INSERT INTO imports (corpus, first_sentence, options) VALUES (?, ?, ?)",
                     {corpus, qint64{row.firstSentence}, row.options});
}

void replaceImportRows(const Database& database, qint64 corpus, const std::vector<ImportRow>& rows)
{
    database.execute("DELETE FROM imports WHERE corpus = ?", {corpus});
    for (const ImportRow& row : rows) {
        addImportRow(database, corpus, row);
    }
}

} // namespace syntagma
