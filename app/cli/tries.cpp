#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "engine/semantics/chart_training.h"
#include "engine/semantics/simulated_trainer.h"

namespace syntagma::cli {

Action declareTries(Usage& usage)
{
    struct TriesArguments {
        QString semcor;
        QString files = QStringLiteral("br-?21");
        QString modelFolder;
    };
    const auto given = std::make_shared<TriesArguments>();
    usage.argument("SEMCOR", given->semcor, QObject::tr("A folder or archive of SemCor's tag files"));
    usage.text(
        "--files", "PATTERN", given->files,
        QObject::tr("Those to train on (default: %1, which the shipped counts leave out)").arg(given->files));
    usage.text("--model", "FOLDER", given->modelFolder, QObject::tr("Models that train-chart made"));

    return [given](Console& console) {
        refuseSubcorpus(console.options);
        std::vector<SenseText> texts = readSemcor(given->semcor, console.problems(), console.progress());
        std::erase_if(texts,
                      [&given](const SenseText& text) { return !semantics::isNamedBy(text, given->files); });
        if (texts.empty()) {
            throw Error(given->semcor, QObject::tr("no file is named \"%1\"").arg(given->files));
        }
        const semantics::Interpreter interpreter(semantics::Experience(), given->modelFolder);
        console.print(simulateTraining(texts, interpreter, console.options.threads, console.progress()));
    };
}

} // namespace syntagma::cli
