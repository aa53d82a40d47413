#include "ui/preferences/window_language.h"

#include "engine/core/language.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QTranslator>

namespace syntagma::ui {
namespace {

const QString english = QStringLiteral("en");
const QString catalogueFolder = QStringLiteral(":/translations");

QString systemLanguage()
{
    for (const QString& preferred : QLocale::system().uiLanguages()) {
        if (windowLanguages().contains(baseLanguage(preferred))) {
            return baseLanguage(preferred);
        }
    }
    return english;
}

void installCatalogue(const QString& name, const QString& folder)
{
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(name, folder)) {
        QCoreApplication::installTranslator(translator);
    }
}

} // namespace

QStringList windowLanguages()
{
    QStringList codes = {english};
    for (const QFileInfo& catalogue : QDir(catalogueFolder).entryInfoList()) {
        codes << catalogue.baseName().section('_', 1);
    }
    return codes;
}

void useLanguage(const QString& code)
{
    const QString language = windowLanguages().contains(code) ? code : systemLanguage();
    QLocale::setDefault(language == systemLanguage() ? QLocale::system() : QLocale(language));
    // Those of the last language are kept, since a job on another thread may be reading them.
    for (QTranslator* translator : QCoreApplication::instance()->findChildren<QTranslator*>()) {
        QCoreApplication::removeTranslator(translator);
    }
    if (language != english) {
        installCatalogue("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
        installCatalogue("syntagma_" + language, catalogueFolder);
    }
}

} // namespace syntagma::ui
