#include "app/cli/commands.h"
#include "engine/formats/lists/term_list_reader.h"
#include "engine/project/term_review.h"

namespace syntagma::cli {
namespace {

constexpr auto verbs = std::to_array<Named<std::optional<TermStatus>>>({
    {"accept", TermStatus::Accepted},
    {"reject", TermStatus::Rejected},
    {"clear", TermStatus::Undecided},
});

struct DecideArguments {
    QString project;
    QString verb;
    QStringList terms;
    QString termFile;
};

QStringList namedTerms(const DecideArguments& given, Console& console)
{
    QStringList terms = given.terms;
    if (std::ranges::any_of(terms, [](const QString& term) { return term.trimmed().isEmpty(); })) {
        throw UsageError(QObject::tr("a TERM must not be empty"));
    }
    if (!given.termFile.isEmpty()) {
        const TermList list = readTermList(given.termFile, {}, console.progress());
        std::ranges::for_each(list.skipped, console.problems());
        for (const Term& term : list.terms) {
            terms.append(QString::fromStdString(term.spelling));
        }
    }
    if (terms.isEmpty()) {
        throw UsageError(QObject::tr("give a TERM or --terms FILE"));
    }
    return terms;
}

void decide(const DecideArguments& given, Console& console)
{
    std::optional<TermStatus> status;
    assignNamed(verbs, given.verb, status);
    if (!status) {
        throw UsageError(QObject::tr("the DECISION is accept, reject or clear, not \"%1\"").arg(given.verb));
    }
    const QStringList terms = namedTerms(given, console);
    Project project(given.project);
    TermReview review = reviewTerms(
        project, {.corpus = console.options.corpus, .threads = console.options.threads}, console.progress());

    Table table{.columns = {{"term"}, {"count"}, {"status"}}};
    std::vector<int> chosen;
    for (const QString& term : terms) {
        const TermCandidate& candidate =
            review.candidates[chosen.emplace_back(review.candidates.findOrAdd(term))];
        table.rows.push_back(
            {QString::fromStdString(candidate.term()), candidate.count, statusName(*status)});
    }
    const DecisionChange change = review.candidates.decide(chosen, *status, review.decisions);
    project.storeTermDecisions(review.corpus.name, change.forward, console.progress());
    console.print(std::move(table));
}

} // namespace

Action declareDecide(Usage& usage)
{
    const auto given = std::make_shared<DecideArguments>();
    usage.argument("PROJECT", given->project, QObject::tr("The project file"));
    usage.argument("DECISION", given->verb, QObject::tr("accept, reject or clear"));
    usage.offer({"accept", "reject", "clear"});
    usage.arguments("TERM", given->terms, QObject::tr("A candidate, in any of its spellings"),
                    Need::Optional);
    usage.text("--terms", "FILE", given->termFile, QObject::tr("Also the terms of this list"));
    return [given](Console& console) {
        decide(*given, console);
    };
}

} // namespace syntagma::cli
