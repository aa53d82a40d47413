// What a search starts from: each way to read a word or a fixed run of words, by tag and by sense.
#pragma once

#include "engine/semantics/chart/knowledge.h"
#include "engine/semantics/meaning/interpretation.h"

namespace syntagma::semantics {

/// Factors as logarithms.
struct Weights {
    float senses = 0;
    float rules = 0;
    float association = 0;
    float miscellaneous = 0;

    [[nodiscard]] float sum() const { return senses + rules + association + miscellaneous; }
    [[nodiscard]] Factors factors() const;
    Weights& operator+=(const Weights& other);
};

struct Lexeme {
    struct Arc {
        int head = 0;
        int dependent = 0;
    };

    int begin = 0; ///< Words.
    int end = 0;
    int head = 0;
    std::string_view tag;
    const Reading* reading = nullptr; ///< Null for a function word.
    std::string_view lemma;
    std::vector<Category> categories;
    Weights weights;
    std::vector<Arc> innerArcs; ///< Of a run.
};

/// The lexemes point into the readings and the words.
std::vector<Lexeme> findLexemes(const Words& words, std::span<const Reading> readings,
                                const SearchOptions& options, const Knowledge& knowledge,
                                Attachments& attachments);

/// The lexicon's readings, with the given ones in the stead of those that they overlap.
std::vector<Reading> readingsOf(const Sentence& sentence, const SearchOptions& options,
                                const SenseLexicon& lexicon);

} // namespace syntagma::semantics
