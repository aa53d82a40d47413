#include "ui/views/lists/list_page.h"

#include "ui/charts/chart.h"
#include "ui/models/table_model.h"
#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/table_export.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QTimer>

namespace syntagma::ui {
namespace {

/// Few enough to sort without a stall.
constexpr std::size_t mostListRows = 10'000;
/// About as many as a spreadsheet takes.
constexpr std::size_t mostExportedRows = 1'000'000;

QString listTitle(ListKind list)
{
    return list == ListKind::Frequencies ? QObject::tr("Frequency list") : QObject::tr("Keyword list");
}

Plot leadingItemsPlot(const ItemList& list)
{
    constexpr std::size_t mostBars = 5; // As many as have room for a label in a small window.
    const Column& measure = list.table.columns[list.rankedColumn];
    Plot plot{Plot::Kind::Bars, QObject::tr("Top of the list"), {}, measure.title};
    for (const Row& row : std::span(list.table.rows).first(std::min(mostBars, list.table.rows.size()))) {
        const auto& item = std::get<QString>(row.front());
        const Cell& figure = row[list.rankedColumn];
        // A log ratio is below 0 for what is less frequent.
        plot.data.push_back({item, std::abs(cellData(figure, measure, TableModel::numberRole).toDouble()),
                             QObject::tr("%1: %2").arg(item, displayText(figure, measure))});
    }
    return plot;
}

} // namespace

/// Its filter and its export reach beyond the rows that it holds.
class ListPage::ItemTable : public TableView {
public:
    ItemTable(ListPage& page, const QString& name) : TableView(name), m_page(page)
    {
        keepFilterOpen(QObject::tr("Filter by letters or a regular expression, such as ing$"));
    }

protected:
    void applyFilter(const QString& text) override
    {
        m_page.m_pattern = text;
        m_page.m_typingPause->start();
    }

    void exportTo(const QString& path) override
    {
        if (table().rows.size() < mostListRows) {
            TableView::exportTo(path);
        } else {
            m_page.exportAll(path);
        }
    }

private:
    ListPage& m_page;
};

ListPage::ListPage(ViewContext& context, ListKind list, QWidget* parent)
    : QWidget(parent),
      m_context(context),
      m_choices(new ListChoices(context, list)),
      m_table(new ItemTable(*this, listTitle(list))),
      m_tableCard(new Card(listTitle(list), m_table)),
      m_chart(new Chart),
      m_chartCard(new Card(tr("Top of the list"), m_chart)),
      m_typingPause(new QTimer(this))
{
    constexpr int typingPauseMs = 250;
    m_typingPause->setSingleShot(true);
    m_typingPause->setInterval(typingPauseMs);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(cardSpacing);
    layout->addWidget(m_choices);
    layout->addWidget(m_tableCard, 8);
    layout->addWidget(m_chartCard, 5);

    connect(m_choices, &ListChoices::changed, this, [this] {
        m_asked.reset();
        follow();
    });
    connect(m_typingPause, &QTimer::timeout, this, [this] {
        m_isFiltering = true;
        count();
    });
    connect(&m_counting, &Background::progressed, this, &ListPage::showProgress);
    connect(&m_counting, &Background::failed, this,
            [this](const QString& message) { showObstacle(tr("No list"), message); });
    connect(&m_exporting, &Background::failed, this,
            [this](const QString& message) { showFailure(this, tr("The list was not exported."), message); });
    connect(m_table, &TableView::rowChosen, this, &ListPage::showOccurrences);
    connect(m_table, &TableView::rowActivated, this, [this](int row) {
        m_finding = {};
        m_context.go({.view = views::concordance, .text = itemQuery(m_kind, m_items[row])});
    });
    connect(m_chart, &Chart::chosen, this, [this](int row) {
        m_table->selectRow(row);
        showOccurrences(row);
    });
}

ListRequest ListPage::request(std::size_t mostRows) const
{
    ListRequest made = m_choices->request();
    made.options.filter.pattern = m_pattern;
    made.options.limit = mostRows;
    return made;
}

void ListPage::follow()
{
    if (m_asked != m_choices->state()) {
        m_asked = m_choices->state();
        m_isFiltering = false;
        count();
    }
}

void ListPage::count()
{
    // The box with a faulty pattern must stay in sight, to be mended.
    if (const QRegularExpression pattern(m_pattern); !pattern.isValid()) {
        m_counting.cancel();
        m_tableCard->setNote(tr("faulty filter: %1").arg(pattern.errorString()));
        m_tableCard->showContent();
        return;
    }
    showProgress({.stage = tr("Reading the vocabulary")});
    const ListRequest asked = request(mostListRows);
    m_counting.run([asked](Progress& progress) { return makeList(asked, progress); },
                   [this, kind = asked.options.kind](ItemList list) {
                       m_kind = kind;
                       present(std::move(list));
                   });
}

void ListPage::showProgress(const ProgressReport& report)
{
    const QString advice = report.total > 0
                               ? tr("%1: %2%").arg(report.stage).arg(100 * report.done / report.total)
                               : report.stage;
    m_tableCard->setNote(m_isFiltering ? advice : QString());
    if (!m_isFiltering) {
        m_chartCard->showNotice({});
        m_tableCard->showNotice({"lists", tr("Counting…"), advice, tr("Cancel"), [this] {
                                     m_counting.cancel();
                                     showObstacle(tr("The counting was cancelled"), {});
                                 }});
    }
}

void ListPage::showObstacle(const QString& title, const QString& advice)
{
    m_isFiltering = false;
    m_chartCard->hide();
    m_tableCard->setNote({});
    m_tableCard->showNotice({"warning", title, advice, tr("Count Again"), [this] {
                                 count();
                             }});
}

void ListPage::present(ItemList list)
{
    const auto rows = std::ssize(list.items);
    m_tableCard->setNote(list.items.size() == mostListRows
                             ? tr("the first %1; the filter searches all").arg(formatCount(rows))
                             : counted(rows, tr("%1 item"), tr("%1 items")));
    m_chartCard->show();
    if (rows > 0) {
        m_chart->setPlot(leadingItemsPlot(list));
        m_chartCard->showContent();
    } else {
        m_chartCard->showNotice({.advice = tr("Nothing fits these choices and the filter.")});
    }
    m_items = std::move(list.items);
    m_tableCard->showContent();
    m_table->setTable(std::move(list.table), list.rankedColumn);
    if (rows > 0 && isVisible()) {
        m_table->selectRow(0);
        showOccurrences(0);
    }
}

void ListPage::showOccurrences(int row)
{
    m_chart->select(row < std::ssize(m_chart->plot().data) ? row : -1);
    const QStringList values = m_items[row];
    m_finding = m_context.lookUp(
        this,
        [kind = m_kind, values](const Corpus& corpus, Progress& progress) {
            return criteria::AtRuns(findItem(corpus, kind, values, progress));
        },
        unpack(
            [this, values](const criteria::AtRuns& runs) {
                if (isVisible()) {
                    m_context.showEvidence(values.join(itemSeparator), runs);
                }
            },
            [this](const QString& message) { showObstacle(tr("The corpus cannot be read"), message); }));
}

void ListPage::exportAll(const QString& path)
{
    m_exporting.run(
        [asked = request(mostExportedRows)](Progress& progress) { return makeList(asked, progress).table; },
        [this, path](Table table) { exportTable(this, std::move(table), path); });
}

} // namespace syntagma::ui
