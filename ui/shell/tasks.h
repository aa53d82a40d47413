// What the user does with whole projects and corpora: open, import, export, train, evaluate.
#pragma once

#include "engine/project/import.h"
#include "ui/state/view_context.h"

#include <QPointer>

namespace syntagma::ui {

class CorpusTasks;
class JobBar;

/// Where the sample comes from, and the project that it becomes.
struct Sample {
    QString source = QStringLiteral("/usr/share/dictd/foldoc.index");
    QString project = defaultProject();

    static QString defaultProject();
    /// That of the sample pictures, which lies beside it.
    [[nodiscard]] QString captionProject() const;
};

class Tasks : public QObject {
    Q_OBJECT

public:
    Tasks(ViewContext& context, JobBar& jobs, Sample sample, QWidget* window);

    [[nodiscard]] CorpusTasks& corpusTasks() const { return *m_corpusTasks; }

    void begin(Task task);
    /// One project is opened; anything else is offered for import.
    void openPaths(const QStringList& paths);
    void closeProject();
    /// Asks for files, and offers to import them into the present corpus.
    void addDocuments();
    void exportCorpus();
    void trainModel();
    void evaluate();

    [[nodiscard]] bool hasImportReport() const { return m_report.has_value(); }
    void showImportReport();

signals:
    /// A line for the status bar.
    void reported(const QString& message);

private:
    void adopt(const QString& path, std::vector<CorpusInfo> corpora, const QString& corpus = {});
    /// Imports it the first time. `missing` is what to say if its input is not there.
    void openSample(const ImportRequest& request, const QString& missing);
    [[nodiscard]] Place firstPlace(const QString& project) const;
    void bootstrap();
    /// Into that corpus of the open project; with no name, into a new one.
    void offerImport(const QStringList& inputs, const QString& corpus = {});
    /// With no input, all of the reported import.
    void offerRereading(const QString& input);
    /// An import that `continuesReport` adds to the present report, and shows it again.
    void import(const ImportRequest& request, bool continuesReport = false);
    void finishImport(const ImportRequest& request, ImportReport report, std::vector<CorpusInfo> corpora,
                      bool continuesReport);
    void forgetReport();
    /// Tells of an error or a cancellation, and returns whether there is a value instead.
    template <typename Value>
    bool succeeded(const Outcome<Value>& outcome, const QString& failure);
    /// Runs `job(const ProblemSink&, Progress&)`, and shows the table that it returns.
    template <typename Work>
    void runForTable(const QString& title, const QString& summary, Work job);

    ViewContext& m_context;
    JobBar& m_jobs;
    Sample m_sample;
    QWidget* m_window;
    CorpusTasks* m_corpusTasks;
    std::optional<ImportReport> m_report;
    ImportRequest m_reported; ///< What the report is about.
    QPointer<QWidget> m_reportWindow;
    Request m_opening;
};

} // namespace syntagma::ui
