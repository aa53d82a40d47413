#include "ui/views/search/search_view.h"

#include "ui/views/search/captions_page.h"
#include "ui/views/search/evaluation_page.h"
#include "ui/views/search/query_page.h"
#include "ui/widgets/tabbed_page.h"

#include <QBoxLayout>

namespace syntagma::ui {

Place searchPlace(const QString& page)
{
    return {.view = views::search, .options = {{search_pages::option, page}}};
}

SearchView::SearchView(ViewContext& context) : View(context), m_tabs(new TabbedPage)
{
    m_tabs->setTitle(tr("Search"), {});
    addPage(search_pages::query, tr("Documents"), new QueryPage(context));
    addPage(search_pages::captions, tr("Captions by meaning"), new CaptionsPage(context));
    addPage(search_pages::evaluation, tr("Evaluation"), new EvaluationPage(context));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_tabs);
    connect(m_tabs, &TabbedPage::pageChanged, this, &SearchView::turnTo);
}

void SearchView::addPage(const QString& id, const QString& title, View* page)
{
    m_pages.push_back({id, page, searchPlace(id)});
    m_tabs->addPage(title, page);
}

SearchView::Page& SearchView::pageOf(const Place& place)
{
    const auto named =
        std::ranges::find(m_pages, place.options.value(search_pages::option).toString(), &Page::id);
    return named == m_pages.end() ? m_pages.front() : *named;
}

void SearchView::open(const Place& place)
{
    Page& page = pageOf(place);
    page.place = place;
    const QSignalBlocker blocker(m_tabs);
    m_tabs->setCurrentPage(static_cast<int>(&page - m_pages.data()));
    page.view->open(place);
}

void SearchView::turnTo(int page)
{
    pageOf(context().place()).place = context().place(); // The page may have amended it.
    context().go(m_pages[page].place);
}

} // namespace syntagma::ui
