#include "ui/views/overview/overview_view.h"

#include "engine/core/language.h"
#include "ui/charts/chart.h"
#include "ui/views/overview/document_table.h"
#include "ui/views/overview/summary_plots.h"
#include "ui/widgets/card.h"
#include "ui/widgets/card_grid.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tabbed_page.h"

#include <QAction>
#include <QBoxLayout>
#include <QFileInfo>
#include <QPushButton>

namespace syntagma::ui {
namespace {

constexpr auto pageOption = "page";

QLayout* countTiles(const CorpusCounts& counts)
{
    auto* row = new QHBoxLayout;
    row->setSpacing(cardSpacing);
    const auto add = [row](const QString& figure, const QString& name, const QString& explanation) {
        auto* tile = new Panel;
        tile->setAccessibleName(name + ": " + figure);
        tile->setToolTip(plainToolTip(explanation));
        auto* lines = new QVBoxLayout(tile);
        lines->setContentsMargins(cardSpacing, 8, 6, 8);
        lines->setSpacing(0);
        lines->addWidget(new Label(figure, TextRole::Figure));
        lines->addWidget(new Label(name, TextRole::Muted));
        row->addWidget(tile, 1);
    };
    add(formatCount(counts.documents), OverviewView::tr("Documents"), {});
    add(formatCount(counts.sentences), OverviewView::tr("Sentences"),
        OverviewView::tr("In running text, without lists such as authors and keywords."));
    add(formatCount(counts.tokens), OverviewView::tr("Tokens"),
        OverviewView::tr("Words, numbers and punctuation marks in running text."));
    add(formatCount(counts.types), OverviewView::tr("Types"),
        OverviewView::tr("Distinct tokens, whatever their case."));
    add(formatCount(counts.pairs), OverviewView::tr("Pairs"),
        OverviewView::tr("Occurrences of a head with a modifier; %1 distinct.")
            .arg(formatCount(counts.distinctPairs)));
    add(percentage(counts.fullyParsed, counts.sentences), OverviewView::tr("Fully parsed"),
        OverviewView::tr("Sentences with a tree in which no word was skipped."));
    return row;
}

Card* chartCard(const SummaryPlot& summary, ViewContext& context)
{
    auto* chart = new Chart;
    auto* card = new Card(summary.plot.title, chart);
    if (summary.plot.data.empty()) {
        card->showNotice({.advice = summary.whyEmpty});
        return card;
    }
    card->setNote(summary.note);
    chart->setPlot(summary.plot);
    QObject::connect(chart, &Chart::chosen, &context, [&context, leads = summary.leads](int datum) {
        context.showEvidence(leads[datum].title, leads[datum].criterion);
    });
    return card;
}

} // namespace

OverviewView::OverviewView(ViewContext& context)
    : View(context), m_page(new TabbedPage), m_charts(new CardGrid({300, 220}, 2))
{
    const CorpusInfo& info = *context.corpus();
    auto* summary = new QWidget;
    auto* parts = new QVBoxLayout(summary);
    parts->setContentsMargins({});
    parts->setSpacing(cardSpacing);
    parts->addLayout(countTiles(info.counts));
    parts->addWidget(m_charts, 1);
    m_page->setTitle(
        info.name,
        tr("%1, in %2").arg(languageName(info.language), QFileInfo(context.projectPath()).fileName()));
    m_page->addPage(tr("Summary"), summary);
    m_page->addPage(tr("Documents"), makeDocuments());
    auto* slot = new Slot(m_page);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(slot);

    connect(m_page, &TabbedPage::pageChanged, this, [&context](int page) {
        context.amend({.view = views::overview, .options = {{pageOption, page}}});
    });
    m_request = context.lookUp(
        this,
        [](const Corpus& corpus, Progress&) {
            return std::pair(corpus.summary(), corpus.selection().next(&Extent::documents, 0));
        },
        unpack(
            [this](const auto& found) {
                const auto& [figures, firstDocument] = found;
                showCharts(figures);
                if (firstDocument && isVisible()) {
                    this->context().showDocument(*firstDocument);
                }
            },
            [slot](const QString& message) {
                slot->showNotice({"warning", tr("The corpus cannot be read"), message});
            }));
}

void OverviewView::open(const Place& place)
{
    m_page->setCurrentPage(place.options.value(pageOption).toInt());
}

QWidget* OverviewView::makeDocuments()
{
    auto* table = new DocumentTable(context());
    auto* card = new Card(tr("Documents"), table);
    for (QAction* action : table->documentActions()) {
        auto* button = new QPushButton(action->text());
        button->setToolTip(action->toolTip());
        button->setEnabled(action->isEnabled());
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
        card->addControl(button);
    }
    const std::int64_t total = context().corpus()->counts.documents;
    connect(table, &DocumentTable::listed, card, [card, total](int listed) {
        card->setNote(listed == total ? formatCount(total)
                                      : tr("%1 of %2").arg(formatCount(listed), formatCount(total)));
    });
    connect(table, &DocumentTable::failed, card,
            [card](const QString& message) { card->showNotice({.icon = "warning", .advice = message}); });
    return card;
}

void OverviewView::showCharts(const CorpusSummary& summary)
{
    QList<QWidget*> cards;
    const bool parsesAreAlike = summary.parses.size() == 1 && summary.counts.fullyParsed > 0;
    for (const auto plot : {rankPlot, lengthPlot, tagPlot, parsesAreAlike ? wordPlot : parsePlot}) {
        cards << chartCard(plot(summary), context());
    }
    m_charts->setCards(cards);
}

} // namespace syntagma::ui
