// A user's list of word forms and their lemmas.
#pragma once

#include "engine/core/error.h"
#include "engine/core/progress.h"
#include "engine/corpus/vocabulary.h"

namespace syntagma {

/// Any thread may read it.
class LemmaList {
public:
    /// Reads a form and a lemma from each line, in either order: a header tells which, or else the column
    /// with fewer different words has the lemmas. AntConc's "lemma -> form, form" is read too. Faulty lines
    /// go to `problems`; an Error is raised where no line is good.
    static LemmaList read(const QString& path, const ProblemSink& problems, const Progress& progress,
                          const ProblemSink& notes = {});

    /// In the order of the list, spelled exactly so. A word that the list has as a lemma comes first among
    /// its own.
    [[nodiscard]] std::vector<std::string_view> lemmasOf(std::string_view form) const;

private:
    Vocabulary m_words;
    std::vector<std::pair<Id, Id>> m_lemmas; ///< Forms with their lemmas, by form.
    std::vector<bool> m_isLemma;
};

} // namespace syntagma
