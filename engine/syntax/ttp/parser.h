// TTP, the Tagged Text Parser of Strzalkowski and Vauthey: makes its four attempts at a tagged sentence and
// gives every sentence a tree.
#pragma once

#include "engine/corpus/phrase.h"
#include "engine/syntax/ttp/recognizer.h"

namespace syntagma::ttp {

/// For one thread at a time. The grammar and the weights must outlive it.
class Parser {
public:
    /// A longer sentence is parsed in stretches of this many tokens, which bounds memory and recursion.
    static constexpr int longestStretch = 250;

    Parser(const Grammar& grammar, const Weights& weights);
    Parser(const Parser&) = delete;
    Parser& operator=(const Parser&) = delete;

    /// Gives each token a head and a relation, and its rival tag where that makes the better parse. Also
    /// builds the phrase structure if `phrase` is given. Returns the steps taken.
    std::int64_t parse(Sentence& sentence, const Budget& budget, Phrase* phrase = nullptr);

    // The two halves of parse(), for training.
    const Input& read(const Sentence& sentence, int begin, int end);
    Derivation derive(const Budget& budget, Scoring scoring);
    [[nodiscard]] const std::vector<Item>& items() const { return m_recognizer.items(); }

private:
    std::optional<Derivation> bestAttempt(const Scoring& scoring);
    std::optional<Derivation> attempt(const Attempt& attempt);
    void appendSeries(Derivation& derivation, int begin);
    void startAttempt();

    const Grammar& m_grammar;
    Input m_input;
    Scorer m_scorer;
    Clock m_clock;
    Recognizer m_recognizer;
};

} // namespace syntagma::ttp
