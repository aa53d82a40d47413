#include "ui/shell/view_stack.h"

#include "engine/project/corpus_name.h"
#include "ui/shell/job_bar.h"
#include "ui/state/edit_history.h"
#include "ui/state/subcorpus_list.h"
#include "ui/views/view.h"

#include <algorithm>

namespace syntagma::ui {

ViewStack::ViewStack(ViewContext& context, JobBar& jobs, QWidget* parent)
    : QStackedWidget(parent), m_context(context), m_jobs(jobs), m_emptyState(new EmptyState)
{
    addWidget(m_emptyState);
    connect(&context, &ViewContext::corpusChanged, this, &ViewStack::dropViews);
    connect(&context, &ViewContext::placeChanged, this, &ViewStack::openPlace);
    connect(&context.edits(), &EditHistory::analysisChanged, this, &ViewStack::renewViews);
    connect(&jobs, &JobBar::runningChanged, this, [this] {
        if (currentWidget() == m_emptyState) {
            openPlace();
        }
    });
}

void ViewStack::openPlace()
{
    // A copy, since the view may amend it.
    const Place place = m_context.place();
    const std::vector<ViewEntry> entries = viewList();
    const auto entry = std::ranges::find(entries, place.view, &ViewEntry::id);
    if (entry == entries.end()) {
        return;
    }
    if (std::optional<Notice> notice = obstacle(*entry)) {
        m_emptyState->setNotice(std::move(*notice));
        setCurrentWidget(m_emptyState);
        emit opened(Pane::Hidden);
        return;
    }
    View*& view = m_views[entry->id];
    if (view == nullptr) {
        view = entry->create(m_context);
        view->setAccessibleName(entry->title);
        addWidget(view);
    }
    setCurrentWidget(view);
    emit opened(m_context.corpus() != nullptr ? entry->pane : Pane::Hidden);
    view->open(place);
}

void ViewStack::focusView()
{
    const QWidget* view = currentWidget();
    if (view->isAncestorOf(window()->focusWidget())) {
        return;
    }
    for (QWidget* next = view->nextInFocusChain(); next != view; next = next->nextInFocusChain()) {
        if (view->isAncestorOf(next) && next->isVisible() && next->isEnabled() &&
            (next->focusPolicy() & Qt::TabFocus) != 0) {
            next->setFocus(Qt::ShortcutFocusReason);
            return;
        }
    }
}

void ViewStack::dropViews()
{
    setCurrentWidget(m_emptyState);
    for (const auto& [id, view] : std::exchange(m_views, {})) {
        removeWidget(view);
        // Later, since it may be the view's own button that changed the corpus.
        view->deleteLater();
    }
}

void ViewStack::renewViews()
{
    // Corrections are made in the Parse view, which keeps itself up to date and must keep the focus.
    std::erase_if(m_views, [this](const auto& entry) {
        if (entry.first != views::parse) {
            removeWidget(entry.second);
            entry.second->deleteLater();
        }
        return entry.first != views::parse;
    });
    if (m_context.place().view != views::parse) {
        openPlace();
    }
}

std::optional<Notice> ViewStack::obstacle(const ViewEntry& entry) const
{
    const CorpusInfo* corpus = m_context.corpus();
    const auto importFiles = [this] {
        m_context.begin(Task::ImportFiles);
    };
    const QString subcorpus = CorpusName::split(m_context.place().corpus).subcorpus;
    if (corpus == nullptr && !subcorpus.isEmpty() && entry.id != views::welcome) {
        const QString failure = m_context.subcorpora().failure();
        return Notice{failure.isEmpty() ? entry.icon : "warning",
                      (failure.isEmpty() ? tr("Counting “%1”…") : tr("“%1” cannot be shown")).arg(subcorpus),
                      failure, tr("Show All Documents"), [this] {
                          m_context.subcorpora().choose({});
                      }};
    }
    if (entry.needs == Needs::Nothing) {
        return std::nullopt;
    }
    if (corpus == nullptr && m_jobs.isRunning()) {
        return Notice{
            entry.icon, tr("%1…").arg(m_jobs.title()),
            tr("The bar below shows how far it has come. Meanwhile you can try a sentence of your own."),
            tr("Try a Sentence"), [this] {
                m_context.goToView(views::parse);
            }};
    }
    if (corpus == nullptr) {
        return Notice{entry.icon,
                      tr("No corpus is open"),
                      entry.purpose + '\n' + tr("Import some texts, or drop them on this window."),
                      tr("Import Files…"),
                      importFiles,
                      tr("Open the Sample"),
                      [this] {
                          m_context.begin(Task::OpenSample);
                      }};
    }
    return std::nullopt;
}

} // namespace syntagma::ui
