// Turns TTP's derivations into the sentence's dependency tree and its phrase structure.
#pragma once

#include "engine/corpus/phrase.h"
#include "engine/syntax/ttp/chart.h"

namespace syntagma::ttp {

class TreeBuilder {
public:
    /// Clears the sentence's tree. The phrase structure is built only if `phrase` is given.
    TreeBuilder(const Grammar& grammar, Sentence& sentence, Phrase* phrase);

    /// Takes the derivation of the next stretch of the sentence.
    void add(const Derivation& derivation, const Input& input, const std::vector<Item>& items);
    /// Joins the parts under one root and attaches what is left over, so that the sentence is one tree.
    void finish();

private:
    struct Part {
        int head = 0;
        int length = 0;
    };

    [[nodiscard]] int tokenOf(int reading) const { return m_input->word(positionOf(reading)).token; }
    void attach(int token, int head, std::string_view relation);
    void skip(int token, int head);
    void attachWithin(const Piece& piece);
    void appendPhrases(int nonterminal, const Piece& piece, bool isHead, Phrase& parent) const;
    [[nodiscard]] int chooseRoot() const;
    void attachIgnored(int root);

    const Grammar& m_grammar;
    Sentence& m_sentence;
    Phrase* m_phrase;
    const Input* m_input = nullptr;
    const std::vector<Item>* m_items = nullptr;
    std::vector<Part> m_parts;
};

} // namespace syntagma::ttp
