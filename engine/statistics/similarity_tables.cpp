#include "engine/core/error.h"
#include "engine/statistics/similarity.h"
#include "engine/statistics/words.h"

#include <QLocale>
#include <QObject>

namespace syntagma {
namespace {

Column scoreColumn(const QString& name, const QString& title)
{
    constexpr int decimals = 4;
    return {
        name, title,
        QObject::tr(
            "SIM: the natural logarithm of 1000 times the sum, over the contexts that both words have, of "
            "the lesser informational contribution of the two words, multiplied by the context's "
            "contributions to both. From "
            "about 2, words tend to be close in meaning."),
        decimals};
}

Error tooRare(const Corpus& corpus, Id term)
{
    const PairCounts& counts = corpus.pairCounts();
    const auto pairsAs = [&](Position position) {
        return QLocale().toString(counts.occurrences(term, position));
    };
    const auto partnersAs = [&](Position position) {
        return QLocale().toString(std::ssize(counts.pairsWith(term, position)));
    };
    return Error(
        QObject::tr("\"%1\" is too rare to compare: no word shares %2 contexts with it in the position "
                    "compared. Its pairs as a modifier: %3 (%4 distinct); as a head: %5 (%6 distinct)")
            .arg(termText(corpus, term), QString::number(fewestCommonContexts), pairsAs(Position::Modifier),
                 partnersAs(Position::Modifier), pairsAs(Position::Head), partnersAs(Position::Head)));
}

Cell scoreCell(const PairCounts& counts, std::optional<Id> first, std::optional<Id> second,
               Comparison comparison)
{
    if (!first || !second) {
        return {};
    }
    const std::optional<double> score =
        similarity(counts, *first, *second, comparedPositions(counts, comparison, {*first, *second}));
    return score ? Cell(*score) : Cell();
}

} // namespace

Table similarWordTable(const Corpus& corpus, const QString& word, const SimilarityOptions& options,
                       Progress& progress)
{
    const PairCounts& counts = corpus.pairCounts();
    const Id term = requireTerm(corpus, word);
    const std::vector<Position> positions = comparedPositions(counts, options.comparison, {term});
    std::vector<SimilarTerm> similar = similarTerms(counts, term, positions, progress);
    if (similar.empty()) {
        throw tooRare(corpus, term);
    }
    similar.resize(std::min(similar.size(), options.limit.value_or(similar.size())));

    Table table{.columns = {{"word", QObject::tr("Word")},
                            scoreColumn("score", QObject::tr("Similarity")),
                            {"contexts", QObject::tr("Common contexts"),
                             QObject::tr("The words that both are paired with, the weightiest first.")}}};
    for (const SimilarTerm& other : similar) {
        progress.check();
        QStringList contexts;
        for (const CommonContext& context : commonContexts(counts, term, other.term, positions)) {
            contexts.append(termText(corpus, context.term));
        }
        contexts.removeDuplicates(); // One word can be a context in both positions.
        table.rows.push_back(
            {termText(corpus, other.term), other.score, contexts.join(QStringLiteral(", "))});
    }
    return table;
}

Table similarityTable(const Corpus& corpus, const std::vector<WordPair>& pairs, Comparison comparison,
                      Progress& progress)
{
    Table table{.columns = {{"word1", QObject::tr("First word")},
                            {"word2", QObject::tr("Second word")},
                            scoreColumn("score", QObject::tr("Similarity"))}};
    for (const auto& [first, second] : pairs) {
        progress.check();
        table.rows.push_back(
            {first, second,
             scoreCell(corpus.pairCounts(), findTerm(corpus, first), findTerm(corpus, second), comparison)});
    }
    return table;
}

Table similarityMatrix(const Corpus& corpus, const QStringList& words, Comparison comparison,
                       Progress& progress)
{
    Table table{.columns = {{"word", QObject::tr("Word")}}};
    std::vector<std::optional<Id>> terms;
    for (const QString& word : words) {
        table.columns.push_back(scoreColumn(word, word));
        terms.push_back(findTerm(corpus, word));
    }
    for (qsizetype index = 0; index < words.size(); ++index) {
        Row& row = table.rows.emplace_back(Row{words[index]});
        for (const std::optional<Id>& other : terms) {
            progress.check();
            const bool diagonal = other == terms[index];
            row.push_back(diagonal ? Cell()
                                   : scoreCell(corpus.pairCounts(), terms[index], other, comparison));
        }
    }
    return table;
}

} // namespace syntagma
