#include "ui/shell/corpus_tasks.h"

#include "engine/project/corpus_changes.h"
#include "engine/project/corpus_name.h"
#include "engine/project/merge.h"
#include "engine/project/reparse.h"
#include "ui/dialogs/import_dialog.h"
#include "ui/dialogs/model_dialogs.h"
#include "ui/shell/job_bar.h"
#include "ui/state/subcorpus_list.h"
#include "ui/subcorpora/subcorpus_dialog.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/prompts.h"

#include <QAction>
#include <QInputDialog>

namespace syntagma::ui {

CorpusTasks::CorpusTasks(ViewContext& context, JobBar& jobs, QWidget* window)
    : QObject(window),
      m_context(context),
      m_jobs(jobs),
      m_window(window),
      m_new(new QAction(tr("&New Subcorpus…"), this)),
      m_edit(new QAction(tr("Edit &Subcorpus…"), this)),
      m_removeSubcorpus(new QAction(tr("Remove S&ubcorpus…"), this)),
      m_merge(new QAction(tr("Mer&ge Other Projects…"), this)),
      m_reparse(new QAction(tr("Re&parse…"), this)),
      m_rename(new QAction(tr("Rena&me Corpus…"), this)),
      m_remove(new QAction(tr("Remove &Corpus…"), this))
{
    connect(m_new, &QAction::triggered, this, [this] { define({}, {}); });
    connect(m_edit, &QAction::triggered, this, [this] {
        const Subcorpus present = *m_context.subcorpora().present();
        define(present, present);
    });
    connect(m_removeSubcorpus, &QAction::triggered, this, &CorpusTasks::removeSubcorpus);
    connect(m_merge, &QAction::triggered, this, &CorpusTasks::merge);
    connect(m_reparse, &QAction::triggered, this, &CorpusTasks::reparse);
    connect(m_rename, &QAction::triggered, this, &CorpusTasks::renameCorpus);
    connect(m_remove, &QAction::triggered, this, &CorpusTasks::removeCorpus);
    connect(&context, &ViewContext::documentTaskAsked, this, &CorpusTasks::begin);
    connect(&context, &ViewContext::corpusChanged, this, &CorpusTasks::enableWhatApplies);
    connect(&context.subcorpora(), &SubcorpusList::listChanged, this, &CorpusTasks::enableWhatApplies);
}

QString CorpusTasks::corpus() const
{
    return CorpusName::split(m_context.place().corpus).corpus;
}

void CorpusTasks::enableWhatApplies()
{
    for (QAction* action : {m_new, m_merge, m_reparse, m_rename, m_remove}) {
        action->setEnabled(!corpus().isEmpty());
    }
    for (QAction* action : {m_edit, m_removeSubcorpus}) {
        action->setEnabled(m_context.subcorpora().present() != nullptr);
    }
}

void CorpusTasks::begin(DocumentTask task, const QStringList& documents)
{
    switch (task) {
    case DocumentTask::MakeSubcorpus:
        return define({}, {.picked = {documents.begin(), documents.end()}});
    case DocumentTask::Rename:
        return renameDocument(documents.front());
    case DocumentTask::Remove:
        return removeDocuments(documents);
    }
}

void CorpusTasks::define(const std::optional<Subcorpus>& before, Subcorpus start)
{
    auto* dialog = new SubcorpusDialog(m_context, std::move(start), m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog, before] {
        if (dialog->subcorpus() != before) {
            m_context.subcorpora().replace(before, dialog->subcorpus());
        }
    });
    // An import that ends meanwhile may go to another corpus.
    connect(&m_context, &ViewContext::corpusChanged, dialog, [this, dialog, opened = corpus()] {
        if (corpus() != opened) {
            dialog->reject();
        }
    });
    dialog->open();
}

void CorpusTasks::removeSubcorpus()
{
    const Subcorpus present = *m_context.subcorpora().present();
    confirm(m_window,
            {tr("Remove the subcorpus “%1”?").arg(present.name),
             tr("Its documents stay in the corpus, and Edit ▸ Undo brings it back."), tr("Remove"),
             tr("Keep")},
            [this, present] { m_context.subcorpora().replace(present, {}); });
}

void CorpusTasks::merge()
{
    chooseFiles(m_window, tr("Projects to Merge into This One"), {projectFileType()},
                [this](const QStringList& parts) {
                    run({tr("Merging"), tr("Nothing was merged."),
                         counted(parts.size(), tr("Merged %1 project."), tr("Merged %1 projects.")), corpus(),
                         [parts](const QString& project, Progress& progress) {
                             mergeProjects({.projectPath = project, .parts = parts}, progress);
                         }});
                });
}

void CorpusTasks::reparse()
{
    const QString name = corpus();
    const QString failure = tr("The corpus was not reparsed.");
    const auto begin = [this, name, failure](const AnalysisOptions& options) {
        run({tr("Reparsing %1").arg(name), failure, tr("“%1” was reparsed.").arg(name), name,
             [name, options](const QString& project, Progress& progress) {
                 syntagma::reparse({project, name, options}, progress);
             }});
    };
    m_request = m_context.engine().submit(
        Lane::LookUp, this,
        [name](Workspace& workspace, Progress&) { return workspace.project().analysisOptions(name); },
        unpack([=, this](const AnalysisOptions& stored) { askForReparse(m_window, name, stored, begin); },
               [this, failure](const QString& message) { showFailure(m_window, failure, message); }));
}

void CorpusTasks::renameCorpus()
{
    askForName(tr("Rename Corpus"), corpus(), [this, old = corpus()](const QString& name) {
        run({tr("Renaming %1").arg(old), tr("The corpus was not renamed."),
             tr("“%1” is now “%2”.").arg(old, name), name,
             [old, name](const QString& project, Progress& progress) {
                 syntagma::renameCorpus(project, old, name, progress);
             }});
    });
}

void CorpusTasks::removeCorpus()
{
    const QString name = corpus();
    const Change change{tr("Removing %1").arg(name),
                        tr("The corpus was not removed."),
                        tr("“%1” was removed.").arg(name),
                        {},
                        [name](const QString& project, Progress& progress) {
                            syntagma::removeCorpus(project, name, progress);
                        }};
    confirm(m_window,
            {tr("Remove the corpus “%1” from the project?").arg(name),
             tr("Its text, its subcorpora and your decisions on it go with it. This cannot be undone. The "
                "files that "
                "it was imported from are not touched."),
             tr("Remove"), tr("Keep")},
            [this, change] { run(change); });
}

void CorpusTasks::renameDocument(const QString& name)
{
    askForName(tr("Rename Document"), name,
               [this, name, place = m_context.place().corpus](const QString& newName) {
                   run({tr("Renaming %1").arg(name), tr("The document was not renamed."),
                        tr("“%1” is now “%2”.").arg(name, newName), place,
                        [=](const QString& project, Progress& progress) {
                            syntagma::renameDocument(project, place, name, newName, progress);
                        }});
               });
}

void CorpusTasks::removeDocuments(const QStringList& names)
{
    const QString place = m_context.place().corpus;
    const QString what =
        names.size() == 1 ? tr("“%1”").arg(names.front()) : tr("%1 documents").arg(formatCount(names.size()));
    const Change change{tr("Removing documents"), tr("No document was removed."), tr("Removed %1.").arg(what),
                        place, [place, names](const QString& project, Progress& progress) {
                            syntagma::removeDocuments(project, place, {names.begin(), names.end()}, progress);
                        }};
    confirm(m_window,
            {tr("Remove %1 from the corpus “%2”?").arg(what, corpus()),
             tr("This cannot be undone, except by importing the files again. Subcorpora and your decisions "
                "are kept."),
             tr("Remove"), tr("Keep")},
            [this, change] { run(change); });
}

void CorpusTasks::askForName(const QString& title, const QString& name,
                             std::function<void(const QString&)> receive)
{
    auto* dialog = new QInputDialog(m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setLabelText(tr("New &name"));
    dialog->setTextValue(name);
    dialog->setOkButtonText(tr("&Rename"));
    dialog->resize(440, 0);
    connect(dialog, &QInputDialog::textValueSelected, this,
            [name, receive = std::move(receive)](const QString& typed) {
                if (typed.trimmed() != name) {
                    receive(typed.trimmed());
                }
            });
    dialog->open();
}

void CorpusTasks::run(const Change& change)
{
    const QString path = m_context.projectPath();
    const auto job = [path, apply = change.apply](Workspace&, Progress& progress) {
        apply(path, progress);
        return Project(path).corpora();
    };
    const auto done = [this, path, change](const Outcome<std::vector<CorpusInfo>>& outcome) {
        if (outcome.error) {
            showFailure(m_window, change.failure, outcome.error->message());
            return;
        }
        if (outcome.value) {
            const Place here = m_context.place();
            Place start{.view = outcome.value->empty() ? views::welcome : views::overview,
                        .corpus = change.corpusAfter};
            if (here.view == start.view) {
                start.options = here.options;
            }
            // Earlier places and edits may name what is gone, so the project is opened afresh.
            m_context.setProject({}, {}, {.view = views::welcome});
            m_context.setProject(path, *outcome.value, std::move(start));
        }
        emit reported(outcome.value ? change.success : tr("Cancelled. Nothing was changed."));
    };
    m_jobs.whenIdle([this, title = change.title, job, done] { m_jobs.run(title, job, done); });
}

} // namespace syntagma::ui
