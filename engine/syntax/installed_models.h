// The models that are used for a language when no folder is named, and the user's additions to them.
#pragma once

#include "engine/core/table.h"

namespace syntagma {

struct InstalledModel {
    QString language;
    QString folder;
    bool isOwn = false; ///< It lies in the user's data directory, and can be removed.
};

/// One for each language, in the order of their codes.
std::vector<InstalledModel> installedModels();
Table modelTable(const std::vector<InstalledModel>& models);

/// Copies a folder that training wrote into the user's data directory, and returns its language. Raises an
/// Error, and changes nothing, if a model in it cannot be loaded or the user has one for that language.
QString installModel(const QString& folder);
/// Deletes the user's copy. Raises an Error where there is none.
void removeModel(const QString& language);

} // namespace syntagma
