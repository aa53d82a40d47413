#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "engine/project/corpus_changes.h"
#include "engine/project/corpus_name.h"
#include "engine/project/project.h"

namespace syntagma::cli {

Action declareCorpus(Usage& usage)
{
    struct CorpusArguments {
        QString project;
        QString verb;
        QStringList names;
        bool isConfirmed = false;
    };
    const auto given = std::make_shared<CorpusArguments>();
    usage.argument("PROJECT", given->project, QObject::tr("The project file"));
    usage.argument("ACTION", given->verb, QObject::tr("rename CORPUS NEW or remove CORPUS"));
    usage.offer({"rename", "remove"});
    usage.arguments("CORPUS", given->names, QObject::tr("A corpus, as the command info lists it"),
                    Need::Optional);
    usage.flag("--yes", given->isConfirmed, QObject::tr("Remove without asking"));

    return [given](Console& console) {
        requireAction(given->verb, given->names.size(), {{"rename", "CORPUS NEW"}, {"remove", "CORPUS"}});
        // An empty name would mean the only corpus, and a subcorpus's name the whole of its corpus.
        CorpusName::requireUsable(given->names.front());
        refuseSubcorpus(console.options);
        Project project(given->project);
        const CorpusInfo corpus = project.info(given->names.front());
        if (given->verb == "rename") {
            renameCorpus(given->project, corpus.name, given->names.back(), console.progress());
        } else {
            confirmRemoval(
                QObject::tr(
                    "the corpus \"%1\" for good, with its %2 documents, its subcorpora and its decisions")
                    .arg(corpus.name, QString::number(corpus.counts.documents)),
                given->isConfirmed);
            removeCorpus(given->project, corpus.name, console.progress());
        }
        console.print(corpusTable(project.corpora()));
    };
}

} // namespace syntagma::cli
