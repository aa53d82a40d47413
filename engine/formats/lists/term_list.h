// A terminologist's list of terms, whatever file it came from.
#pragma once

#include "engine/core/error.h"
#include "engine/core/hash.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace syntagma {

/// What stands between spaces in a term. Hyphens and other punctuation are part of it: "a-320", "(current)".
struct TermWord {
    std::string text;        ///< As foldedSpelling() gives it.
    bool isOptional = false; ///< In square brackets: "gas [turbine] engine".
};

/// What the list says that a term's rule weighs.
struct OwnWeights {
    struct AtAnchor {
        std::string word;
        double weight = 0;
    };

    std::optional<double> general; ///< At any anchor that has no weight of its own.
    std::vector<AtAnchor> atAnchors;

    [[nodiscard]] bool isEmpty() const { return !general && atAnchors.empty(); }
    [[nodiscard]] std::optional<double> at(std::string_view word) const;
};

/// Reads "3", "steel=1 grade=2.5" or "3 steel=1". Raises an Error for a weight that is no positive number.
OwnWeights parseWeights(std::string_view text, const QString& file, std::int64_t line);

struct Term {
    std::string spelling;        ///< As the list has it, with single spaces.
    std::vector<TermWord> words; ///< At least one is not optional.
    OwnWeights weights;
    std::int64_t line = 0;
};

struct TermList {
    QString file;
    std::vector<Term> terms;      ///< In the order of the file, those of one word too.
    std::int64_t duplicates = 0;  ///< Entries that were merged into an earlier one with the same words.
    QString language;             ///< Of a multilingual list: the one that was read,
    QStringList languages;        ///< and all that it has.
    std::vector<Problem> skipped; ///< Entries that were passed over.
    std::vector<Problem> notes;   ///< Worth telling, though nothing was lost.

    [[nodiscard]] bool hasOwnWeights() const;
};

/// Splits terms into words, and merges those that differ only in case or spacing.
class TermListBuilder {
public:
    explicit TermListBuilder(const QString& file) { m_list.file = file; }

    /// Square brackets mark optional words. Raises an Error where all are. A blank spelling adds nothing.
    void add(std::string_view spelling, std::int64_t line = 0, OwnWeights weights = {});
    /// For formats in which brackets are only text.
    void addLiteral(std::string_view spelling, std::int64_t line);
    /// Raises an Error if there is no term.
    TermList finish() &&;

private:
    void insert(Term term);

    TermList m_list;
    TextMap<std::size_t> m_indexByWords;
};

/// "gas [turbine] engine"
std::string joinedWords(const std::vector<TermWord>& words);

} // namespace syntagma
