#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "engine/semantics/chart_training.h"

namespace syntagma::cli {

Action declareTrainChart(Usage& usage)
{
    const auto options = std::make_shared<semantics::ChartTrainingOptions>();
    usage.arguments("TREEBANK", options->treebanks,
                    QObject::tr("CoNLL-U files or folders to learn attachments from"), Need::Optional);
    usage.text("--semcor", "PATH", options->semcor,
               QObject::tr("A folder or archive of SemCor's tag files, to count senses in"));
    usage.text("--leave-out", "PATTERN", options->leftOut,
               QObject::tr("Do not count the files so named, such as br-?21"));
    usage.flag("--thin", options->dropsPredictableCounts,
               QObject::tr("Drop the counts that their generalizations predict"));
    usage.text("--output", "FOLDER", options->modelFolder, QObject::tr("Where the models go"),
               Need::Required);

    return [options](Console& console) {
        refuseSubcorpus(console.options);
        if (options->treebanks.isEmpty() && options->semcor.isEmpty()) {
            throw UsageError(QObject::tr("give a TREEBANK, --semcor or both"));
        }
        options->threads = console.options.threads;
        console.print(trainChartModels(*options, console.problems(), console.progress()));
    };
}

} // namespace syntagma::cli
