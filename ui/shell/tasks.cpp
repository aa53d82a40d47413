#include "ui/shell/tasks.h"

#include "engine/core/resources.h"
#include "engine/project/caption_reader.h"
#include "engine/project/corpus_name.h"
#include "engine/project/export.h"
#include "engine/syntax/evaluation.h"
#include "ui/dialogs/import_dialog.h"
#include "ui/dialogs/import_report_dialog.h"
#include "ui/dialogs/model_dialogs.h"
#include "ui/dialogs/report_dialog.h"
#include "ui/shell/corpus_tasks.h"
#include "ui/shell/job_bar.h"
#include "ui/state/loaded_terms.h"
#include "ui/state/recent_projects.h"
#include "ui/views/chart_search/learning_edits.h"
#include "ui/views/search/search_view.h"
#include "ui/widgets/prompts.h"

#include <QDir>
#include <QStandardPaths>

namespace syntagma::ui {
namespace {

using Corpora = std::vector<CorpusInfo>;

} // namespace

QString Sample::defaultProject()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
           "/syntagma/sample.syntagma";
}

QString Sample::captionProject() const
{
    return QFileInfo(project).dir().filePath(QStringLiteral("sample-pictures.syntagma"));
}

Tasks::Tasks(ViewContext& context, JobBar& jobs, Sample sample, QWidget* window)
    : QObject(window),
      m_context(context),
      m_jobs(jobs),
      m_sample(std::move(sample)),
      m_window(window),
      m_corpusTasks(new CorpusTasks(context, jobs, window))
{
    connect(m_corpusTasks, &CorpusTasks::reported, this, &Tasks::reported);
    context.terms().setSampleIndex(m_sample.source);
    connect(&context, &ViewContext::taskAsked, this, &Tasks::begin);
    connect(&context, &ViewContext::pathsAsked, this, &Tasks::openPaths);
}

template <typename Value>
bool Tasks::succeeded(const Outcome<Value>& outcome, const QString& failure)
{
    if (outcome.error) {
        showFailure(m_window, failure, outcome.error->message());
    } else if (outcome.cancelled()) {
        emit reported(tr("Cancelled. Nothing was changed."));
    }
    return outcome.value.has_value();
}

void Tasks::begin(Task task)
{
    switch (task) {
    case Task::ImportFiles:
        return chooseFiles(m_window, tr("Import Files"), {},
                           [this](const QStringList& paths) { openPaths(paths); });
    case Task::ImportFolder:
        return chooseFolder(m_window, tr("Import a Folder"),
                            [this](const QString& path) { openPaths({path}); });
    case Task::OpenProject:
        return chooseFile(m_window, tr("Open a Project"), {projectFileType(), {tr("All files"), "*"}},
                          [this](const QString& path) { openPaths({path}); });
    case Task::OpenSample:
        return m_jobs.whenIdle([this] {
            openSample({.projectPath = m_sample.project, .corpus = "FOLDOC", .inputs = {m_sample.source}},
                       tr("the sample is not installed; it comes with the package dict-foldoc (sudo apt "
                          "install dict-foldoc)"));
        });
    case Task::OpenCaptionSample:
        return m_jobs.whenIdle([this] {
            const QString table = QStringLiteral("samples/captions/captions.tsv");
            openSample({.projectPath = m_sample.captionProject(),
                        .corpus = "Sample pictures",
                        .inputs = {findResource(table).value_or(table)}},
                       tr("the sample is missing from Syntagma's resources"));
        });
    case Task::BootstrapCounts:
        return m_jobs.whenIdle([this] { bootstrap(); });
    }
}

void Tasks::openPaths(const QStringList& paths)
{
    const QString first = QFileInfo(paths.front()).absoluteFilePath();
    if (paths.size() > 1) {
        offerImport(paths);
        return;
    }
    if (first == m_context.projectPath() && m_context.corpus() != nullptr) {
        m_context.goToView(views::overview);
        return;
    }
    const auto read = [first, known = recentProjects().contains(first)](Workspace&, Progress&) {
        const bool meantAsProject = known || QFileInfo(first).suffix() == projectFileType().suffix;
        return meantAsProject || isProjectFile(first) ? std::optional(Project(first).corpora())
                                                      : std::nullopt;
    };
    m_opening = m_context.engine().submit(Lane::LookUp, this, read, [this, first](const auto& outcome) {
        if (!succeeded(outcome, tr("The project was not opened."))) {
            forgetProject(first);
        } else if (const std::optional<Corpora>& corpora = *outcome.value) {
            m_jobs.whenIdle([this, first, corpora] { adopt(first, *corpora); });
        } else {
            offerImport({first});
        }
    });
}

void Tasks::adopt(const QString& path, Corpora corpora, const QString& corpus)
{
    if (path != m_context.projectPath()) {
        forgetReport();
    }
    rememberProject(path);
    // The end of an import does not take the user away from a sentence that they are typing.
    const Place& here = m_context.place();
    const bool isTyping = !corpus.isEmpty() && !here.text.isEmpty();
    Place start = isTyping ? here : firstPlace(path);
    start.corpus = corpus;
    m_context.setProject(path, std::move(corpora), std::move(start));
}

void Tasks::closeProject()
{
    m_jobs.whenIdle([this] {
        forgetReport();
        m_context.setProject({}, {}, {.view = views::welcome});
    });
}

Place Tasks::firstPlace(const QString& project) const
{
    if (project != m_sample.captionProject()) {
        return {.view = views::overview};
    }
    Place gallery = searchPlace(search_pages::captions);
    gallery.text = search_pages::captionExample;
    return gallery;
}

void Tasks::openSample(const ImportRequest& request, const QString& missing)
{
    const auto read = [path = request.projectPath, source = request.inputs.front(), missing](Workspace&,
                                                                                             Progress&) {
        Corpora corpora = QFileInfo::exists(path) ? Project(path).corpora() : Corpora();
        if (corpora.empty() && !QFileInfo::exists(source)) {
            throw Error(source, missing);
        }
        return corpora;
    };
    const auto open = [this, request](const Outcome<Corpora>& outcome) {
        if (!succeeded(outcome, tr("The sample was not opened."))) {
            return;
        }
        if (outcome.value->empty()) {
            import(request);
        } else {
            adopt(request.projectPath, *outcome.value);
        }
    };
    m_opening = m_context.engine().submit(Lane::LookUp, this, read, open);
}

void Tasks::bootstrap()
{
    const QString name = m_context.place().corpus;
    const auto job = [name](Workspace& workspace, Progress& progress) {
        return bootstrapCounts(workspace.project(), name, workspace.captionReader(), progress);
    };
    m_jobs.run(tr("Learning from %1").arg(name), job, [this, name](const Outcome<std::string>& outcome) {
        if (succeeded(outcome, tr("Nothing was learned."))) {
            m_context.edits().perform(bootstrapEdit(*outcome.value));
            emit reported(tr("The chart search now counts the senses of %1.").arg(name));
        }
    });
}

void Tasks::addDocuments()
{
    const QString corpus = CorpusName::split(m_context.place().corpus).corpus;
    chooseFiles(m_window, tr("Add Documents to %1").arg(corpus), {},
                [this, corpus](const QStringList& paths) { offerImport(paths, corpus); });
}

void Tasks::offerImport(const QStringList& inputs, const QString& corpus)
{
    // The user's own texts do not belong in the sample's project.
    const bool isSample =
        m_context.projectPath() == m_sample.project || m_context.projectPath() == m_sample.captionProject();
    const bool addsToOpen = !corpus.isEmpty() || !isSample;
    auto* dialog = new ImportDialog(inputs, addsToOpen ? m_context.projectPath() : QString(), m_window);
    if (!corpus.isEmpty()) {
        dialog->setCorpus(corpus);
    }
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { import(dialog->request()); });
    dialog->open();
}

void Tasks::offerRereading(const QString& input)
{
    auto* dialog = new ImportDialog(input.isEmpty() ? m_reported.inputs : QStringList(input),
                                    m_reported.projectPath, m_reportWindow);
    dialog->repeat(m_reported);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { import(dialog->request(), true); });
    dialog->open();
}

void Tasks::import(const ImportRequest& request, bool continuesReport)
{
    struct Imported {
        ImportReport report;
        Corpora corpora;
    };
    const auto job = [request](Workspace&, Progress& progress) {
        QFileInfo(request.projectPath)
            .dir()
            .mkpath("."); // The import reports a folder that is still missing.
        ImportReport report = importFiles(request, progress);
        return Imported{std::move(report), Project(request.projectPath).corpora()};
    };
    const auto done = [this, request, continuesReport](const Outcome<Imported>& outcome) {
        if (!succeeded(outcome, tr("Nothing was imported."))) {
            if (m_context.corpus() == nullptr && m_context.place().view == views::overview) {
                m_context.go({.view = views::welcome});
            }
            return;
        }
        finishImport(request, outcome.value->report, outcome.value->corpora, continuesReport);
    };
    m_jobs.whenIdle([this, name = request.corpus, job, done] {
        if (m_context.corpus() == nullptr) {
            m_context.go({.view = views::overview});
        }
        m_jobs.run(tr("Importing %1").arg(name), job, done);
    });
}

void Tasks::finishImport(const ImportRequest& request, ImportReport report, Corpora corpora,
                         bool continuesReport)
{
    continuesReport = continuesReport && m_report && request.projectPath == m_reported.projectPath &&
                      report.corpus.name == m_reported.corpus;
    const QString summary = importSummary(report);
    ImportRequest subject = request;
    subject.corpus = report.corpus.name;
    if (continuesReport) {
        report = continuedReport(*m_report, std::move(report));
        // The options that one file needed are not those of the others.
        subject = request.inputs == m_reported.inputs ? subject : m_reported;
        subject.analysis.language = report.corpus.language;
    }
    if (report.replacedDocuments > 0) {
        // Earlier places and edits may name what is gone, so the project is opened afresh.
        m_context.setProject({}, {}, {.view = views::welcome});
    }
    forgetReport();
    adopt(request.projectPath, std::move(corpora), report.corpus.name);
    m_report = std::move(report);
    m_reported = std::move(subject);
    emit reported(summary +
                  (m_report->noteCount > 0 ? tr(" Corpus ▸ Import Report has some notes.") : QString()));
    if (continuesReport || m_report->problemCount > 0 || m_report->documents == 0) {
        showImportReport();
    }
}

void Tasks::forgetReport()
{
    m_report.reset();
    if (m_reportWindow) {
        m_reportWindow->close();
    }
}

void Tasks::showImportReport()
{
    if (m_reportWindow) {
        m_reportWindow->close();
    }
    auto* dialog = new ImportReportDialog(*m_report, m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ImportReportDialog::rereadingAsked, this, &Tasks::offerRereading);
    m_reportWindow = dialog;
    dialog->show();
}

void Tasks::exportCorpus()
{
    const QString name = m_context.place().corpus;
    const auto write = [this, name, project = m_context.projectPath()](const QString& path) {
        const auto job = [project, name, path](Workspace&, Progress& progress) {
            Project source(project);
            exportCorpusFile(*source.corpus(name, progress), path, progress);
            return path;
        };
        m_jobs.run(tr("Exporting %1").arg(name), job, [this](const Outcome<QString>& outcome) {
            if (succeeded(outcome, tr("The corpus was not exported."))) {
                emit reported(tr("Exported to %1.").arg(shortPath(*outcome.value)));
            }
        });
    };
    chooseNewFile(m_window, tr("Export Corpus"), fileNameFrom(name),
                  {{tr("CoNLL-U"), "conllu"}, {tr("Vertical file"), "vrt"}},
                  [this, write](const QString& path) { m_jobs.whenIdle([write, path] { write(path); }); });
}

template <typename Work>
void Tasks::runForTable(const QString& title, const QString& summary, Work job)
{
    const auto run = [title, summary, job](Workspace&, Progress& progress) {
        std::vector<Problem> problems;
        Table results = job([&problems](const Problem& problem) { problems.push_back(problem); }, progress);
        return Report{
            title, summary, {{tr("Results"), std::move(results)}, {tr("Skipped"), problemTable(problems)}}};
    };
    m_jobs.whenIdle([this, title, run] {
        m_jobs.run(title, run, [this, title](const Outcome<Report>& outcome) {
            if (succeeded(outcome, tr("%1 failed.").arg(title))) {
                showReport(m_window, *outcome.value);
            }
        });
    });
}

void Tasks::trainModel()
{
    askForTraining(m_window, [this](const TrainingOptions& options) {
        runForTable(
            tr("Training"),
            tr("The model is in %1. To use it, choose that as the model folder when you import or evaluate.")
                .arg(shortPath(options.modelFolder)),
            std::bind_front(syntagma::trainModel, options));
    });
}

void Tasks::evaluate()
{
    askForEvaluation(m_window, [this](const QString& treebank, const AnalysisOptions& options) {
        runForTable(tr("Evaluation"), tr("From raw text, against %1, in percent.").arg(shortPath(treebank)),
                    [treebank, options](const ProblemSink& problems, Progress& progress) {
                        return syntagma::evaluate(treebank, options, problems, progress);
                    });
    });
}

} // namespace syntagma::ui
