#include "engine/project/project_lock.h"

#include "engine/project/project_error.h"
#include "engine/project/project_file.h"

#include <QDir>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

namespace syntagma {
namespace {

QString lockPath(const QString& projectPath)
{
    const QFileInfo given(projectPath);
    const QFileInfo project(given.exists() ? given.canonicalFilePath() : given.absoluteFilePath());
    return project.dir().filePath(QStringLiteral(".%1.lock").arg(project.fileName()));
}

int openLockFile(const QByteArray& path, const QString& projectPath)
{
    constexpr mode_t forEveryone = 0666;
    int descriptor = ::open(path.constData(), O_RDWR | O_CREAT | O_NOFOLLOW | O_CLOEXEC, forEveryone);
    if (descriptor < 0 && errno == EACCES) { // It may be another user's.
        descriptor = ::open(path.constData(), O_RDONLY | O_CREAT | O_NOFOLLOW | O_CLOEXEC, forEveryone);
    }
    if (descriptor >= 0) {
        return descriptor;
    }
    if (errno == EACCES || errno == EROFS) {
        throw ProjectError(projectPath, ProjectFault::ReadOnly);
    }
    const QString reason = qt_error_string(errno);
    throw Error(projectPath, QObject::tr("nothing can be written in the project's folder: %1").arg(reason));
}

bool isStillNamed(int descriptor, const QByteArray& path)
{
    struct stat opened = {};
    struct stat named = {};
    return ::fstat(descriptor, &opened) == 0 && ::stat(path.constData(), &named) == 0 &&
           opened.st_ino == named.st_ino;
}

} // namespace

ProjectLock::ProjectLock(const QString& projectPath) : m_path(QFile::encodeName(lockPath(projectPath)))
{
    if (projectPath.isEmpty() || !QFileInfo(projectPath).dir().exists()) {
        throw Error(projectPath, QObject::tr("the project cannot be created: there is no such folder"));
    }
    requireWritable(projectPath);
    m_descriptor = openLockFile(m_path, projectPath);
    // On a file system without locks, Staging::publish() still notices another writer.
    const bool isHeld = ::flock(m_descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    // Its last holder may have removed the file since it was opened.
    if (isHeld || !isStillNamed(m_descriptor, m_path)) {
        ::close(m_descriptor);
        throw ProjectError(projectPath, ProjectFault::Busy);
    }
}

ProjectLock::~ProjectLock()
{
    ::unlink(m_path.constData());
    ::close(m_descriptor);
}

} // namespace syntagma
