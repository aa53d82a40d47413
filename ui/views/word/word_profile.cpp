#include "ui/views/word/word_profile.h"

#include "engine/core/error.h"
#include "engine/statistics/contribution.h"
#include "engine/statistics/words.h"

#include <QObject>

#include <algorithm>

namespace syntagma::ui {
namespace {

enum PairColumn { HeadColumn, ModifierColumn, CountColumn, HeadIcColumn, ModifierIcColumn, KindColumn };

/// In the order of PairKind.
std::vector<Relation> namedRelations(Position position, const QString& term)
{
    const auto named = [&](const QString& title, const QString& pattern) {
        return Relation{.title = title, .explanation = pattern.arg(term), .position = position};
    };
    if (position == Position::Head) {
        return {named(QObject::tr("Noun modifiers"), QObject::tr("… %1")),
                named(QObject::tr("Adjuncts"), QObject::tr("%1 of, for, in …")),
                named(QObject::tr("Objects"), QObject::tr("to %1 …")),
                named(QObject::tr("Adjectives"), QObject::tr("… %1"))};
    }
    return {named(QObject::tr("Modifies"), QObject::tr("%1 …")),
            named(QObject::tr("Adjunct of"), QObject::tr("… of, for, in %1")),
            named(QObject::tr("Object of"), QObject::tr("to … %1")),
            named(QObject::tr("Describes"), QObject::tr("%1 …"))};
}

std::vector<Relation> relationsOf(const Corpus& corpus, const QString& term, Position position,
                                  Progress& progress)
{
    Table all = pairTable(corpus, {.word = term, .position = position}, progress);
    all.columns[HeadIcColumn].title = QObject::tr("IC head");
    all.columns[ModifierIcColumn].title = QObject::tr("IC mod.");
    const PairColumn partner = position == Position::Head ? ModifierColumn : HeadColumn;
    const auto shown = [partner](const auto& cells) {
        return std::vector{cells[partner], cells[CountColumn], cells[HeadIcColumn], cells[ModifierIcColumn]};
    };
    std::vector<Relation> relations = namedRelations(position, term);
    for (int kind = 0; kind < pairKindCount; ++kind) {
        Relation& relation = relations[kind];
        relation.pairs.columns = shown(all.columns);
        const QString name = QString::fromUtf8(pairKindName(static_cast<PairKind>(kind)));
        for (const Row& row : all.rows) {
            if (std::get<QString>(row[KindColumn]).startsWith(name)) {
                relation.pairs.rows.push_back(shown(row));
                relation.occurrences += std::get<std::int64_t>(row[CountColumn]);
            }
        }
    }
    std::erase_if(relations, [](const Relation& relation) { return relation.occurrences == 0; });
    return relations;
}

/// What Automatic comes to for this term, so that its evidence and its matrix are compared in the same way.
Comparison resolved(const Corpus& corpus, Id term, Comparison comparison)
{
    if (comparison != Comparison::Automatic) {
        return comparison;
    }
    const Position position = comparedPositions(corpus.pairCounts(), comparison, {term}).front();
    return position == Position::Head ? Comparison::AsHeads : Comparison::AsModifiers;
}

} // namespace

WordProfile profileOf(const Corpus& corpus, const QString& word, Comparison comparison, Progress& progress)
{
    constexpr std::size_t mostSimilar = 500;
    if (corpus.pairCounts().pairs().empty()) {
        return {.term = word.isEmpty() ? frequentWord(corpus) : word,
                .whyNoSimilar =
                    QObject::tr("This corpus has no parses, and so no word pairs. Choose Corpus ▸ Reparse, "
                                "or import text that was parsed elsewhere, as CoNLL-U.")};
    }
    const QString asked = word.isEmpty() ? mostFrequentNoun(corpus) : word;
    const Id term = asked.isEmpty() ? corpus.pairCounts().pairs().front().head : requireTerm(corpus, asked);
    WordProfile profile{.term = termText(corpus, term), .comparison = resolved(corpus, term, comparison)};
    for (const Position position : {Position::Modifier, Position::Head}) {
        std::ranges::move(relationsOf(corpus, profile.term, position, progress),
                          std::back_inserter(profile.relations));
    }
    std::ranges::stable_sort(profile.relations, std::greater(), &Relation::occurrences);
    try {
        profile.similar = similarWordTable(corpus, profile.term, {profile.comparison, mostSimilar}, progress);
        profile.similar.columns[1].decimals = 2;
        profile.whyNoSimilar = QObject::tr("No other word shares two contexts with it in this position.");
    } catch (const Error& tooRare) {
        profile.whyNoSimilar = tooRare.message();
    }
    return profile;
}

} // namespace syntagma::ui
