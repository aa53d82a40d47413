// The menus, and with them every shortcut of the window.
#pragma once

#include <QMenuBar>

class QLineEdit;

namespace syntagma::ui {

class Tasks;
class ViewContext;

class MenuBar : public QMenuBar {
    Q_OBJECT

public:
    MenuBar(ViewContext& context, Tasks& tasks, QLineEdit& findBox, QWidget* window);

    /// Back and forward.
    [[nodiscard]] QList<QAction*> navigation() const { return m_navigation; }
    [[nodiscard]] QAction* paneShown() const { return m_paneShown; }

signals:
    void preferencesAsked();
    /// From the menu or by its keys, after the view has opened.
    void viewChosen();

private:
    void addFileMenu();
    void addEditMenu(QLineEdit& findBox);
    void addCorpusMenu();
    void addViewMenu();
    void addAppearanceMenu(QMenu& viewMenu);
    void addHelpMenu();
    void chooseView(const QString& id);
    void stepViews(int step);
    void enableWithCorpus(QAction* action);

    ViewContext& m_context;
    Tasks& m_tasks;
    QList<QAction*> m_navigation;
    QAction* m_paneShown = nullptr;
};

} // namespace syntagma::ui
