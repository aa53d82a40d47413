// A change to a project's corpora, gathered in a scratch database and then copied over in one short
// transaction. Until then the project is not written, or even created: others can read it, and giving up
// costs nothing.
#pragma once

#include "engine/project/corpus_rows.h"
#include "engine/project/project_file.h"
#include "engine/project/project_lock.h"

#include <deque>

namespace syntagma {

struct StagedCorpus {
    QString name;
    QString language;
    /// What the sink receives takes the place of all the corpus's text, and is not added to it.
    bool replaces = false;
    std::optional<CorpusRowReader> stored; ///< As it is in the project; none for a new corpus.
    std::optional<CorpusRowWriter> sink;

    [[nodiscard]] const CorpusSource* existing() const { return stored ? &*stored : nullptr; }
};

class Staging {
public:
    /// Refuses at once what would be refused in the end: a file that is no project, is read-only or is being
    /// imported into.
    explicit Staging(const QString& projectPath);

    /// The name is as in ImportRequest. Refuses a corpus in another language.
    StagedCorpus& stage(const QString& corpus, const QString& language);
    /// Raises an Error where the project has no such corpus.
    StagedCorpus& stageExisting(const QString& corpus);
    /// For reading, and null where the project is a new one.
    [[nodiscard]] const Database* project() const { return m_project.get(); }

    /// Puts all that the sinks received into the project. `adjust` runs in the same transaction.
    void publish(const std::function<void(const Database&)>& adjust, Progress& progress);

private:
    void commit(const std::function<void(const Database&)>& adjust, Progress& progress);
    void copyToProject(Progress& progress);
    [[nodiscard]] qint64 latestImport() const;

    QString m_path;
    std::optional<ProjectLock> m_lock;
    std::unique_ptr<Database> m_project;
    qint64 m_latestImport = 0;
    Database m_scratch;
    std::deque<StagedCorpus> m_corpora; ///< A corpus's place here is its id in the scratch database.
};

} // namespace syntagma
