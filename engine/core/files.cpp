#include "engine/core/files.h"

#include "engine/core/error.h"
#include "engine/core/file_replacement.h"

#include <QFile>

namespace syntagma {

std::string readFile(const QString& path)
{
    QFile file(path);
    std::string bytes = file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : std::string();
    if (file.error() != QFile::NoError) {
        throw Error(path, QObject::tr("cannot be read: %1").arg(file.errorString()));
    }
    return bytes;
}

void writeFile(const QString& path, std::string_view bytes)
{
    FileReplacement file(path);
    file.write(bytes);
    file.commit();
}

} // namespace syntagma
