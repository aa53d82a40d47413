// What --help prints, in lines that fit a terminal.
#pragma once

#include "app/cli/commands.h"

namespace syntagma::cli {

/// What the program is, in a sentence.
QString programSummary();
/// Command lines for a first try.
QStringList exampleCommands();

QString programHelp();
QString commandHelp(const Subcommand& command);

} // namespace syntagma::cli
