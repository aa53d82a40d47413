#include "engine/project/reparse.h"

#include "app/cli/commands.h"
#include "app/cli/interruption.h"
#include "app/cli/shared_options.h"

namespace syntagma::cli {

Action declareReparse(Usage& usage)
{
    const auto project = std::make_shared<QString>();
    const auto analysis = std::make_shared<AnalysisChoices>();
    usage.argument("PROJECT", *project, QObject::tr("The project file"));
    analysis->declare(usage, AnalysisChoices::Scope::StoredCorpus);

    return [project, analysis](Console& console) {
        refuseSubcorpus(console.options);
        ReparseRequest request{*project, console.options.corpus, analysis->options(console),
                               console.options.threads};
        if (request.analysis.lemmaFile.isEmpty()) {
            request.analysis.lemmaFile = Project(*project).analysisOptions(request.corpus).lemmaFile;
        }
        cancelOnSignals(console.progress());
        console.print(corpusTable({reparse(request, console.progress())}));
    };
}

} // namespace syntagma::cli
