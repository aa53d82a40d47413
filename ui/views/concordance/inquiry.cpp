#include "ui/views/concordance/inquiry.h"

#include "engine/corpus/positional_index.h"
#include "engine/statistics/words.h"

#include <algorithm>

namespace syntagma::ui {
namespace {

constexpr auto caseKey = "matchCase";
constexpr auto accentsKey = "ignoreAccents";
constexpr auto runningKey = "runningTextOnly";
constexpr auto filtersKey = "filters";
constexpr auto sampleKey = "sample";
constexpr auto choicesKey = "choices";
constexpr auto orderKey = "order";

std::int64_t documentsWith(const Corpus& corpus, const query::Hits& hits, Progress& progress)
{
    const PositionalIndex& index = corpus.index(progress);
    BitSet documents(corpus.extent().documents);
    query::Hit last;
    for (const query::Hit& hit : hits) {
        progress.check();
        if (hit.begin < last.begin || hit.begin >= last.end) {
            const std::int64_t document = index.documentOf(hit.begin);
            documents.insert(document);
            last = {index.documentStarts()[document], index.documentStarts()[document + 1]};
        }
    }
    return static_cast<std::int64_t>(documents.count());
}

} // namespace

Inquiry Inquiry::at(const Place& place)
{
    const QVariantMap& given = place.options;
    Inquiry inquiry{
        place.text.trimmed(),
        {.matchAccents = !given[accentsKey].toBool(), .runningTextOnly = given[runningKey].toBool()}};
    if (given.contains(caseKey)) {
        inquiry.options.matchCase = given[caseKey].toBool();
    }
    query::Refinement& refinement = inquiry.refinement;
    for (const QVariant& item : given[filtersKey].toList()) {
        const QVariantMap filter = item.toMap();
        refinement.filters.push_back({filter["query"].toString(), filter["excludes"].toBool(),
                                      filter["from"].toInt(), filter["to"].toInt()});
    }
    if (const QVariantList sample = given[sampleKey].toList(); !sample.isEmpty()) {
        refinement.sample = {sample.front().toInt(), sample.back().toInt()};
    }
    for (const QVariant& item : given[choicesKey].toList()) {
        const QStringList choice = item.toStringList();
        refinement.choices.push_back({query::keyNamed(choice.front()), choice.back()});
    }
    for (const QString& name : given[orderKey].toStringList()) {
        refinement.order.push_back(query::keyNamed(name));
    }
    return inquiry;
}

void Inquiry::recordIn(Place& place) const
{
    const auto record = [&place](const char* key, bool isSet, const QVariant& value) {
        if (isSet) {
            place.options[key] = value;
        } else {
            place.options.remove(key);
        }
    };
    QVariantList filters;
    for (const auto& [text, excludes, from, to] : refinement.filters) {
        filters.append(QVariantMap{{"query", text}, {"excludes", excludes}, {"from", from}, {"to", to}});
    }
    QVariantList choices;
    for (const auto& [key, value] : refinement.choices) {
        choices.append(QVariant(QStringList{query::nameOf(key), value}));
    }
    QStringList order;
    std::ranges::transform(refinement.order, std::back_inserter(order), query::nameOf);
    const query::Sample sample = refinement.sample.value_or(query::Sample());

    place.text = query;
    record(caseKey, options.matchCase.has_value(), options.matchCase.value_or(false));
    record(accentsKey, !options.matchAccents, true);
    record(runningKey, options.runningTextOnly, true);
    record(filtersKey, !filters.isEmpty(), filters);
    record(sampleKey, refinement.sample.has_value(), QVariantList{sample.size, sample.seed});
    record(choicesKey, !choices.isEmpty(), choices);
    record(orderKey, !order.isEmpty(), order);
}

Findings inquire(const Corpus& corpus, Inquiry inquiry, const Findings& earlier, Progress& progress)
{
    if (inquiry.query.isEmpty()) {
        inquiry.query = frequentWord(corpus);
    }
    const CorpusCounts& counts = corpus.summary().counts;
    Findings found{.inquiry = inquiry,
                   .tokens = counts.tokens + (inquiry.options.runningTextOnly ? 0 : counts.otherTokens)};
    try {
        const bool isKnown = earlier.all && earlier.inquiry.query == inquiry.query &&
                             earlier.inquiry.options == inquiry.options;
        found.all = isKnown ? earlier.all
                            : std::make_shared<query::Hits>(
                                  query::search(corpus, inquiry.query, inquiry.options, progress));
        found.shown = inquiry.refinement == query::Refinement()
                          ? found.all
                          : std::make_shared<query::Hits>(query::refine(
                                corpus, *found.all, inquiry.refinement, inquiry.options, progress));
        found.documents = documentsWith(corpus, *found.shown, progress);
    } catch (const query::QueryError& error) {
        found.fault = error.fault();
    }
    return found;
}

} // namespace syntagma::ui
