// Language codes such as "de", "en-GB" or "pt_BR".
#pragma once

#include <QString>

namespace syntagma {

/// In lower case and without the region: "pt" of "pt_BR".
QString baseLanguage(const QString& code);
bool isEnglish(const QString& code);
/// "German", in the language of the messages; the code itself where it is unknown.
QString languageName(const QString& code);
/// "German (de)", or the code alone where it is unknown.
QString languageTitle(const QString& code);
/// Whether the language writes a compound as one word, with its head last.
bool joinsCompounds(const QString& code);

} // namespace syntagma
