#include "app/cli/commands.h"
#include "engine/syntax/installed_models.h"

namespace syntagma::cli {

Action declareModels(Usage& usage)
{
    struct ModelArguments {
        QString installed;
        QString removed;
    };
    const auto given = std::make_shared<ModelArguments>();
    usage.text("--install", "FOLDER", given->installed,
               QObject::tr("Copy a model that train made, to be used for its language from now on"));
    usage.text("--remove", "CODE", given->removed, QObject::tr("Delete the copy for that language"));

    return [given](Console& console) {
        if (!given->removed.isEmpty() && !given->installed.isEmpty()) {
            throw UsageError(QObject::tr("give either --install or --remove"));
        }
        if (!given->removed.isEmpty()) {
            removeModel(given->removed);
        } else if (!given->installed.isEmpty()) {
            installModel(given->installed);
        }
        console.print(modelTable(installedModels()));
    };
}

} // namespace syntagma::cli
