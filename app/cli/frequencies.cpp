#include "engine/statistics/frequencies.h"

#include "app/cli/commands.h"
#include "app/cli/item_options.h"
#include "engine/project/project.h"

namespace syntagma::cli {

Action declareFrequencies(Usage& usage)
{
    struct FrequenciesArguments {
        QString project;
        ItemArguments items;
        int minRange = 1;
        bool dropsPunctuation = false;
    };
    const auto given = std::make_shared<FrequenciesArguments>();
    usage.argument("PROJECT", given->project, QObject::tr("The project file"));
    declareItemOptions(usage, given->items);
    usage.number(
        "--min-range", "N", {}, [given](int range) { given->minRange = range; },
        QObject::tr("Leave out items that are in fewer documents"));
    usage.flag("--no-punctuation", given->dropsPunctuation,
               QObject::tr("Only tokens with a letter or a digit"));

    return [given](Console& console) {
        Project project(given->project);
        const auto corpus = project.corpus(console.options.corpus, console.progress());
        FrequencyOptions options{
            .kind = given->items.kind,
            .filter = given->items.filter(project.info(console.options.corpus).language, 1, console.notes()),
            .minRange = given->minRange,
            .limit = console.options.limit,
            .threads = console.options.threads};
        options.kind.tokens = given->dropsPunctuation ? TokenKinds::NoPunctuation : TokenKinds::All;
        console.print(frequencyColumns(options.kind), [&](const std::function<void(Row)>& rows) {
            listFrequencies(
                *corpus, options, [&rows](Row row, const QStringList&) { rows(std::move(row)); },
                console.progress());
        });
    };
}

} // namespace syntagma::cli
