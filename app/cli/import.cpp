#include "engine/project/import.h"

#include "app/cli/commands.h"
#include "app/cli/interruption.h"
#include "app/cli/shared_options.h"
#include "engine/core/files.h"
#include "engine/project/project_file.h"

#include <QFileInfo>

namespace syntagma::cli {
namespace {

void tellAll(const std::vector<Problem>& listed, std::int64_t count, const ProblemSink& sink)
{
    std::ranges::for_each(listed, sink);
    if (count > std::ssize(listed)) {
        sink({.cause = QObject::tr("and %1 more").arg(count - std::ssize(listed))});
    }
}

/// Nothing where there is no such corpus yet.
std::optional<QString> storedLanguage(const ImportRequest& request)
{
    if (!QFileInfo::exists(request.projectPath)) {
        return std::nullopt;
    }
    const std::optional<CorpusRow> corpus = findCorpus(*openProjectFile(request.projectPath), request.corpus);
    return corpus ? std::optional(corpus->language) : std::nullopt;
}

void writeReport(const ImportReport& report, const QString& path)
{
    const TableFormat format = tableFormatNamed(QFileInfo(path).suffix()).value_or(TableFormat::Tsv);
    const auto readership =
        format == TableFormat::Csv ? TableReadership::Spreadsheets : TableReadership::Scripts;
    writeFile(path, tableText(fileReportTable(report.files, formatName), format, readership));
}

} // namespace

Action declareImport(Usage& usage)
{
    const auto request = std::make_shared<ImportRequest>();
    usage.argument("PROJECT", request->projectPath,
                   QObject::tr("The project file, which is created if missing"));
    usage.arguments("INPUT", request->inputs, QObject::tr("Files, folders and archives"));
    const auto reportFile = std::make_shared<QString>();
    usage.flag("--replace", request->replaces,
               QObject::tr("Replace the documents that came from these files"));
    usage.flag("--drop-corrections", request->dropsCorrections,
               QObject::tr("Replace them even where a corrected sentence is not in the new text"));
    usage.text("--report", "FILE", *reportFile,
               QObject::tr("Write how each file was read, as TSV, CSV or JSON"));
    declareReadOptions(usage, request->reading);
    const auto analysis = std::make_shared<AnalysisChoices>();
    analysis->declare(usage);

    return [request, analysis, reportFile](Console& console) {
        refuseSubcorpus(console.options);
        if (request->dropsCorrections && !request->replaces) {
            throw UsageError(QObject::tr("--drop-corrections needs --replace"));
        }
        request->corpus = console.options.corpus;
        request->threads = console.options.threads;
        request->analysis = analysis->options(console, request->inputs, request->reading);
        if (request->replaces && !analysis->namesLanguage()) {
            request->analysis.language = storedLanguage(*request).value_or(request->analysis.language);
        }
        cancelOnSignals(console.progress());
        const ImportReport report = importFiles(*request, console.progress());
        tellAll(report.notes, report.noteCount, console.notes());
        tellAll(report.problems, report.problemCount, console.problems());
        console.print(corpusTable({report.corpus}));
        if (!reportFile->isEmpty()) {
            writeReport(report, *reportFile);
        }
    };
}

} // namespace syntagma::cli
