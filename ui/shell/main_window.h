// The window: menus, tool bar, side list, the present view, the context pane and the status bar.
#pragma once

#include "ui/shell/tasks.h"

#include <QMainWindow>

class QSplitter;

namespace syntagma::ui {

class FindBox;
class MenuBar;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Sample sample = {});
    ~MainWindow() override;

    [[nodiscard]] ViewContext& context() { return m_context; }

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildCentre(const MenuBar& menus);
    void buildToolBar(const QList<QAction*>& navigation, QAction* paneShown);
    void buildStatusBar();
    void restoreLayout();
    void saveLayout() const;
    void editPreferences();
    /// Gives way to a window in the present language and fonts, at the same place.
    void renew();
    void showCorpus();

    Sample m_sample;
    ViewContext m_context;
    JobBar* m_jobs;
    Tasks* m_tasks;
    FindBox* m_findBox;
    QSplitter* m_splitter;
};

} // namespace syntagma::ui
