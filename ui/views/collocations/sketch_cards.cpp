#include "ui/views/collocations/sketch_cards.h"

#include "engine/core/error.h"
#include "engine/statistics/similarity.h"
#include "engine/statistics/words.h"
#include "ui/widgets/labels.h"

namespace syntagma::ui {
namespace {

constexpr std::size_t mostSketchCards = 18;
constexpr std::size_t mostSketchRows = 500;

SketchCards singleCards(query::Sketch sketch, std::int64_t minCount)
{
    SketchCards result{.title = sketch.lemma,
                       .subtitle = sketch.wordClass + ", " +
                                   counted(sketch.count, QObject::tr("%1 hit"), QObject::tr("%1 hits")),
                       .classes = QStringList{sketch.wordClass} + sketch.otherClasses};
    for (query::SketchColumn& column : sketch.columns) {
        SketchCards::Card card{column.title, formatCount(column.count)};
        card.table.columns = {{"word", QObject::tr("Word")},
                              {"score", QObject::tr("logDice"),
                               QObject::tr("How much of this relation, and of the collocate's occurrences, "
                                           "the pair makes up: 14 for all."),
                               1},
                              {"count", QObject::tr("Count")}};
        for (query::SketchCollocate& collocate : column.collocates) {
            if (collocate.count() >= minCount && card.tokens.size() < mostSketchRows) {
                card.table.rows.push_back({collocate.word, collocate.score, collocate.count()});
                card.tokens.push_back(std::move(collocate.tokens));
            }
        }
        if (!card.tokens.empty() && result.cards.size() < mostSketchCards) {
            result.cards.push_back(std::move(card));
        }
    }
    return result;
}

/// The most similar word that has the same class.
QString likeliestRival(const Corpus& corpus, const query::Headword& headword, Progress& progress)
{
    const PairCounts& counts = corpus.pairCounts();
    const Id term = requireTerm(corpus, headword.lemma);
    for (const SimilarTerm& similar :
         similarTerms(counts, term, comparedPositions(counts, Comparison::Automatic, {term}), progress)) {
        try {
            const query::Headword rival =
                query::findHeadword(corpus, termText(corpus, similar.term), query::commonestClass, progress);
            if (rival.wordClass == headword.wordClass && rival.lemma != headword.lemma) {
                return rival.lemma;
            }
        } catch (const Error&) {
            // A normal form need not be a word of the text.
        }
    }
    throw Error(QObject::tr("Type a word to compare it with."));
}

/// The first word's most typical collocates, those that both have, and the second's.
std::vector<query::SketchDifference::Line> tellingLines(std::vector<query::SketchDifference::Line> lines)
{
    constexpr std::size_t mostOfEachKind = 4;
    using Line = query::SketchDifference::Line;
    std::ranges::stable_sort(lines, std::greater(),
                             [](const Line& line) { return std::max(line.first.score, line.second.score); });
    std::array<std::size_t, 3> seen{};
    std::vector<Line> leading;
    std::vector<Line> others;
    for (Line& line : lines) {
        const std::size_t kind = line.second.tokens.empty() ? 0 : line.first.tokens.empty() ? 1 : 2;
        (seen[kind]++ < mostOfEachKind ? leading : others).push_back(std::move(line));
    }
    std::ranges::stable_sort(leading, std::greater(), &Line::preference);
    others.resize(std::min(others.size(), mostSketchRows));
    std::ranges::move(others, std::back_inserter(leading));
    return leading;
}

SketchCards differenceCards(const Corpus& corpus, const SketchRequest& request, Progress& progress)
{
    const query::Headword headword = query::findHeadword(corpus, request.word, request.wordClass, progress);
    const QString other =
        request.other.isEmpty() ? likeliestRival(corpus, headword, progress) : request.other;
    query::SketchDifference difference =
        query::sketchDifference(corpus, request.word, other, {request.wordClass}, request.minCount, progress);
    SketchCards result{.title = QObject::tr("%1 and %2").arg(difference.first, difference.second),
                       .subtitle = difference.wordClass,
                       .other = difference.second,
                       .classes = QStringList{headword.wordClass} + headword.otherClasses};
    difference.columns.resize(std::min(difference.columns.size(), mostSketchCards));
    for (query::SketchDifference::Column& column : difference.columns) {
        SketchCards::Card& card = result.cards.emplace_back(SketchCards::Card{column.title});
        card.table.columns = {{"word", QObject::tr("Word")},
                              {"count", difference.first, QObject::tr("Its count with this word.")},
                              {"count2", difference.second, QObject::tr("Its count with this word.")},
                              {"difference", QObject::tr("Difference"),
                               QObject::tr("The first word's logDice less the second's."), 1}};
        for (query::SketchDifference::Line& line : tellingLines(std::move(column.lines))) {
            const auto countOf = [](const query::SketchCollocate& side) {
                return side.tokens.empty() ? Cell() : Cell(side.count());
            };
            card.table.rows.push_back(
                {line.first.word, countOf(line.first), countOf(line.second), line.preference()});
            std::ranges::copy(line.second.tokens,
                              std::back_inserter(card.tokens.emplace_back(std::move(line.first.tokens))));
        }
    }
    return result;
}

} // namespace

SketchCards sketchCards(const Corpus& corpus, const SketchRequest& request, Progress& progress)
{
    return request.compares
               ? differenceCards(corpus, request, progress)
               : singleCards(query::sketchOf(corpus, request.word, {request.wordClass}, progress),
                             request.minCount);
}

} // namespace syntagma::ui
