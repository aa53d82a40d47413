#include "engine/retrieval/searcher.h"

#include "engine/retrieval/expansion.h"

#include <QObject>

#include <algorithm>

namespace syntagma {
namespace {

constexpr int weightDecimals = 3;

float titleBonusUnder(Additions additions)
{
    return additions.testFlag(Addition::Titles) ? titleBonus : 0;
}

std::vector<Column> explanationColumns()
{
    return {
        {"term", QObject::tr("Term", "of the search index")},
        {"origin", QObject::tr("Origin")},
        {"count", QObject::tr("Count"), QObject::tr("Occurrences in this document.")},
        {"documents", QObject::tr("Documents"),
         QObject::tr("The fewer documents have a term, the more it counts.")},
        {"weight", QObject::tr("Weight"),
         QObject::tr(
             "A term's weight in the query, or the part of a neighbour's score that this document gets."),
         weightDecimals},
        {"share", QObject::tr("Share"), QObject::tr("The shares add up to the document's score."),
         weightDecimals},
    };
}

} // namespace

Searcher::Searcher(const Corpus& corpus, const SearchIndex& index, AnalyzerSource analyzer)
    : m_corpus(corpus), m_index(index), m_reader(index, std::move(analyzer))
{
    if (corpus.extent() != index.extent) {
        throw Error(QObject::tr("the corpus has changed since it was indexed"));
    }
}

RetrievalResult Searcher::search(const std::string& text, const RetrievalOptions& options, Progress& progress)
{
    constexpr std::size_t longestQuery = 100'000;
    if (text.size() > longestQuery) {
        throw Error(QObject::tr("the query is too long: it has %1 bytes, and may have %2")
                        .arg(text.size())
                        .arg(longestQuery));
    }
    RetrievalResult result{.additions = options.additions};
    if (m_corpus.whole().summary().counts.pairs == 0) {
        result.additions.setFlag(Addition::Pairs, false).setFlag(Addition::SimilarWords, false);
    }
    result.query = m_reader.read(text, result.additions);
    result.ownScores.resize(m_index.inverted.documentCount());
    addScores(result, result.query.terms);
    if (result.additions.testAnyFlags({Addition::SimilarWords, Addition::Feedback})) {
        std::vector<QueryTerm> expansion = expansionOf(result, options.removedWords, progress);
        addScores(result, expansion);
        std::ranges::move(expansion, std::back_inserter(result.query.terms));
    }
    result.ranking = result.additions.testFlag(Addition::Neighbours)
                         ? bestSelected(m_index.graph.smoothed(result.ownScores), options.depth)
                         : bestSelected(result.ownScores, options.depth);
    return result;
}

EvaluatedRun Searcher::evaluate(const NamedAdditions& model, std::span<const JudgedTopic> topics,
                                std::span<const std::string> names, Progress& progress)
{
    EvaluatedRun run{.model = QString::fromUtf8(model.name)};
    const QString stage = QObject::tr("Searching with %1").arg(run.model);
    for (const JudgedTopic& judged : topics) {
        progress.report(stage, std::ssize(run.topics), std::ssize(topics));
        RetrievalResult result = search(judged.topic.text, {.additions = model.value}, progress);
        run.topics.push_back(effectivenessOf(std::move(result.ranking), judged, names));
    }
    return run;
}

void Searcher::addScores(RetrievalResult& result, std::span<const QueryTerm> terms) const
{
    for (const QueryTerm& term : terms) {
        m_index.inverted.bm25().addTerm(result.ownScores, term.postings, term.weight,
                                        titleBonusUnder(result.additions));
    }
}

std::vector<QueryTerm> Searcher::expansionOf(const RetrievalResult& result, const QStringList& removedWords,
                                             Progress& progress)
{
    const std::vector<SuggestedStem> suggested =
        suggestedStems(bestSelected(result.ownScores, feedbackDocuments), m_index.graph);
    std::vector<QueryTerm> terms;
    if (result.additions.testFlag(Addition::SimilarWords)) {
        terms =
            similarWordTerms(result.query, suggested, m_corpus.whole(), m_index.inverted, m_reader, progress);
    }
    if (result.additions.testFlag(Addition::Feedback)) {
        std::ranges::move(feedbackTerms(result.query, suggested, m_index.inverted),
                          std::back_inserter(terms));
    }
    for (const QString& word : removedWords) {
        const std::optional<Id> stem = m_reader.stemOfTerm(word.toStdString());
        std::erase_if(terms, [stem](const QueryTerm& term) { return term.stem == stem; });
    }
    return terms;
}

Ranking Searcher::bestSelected(std::span<const float> scores, std::size_t depth) const
{
    if (!m_corpus.isSubcorpus()) {
        return bestDocuments(scores, depth);
    }
    std::vector<float> selected(scores.size());
    for (const auto& [begin, end] : m_corpus.selection().stretches()) {
        std::copy(scores.begin() + begin.documents, scores.begin() + end.documents,
                  selected.begin() + begin.documents);
    }
    return bestDocuments(selected, depth);
}

Table queryTable(const RetrievalResult& result, const SearchIndex& index)
{
    Table table{.columns = {{"term", QObject::tr("Term", "of the search index")},
                            {"origin", QObject::tr("Origin")},
                            {"weight", QObject::tr("Weight"), {}, weightDecimals},
                            {"documents", QObject::tr("Documents")}}};
    for (const QueryTerm& term : result.query.terms) {
        table.rows.push_back({termLabel(term, index.inverted), originLabel(term, index.inverted),
                              double{term.weight}, std::ssize(term.postings)});
    }
    return table;
}

Table explanationTable(const RetrievalResult& result, Id document, const SearchIndex& index,
                       const Corpus& corpus)
{
    const bool isSmoothed = result.additions.testFlag(Addition::Neighbours);
    const float ownShare = isSmoothed ? index.graph.ownShare(document) : 1;
    const Bm25& bm25 = index.inverted.bm25();
    Table table{.columns = explanationColumns()};
    for (const QueryTerm& term : result.query.terms) {
        const auto posting = std::ranges::lower_bound(term.postings, document, {}, &Posting::document);
        if (posting != term.postings.end() && posting->document == document) {
            const double share = ownShare * term.weight * bm25.idf(term.postings.size()) *
                                 bm25.saturation(*posting, titleBonusUnder(result.additions));
            table.rows.push_back({termLabel(term, index.inverted), originLabel(term, index.inverted),
                                  std::int64_t{posting->count}, std::ssize(term.postings),
                                  double{term.weight}, share});
        }
    }
    for (const auto& [neighbour, weight] : index.graph.neighbours(document)) {
        if (isSmoothed && result.ownScores[neighbour] > 0) {
            table.rows.push_back({QString::fromStdString(corpus.document(neighbour).heading.name),
                                  QObject::tr("neighbouring document"), std::monostate(), std::monostate(),
                                  double{weight}, double{weight * result.ownScores[neighbour]}});
        }
    }
    std::ranges::stable_sort(table.rows, std::greater(),
                             [](const Row& row) { return std::get<double>(row.back()); });
    return table;
}

} // namespace syntagma
