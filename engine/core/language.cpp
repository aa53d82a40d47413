#include "engine/core/language.h"

#include <QLocale>
#include <QStringList>

namespace syntagma {

QString baseLanguage(const QString& code)
{
    return code.section(u'-', 0, 0).section(u'_', 0, 0).toLower();
}

bool isEnglish(const QString& code)
{
    return baseLanguage(code) == u"en";
}

QString languageTitle(const QString& code)
{
    const QLocale::Language language = QLocale::codeToLanguage(baseLanguage(code));
    return language == QLocale::AnyLanguage || language == QLocale::C
               ? code
               : QStringLiteral("%1 (%2)").arg(QLocale::languageToString(language), code);
}

bool joinsCompounds(const QString& code)
{
    static const QStringList joining = {"af", "da", "de", "et", "fi", "hu",
                                        "is", "nb", "nl", "nn", "no", "sv"};
    return joining.contains(baseLanguage(code));
}

} // namespace syntagma
