#include "engine/project/migrations.h"

#include "engine/project/project_draft.h"
#include "engine/project/project_error.h"

#include <QFile>
#include <QFileInfo>

namespace syntagma {
namespace {

/// An earlier backup is never replaced.
QString freeBackupPath(const QString& path, int format)
{
    const QString stem = path + QStringLiteral(".format-%1").arg(format);
    QString backup = stem + QStringLiteral(".backup");
    for (int number = 2; QFileInfo::exists(backup); ++number) {
        backup = stem + QStringLiteral("-%1.backup").arg(number);
    }
    return backup;
}

/// SQLite makes the copy, since closing a descriptor of our own would drop its locks on the project.
void backUp(const QString& path, const QString& backup)
{
    const ProjectDraft draft(backup);
    Database(path, Database::Mode::Open).execute("VACUUM INTO ?", {draft.path()});
    QFile::setPermissions(draft.path(), QFile::permissions(path));
    draft.publish();
}

} // namespace

Migrations migrations()
{
    // A new format appends its step here, and changes createTables() to match.
    static const std::vector<MigrationStep> steps = {};
    return steps;
}

int formatAfter(Migrations steps)
{
    return firstFormat + static_cast<int>(steps.size());
}

void migrate(const QString& path, Migrations steps)
{
    const Database database(path, Database::Mode::Open);
    // Shuts out other writers, but not the backup's reading.
    database.execute("BEGIN IMMEDIATE");
    const int format = database.value("PRAGMA user_version").toInt();
    if (format < firstFormat || format >= formatAfter(steps)) {
        return;
    }
    const QString backup = freeBackupPath(path, format);
    try {
        backUp(path, backup);
        for (const MigrationStep& step : steps.subspan(format - firstFormat)) {
            step(database);
        }
        database.execute(QStringLiteral("PRAGMA user_version = %1").arg(formatAfter(steps)));
        database.execute("COMMIT");
    } catch (const Error& error) {
        throw Error(path, QObject::tr("the project has an older format and could not be converted, so it was "
                                      "left as it is: %1")
                              .arg(error.problem().cause));
    }
}

} // namespace syntagma
