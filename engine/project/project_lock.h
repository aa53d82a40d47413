// Held by whoever changes a project's corpora, for as long as that takes. Readers and decisions ignore it.
#pragma once

#include <QByteArray>
#include <QString>

namespace syntagma {

/// The system's lock on an empty file beside the project. It ends with its process, however that ends, so a
/// file that was left behind means nothing.
class ProjectLock {
public:
    /// The project need not exist yet. Raises a ProjectError at once where it is busy or read-only.
    explicit ProjectLock(const QString& projectPath);
    ~ProjectLock();
    Q_DISABLE_COPY_MOVE(ProjectLock)

private:
    QByteArray m_path;
    int m_descriptor = -1;
};

} // namespace syntagma
