// The table "imports": how each stretch of a corpus's sentences was analysed.
#pragma once

#include "engine/project/database.h"

namespace syntagma {

struct ImportRow {
    std::int64_t firstSentence = 0;
    QString options; ///< See stored_options.h.
};

/// In the order of the corpus.
std::vector<ImportRow> importRows(const Database& database, qint64 corpus);
void addImportRow(const Database& database, qint64 corpus, const ImportRow& row);
/// The rows get new ids, which tells whoever has the corpus open that it has changed.
void replaceImportRows(const Database& database, qint64 corpus, const std::vector<ImportRow>& rows);

} // namespace syntagma
