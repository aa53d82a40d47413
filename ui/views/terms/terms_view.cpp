#include "ui/views/terms/terms_view.h"

#include "ui/state/loaded_terms.h"
#include "ui/views/extraction/extraction_page.h"
#include "ui/views/terms/spotting_page.h"
#include "ui/views/terms/term_list_chooser.h"
#include "ui/widgets/tabbed_page.h"

#include <QBoxLayout>

namespace syntagma::ui {
namespace {

constexpr auto pageOption = "page";
constexpr int spottingPage = 0;
constexpr int extractionPage = 1;

} // namespace

TermsView::TermsView(ViewContext& context) : View(context), m_page(new TabbedPage)
{
    m_page->setTitle(tr("Terms"), {});
    m_page->addPage(tr("Spot terms"), new SpottingPage(context));
    m_page->addPage(tr("Extract terms"), new ExtractionPage(context));
    m_page->addControl(new TermListButton(context.terms()));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_page);
    connect(m_page, &TabbedPage::pageChanged, this, [&context](int page) {
        context.amend({.view = views::terms, .options = {{pageOption, page}}});
    });
}

void TermsView::open(const Place& place)
{
    // Without a list there is nothing to spot, but terms can be extracted.
    context().terms().restore();
    const bool hasList = !context().terms().source().path.isEmpty();
    m_page->setCurrentPage(place.options.value(pageOption, hasList ? spottingPage : extractionPage).toInt());
}

} // namespace syntagma::ui
