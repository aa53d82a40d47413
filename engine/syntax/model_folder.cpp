#include "engine/syntax/model_folder.h"

#include "engine/core/error.h"
#include "engine/core/language.h"
#include "engine/core/resources.h"
#include "engine/text/word_model.h"

#include <QDir>

namespace syntagma {

std::optional<QString> installedModelFolder(const QString& language)
{
    return findResource("models/" + baseLanguage(language));
}

QString languageOfModel(const QString& folder)
{
    const QDir models(folder);
    if (models.exists(wordModelFile)) {
        return WordModel::load(models.filePath(wordModelFile)).language;
    }
    if (!models.exists(textModelFile)) {
        throw Error(
            folder,
            QObject::tr("holds no model: it has neither %1 nor %2").arg(textModelFile, wordModelFile));
    }
    return QStringLiteral("en");
}

} // namespace syntagma
