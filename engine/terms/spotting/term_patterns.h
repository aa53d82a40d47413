// A grammar's rules as the parser matches them: each a row of pieces, with a plan for the term as it stands
// and one for each way in which a metarule fits it. Rules of the same shape share their plans.
#pragma once

#include "engine/core/progress.h"
#include "engine/corpus/block.h"
#include "engine/formats/lists/term_list.h"
#include "engine/terms/lexicalization/rule_set.h"
#include "engine/terms/spotting/plans.h"

namespace syntagma::spotting {

struct Pattern {
    Range elements;
    Range required; ///< The pieces that every plan needs, each once. Empty if the term has no piece.
    std::uint32_t shape = 0;
    bool isAcronym = false; ///< One word in capitals, in a list that is not all so.
    bool mayBeVerb = false; ///< Its first word may be inflected as a verb: "boot up".
};

struct TermPatterns {
    /// Leaves out a qualifier, as in "beams (supports)", and marks before the term, as in "~ beams".
    TermPatterns(const TermList& list, const RuleSet& rules, std::span<const Metarule> metarules,
                 TermLanguage& language, const Progress& progress);

    Vocabulary pieces;
    std::vector<Pattern> patterns; ///< For each rule.
    std::vector<Element> elements;
    std::vector<Id> required;
    std::vector<std::vector<Plan>> plans; ///< For each shape; the first is the term as it stands.
    /// For each of the rule set's words, the piece that stands for it as an anchor: its longest.
    std::vector<std::optional<Id>> anchorPieces;
};

} // namespace syntagma::spotting
