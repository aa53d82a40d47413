#include "engine/project/project_draft.h"

#include "engine/core/error.h"

#include <QDir>

#include <fcntl.h>
#include <unistd.h>

namespace syntagma {
namespace {

QString journalOf(const QString& path)
{
    return path + QStringLiteral("-journal");
}

/// So that a new name outlasts a power cut. Not every file system can.
void syncFolder(const QString& folder)
{
    if (const int descriptor = ::open(QFile::encodeName(folder).constData(), O_RDONLY | O_CLOEXEC);
        descriptor >= 0) {
        ::fsync(descriptor);
        ::close(descriptor);
    }
}

} // namespace

ProjectDraft::ProjectDraft(const QString& finalPath) : m_finalPath(finalPath)
{
    const QFileInfo target(finalPath);
    m_path = target.dir().absoluteFilePath(QStringLiteral(".%1.new").arg(target.fileName()));
    remove();
}

ProjectDraft::~ProjectDraft()
{
    remove();
}

void ProjectDraft::publish() const
{
    // SQLite would roll the journal of a deleted project back into this one.
    if (!QFileInfo::exists(m_finalPath)) {
        QFile::remove(journalOf(m_finalPath));
    }
    if (QFile draft(m_path); !draft.rename(m_finalPath)) {
        throw Error(m_finalPath, QObject::tr("cannot be created: %1").arg(draft.errorString()));
    }
    syncFolder(QFileInfo(m_path).path());
}

void ProjectDraft::remove() const
{
    QFile::remove(journalOf(m_path));
    QFile::remove(m_path);
}

} // namespace syntagma
