// All that the Word profile shows of a word, gathered on the engine thread.
#pragma once

#include "engine/statistics/similarity.h"

namespace syntagma::ui {

/// The pairs in which the word has one position and one kind of relation.
struct Relation {
    QString title;
    QString explanation;
    Position position = Position::Head; ///< The word's.
    /// Columns: the other word, count, ic_head and ic_modifier.
    Table pairs;
    std::int64_t occurrences = 0;
};

constexpr int mostRelations = 2 * pairKindCount;

struct WordProfile {
    QString term;
    /// Those with pairs, the largest first. A pair that occurs in several kinds stands under its commonest.
    std::vector<Relation> relations;
    /// As similarWordTable() gives it, with the position in which the word was compared.
    Table similar;
    Comparison comparison = Comparison::Automatic;
    QString whyNoSimilar;
};

/// For an empty word, of the corpus's most frequent noun. Raises an Error for a word that is in no pair,
/// unless the corpus has none.
WordProfile profileOf(const Corpus& corpus, const QString& word, Comparison comparison, Progress& progress);

} // namespace syntagma::ui
