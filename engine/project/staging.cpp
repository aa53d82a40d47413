#include "engine/project/staging.h"

#include "engine/project/corpus_name.h"
#include "engine/project/project.h"
#include "engine/project/project_draft.h"
#include "engine/project/project_error.h"

#include <QFileInfo>
#include <QScopeGuard>

namespace syntagma {

Staging::Staging(const QString& projectPath)
    : m_path(projectPath),
      m_scratch(QObject::tr("the import's temporary file (TMPDIR chooses its folder)"),
                Database::Mode::Scratch)
{
    if (QFileInfo::exists(m_path)) {
        m_project = openProjectFile(m_path);
    }
    m_lock.emplace(m_path);
    if (m_project) {
        m_latestImport = latestImport();
    }
    m_scratch.execute("BEGIN");
    createTables(m_scratch);
}

StagedCorpus& Staging::stage(const QString& corpus, const QString& language)
{
    const std::optional<CorpusRow> row = m_project ? findCorpus(*m_project, corpus) : std::nullopt;
    if (row && row->language.compare(language, Qt::CaseInsensitive) != 0) {
        throw Error(m_path,
                    QObject::tr("the corpus \"%1\" has the language \"%2\", not \"%3\"; import in its "
                                "language, or into a corpus of another name")
                        .arg(row->name, row->language, language));
    }
    const QString name = row ? row->name : corpus.isEmpty() ? QStringLiteral("main") : corpus;
    CorpusName::requireUsable(name);
    StagedCorpus& staged = m_corpora.emplace_back();
    staged.name = name;
    staged.language = language;
    if (row) {
        staged.stored.emplace(*m_project, row->id);
    }
    staged.sink.emplace(m_scratch, std::ssize(m_corpora) - 1);
    return staged;
}

StagedCorpus& Staging::stageExisting(const QString& corpus)
{
    if (!m_project) {
        throw ProjectError(m_path, ProjectFault::Missing);
    }
    const CorpusRow row = requireCorpus(*m_project, corpus);
    return stage(row.name, row.language);
}

qint64 Staging::latestImport() const
{
    return m_project->value("SELECT max(id) FROM imports").toLongLong();
}

void Staging::publish(const std::function<void(const Database&)>& adjust, Progress& progress)
{
    if (m_project) {
        commit(adjust, progress);
        return;
    }
    const ProjectDraft draft(m_path);
    try {
        createProject(draft.path());
        m_project = openProjectFile(draft.path());
        commit(adjust, progress);
    } catch (const Error& error) {
        if (error.problem().file == draft.path()) {
            throw Error(m_path, error.problem().cause);
        }
        throw;
    }
    m_project.reset();
    draft.publish();
}

void Staging::commit(const std::function<void(const Database&)>& adjust, Progress& progress)
{
    auto undo = qScopeGuard([this] {
        m_corpora.clear();
        m_project.reset();
    });
    m_project->beginExclusive(progress);
    // The staged ids continue the corpus as we found it. The lock file should have kept it so, but it can be
    // deleted.
    if (latestImport() != m_latestImport) {
        throw ProjectError(m_path, ProjectFault::Busy);
    }
    copyToProject(progress);
    adjust(*m_project);
    m_project->execute("COMMIT");
    undo.dismiss();
}

void Staging::copyToProject(Progress& progress)
{
    qint64 scratchId = 0;
    for (const StagedCorpus& staged : m_corpora) {
        if (!staged.stored) {
            m_project->execute("INSERT INTO corpora (name, language) VALUES (?, ?)",
                               {staged.name, staged.language});
        }
        const qint64 corpus = requireCorpus(*m_project, staged.name).id;
        if (staged.replaces) {
            m_project->execute("DELETE FROM parts WHERE corpus = ?", {corpus});
            m_project->execute("DELETE FROM documents WHERE corpus = ?", {corpus});
        }
        CorpusRowWriter(*m_project, corpus).copyFrom(m_scratch, scratchId++, progress);
    }
}

} // namespace syntagma
