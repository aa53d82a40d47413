#include "engine/project/export.h"

#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "engine/project/project.h"

namespace syntagma::cli {

Action declareExport(Usage& usage)
{
    const auto path = std::make_shared<QString>();
    usage.argument("PROJECT", *path, QObject::tr("The project file"));
    const auto isVertical = std::make_shared<bool>(false);
    usage.choice(
        "--to", {"conllu", "vertical"}, "conllu",
        [isVertical](const QString& name) { *isVertical = name == "vertical"; },
        QObject::tr("The format of the output"));

    return [path, isVertical](Console& console) {
        refuseTableFormat(console.options);
        Project project(*path);
        const auto write = *isVertical ? exportVertical : exportConllu;
        write(*project.corpus(console.options.corpus), std::bind_front(&Console::write, &console),
              console.progress(), {console.options.limit});
    };
}

} // namespace syntagma::cli
