// The language in which the window speaks, and with it the form of its numbers.
#pragma once

#include <QStringList>

namespace syntagma::ui {

/// The codes of English and of the translations.
QStringList windowLanguages();
/// Empty for the first of the system's languages that is among those. Numbers follow the system's locale,
/// unless the language named is not the system's.
void useLanguage(const QString& code);

} // namespace syntagma::ui
