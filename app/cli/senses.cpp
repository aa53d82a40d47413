#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "engine/project/caption_reader.h"
#include "engine/project/output_limit.h"
#include "engine/semantics/sense_task.h"

namespace syntagma::cli {

Action declareSenses(Usage& usage)
{
    struct SensesArguments {
        QString task;
        QString project;
        QString modelFolder;
    };
    const auto given = std::make_shared<SensesArguments>();
    usage.argument("FILE", given->task, QObject::tr("An all-words task in XML"));
    usage.text("--project", "PROJECT", given->project, QObject::tr("Use what it has learned"));
    usage.text("--model", "FOLDER", given->modelFolder, QObject::tr("Models that train-chart made"));

    return [given](Console& console) {
        refuseSubcorpus(console.options);
        refuseTableFormat(console.options);
        const std::vector<SenseText> texts = readAllWordsTask(given->task);
        CaptionReader reader(given->modelFolder);
        if (!given->project.isEmpty()) {
            Project project(given->project);
            reader.follow(&project);
        }
        OutputLimit limit{console.options.limit};
        for (const semantics::ChosenSense& sense : chooseSenses(
                 texts, reader.interpreter(), console.options.threads, console.notes(), console.progress())) {
            if (limit.take()) {
                console.write(sense.id + ' ' + sense.key + '\n');
            }
        }
    };
}

} // namespace syntagma::cli
