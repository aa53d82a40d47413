// A hidden name under which a new project or a backup is written, so that it has its own name only when
// whole.
#pragma once

#include <QString>

namespace syntagma {

/// Only one draft of a name may exist at a time, so its maker must hold a lock.
class ProjectDraft {
public:
    /// Removes what a killed program left of such a draft. The file is for the caller to create.
    explicit ProjectDraft(const QString& finalPath);
    /// Removes the draft, unless it was published.
    ~ProjectDraft();
    Q_DISABLE_COPY_MOVE(ProjectDraft)

    [[nodiscard]] const QString& path() const { return m_path; }
    /// The draft must be closed. Raises an Error if a file has the final name.
    void publish() const;

private:
    void remove() const;

    QString m_finalPath;
    QString m_path;
};

} // namespace syntagma
