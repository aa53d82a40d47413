// What the chart search finds for a sentence, and what a trainer can tell it.
#pragma once

#include "engine/core/progress.h"
#include "engine/corpus/phrase.h"
#include "engine/semantics/meaning/meaning.h"
#include "engine/semantics/senses/lesson.h"

namespace syntagma::semantics {

/// The parts of Rowe's weight (section 7), each a product over a phrase.
struct Factors {
    double senses = 1;        ///< f(w): each sense's count against that of its word's commonest.
    double rules = 1;         ///< f(g): each rule's count against that of its commonest rival.
    double association = 1;   ///< a(g): of the head senses, observed against expected.
    double miscellaneous = 1; ///< m(g): distance, what lies between the heads, the relation's prior.

    [[nodiscard]] double product() const { return senses * rules * association * miscellaneous; }
};

/// A record of the chart, as in Rowe's Figure 1. Equivalent phrases share one, which shows the best of them.
struct ChartEntry {
    int begin = 0; ///< Tokens of the sentence.
    int end = 0;
    int head = 0;
    std::string category;
    std::string sense;      ///< The label of its head's.
    std::string rule;       ///< As the grammar has it: "np + pp = np". Empty for a word.
    std::string relation;   ///< What the rule put between the two heads, if anything.
    std::vector<int> parts; ///< Earlier or later entries: none, one or two.
    std::string meaning;    ///< Its meaning list.
    int packed = 1;         ///< The ways in which it was built.

    int addedAt = 0;     ///< The step that put it on the agenda; 0 for the words that it starts with.
    int examinedAt = -1; ///< The step, from 1, that took it off and joined it to its neighbours; -1 for none.
    double weight = 1;   ///< The product of its factors and c to the power of its words less one.
    Factors factors;
    Factors ownFactors;           ///< What its own rule or word adds to those of its parts.
    std::string associationBasis; ///< The least generalization that had counts: "aircraft-1 + on".
};

/// A choice for the trainer: never interpret this sentence so.
struct Exclusion {
    enum class Kind {
        Sense,        ///< `name` is the label of a word's sense: "pod-1".
        Relation,     ///< "part_of"
        Construction, ///< A rule, or a category such as "participle_phrase".
        Predicate,    ///< The relation `name` from one token to another.
    };

    Kind kind = Kind::Sense;
    std::string name;
    int token = -1; ///< For a sense, one of its word's tokens, or -1 for wherever it occurs.
    int other = -1;

    bool operator==(const Exclusion&) const = default;
};

/// "sense:pod-1", "sense:pod-1@3", "relation:part_of", "construction:np + pp = np", "predicate:on@1,3".
/// Tokens count from 1.
std::string exclusionText(const Exclusion& exclusion);
/// Raises an Error that shows those forms.
Exclusion parseExclusion(std::string_view text);

struct Interpretation {
    double weight = 0;
    Factors factors;
    bool isComplete = false; ///< Otherwise it is put together from the best pieces.
    Meaning meaning;         ///< With its conjuncts simplified.
    Phrase phrase;           ///< Labels are the grammar's categories.
    Sentence sentence;       ///< With its dependency tree, and the tags and lemmas of the chosen readings.
    std::vector<Reading> readings;  ///< Those chosen, from left to right, function words left out.
    std::vector<Exclusion> choices; ///< All that could be ruled out in it, each once, by kind.
    Lesson lesson;
    int entry = -1; ///< In the chart, where that is kept.
};

struct SearchOptions {
    static constexpr int defaultBudget = 100'000;

    int top = 1;
    int budget = defaultBudget; ///< Of combinations that are tried.
    std::vector<Exclusion> exclusions;
    bool keepsChart = false;
    // The conditions of Rowe's Table 5.
    bool usesUnaryCounts = true;
    bool usesBinaryCounts = true;
    /// Readings that the words must have, as far as they reach: all those given for a run of tokens compete.
    std::vector<Reading> given;
    /// Lets a search with a great budget be cancelled.
    const Progress* progress = nullptr;
};

struct SearchResult {
    /// The best first, no two with the same meaning list, and never none. Asking for more repeats the search,
    /// which takes milliseconds.
    std::vector<Interpretation> interpretations;
    std::vector<ChartEntry> chart; ///< In the order of their creation.
    int entries = 0;
    int steps = 0;
    int combinations = 0;
    double c = 1; ///< The bias towards long phrases, at the end.
    bool ranOutOfBudget = false;
};

} // namespace syntagma::semantics
