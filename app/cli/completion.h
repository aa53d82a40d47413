// What a shell may offer for a half-typed command line. The scripts in packaging/completion ask for it with
// `syntagma-cli --complete WORD...`, so they know no command or option themselves.
#pragma once

#include <QStringList>

namespace syntagma::cli {

/// The words follow the program's name, and the last, which may be empty, is the one to complete; of
/// "--option=value" it is the value. The first line of the answer is "files", "projects" or "folders", which
/// the shell lists itself, or "words". Then each further line is a word, perhaps with a tab and a
/// description.
QString completions(const QStringList& words);

} // namespace syntagma::cli
