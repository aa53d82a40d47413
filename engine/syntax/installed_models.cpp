#include "engine/syntax/installed_models.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/language.h"
#include "engine/core/resources.h"
#include "engine/syntax/analysis_models.h"
#include "engine/syntax/model_folder.h"

#include <QDir>
#include <QLocale>
#include <QTemporaryDir>

#include <map>

namespace syntagma {
namespace {

QDir ownModels()
{
    return {userResourceFolder() + "/models"};
}

/// Loads all that an import could ask of the folder.
void requireLoadable(const QString& folder, const QString& language)
{
    AnalysisOptions options;
    options.language = language;
    options.modelFolder = folder;
    for (const ParserChoice parser : {ParserChoice::Dependency, ParserChoice::Ttp}) {
        options.parser = parser;
        const AnalysisModels loaded(options, 1);
    }
}

} // namespace

std::vector<InstalledModel> installedModels()
{
    std::map<QString, InstalledModel> byLanguage;
    for (const QString& resources : resourceFolders()) {
        const QDir models(resources + "/models");
        for (const QString& language : models.entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
            byLanguage.insert(
                {language, {language, models.filePath(language), resources == userResourceFolder()}});
        }
    }
    std::vector<InstalledModel> found;
    found.reserve(byLanguage.size());
    for (auto& [language, model] : byLanguage) {
        found.push_back(std::move(model));
    }
    return found;
}

Table modelTable(const std::vector<InstalledModel>& models)
{
    Table table{{{"language", QObject::tr("Code")},
                 {"name", QObject::tr("Language")},
                 {"folder", QObject::tr("Folder")}}};
    for (const InstalledModel& model : models) {
        table.rows.push_back({model.language, languageName(model.language), model.folder});
    }
    return table;
}

QString installModel(const QString& folder)
{
    QString language = baseLanguage(languageOfModel(folder));
    if (QLocale::codeToLanguage(language) == QLocale::AnyLanguage) {
        throw Error(folder, QObject::tr("a model of the unknown language \"%1\"").arg(language));
    }
    const QString target = ownModels().filePath(language);
    if (QFileInfo::exists(target)) {
        throw Error(
            target,
            QObject::tr("a model of %1 is installed already; remove it first").arg(languageTitle(language)));
    }
    requireLoadable(folder, language);
    ownModels().mkpath(".");
    // Hidden until it is whole.
    QTemporaryDir copy(ownModels().filePath(".new"));
    if (!copy.isValid()) {
        throw Error(target, QObject::tr("cannot be written: %1").arg(copy.errorString()));
    }
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.model"}, QDir::Files)) {
        writeFile(copy.filePath(file.fileName()), readFile(file.filePath()));
    }
    if (QFile whole(copy.path()); !whole.rename(target)) {
        throw Error(target, QObject::tr("cannot be written: %1").arg(whole.errorString()));
    }
    copy.setAutoRemove(false);
    return language;
}

void removeModel(const QString& language)
{
    if (!ownModels().entryList(QDir::Dirs | QDir::NoDotAndDotDot).contains(language)) {
        throw Error(ownModels().path(), QObject::tr("holds no model of %1").arg(languageTitle(language)));
    }
    // Of a link, only the link goes.
    const QString folder = ownModels().filePath(language);
    if (!(QFileInfo(folder).isSymLink() ? QFile::remove(folder) : QDir(folder).removeRecursively())) {
        throw Error(folder, QObject::tr("cannot be deleted"));
    }
}

} // namespace syntagma
