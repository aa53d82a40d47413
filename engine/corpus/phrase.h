// The phrase structure that a rule-based parser yields beside the dependency tree.
#pragma once

#include <string>
#include <vector>

namespace syntagma {

/// Tokens in the span that no child covers hang directly under the phrase; the skipped ones among them have
/// Token::skipped set. The root spans the whole sentence.
struct Phrase {
    std::string label; ///< "S", "NP", "VP" and so on.
    std::string rule;  ///< The grammar's nonterminal that built it.
    int begin = 0;
    int end = 0;
    int head = 0;                 ///< A token of the span.
    bool timedOut = false;        ///< Closed by the time-out with what it had so far.
    std::vector<Phrase> children; ///< From left to right.
};

} // namespace syntagma
