// Finds the grammars, models and word lists that ship with Syntagma, or the user's replacements for them.
#pragma once

#include <QStringList>

#include <optional>

namespace syntagma {

/// The folder "syntagma" in the user's data directory.
QString userResourceFolder();
/// Where resources are looked for, in order.
QStringList resourceFolders();

/// The first file or folder of that name, such as "grammars/english.ttp", under: $SYNTAGMA_RESOURCES, the
/// folder "syntagma" in the user's data directory, and ../share/syntagma beside the program.
std::optional<QString> findResource(const QString& name);
/// As findResource(), but raises an Error that lists the folders searched.
QString resourcePath(const QString& name);

} // namespace syntagma
