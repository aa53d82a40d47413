#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "engine/project/annotation.h"

#include <unistd.h>

namespace syntagma::cli {
namespace {

constexpr auto formNames = std::to_array<Named<AnnotationForm>>({
    {"conllu", AnnotationForm::Conllu},
    {"regularized", AnnotationForm::Regularized},
    {"pairs", AnnotationForm::Pairs},
});

} // namespace

Action declareAnnotate(Usage& usage)
{
    const auto request = std::make_shared<AnnotationRequest>();
    usage.arguments("INPUT", request->inputs,
                    QObject::tr("Files, folders and archives; none or - for standard input"), Need::Optional);
    usage.choice("--to", formNames, request->form, QObject::tr("What to print"));
    declareReadOptions(usage, request->reading);
    const auto analysis = std::make_shared<AnalysisChoices>();
    analysis->declare(usage);

    return [request, analysis](Console& console) {
        refuseSubcorpus(console.options);
        if (request->form != AnnotationForm::Pairs) {
            refuseTableFormat(console.options);
        }
        if (request->inputs == QStringList{"-"}) {
            request->inputs.clear();
        }
        if (request->inputs.isEmpty() && isatty(STDIN_FILENO) != 0) {
            console.tell(QObject::tr("type the text; an empty line ends a paragraph, and Ctrl-D the input"));
        }
        request->analysis = analysis->options(console, request->inputs, request->reading);
        request->pairFormat = console.options.format;
        request->limit = console.options.limit;
        request->threads = console.options.threads;
        annotateInputs(*request,
                       {.write = std::bind_front(&Console::write, &console),
                        .flush = std::bind_front(&Console::flush, &console),
                        .problems = console.problems(),
                        .notes = console.notes()},
                       console.progress());
    };
}

} // namespace syntagma::cli
