// What the user does to the parts of a project: define subcorpora, merge, reparse, and rename or remove
// documents and corpora.
#pragma once

#include "ui/state/view_context.h"

class QAction;

namespace syntagma {
struct Subcorpus;
}

namespace syntagma::ui {

class JobBar;

class CorpusTasks : public QObject {
    Q_OBJECT

public:
    CorpusTasks(ViewContext& context, JobBar& jobs, QWidget* window);

    // They act on the present corpus, and are enabled only where they apply.
    [[nodiscard]] QList<QAction*> subcorpusActions() const { return {m_new, m_edit, m_removeSubcorpus}; }
    [[nodiscard]] QList<QAction*> corpusActions() const { return {m_merge, m_reparse, m_rename, m_remove}; }

signals:
    /// A line for the status bar.
    void reported(const QString& message);

private:
    struct Change {
        QString title;
        QString failure;
        QString success;
        QString corpusAfter; ///< Where to go then; empty for the first there is.
        std::function<void(const QString& project, Progress&)> apply;
    };

    [[nodiscard]] QString corpus() const;
    void enableWhatApplies();
    void begin(DocumentTask task, const QStringList& documents);
    void define(const std::optional<Subcorpus>& before, Subcorpus start);
    void removeSubcorpus();
    void merge();
    void reparse();
    void renameCorpus();
    void removeCorpus();
    void renameDocument(const QString& name);
    void removeDocuments(const QStringList& names);
    void askForName(const QString& title, const QString& name, std::function<void(const QString&)> receive);
    void run(const Change& change);

    ViewContext& m_context;
    JobBar& m_jobs;
    QWidget* m_window;
    QAction* m_new;
    QAction* m_edit;
    QAction* m_removeSubcorpus;
    QAction* m_merge;
    QAction* m_reparse;
    QAction* m_rename;
    QAction* m_remove;
    Request m_request;
};

} // namespace syntagma::ui
