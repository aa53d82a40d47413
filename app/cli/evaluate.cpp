#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "engine/semantics/chart_analyzer.h"
#include "engine/syntax/evaluation.h"

namespace syntagma::cli {

Action declareEvaluate(Usage& usage)
{
    struct EvaluateArguments {
        QString treebank;
        AnalysisChoices analysis;
    };
    const auto given = std::make_shared<EvaluateArguments>();
    usage.argument("GOLD", given->treebank, QObject::tr("A treebank in CoNLL-U"));
    given->analysis.declare(usage);

    return [given](Console& console) {
        refuseSubcorpus(console.options);
        const AnalysisOptions options = given->analysis.options(console, {given->treebank});
        console.print(evaluate(given->treebank, semantics::makeAnalyzer(options, console.options.threads),
                               options.sentenceBreaks, console.problems(), console.progress()));
    };
}

} // namespace syntagma::cli
