// All that a project file holds, for tests that compare two states of it.
#pragma once

#include "engine/project/database.h"

#include <QMap>

namespace syntagma {

using TableRows = QList<QVariantList>;

inline TableRows rowsOf(const Database& database, const QString& query)
{
    TableRows rows;
    Statement statement(database, query);
    for (statement.run(); statement.nextRow();) {
        rows.append(statement.row());
    }
    return rows;
}

/// By table. With them come the format, and SQLite's verdict on the file's structure.
inline QMap<QString, TableRows> projectRows(const QString& path)
{
    const Database database(path, Database::Mode::Open);
    QMap<QString, TableRows> tables;
    for (const char* pragma : {"PRAGMA integrity_check", "PRAGMA application_id", "PRAGMA user_version"}) {
        tables[pragma] = rowsOf(database, pragma);
    }
    for (const QVariantList& table :
         rowsOf(database, "SELECT name FROM sqlite_schema WHERE type = 'table'")) {
        tables[table[0].toString()] = rowsOf(database, "SELECT * FROM " + table[0].toString());
    }
    return tables;
}

} // namespace syntagma
