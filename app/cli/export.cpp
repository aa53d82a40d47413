#include "engine/project/export.h"

#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "engine/project/project.h"

namespace syntagma::cli {

Action declareExport(Usage& usage)
{
    const auto path = std::make_shared<QString>();
    usage.argument("PROJECT", *path, QObject::tr("The project file"));
    const auto format = std::make_shared<CorpusFormat>(CorpusFormat::Conllu);
    usage.choice(
        "--to", {"conllu", "vertical"}, "conllu",
        [format](const QString& name) {
            *format = name == "vertical" ? CorpusFormat::Vertical : CorpusFormat::Conllu;
        },
        QObject::tr("The format of the output"));

    return [path, format](Console& console) {
        refuseTableFormat(console.options);
        Project project(*path);
        exportCorpus(*project.corpus(console.options.corpus), *format,
                     std::bind_front(&Console::write, &console), console.progress(), {console.options.limit});
    };
}

} // namespace syntagma::cli
