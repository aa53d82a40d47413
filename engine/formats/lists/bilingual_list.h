// A bilingual dictionary as pairs of words: from a table, from a Ding file, or from FreeDict's dictd
// files.
#pragma once

#include "engine/core/error.h"
#include "engine/core/progress.h"

#include <QStringList>

#include <string>
#include <vector>

namespace syntagma {

struct TranslationPair {
    std::string source;
    std::string target;

    auto operator<=>(const TranslationPair&) const = default;
};

/// A word's translations keep their order, the best first. Faulty lines go to `problems`; an Error is raised
/// where there is no pair.
std::vector<TranslationPair> readBilingualList(const QString& path, const ProblemSink& problems,
                                               Progress& progress, const ProblemSink& notes = {});

/// As readEntries() finds them, without repeats. Raises an Error where there is none.
QStringList readWordsToTranslate(const QString& path, const ProblemSink& problems, const Progress& progress,
                                 const ProblemSink& notes = {});

struct InstalledDictionary {
    QString path;
    QString title;
};

/// Those between the two languages that Debian's packages dict-freedict-* and trans-* have installed, the
/// ones in that direction first.
std::vector<InstalledDictionary> installedDictionaries(const QString& from, const QString& to);

} // namespace syntagma
