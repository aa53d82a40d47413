#include "ui/shell/main_window.h"

#include "engine/project/corpus_name.h"
#include "ui/context/context_pane.h"
#include "ui/preferences/preferences_dialog.h"
#include "ui/shell/corpus_tasks.h"
#include "ui/shell/find_box.h"
#include "ui/shell/job_bar.h"
#include "ui/shell/menu_bar.h"
#include "ui/shell/side_list.h"
#include "ui/shell/subcorpus_chooser.h"
#include "ui/shell/view_stack.h"
#include "ui/state/edit_history.h"
#include "ui/theme/icons.h"
#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/prompts.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QComboBox>
#include <QFileInfo>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QToolBar>

namespace syntagma::ui {
namespace {

constexpr auto geometryKey = "window/geometry";
constexpr auto splitterKey = "window/splitter";
constexpr auto paneKey = "window/pane";

QStringList localPaths(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

QComboBox* makeCorpusChooser(ViewContext& context)
{
    auto* chooser = new QComboBox;
    chooser->setAccessibleName(MainWindow::tr("Corpus"));
    chooser->setToolTip(MainWindow::tr("The corpus that the views show"));
    chooser->setPlaceholderText(MainWindow::tr("No corpus"));
    chooser->setFixedWidth(200);
    QObject::connect(&context, &ViewContext::corpusChanged, chooser, [chooser, &context] {
        chooser->clear();
        for (const CorpusInfo& corpus : context.corpora()) {
            chooser->addItem(corpus.name);
        }
        chooser->setCurrentIndex(chooser->findText(CorpusName::split(context.place().corpus).corpus));
        chooser->setEnabled(chooser->count() > 0);
    });
    QObject::connect(chooser, &QComboBox::textActivated, &context, [&context](const QString& corpus) {
        const Place& here = context.place();
        if (corpus != CorpusName::split(here.corpus).corpus) {
            // A word means the same in another corpus; a sentence's number does not.
            context.go({.view = here.view, .corpus = corpus, .word = here.word, .text = here.text});
        }
    });
    return chooser;
}

QWidget* gap(int width)
{
    auto* space = new QWidget;
    space->setMinimumWidth(width);
    return space;
}

} // namespace

MainWindow::MainWindow(Sample sample)
    : m_sample(std::move(sample)),
      m_jobs(new JobBar(m_context.engine())),
      m_tasks(new Tasks(m_context, *m_jobs, m_sample, this)),
      m_findBox(new FindBox(m_context)),
      m_splitter(new QSplitter)
{
    setWindowIcon(themedIcon("syntagma"));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    auto* menus = new MenuBar(m_context, *m_tasks, *m_findBox, this);
    setMenuBar(menus);
    buildToolBar(menus->navigation(), menus->paneShown());
    buildCentre(*menus);
    buildStatusBar();
    restoreLayout();
    connect(menus, &MenuBar::preferencesAsked, this, &MainWindow::editPreferences);
    connect(&m_context, &ViewContext::corpusChanged, this, &MainWindow::showCorpus);
    connect(&m_context.edits(), &EditHistory::failed, this, [this](const QString& message) {
        showFailure(this, tr("The change was not stored. The Edit menu can repeat it."), message);
    });
    m_context.setProject({}, {}, {.view = views::welcome});
}

MainWindow::~MainWindow()
{
    // The views refer to the context, which as a member goes before the children do.
    delete takeCentralWidget();
}

void MainWindow::buildToolBar(const QList<QAction*>& navigation, QAction* paneShown)
{
    QToolBar* bar = addToolBar(tr("Navigation"));
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->addWidget(gap(4));
    bar->addActions(navigation);
    bar->addWidget(gap(4));
    bar->addWidget(makeCorpusChooser(m_context));
    bar->addWidget(gap(2));
    bar->addWidget(new SubcorpusChooser(m_context, m_tasks->corpusTasks().subcorpusActions()));
    bar->addWidget(gap(2));
    m_findBox->setFixedWidth(340);
    bar->addWidget(m_findBox);
    QWidget* stretch = gap(0);
    stretch->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(stretch);
    bar->addAction(paneShown);
    bar->addWidget(gap(4));
}

void MainWindow::buildCentre(const MenuBar& menus)
{
    QAction* paneShown = menus.paneShown();
    auto* centre = new QWidget;
    auto* layout = new QHBoxLayout(centre);
    layout->setContentsMargins(cardSpacing, cardSpacing, cardSpacing, 2);
    layout->setSpacing(cardSpacing);
    layout->addWidget(new SideList(m_context));
    layout->addWidget(m_splitter, 1);
    setCentralWidget(centre);

    auto* stack = new ViewStack(m_context, *m_jobs);
    auto* pane = new ContextPane(m_context);
    m_splitter->addWidget(stack);
    m_splitter->addWidget(pane);
    m_splitter->setChildrenCollapsible(false);
    pane->setMinimumWidth(260);
    paneShown->setChecked(QSettings().value(paneKey, true).toBool());
    connect(stack, &ViewStack::opened, this, [pane, paneShown](Pane wanted) {
        paneShown->setEnabled(wanted == Pane::Shown);
        pane->setVisible(paneShown->isEnabled() && paneShown->isChecked());
    });
    connect(&menus, &MenuBar::viewChosen, stack, &ViewStack::focusView);
    connect(paneShown, &QAction::toggled, pane, [pane](bool shown) {
        pane->setVisible(shown);
        QSettings().setValue(paneKey, shown);
    });
}

void MainWindow::buildStatusBar()
{
    auto* status = new Label({}, TextRole::Muted);
    status->setObjectName("status");
    status->setContentsMargins(cardSpacing, 0, 0, 0);
    status->setMinimumHeight(m_jobs->sizeHint().height());
    status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addPermanentWidget(status, 1);
    statusBar()->addPermanentWidget(m_jobs);
    m_jobs->hide();
    connect(m_tasks, &Tasks::reported, status, &Label::setText);
    connect(&m_context, &ViewContext::placeChanged, status,
            [this, status] { status->setText(shortPath(m_context.projectPath())); });
}

void MainWindow::restoreLayout()
{
    const QSettings settings;
    if (!restoreGeometry(settings.value(geometryKey).toByteArray())) {
        // The frame is not known before the window is shown, and must fit on the screen too.
        constexpr QSize frame(8, 40);
        resize(QSize(1440, 900).boundedTo(screen()->availableSize() - frame).expandedTo({1024, 700}));
    }
    if (!m_splitter->restoreState(settings.value(splitterKey).toByteArray())) {
        // Shares, which hold as the window grows.
        m_splitter->setSizes({6900, 3100});
    }
}

void MainWindow::editPreferences()
{
    auto* dialog = new PreferencesDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        const Preferences chosen = dialog->preferences();
        const bool renews = needsNewWindow(storedPreferences(), chosen);
        store(chosen);
        if (renews && (m_jobs->isRunning() || m_context.edits().isWriting())) {
            emit m_tasks->reported(tr("The preferences take effect when Syntagma is next started."));
            return;
        }
        apply(chosen);
        if (renews) {
            renew();
        }
    });
    dialog->open();
}

void MainWindow::renew()
{
    saveLayout();
    auto* successor = new MainWindow(m_sample);
    successor->setAttribute(Qt::WA_DeleteOnClose);
    successor->show();
    if (!m_context.projectPath().isEmpty()) {
        successor->context().setProject(m_context.projectPath(), m_context.corpora(), m_context.place());
    }
    close();
}

void MainWindow::saveLayout() const
{
    QSettings settings;
    settings.setValue(geometryKey, saveGeometry());
    settings.setValue(splitterKey, m_splitter->saveState());
}

void MainWindow::showCorpus()
{
    const QString project = QFileInfo(m_context.projectPath()).fileName();
    setWindowTitle(project.isEmpty() ? QStringLiteral("Syntagma") : tr("%1 — Syntagma").arg(project));
    m_findBox->setEnabled(m_context.corpus() != nullptr);
}

bool MainWindow::event(QEvent* event)
{
    if (event->type() == QEvent::ThemeChange) {
        applyAppearance(storedPreferences().appearance);
    } else if (event->type() == QEvent::MouseButtonPress) {
        const Qt::MouseButton button = static_cast<QMouseEvent*>(event)->button();
        if (button == Qt::BackButton) {
            m_context.goBack();
        } else if (button == Qt::ForwardButton) {
            m_context.goForward();
        }
    }
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (m_jobs->isRunning()) {
        event->ignore();
        m_jobs->whenIdle([this] { close(); });
        return;
    }
    if (const EditHistory& edits = m_context.edits(); edits.isWriting()) {
        // The window stays open if the writing fails.
        event->ignore();
        const auto closing =
            connect(&edits, &EditHistory::settled, this, &QWidget::close, Qt::SingleShotConnection);
        connect(
            &edits, &EditHistory::failed, this, [closing] { disconnect(closing); }, Qt::SingleShotConnection);
        return;
    }
    saveLayout();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    // Always a copy: a file manager may delete what it believes was moved.
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(!localPaths(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    m_tasks->openPaths(localPaths(*event->mimeData()));
}

} // namespace syntagma::ui
