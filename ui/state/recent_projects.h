// The projects opened last, kept in the user's settings.
#pragma once

#include <QStringList>

namespace syntagma::ui {

/// The latest first.
QStringList recentProjects();
void rememberProject(const QString& path);
void forgetProject(const QString& path);

} // namespace syntagma::ui
