#include "ui/state/recent_projects.h"

#include <QSettings>

namespace syntagma::ui {
namespace {

constexpr auto key = "recentProjects";

} // namespace

QStringList recentProjects()
{
    return QSettings().value(key).toStringList();
}

void rememberProject(const QString& path)
{
    constexpr int mostRemembered = 8;
    forgetProject(path);
    QSettings().setValue(key, (QStringList(path) + recentProjects()).mid(0, mostRemembered));
}

void forgetProject(const QString& path)
{
    QStringList projects = recentProjects();
    projects.removeAll(path);
    QSettings().setValue(key, projects);
}

} // namespace syntagma::ui
