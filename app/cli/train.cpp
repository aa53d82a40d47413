#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "engine/syntax/training.h"

namespace syntagma::cli {

Action declareTrain(Usage& usage)
{
    constexpr int mostEpochs = 1000;
    const auto options = std::make_shared<TrainingOptions>();
    usage.arguments("TREEBANK", options->treebanks, QObject::tr("CoNLL-U files or folders"));
    usage.text("--output", "FOLDER", options->modelFolder, QObject::tr("Where the model goes"),
               Need::Required);
    usage.text("--language", "CODE", options->language,
               QObject::tr("The language of the treebanks (default: en)"));
    usage.texts(
        "--text", "FILE", options->texts,
        QObject::tr("Plain text, from which the parser learns which words are alike; may be repeated"));
    usage.number(
        "--epochs", "N", {.highest = mostEpochs}, [options](int epochs) { options->epochs = epochs; },
        QObject::tr("The dependency parser's passes over the treebanks (default: 30)"));
    usage.text("--grammar", "FILE", options->grammarFile, QObject::tr("Another grammar for TTP"));

    return [options](Console& console) {
        refuseSubcorpus(console.options);
        options->threads = console.options.threads;
        console.print(trainModel(*options, console.problems(), console.progress()));
    };
}

} // namespace syntagma::cli
