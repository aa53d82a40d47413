#include "engine/project/import.h"

#include "app/cli/commands.h"
#include "app/cli/interruption.h"
#include "app/cli/shared_options.h"

namespace syntagma::cli {
namespace {

void tellAll(const std::vector<Problem>& listed, std::int64_t count, const ProblemSink& sink)
{
    std::ranges::for_each(listed, sink);
    if (count > std::ssize(listed)) {
        sink({.cause = QObject::tr("and %1 more").arg(count - std::ssize(listed))});
    }
}

} // namespace

Action declareImport(Usage& usage)
{
    const auto request = std::make_shared<ImportRequest>();
    usage.argument("PROJECT", request->projectPath,
                   QObject::tr("The project file, which is created if missing"));
    usage.arguments("INPUT", request->inputs, QObject::tr("Files, folders and archives"));
    declareReadOptions(usage, request->reading);
    const auto analysis = std::make_shared<AnalysisChoices>();
    analysis->declare(usage);

    return [request, analysis](Console& console) {
        refuseSubcorpus(console.options);
        request->corpus = console.options.corpus;
        request->threads = console.options.threads;
        request->analysis = analysis->options(console, request->inputs, request->reading);
        cancelOnSignals(console.progress());
        const ImportReport report = importFiles(*request, console.progress());
        tellAll(report.notes, report.noteCount, console.notes());
        tellAll(report.problems, report.problemCount, console.problems());
        console.print(corpusTable({report.corpus}));
    };
}

} // namespace syntagma::cli
