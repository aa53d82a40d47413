#include "engine/corpus/subcorpus.h"

#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "engine/project/project.h"

namespace syntagma::cli {
namespace {

struct SubcorpusArguments {
    QString project;
    QString verb = "list";
    QStringList operands;
    QString pickFile;
    bool replaces = false;
    bool isConfirmed = false;
};

Table subcorpusTable(const Corpus& corpus, const std::vector<Subcorpus>& subcorpora, const Progress& progress)
{
    Table table{.columns = {{"subcorpus"}, {"documents"}, {"tokens"}, {"definition"}}};
    for (const Subcorpus& subcorpus : subcorpora) {
        const Extent size = selectDocuments(corpus, subcorpus, progress).size();
        table.rows.push_back({subcorpus.name, size.documents, size.tokens, subcorpus.description()});
    }
    return table;
}

Table fieldValueTable(const Corpus& corpus, const Progress& progress)
{
    Table table{.columns = {{"field"}, {"value"}, {"documents"}}};
    for (const FieldValues& field :
         metadataFields(corpus, std::numeric_limits<std::size_t>::max(), progress)) {
        for (const auto& [text, documents] : field.values) {
            table.rows.push_back({field.field, text, documents});
        }
    }
    return table;
}

/// A misspelt field or name would otherwise select nothing, or with != everything, in silence.
void requireKnownParts(const Corpus& corpus, const Subcorpus& subcorpus, const Progress& progress)
{
    QStringList fields{documentField};
    std::ranges::transform(metadataFields(corpus, 0, progress), std::back_inserter(fields),
                           &FieldValues::field);
    for (const MetadataCondition& condition : subcorpus.conditions) {
        if (!fields.contains(condition.field, Qt::CaseInsensitive)) {
            throw Error(QObject::tr("no document has the field \"%1\"; there are: %2")
                            .arg(condition.field, fields.join(", ")));
        }
    }
    selectNamed(corpus, subcorpus.picked, progress);
    if (selectDocuments(corpus, subcorpus, progress).stretches().empty()) {
        throw Error(QObject::tr("no document has %1; the action \"fields\" lists the values")
                        .arg(subcorpus.description()));
    }
}

Subcorpus givenSubcorpus(const SubcorpusArguments& given)
{
    if (given.operands.size() < (given.pickFile.isEmpty() ? 2 : 1)) {
        throw UsageError(QObject::tr("define takes a NAME, and a CONDITION or --pick FILE"));
    }
    Subcorpus subcorpus{.name = given.operands.front()};
    try {
        std::ranges::transform(given.operands.mid(1), std::back_inserter(subcorpus.conditions),
                               MetadataCondition::parse);
    } catch (const Error& error) {
        throw UsageError(error.problem());
    }
    if (!given.pickFile.isEmpty()) {
        subcorpus.picked = readDocumentNames(given.pickFile);
    }
    return subcorpus;
}

void manageSubcorpora(const SubcorpusArguments& given, Console& console)
{
    refuseSubcorpus(console.options);
    const std::optional<Subcorpus> defined =
        given.verb == "define" ? std::optional(givenSubcorpus(given)) : std::nullopt;
    if (!defined) {
        requireAction(given.verb, given.operands.size(),
                      {{"list"}, {"fields"}, {"define", "NAME"}, {"rename", "NAME NEW"}, {"remove", "NAME"}});
    }
    Project project(given.project);
    const QString& name = console.options.corpus;
    Progress& progress = console.progress();
    const auto corpus = project.corpus(name);
    if (given.verb == "fields") {
        console.print(fieldValueTable(*corpus, progress));
        return;
    }
    if (defined) {
        requireKnownParts(*corpus, *defined, progress);
        project.replaceSubcorpus(name, given.replaces ? defined->name : QString(), defined, progress);
    } else if (given.verb != "list") {
        Subcorpus subcorpus = project.subcorpus(name, given.operands.front());
        if (given.verb == "rename") {
            subcorpus.name = given.operands.back();
            project.replaceSubcorpus(name, given.operands.front(), subcorpus, progress);
        } else {
            confirmRemoval(QObject::tr("the subcorpus \"%1\" (%2), but none of its documents")
                               .arg(subcorpus.name, subcorpus.description()),
                           given.isConfirmed);
            project.replaceSubcorpus(name, subcorpus.name, {}, progress);
        }
    }
    console.print(
        subcorpusTable(*corpus, defined ? std::vector{*defined} : project.subcorpora(name), progress));
}

} // namespace

Action declareSubcorpus(Usage& usage)
{
    const auto given = std::make_shared<SubcorpusArguments>();
    usage.argument("PROJECT", given->project, QObject::tr("The project file"));
    usage.argument(
        "ACTION", given->verb,
        QObject::tr("list (the default), fields, define NAME CONDITION..., rename NAME NEW or remove NAME"),
        Need::Optional);
    usage.offer({"list", "fields", "define", "rename", "remove"});
    usage.arguments(
        "ARGUMENT", given->operands,
        QObject::tr("A condition is like year=1960..1969, genre=news|blog, genre!=news or title~sort"),
        Need::Optional);
    usage.text("--pick", "FILE", given->pickFile,
               QObject::tr("Define it with the documents that the file names, one a line"));
    usage.flag("--replace", given->replaces, QObject::tr("Define anew a subcorpus that exists"));
    usage.flag("--yes", given->isConfirmed, QObject::tr("Remove without asking"));
    return [given](Console& console) {
        manageSubcorpora(*given, console);
    };
}

} // namespace syntagma::cli
