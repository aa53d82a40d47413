#include "app/cli/commands.h"
#include "app/cli/interruption.h"
#include "app/cli/shared_options.h"
#include "engine/corpus/subcorpus.h"
#include "engine/project/corpus_changes.h"
#include "engine/project/corpus_name.h"
#include "engine/project/project.h"

namespace syntagma::cli {
namespace {

struct DocumentsArguments {
    QString project;
    QString verb = "list";
    QStringList operands;
    QString pickFile;
    bool isConfirmed = false;
};

void printDocuments(const Corpus& corpus, Console& console)
{
    Table table{.columns = {{"document"}, {"sentences"}, {"tokens"}}};
    const std::size_t firstField = table.columns.size();
    Vocabulary fields;
    forEachDocument(corpus, console.progress(), [&](const Document& document) {
        Row& row = table.rows.emplace_back(
            Row{QString::fromStdString(document.heading.name), document.sentences, document.tokens});
        for (const auto& [name, value] : document.heading.metadata) {
            const std::size_t column = firstField + fields.intern(name);
            row.resize(std::max(row.size(), column + 1));
            const auto* earlier = std::get_if<QString>(&row[column]);
            row[column] = (earlier != nullptr ? *earlier + "; " : QString()) + QString::fromStdString(value);
        }
    });
    for (Id field = 0; field < fields.size(); ++field) {
        table.columns.push_back({QString::fromStdString(fields[field])});
    }
    for (Row& row : table.rows) {
        row.resize(table.columns.size());
    }
    console.print(std::move(table));
}

QSet<QString> documentsToRemove(const DocumentsArguments& given, Project& project, Console& console)
{
    QSet<QString> names(given.operands.begin(), given.operands.end());
    if (!given.pickFile.isEmpty()) {
        names.unite(readDocumentNames(given.pickFile));
    }
    if (names.isEmpty() == console.options.subcorpus.isEmpty()) {
        throw UsageError(QObject::tr("remove takes either names (NAME... or --pick FILE) or --subcorpus"));
    }
    const auto corpus = project.corpus(console.options.corpus, console.progress());
    if (corpus->isSubcorpus()) {
        forEachDocument(*corpus, console.progress(), [&](const Document& document) {
            names.insert(QString::fromStdString(document.heading.name));
        });
    }
    selectNamed(*corpus, names, console.progress()); // Nobody is asked about a name that is not there.
    return names;
}

void manageDocuments(const DocumentsArguments& given, Console& console)
{
    requireAction(given.verb, given.operands.size(),
                  {{"list"}, {"rename", "NAME NEW"}, {"remove", "NAME..."}});
    Project project(given.project);
    if (given.verb == "list") {
        printDocuments(*project.corpus(console.options.corpus, console.progress()), console);
        return;
    }
    const QString corpus = project.info(CorpusName::split(console.options.corpus).corpus).name;
    if (given.verb == "rename") {
        refuseSubcorpus(console.options);
        renameDocument(given.project, corpus, given.operands.front(), given.operands.back(),
                       console.progress());
    } else {
        const QSet<QString> names = documentsToRemove(given, project, console);
        confirmRemoval(
            QObject::tr("%1 of the documents of \"%2\" for good").arg(QString::number(names.size()), corpus),
            given.isConfirmed);
        cancelOnSignals(console.progress());
        removeDocuments(given.project, corpus, names, console.progress());
    }
    console.print(corpusTable({project.info(corpus)}));
}

} // namespace

Action declareDocuments(Usage& usage)
{
    const auto given = std::make_shared<DocumentsArguments>();
    usage.argument("PROJECT", given->project, QObject::tr("The project file"));
    usage.argument("ACTION", given->verb,
                   QObject::tr("list (the default), rename NAME NEW or remove NAME..."), Need::Optional);
    usage.offer({"list", "rename", "remove"});
    usage.arguments("NAME", given->operands, QObject::tr("A document, as the list names it"), Need::Optional);
    usage.text("--pick", "FILE", given->pickFile,
               QObject::tr("Remove the documents that the file names, one a line"));
    usage.flag("--yes", given->isConfirmed, QObject::tr("Remove without asking"));
    return [given](Console& console) {
        manageDocuments(*given, console);
    };
}

} // namespace syntagma::cli
