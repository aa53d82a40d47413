// An SQLite connection whose failures are exceptions. It belongs to the thread that opened it.
#pragma once

#include "engine/core/progress.h"

#include <QSqlQuery>
#include <QVariant>

class QSqlError;

namespace syntagma {

class Database {
public:
    enum class Mode {
        Inspect, ///< Takes no lock and never writes, not even a journal.
        Open,    ///< The file must exist, and may be read-only.
        Scratch, ///< A nameless temporary file that is gone with the connection; the path only names it in
                 ///< errors.
    };

    Database(const QString& path, Mode mode);
    /// Rolls back a transaction that was not committed.
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    [[nodiscard]] const QString& path() const { return m_path; }
    void execute(const QString& sql, const QVariantList& values = {}) const;
    /// The first value of the first row; null where there is no row.
    [[nodiscard]] QVariant value(const QString& sql, const QVariantList& values = {}) const;
    /// Begins a transaction that shuts out all other connections, after waiting some seconds for them.
    void beginExclusive(const Progress& progress) const;

private:
    friend class Statement;
    [[noreturn]] void fail(const QSqlError& error) const;

    QString m_path;
    QString m_connection;
};

/// A prepared statement. It holds a read lock from run() until its last row or its end.
class Statement {
public:
    Statement(const Database& database, const QString& sql);

    /// The values replace the question marks, so they never become SQL.
    void run(const QVariantList& values = {});
    bool nextRow();
    /// Gives up the rows that are left, and the lock.
    void finish() { m_query.finish(); }
    [[nodiscard]] QVariant operator[](int column) const { return m_query.value(column); }
    [[nodiscard]] QVariantList row() const;

private:
    const Database& m_database;
    QSqlQuery m_query;
};

} // namespace syntagma
