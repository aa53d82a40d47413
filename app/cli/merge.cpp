#include "engine/project/merge.h"

#include "app/cli/commands.h"
#include "app/cli/interruption.h"
#include "app/cli/shared_options.h"

namespace syntagma::cli {

Action declareMerge(Usage& usage)
{
    const auto request = std::make_shared<MergeRequest>();
    usage.argument("PROJECT", request->projectPath,
                   QObject::tr("The project file, which is created if missing"));
    usage.arguments("PART", request->parts, QObject::tr("The projects to add to it, in this order"));

    return [request](Console& console) {
        refuseSubcorpus(console.options);
        request->corpus = console.options.corpus;
        request->threads = console.options.threads;
        cancelOnSignals(console.progress());
        console.print(corpusTable(mergeProjects(*request, console.progress())));
    };
}

} // namespace syntagma::cli
