// Lists of single words, such as stop lists: those in resources/, and the user's own.
#pragma once

#include "engine/core/error.h"
#include "engine/core/hash.h"

#include <QString>

namespace syntagma {

/// The words in lower case. A line or a cell may have several. Raises an Error for a file that is damaged.
TextSet readWordList(const QString& path, const ProblemSink& notes = {});
/// The resource wordlists/NAME-LANGUAGE.txt; empty where the language has none.
TextSet languageWordList(const QString& name, const QString& language);

} // namespace syntagma
