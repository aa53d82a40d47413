// The marks and tables of a project file, and its list of corpora.
#pragma once

#include "engine/project/database.h"
#include "engine/project/migrations.h"

#include <memory>
#include <optional>

namespace syntagma {

/// Raises a ProjectError unless the file is a project that this version can read. Any other file is not
/// touched. A project of an older format is migrated first.
std::unique_ptr<Database> openProjectFile(const QString& path, Migrations steps = migrations());
/// Raises a ProjectError if the project exists, and it or its folder is read-only.
void requireWritable(const QString& path);
/// A connection of its own in an exclusive transaction, which is rolled back unless the caller commits it. So
/// it can write to a file that was read-only when the project was opened.
std::unique_ptr<Database> beginChange(const QString& path, const Progress& progress);
void createTables(const Database& database);

struct CorpusRow {
    qint64 id = 0;
    QString name;
    QString language;
};

std::vector<CorpusRow> corpusRows(const Database& database);
/// An empty name means the only corpus, and raises an Error where there are several.
std::optional<CorpusRow> findCorpus(const Database& database, const QString& name);
/// As findCorpus(), but raises an Error that lists the corpora.
CorpusRow requireCorpus(const Database& database, const QString& corpusOrSubcorpus);

} // namespace syntagma
