// Single files that users edit, such as grammars and rules, however they were saved.
#pragma once

#include "engine/core/error.h"

#include <string>

namespace syntagma {

/// The whole file as UTF-8 with "\n" line ends. Raises an Error at the first damage.
std::string readTextFile(const QString& path);

} // namespace syntagma
