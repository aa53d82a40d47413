// Makes a rule of each term. Its candidates are the term's content words, never the optional ones.
#pragma once

#include "engine/formats/lists/term_list.h"
#include "engine/terms/lexicalization/rule_set.h"

namespace syntagma {

enum class Weighting {
    Automatic, ///< Own if the list has weights, or else Words.
    Words,
    Nodes, ///< Of the term's binary tree, with a category above each word: 3n - 1 for n words.
    Own,   ///< The list's; a term that has none weighs its words.
};

struct RuleOptions {
    Weighting weighting = Weighting::Automatic;
    /// A term of one word leaves no choice of anchor, so only a term parser needs its rule.
    bool withSingleWords = false;
};

/// The rules come in the order of the terms. Raises an Error where there would be none, where own weights are
/// asked of a list without any, or where one is given for a word that is no candidate.
RuleSet rulesOf(const TermList& list, const RuleOptions& options = {});

/// Whether a word, in folded spelling, anchors a rule only if the rule has no other kind.
bool isFunctionWord(std::string_view word);

/// The last content word before the first preposition or parenthesis: "angle" in "high angle of attack".
/// There must be at least one word.
std::string_view headAmong(const std::vector<std::string_view>& words);

} // namespace syntagma
