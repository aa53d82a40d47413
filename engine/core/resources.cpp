#include "engine/core/resources.h"

#include "engine/core/error.h"

#include <QCoreApplication>
#include <QDir>
#include <QStandardPaths>

namespace syntagma {

QString userResourceFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/syntagma";
}

QStringList resourceFolders()
{
    QStringList folders = {
        qEnvironmentVariable("SYNTAGMA_RESOURCES"),
        userResourceFolder(),
        QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../share/syntagma"),
    };
    folders.removeAll(QString());
    return folders;
}

std::optional<QString> findResource(const QString& name)
{
    for (const QString& folder : resourceFolders()) {
        if (const QString path = QDir(folder).filePath(name); QFileInfo::exists(path)) {
            return path;
        }
    }
    return std::nullopt;
}

QString resourcePath(const QString& name)
{
    if (const std::optional<QString> path = findResource(name)) {
        return *path;
    }
    throw Error(name, QObject::tr("this resource is in none of: %1").arg(resourceFolders().join(", ")));
}

} // namespace syntagma
