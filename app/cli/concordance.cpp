#include "app/cli/commands.h"
#include "engine/project/project.h"
#include "engine/project/query_history.h"
#include "engine/query/distribution.h"
#include "engine/query/lines.h"
#include "engine/query/refinement.h"

namespace syntagma::cli {
namespace {

enum class CaseRule { Automatic, Match, Ignore };
constexpr auto caseRuleNames = std::to_array<Named<CaseRule>>({
    {"auto", CaseRule::Automatic},
    {"match", CaseRule::Match},
    {"ignore", CaseRule::Ignore},
});

struct ConcordanceArguments {
    QString project;
    QString query;

    CaseRule caseRule = CaseRule::Automatic;
    bool ignoresAccents = false;
    bool runningTextOnly = false;

    QString with;
    QString without;
    query::ContextFilter window;
    query::Sample sample;
    QString only;
    QString order;

    query::LineWidth width;
    bool counts = false;
    QString groupKeys;
    QString field;
    bool plotsDispersion = false;

    bool remembers = false;
    bool listsHistory = false;
    bool forgets = false;
};

std::vector<query::HitKey> keysOfOption(const QString& option, const QString& names)
{
    try {
        std::vector<query::HitKey> keys = query::keysNamed(names);
        if (keys.empty() && !names.isEmpty()) {
            throw Error(QObject::tr("no key is named"));
        }
        return keys;
    } catch (const Error& error) {
        throw UsageError(QStringLiteral("%1: %2").arg(option, error.message()));
    }
}

query::Refinement refinementOf(const ConcordanceArguments& given)
{
    query::Refinement refinement{.order = keysOfOption("--sort", given.order)};
    if (given.window.from > given.window.to) {
        throw UsageError(QObject::tr("--from must not lie to the right of --to"));
    }
    if (!given.with.isEmpty()) {
        refinement.filters.push_back({given.with, false, given.window.from, given.window.to});
    }
    if (!given.without.isEmpty()) {
        refinement.filters.push_back({given.without, true, given.window.from, given.window.to});
    }
    if (given.sample.size > 0) {
        refinement.sample = given.sample;
    }
    if (!given.only.isEmpty()) {
        const std::vector<query::HitKey> keys = keysOfOption("--only", given.only.section(u'=', 0, 0));
        if (keys.size() != 1 || !given.only.contains(u'=')) {
            throw UsageError(QObject::tr("--only takes one key and its value, as in R1:lemma=be"));
        }
        refinement.choices.push_back({keys.front(), given.only.section(u'=', 1)});
    }
    return refinement;
}

void printHits(const ConcordanceArguments& given, Console& console)
{
    const query::Refinement refinement = refinementOf(given);
    const std::vector<query::HitKey> groupKeys = keysOfOption("--group", given.groupKeys);
    const query::SearchOptions options{.matchCase = given.caseRule == CaseRule::Automatic
                                                        ? std::nullopt
                                                        : std::optional(given.caseRule == CaseRule::Match),
                                       .matchAccents = !given.ignoresAccents,
                                       .runningTextOnly = given.runningTextOnly,
                                       .threads = console.options.threads};
    Project project(given.project);
    const auto corpus = project.corpus(console.options.corpus);
    Progress& progress = console.progress();
    const query::Hits hits = query::refine(*corpus, query::search(*corpus, given.query, options, progress),
                                           refinement, options, progress);
    if (given.remembers) {
        rememberQuery(given.project, given.query, progress);
    }

    const std::optional<std::size_t> limit = console.options.limit;
    if (given.counts) {
        console.write(std::to_string(hits.size()) + '\n');
    } else if (!groupKeys.empty()) {
        console.print(query::groupHits(*corpus, hits, groupKeys, limit, options.threads, progress).table);
    } else if (!given.field.isEmpty()) {
        console.print(query::fieldTable(*corpus, hits, given.field, progress));
    } else if (given.plotsDispersion) {
        console.print(query::dispersionTable(*corpus, hits, progress));
    } else {
        const auto shown = std::span(hits).first(std::min(hits.size(), limit.value_or(hits.size())));
        console.print(query::lineColumns(), [&](const auto& receive) {
            query::listLines(*corpus, shown, given.width, receive, progress);
        });
    }
}

void concord(const ConcordanceArguments& given, Console& console)
{
    if (std::ranges::count(std::array{!given.query.isEmpty(), given.listsHistory, given.forgets}, true) !=
        1) {
        throw UsageError(QObject::tr("give a QUERY, or else --history or --forget"));
    }
    const std::array reports = {given.counts, !given.groupKeys.isEmpty(), !given.field.isEmpty(),
                                given.plotsDispersion};
    if (std::ranges::count(reports, true) > 1) {
        throw UsageError(QObject::tr("give only one of --count, --group, --by and --dispersion"));
    }
    if (given.forgets) {
        forgetQueries(given.project, console.progress());
    } else if (given.listsHistory) {
        Table history{.columns = {{"query"}}};
        for (const QString& text : queryHistory(given.project)) {
            history.rows.push_back({text});
        }
        console.print(std::move(history));
    } else {
        printHits(given, console);
    }
}

void declareRefinement(Usage& usage, ConcordanceArguments& given)
{
    constexpr Usage::Bounds anyOffset = {-1'000'000, 1'000'000};
    const auto into = [](int& value) {
        return [&value](int number) {
            value = number;
        };
    };
    usage.group(QObject::tr("Refining, in this order"));
    usage.text("--with", "QUERY", given.with, QObject::tr("Keep the hits that have this near them"));
    usage.text("--without", "QUERY", given.without,
               QObject::tr("Keep the hits that do not have this near them"));
    usage.number("--from", "N", anyOffset, into(given.window.from),
                 QObject::tr("Where near begins: -1 is the token before a hit (default: -5)"));
    usage.number("--to", "N", anyOffset, into(given.window.to),
                 QObject::tr("Where it ends: 1 is the token after a hit (default: 5)"));
    usage.number("--sample", "N", {}, into(given.sample.size), QObject::tr("Draw so many hits at random"));
    usage.number("--seed", "N", {.lowest = 0}, into(given.sample.seed),
                 QObject::tr("The seed of the sample (default: 1)"));
    usage.text("--only", "KEY=VALUE", given.only, QObject::tr("Keep one group of hits, as in R1:lemma=be"));
    usage.text(
        "--sort", "KEYS", given.order,
        QObject::tr("With commas between them: match, L1, R1 and so on, left, right, document, doc.FIELD; "
                    "each may end in :lemma, :tag, :upos, :relation, :form and :desc"));
}

} // namespace

Action declareConcordance(Usage& usage)
{
    constexpr int widestContext = 1000;
    const auto given = std::make_shared<ConcordanceArguments>();
    usage.argument("PROJECT", given->project, QObject::tr("The project file"));
    usage.argument(
        "QUERY", given->query,
        QObject::tr(R"(Words with the wildcards * and ?, or CQL such as [tag="JJ"] [lemma="memory"])"),
        Need::Optional);
    usage.choice("--case", caseRuleNames, given->caseRule,
                 QObject::tr("auto ignores case in plain words and matches it in CQL"));
    usage.flag("--ignore-accents", given->ignoresAccents, QObject::tr("Let cafe find café"));
    usage.flag("--running-text", given->runningTextOnly,
               QObject::tr("Leave out lists such as authors and keywords"));
    declareRefinement(usage, *given);

    usage.group(QObject::tr("Output"));
    usage.number(
        "--context", "N", {0, widestContext}, [given](int tokens) { given->width.context = tokens; },
        QObject::tr("Tokens on each side of a hit (default: 10)"));
    usage.flag("--count", given->counts, QObject::tr("Print only the number of hits"));
    usage.text("--group", "KEYS", given->groupKeys,
               QObject::tr("Count the hits by these keys, as for --sort"));
    usage.text("--by", "FIELD", given->field, QObject::tr("Count them for each value of a metadata field"));
    usage.flag("--dispersion", given->plotsDispersion, QObject::tr("Count and plot them in each document"));

    usage.group(QObject::tr("History"));
    usage.flag("--remember", given->remembers, QObject::tr("Add the query to the project's history"));
    usage.flag("--history", given->listsHistory, QObject::tr("List the history, the latest first"));
    usage.flag("--forget", given->forgets, QObject::tr("Clear the history"));
    return [given](Console& console) {
        concord(*given, console);
    };
}

} // namespace syntagma::cli
