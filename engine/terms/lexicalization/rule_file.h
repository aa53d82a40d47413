// Grammars that are given as rules, not as terms: a table with the columns term, weight and candidates.
#pragma once

#include "engine/core/progress.h"
#include "engine/formats/lists/term_list.h"
#include "engine/terms/lexicalization/rule_set.h"

namespace syntagma {

struct RuleFile {
    RuleSet rules;
    std::int64_t duplicates = 0; ///< Rows that repeated an earlier one.
};

/// Candidates are separated by spaces, and the weight is as for parseWeights(). The head is that of the term
/// if it is a candidate, or else the last candidate. Raises an Error with the line of a faulty row.
RuleFile readRuleFile(const QString& path, const Progress& progress, const ProblemSink& notes = {});

/// For rules that come from no list: a term for each, made of its candidates.
TermList termsOfCandidates(const RuleSet& rules);

} // namespace syntagma
