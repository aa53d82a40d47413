// The files of a model folder, and where models are found.
#pragma once

#include <QString>

#include <optional>

namespace syntagma {

constexpr const char* textModelFile = "text.model";  ///< English has this one,
constexpr const char* wordModelFile = "words.model"; ///< and another language this.
constexpr const char* ttpModelFile = "ttp.model";
constexpr const char* dependencyModelFile = "dependency.model";

/// The resource models/CODE, which only English has unless the user has put one there.
std::optional<QString> installedModelFolder(const QString& language);
/// Raises an Error for a folder that holds no model.
QString languageOfModel(const QString& folder);

} // namespace syntagma
