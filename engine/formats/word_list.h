// The word lists in resources/: an entry a line, with comments that start with "#".
#pragma once

#include "engine/core/hash.h"

#include <QString>

namespace syntagma {

/// The entries in lower case.
TextSet readWordList(const QString& path);
/// The resource wordlists/NAME-LANGUAGE.txt; empty where the language has none.
TextSet languageWordList(const QString& name, const QString& language);

} // namespace syntagma
