// The man page syntagma-cli(1), which the build takes from `syntagma-cli --manual`.
#pragma once

#include <QString>

namespace syntagma::cli {

/// In roff, with every subcommand and option.
QString manualPage();

} // namespace syntagma::cli
