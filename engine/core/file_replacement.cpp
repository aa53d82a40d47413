#include "engine/core/file_replacement.h"

#include "engine/core/error.h"

#include <unistd.h>

#include <cerrno>

namespace syntagma {

FileReplacement::FileReplacement(const QString& path) : m_file(path)
{
    require(m_file.open(QIODevice::WriteOnly));
}

void FileReplacement::write(std::string_view bytes)
{
    require(m_file.write(bytes.data(), std::ssize(bytes)) == std::ssize(bytes));
}

void FileReplacement::commit()
{
    // Qt 6.4 does both in commit(), but ignores their failure, and would put a cut file in the old one's
    // place.
    require(m_file.flush());
    if (::fsync(m_file.handle()) != 0 && errno != EINVAL && errno != ENOTSUP) {
        fail(qt_error_string(errno));
    }
    require(m_file.commit());
}

void FileReplacement::require(bool succeeded) const
{
    if (!succeeded) {
        fail(m_file.errorString());
    }
}

void FileReplacement::fail(const QString& reason) const
{
    throw Error(m_file.fileName(), QObject::tr("cannot be written: %1").arg(reason));
}

} // namespace syntagma
