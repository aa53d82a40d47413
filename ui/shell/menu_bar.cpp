#include "ui/shell/menu_bar.h"

#include "ui/dialogs/help.h"
#include "ui/preferences/preferences.h"
#include "ui/shell/corpus_tasks.h"
#include "ui/shell/tasks.h"
#include "ui/shell/view_list.h"
#include "ui/state/edit_history.h"
#include "ui/state/recent_projects.h"
#include "ui/theme/icons.h"
#include "ui/widgets/labels.h"

#include <QActionGroup>
#include <QLineEdit>
#include <QUndoStack>

namespace syntagma::ui {
namespace {

/// The action of that object name on the focused widget, or on the nearest widget around it.
QAction* focusedAction(const QWidget& window, const QString& name)
{
    for (const QWidget* widget = window.focusWidget(); widget != nullptr; widget = widget->parentWidget()) {
        for (QAction* action : widget->actions()) {
            if (action->objectName() == name) {
                return action;
            }
        }
    }
    return nullptr;
}

/// Calls the slot of the focused widget, if it has one of that name.
void callFocused(const QWidget& window, const QByteArray& slot)
{
    QWidget* widget = window.focusWidget();
    if (widget != nullptr && widget->metaObject()->indexOfSlot(slot + "()") >= 0) {
        QMetaObject::invokeMethod(widget, slot);
    }
}

} // namespace

MenuBar::MenuBar(ViewContext& context, Tasks& tasks, QLineEdit& findBox, QWidget* window)
    : QMenuBar(window), m_context(context), m_tasks(tasks)
{
    addFileMenu();
    addEditMenu(findBox);
    addCorpusMenu();
    addViewMenu();
    addHelpMenu();
}

void MenuBar::enableWithCorpus(QAction* action)
{
    connect(&m_context, &ViewContext::corpusChanged, action,
            [this, action] { action->setEnabled(m_context.corpus() != nullptr); });
}

void MenuBar::addFileMenu()
{
    QMenu* menu = addMenu(tr("&File"));
    const auto addTask = [this, menu](const QString& text, const QKeySequence& keys, Task task) {
        menu->addAction(text, keys, this, [this, task] { m_tasks.begin(task); });
    };
    addTask(tr("&Import Files…"), Qt::CTRL | Qt::Key_I, Task::ImportFiles);
    addTask(tr("Import &Folder…"), Qt::CTRL | Qt::SHIFT | Qt::Key_I, Task::ImportFolder);
    menu->addSeparator();
    addTask(tr("&Open Project…"), QKeySequence::Open, Task::OpenProject);
    QMenu* recent = menu->addMenu(tr("Open &Recent"));
    addTask(tr("Open the &Sample"), {}, Task::OpenSample);
    addTask(tr("Open the Sample &Pictures"), {}, Task::OpenCaptionSample);
    QAction* closing =
        menu->addAction(tr("&Close Project"), Qt::CTRL | Qt::Key_W, &m_tasks, &Tasks::closeProject);
    menu->addSeparator();
    menu->addAction(tr("&Export Table or Picture…"), Qt::CTRL | Qt::Key_E, this, [this] {
        if (QAction* action = focusedAction(*window(), "export")) {
            action->trigger();
        } else {
            emit m_tasks.reported(tr("Click the table, chart or tree that you want to export first."));
        }
    });
    menu->insertSeparator(menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, window(), &QWidget::close));

    connect(&m_context, &ViewContext::corpusChanged, closing,
            [this, closing] { closing->setEnabled(!m_context.projectPath().isEmpty()); });
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : recentProjects()) {
            recent->addAction(withoutMnemonic(shortPath(path)), this,
                              [this, path] { m_tasks.openPaths({path}); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
}

void MenuBar::addEditMenu(QLineEdit& findBox)
{
    QMenu* menu = addMenu(tr("&Edit"));
    QAction* undo = m_context.edits().stack().createUndoAction(menu, tr("&Undo"));
    QAction* redo = m_context.edits().stack().createRedoAction(menu, tr("&Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    menu->addActions({undo, redo});
    menu->addSeparator();
    menu->addAction(tr("Cu&t"), QKeySequence::Cut, this, [this] { callFocused(*window(), "cut"); });
    menu->addAction(tr("&Copy"), QKeySequence::Copy, this, [this] {
        QAction* action = focusedAction(*window(), "copy");
        if (action != nullptr && !window()->focusWidget()->inherits("QLineEdit")) {
            action->trigger();
        } else {
            callFocused(*window(), "copy");
        }
    });
    menu->addAction(tr("&Paste"), QKeySequence::Paste, this, [this] { callFocused(*window(), "paste"); });
    menu->addAction(tr("Select &All"), QKeySequence::SelectAll, this,
                    [this] { callFocused(*window(), "selectAll"); });
    menu->addSeparator();
    enableWithCorpus(menu->addAction(tr("&Find a Word"), QKeySequence::Find, this, [&findBox] {
        findBox.setFocus();
        findBox.selectAll();
    }));
    menu->addSeparator();
    menu->addAction(tr("Pr&eferences…"), Qt::CTRL | Qt::Key_Comma, this, &MenuBar::preferencesAsked)
        ->setMenuRole(QAction::PreferencesRole);
}

void MenuBar::addCorpusMenu()
{
    QMenu* menu = addMenu(tr("&Corpus"));
    menu->addActions(m_tasks.corpusTasks().subcorpusActions());
    menu->addSeparator();
    enableWithCorpus(menu->addAction(tr("&Add Documents…"), &m_tasks, &Tasks::addDocuments));
    menu->addActions(m_tasks.corpusTasks().corpusActions());
    menu->addSeparator();
    enableWithCorpus(menu->addAction(tr("E&xport Corpus…"), &m_tasks, &Tasks::exportCorpus));
    QAction* report = menu->addAction(tr("Import &Report"), &m_tasks, &Tasks::showImportReport);
    connect(menu, &QMenu::aboutToShow, this,
            [this, report] { report->setEnabled(m_tasks.hasImportReport()); });
    menu->addSeparator();
    menu->addAction(tr("&Train a Model…"), &m_tasks, &Tasks::trainModel);
    menu->addAction(tr("&Evaluate Against a Treebank…"), &m_tasks, &Tasks::evaluate);
}

void MenuBar::addViewMenu()
{
    QMenu* menu = addMenu(tr("&View"));
    QAction* back = menu->addAction(themedIcon("back"), tr("&Back"), Qt::ALT | Qt::Key_Left, &m_context,
                                    &ViewContext::goBack);
    QAction* forward = menu->addAction(themedIcon("forward"), tr("&Forward"), Qt::ALT | Qt::Key_Right,
                                       &m_context, &ViewContext::goForward);
    m_navigation = {back, forward};
    connect(&m_context, &ViewContext::placeChanged, this, [this, back, forward] {
        back->setEnabled(m_context.canGoBack());
        forward->setEnabled(m_context.canGoForward());
    });
    menu->addSeparator();
    int key = Qt::Key_0;
    for (const ViewEntry& entry : viewList()) {
        if (entry.opensGroup) {
            menu->addSeparator();
        }
        const QKeySequence keys = key <= Qt::Key_9 ? QKeySequence(Qt::CTRL | Qt::Key(key++)) : QKeySequence();
        menu->addAction(entry.title, keys, this, [this, id = entry.id] { chooseView(id); });
    }
    menu->addSeparator();
    menu->addAction(tr("&Next View"), Qt::CTRL | Qt::Key_PageDown, this, [this] { stepViews(1); });
    menu->addAction(tr("&Previous View"), Qt::CTRL | Qt::Key_PageUp, this, [this] { stepViews(-1); });
    menu->addSeparator();
    m_paneShown = menu->addAction(themedIcon("context"), tr("&Context Pane"), Qt::Key_F9);
    m_paneShown->setCheckable(true);
    for (QAction* action : {back, forward, m_paneShown}) {
        action->setIconVisibleInMenu(false);
        action->setToolTip(
            tr("%1 (%2)").arg(action->iconText(), action->shortcut().toString(QKeySequence::NativeText)));
    }
    addAppearanceMenu(*menu);
}

void MenuBar::chooseView(const QString& id)
{
    m_context.goToView(id);
    emit viewChosen();
}

void MenuBar::stepViews(int step)
{
    const std::vector<ViewEntry> entries = viewList();
    const auto present = std::ranges::find(entries, m_context.place().view, &ViewEntry::id) - entries.begin();
    chooseView(entries[(present + std::ssize(entries) + step) % std::ssize(entries)].id);
}

void MenuBar::addAppearanceMenu(QMenu& viewMenu)
{
    QMenu* menu = viewMenu.addMenu(tr("&Appearance"));
    auto* group = new QActionGroup(menu);
    const auto add = [menu, group](const QString& text, Appearance appearance) {
        QAction* action = group->addAction(menu->addAction(text, menu, [appearance] {
            Preferences preferences = storedPreferences();
            preferences.appearance = appearance;
            store(preferences);
            applyAppearance(appearance);
        }));
        action->setCheckable(true);
        action->setChecked(appearance == storedPreferences().appearance);
    };
    add(tr("Follow the &System"), Appearance::System);
    add(tr("&Light"), Appearance::Light);
    add(tr("&Dark"), Appearance::Dark);
}

void MenuBar::addHelpMenu()
{
    QMenu* menu = addMenu(tr("&Help"));
    menu->addAction(tr("&Quick Guide"), Qt::Key_F1, this, [this] { showHelp(window()); });
    menu->addAction(tr("&About Syntagma"), this, [this] { showAbout(window()); });
}

} // namespace syntagma::ui
