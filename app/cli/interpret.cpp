#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "engine/project/caption_reader.h"
#include "engine/semantics/interpretation_tables.h"

namespace syntagma::cli {
namespace {

struct InterpretArguments {
    QString text;
    QString project;
    QString modelFolder;
    QStringList ruledOut;
    semantics::SearchOptions search;
    int accepted = 0; ///< A rank.
    bool printsChoices = false;
    bool ignoresUnaryCounts = false;
    bool ignoresBinaryCounts = false;
};

semantics::SearchOptions searchOptionsOf(const InterpretArguments& given)
{
    if (given.accepted > 0 && given.project.isEmpty()) {
        throw UsageError(QObject::tr("--accept needs a --project to store the interpretation in"));
    }
    if (given.printsChoices && given.search.keepsChart) {
        throw UsageError(QObject::tr("give either --chart or --choices"));
    }
    semantics::SearchOptions options = given.search;
    options.top = std::max(options.top, given.accepted);
    options.usesUnaryCounts = !given.ignoresUnaryCounts;
    options.usesBinaryCounts = !given.ignoresBinaryCounts;
    for (const QString& text : given.ruledOut) {
        try {
            options.exclusions.push_back(semantics::parseExclusion(text.toStdString()));
        } catch (const Error& error) {
            throw UsageError(error.problem());
        }
    }
    return options;
}

void acceptRank(int rank, const semantics::CaptionSearch& search, Project& project,
                const CaptionReader& reader, Console& console)
{
    if (rank > std::ssize(search.interpretations)) {
        throw Error(QObject::tr("there is no interpretation %1, only %2")
                        .arg(rank)
                        .arg(search.interpretations.size()));
    }
    std::vector<Acceptance> changes;
    for (std::size_t sentence = 0; sentence < search.sentences.size(); ++sentence) {
        changes.push_back(
            acceptanceOf(search.part(search.interpretations[rank - 1], sentence), reader.lexicon()));
    }
    storeAcceptances(project, changes, console.progress());
}

void interpret(const InterpretArguments& given, Console& console)
{
    const semantics::SearchOptions options = searchOptionsOf(given);
    const std::unique_ptr<Project> project =
        given.project.isEmpty() ? nullptr : std::make_unique<Project>(given.project);
    CaptionReader reader(given.modelFolder);
    reader.follow(project.get());
    const semantics::CaptionSearch search =
        searchCaption(given.text.toStdString(), options, reader.interpreter(), console.progress());
    if (search.interpretations.empty()) {
        throw UsageError(QObject::tr("the TEXT has no words"));
    }
    if (given.accepted > 0) {
        acceptRank(given.accepted, search, *project, reader, console);
    }
    if (given.printsChoices) {
        console.print(choiceTable(search, search.interpretations.front(), reader.lexicon()));
    } else {
        console.print(options.keepsChart ? chartTable(search) : interpretationTable(search));
    }
}

} // namespace

Action declareInterpret(Usage& usage)
{
    constexpr int mostInterpretations = 1000;
    const auto given = std::make_shared<InterpretArguments>();
    usage.argument("TEXT", given->text, QObject::tr("A caption of one sentence or several"));
    usage.number(
        "--top", "N", {.highest = mostInterpretations}, [given](int top) { given->search.top = top; },
        QObject::tr("Print the best N interpretations (default: 1)"));
    usage.text("--project", "PROJECT", given->project,
               QObject::tr("Use its domain lexicon and what it has learned"));
    usage.flag("--chart", given->search.keepsChart, QObject::tr("Print every entry of the chart instead"));
    usage.flag("--choices", given->printsChoices,
               QObject::tr("Print what can be ruled out in the best interpretation instead"));
    usage.texts(
        "--rule-out", "CHOICE", given->ruledOut,
        QObject::tr("A sense, relation, construction or predicate, as --choices prints it; may be repeated"));
    usage.number(
        "--accept", "RANK", {.highest = mostInterpretations}, [given](int rank) { given->accepted = rank; },
        QObject::tr("Store that interpretation in the project, which learns from it"));
    usage.number(
        "--budget", "STEPS", {}, [given](int budget) { given->search.budget = budget; },
        QObject::tr("The combinations to try in a sentence (default: %1)").arg(given->search.budget));
    usage.flag("--no-unary", given->ignoresUnaryCounts,
               QObject::tr("Take all senses of a word as equally likely"));
    usage.flag("--no-binary", given->ignoresBinaryCounts, QObject::tr("Ignore how senses are associated"));
    usage.text("--model", "FOLDER", given->modelFolder, QObject::tr("Models that train-chart made"));
    return [given](Console& console) {
        refuseSubcorpus(console.options);
        interpret(*given, console);
    };
}

} // namespace syntagma::cli
