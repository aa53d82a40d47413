// What a user changes in the analysis of a sentence. Whatever is changed, the sentence stays one tree.
#pragma once

#include "engine/corpus/sentence.h"

#include <QString>

#include <array>
#include <span>

namespace syntagma {

class Analyzer;

enum class TokenField { Tag, UniversalTag, Lemma, Head, Relation };
/// As scripts see them and projects store them, in that order.
constexpr std::array<const char*, 5> tokenFieldNames = {"tag", "upos", "lemma", "head", "relation"};

/// A head is written as in CoNLL-U: tokens count from 1, and 0 is the root.
std::string valueOf(const Token& token, TokenField field);

struct Correction {
    int token = 0; ///< From 0.
    TokenField field = TokenField::Tag;
    std::string value;
    std::string original; ///< What the analysis had.

    bool operator==(const Correction&) const = default;
};

/// The corrections of a sentence after one more change; `sentence` has the `earlier` ones already. A new tag
/// brings its universal tag and lemma. A token that is hung below its own dependent changes places with it,
/// as does a new root with the old one. Raises an Error for a change that makes no sense.
std::vector<Correction> withChange(const Sentence& sentence, std::span<const Correction> earlier,
                                   const Correction& change, Analyzer& analyzer);

/// Gives the sentence back the original values.
void takeBack(Sentence& sentence, std::span<const Correction> corrections);
/// Applies corrections to any analysis of the sentence. Where their heads do not fit its tree, other tokens
/// give way. Returns the corrections with that analysis's values as the originals, and one more for each that
/// gave way.
std::vector<Correction> applyCorrections(Sentence& sentence, std::span<const Correction> corrections);

} // namespace syntagma
