#include "engine/core/language.h"

#include <QLocale>
#include <QObject>
#include <QStringList>

#include <unicode/locid.h>

namespace syntagma {

QString baseLanguage(const QString& code)
{
    return code.section(u'-', 0, 0).section(u'_', 0, 0).toLower();
}

bool isEnglish(const QString& code)
{
    return baseLanguage(code) == u"en";
}

QString languageName(const QString& code)
{
    const QString base = baseLanguage(code);
    const QLocale::Language language = QLocale::codeToLanguage(base);
    if (language == QLocale::AnyLanguage || language == QLocale::C) {
        return code;
    }
    const QString messages = QObject::tr("en", "the code of the language of this translation");
    icu::UnicodeString name;
    icu::Locale(base.toLatin1()).getDisplayLanguage(icu::Locale(messages.toLatin1()), name);
    return QString::fromUtf16(name.getBuffer(), name.length());
}

QString languageTitle(const QString& code)
{
    const QString name = languageName(code);
    return name == code ? code : QStringLiteral("%1 (%2)").arg(name, code);
}

bool joinsCompounds(const QString& code)
{
    static const QStringList joining = {"af", "da", "de", "et", "fi", "hu",
                                        "is", "nb", "nl", "nn", "no", "sv"};
    return joining.contains(baseLanguage(code));
}

} // namespace syntagma
