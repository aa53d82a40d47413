#include "app/cli/commands.h"
#include "engine/project/project.h"
#include "engine/statistics/reference_list.h"

namespace syntagma::cli {

Action declareReference(Usage& usage)
{
    struct ReferenceArguments {
        QString project;
        int minCount = 10;
    };
    const auto given = std::make_shared<ReferenceArguments>();
    usage.argument("PROJECT", given->project, QObject::tr("The project file"));
    usage.number(
        "--min-count", "N", {}, [given](int count) { given->minCount = count; },
        QObject::tr("Sum up rarer words in one row (default: %1)").arg(given->minCount));

    return [given](Console& console) {
        Project project(given->project);
        console.print(ReferenceList::of(*project.corpus(console.options.corpus)).table(given->minCount));
    };
}

} // namespace syntagma::cli
