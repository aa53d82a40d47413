// How often words occur in the general language, or in another corpus: what termhood is measured against.
#pragma once

#include "engine/core/hash.h"
#include "engine/core/table.h"
#include "engine/corpus/corpus.h"

namespace syntagma {

class ReferenceList {
public:
    /// The words of a corpus's running text.
    static ReferenceList of(const Corpus& corpus);
    /// Reads table() as TSV. Raises an Error with the line of a faulty row.
    static ReferenceList read(const QString& path);
    /// The resource frequencies/LANGUAGE.tsv, if there is one.
    static std::optional<ReferenceList> general(const QString& language);

    /// Of a word as foldedSpelling() gives it; 0 if it is not listed.
    [[nodiscard]] std::int64_t count(std::string_view word) const;
    [[nodiscard]] const TextMap<std::int64_t>& counts() const { return m_counts; }
    [[nodiscard]] std::int64_t total() const { return m_total; }
    /// The lowest count in the list. A word that is not listed may have almost as much.
    [[nodiscard]] std::int64_t floor() const { return m_floor; }

    /// Columns word and count, commonest first. A last row sums up the words below `minCount`.
    [[nodiscard]] Table table(std::int64_t minCount) const;

private:
    TextMap<std::int64_t> m_counts;
    std::int64_t m_total = 0;
    std::int64_t m_floor = 1;
};

/// Whether a token counts as a word here: it has a letter.
bool hasLetter(std::string_view token);
/// "en" for "EN-us".
QString primaryLanguage(const QString& code);

} // namespace syntagma
