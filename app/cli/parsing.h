// Reads the command line into what a subcommand has declared. CLI11 does the work; it is slow to compile, so
// only parsing.cpp sees it.
#pragma once

#include "app/cli/commands.h"

namespace syntagma::cli {

/// Raises a UsageError that names the commands, or those that may have been meant.
Subcommand requireSubcommand(const QString& name);

enum class Wish { Work, Help };

/// Takes what follows the subcommand's name. Raises a UsageError.
Wish parseArguments(const QStringList& arguments, const Usage& usage);

} // namespace syntagma::cli
