#include "ui/views/concordance/spread_pages.h"

#include "engine/query/distribution.h"
#include "engine/query/lines.h"
#include "ui/charts/chart.h"
#include "ui/theme/theme.h"
#include "ui/views/concordance/key_buttons.h"
#include "ui/views/concordance/refinement_bar.h"
#include "ui/widgets/grid.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLocale>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace syntagma::ui {
namespace {

/// The columns that the tables by document and by field share.
enum RateColumn { ValueCell, CountCell, TokensCell, RateCell, PlotCell };

std::int64_t countIn(const Row& row)
{
    return std::get<std::int64_t>(row[CountCell]);
}

/// Keeps the rows with the most hits, in their order, and returns how many there were.
std::size_t keepFullest(std::vector<Row>& rows, std::size_t most)
{
    const std::size_t total = rows.size();
    if (total > most) {
        std::ranges::stable_sort(rows, std::greater(), countIn);
        rows.resize(most);
    }
    return total;
}

QString rowNote(std::size_t shown, std::size_t total)
{
    const QString all = formatCount(static_cast<qint64>(total));
    return shown == total
               ? all
               : SpreadPage::tr("the top %1 of %2").arg(formatCount(static_cast<qint64>(shown)), all);
}

QString hitsText(std::int64_t count)
{
    return counted(count, SpreadPage::tr("%1 hit"), SpreadPage::tr("%1 hits"));
}

void stack(QWidget& page, const QList<Card*>& cards)
{
    auto* layout = new QVBoxLayout(&page);
    layout->setContentsMargins({});
    layout->setSpacing(cardSpacing);
    for (Card* card : cards) {
        layout->addWidget(card, 1);
    }
}

/// Draws the plot of query::dispersionTable() as a bar code.
class BarCodeDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Colors& colors = themeColors();
        const QColor ground =
            option.state.testFlag(QStyle::State_Selected) ? colors.softAccent : colors.surface;
        const QRect strip = option.rect.adjusted(8, 4, -8, -4);
        painter->fillRect(option.rect, ground);
        painter->fillRect(strip, blend(ground, colors.mutedText, 0.12));
        const QString plot = index.data().toString();
        for (int stretch = 0; stretch < plot.size(); ++stretch) {
            if (plot[stretch] == query::plotMark) {
                const int left = strip.left() + stretch * (strip.width() - 2) / (query::plotWidth - 1);
                painter->fillRect(left, strip.top(), 2, strip.height(), colors.accent);
            }
        }
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& /*index*/) const override
    {
        return {2 * query::plotWidth, option.fontMetrics.height()};
    }
};

} // namespace

void SpreadPage::setHits(SharedHits hits)
{
    m_hits = std::move(hits);
    m_countRequest = {};
    m_isStale = !isVisible();
    if (!m_isStale) {
        count();
    }
}

void SpreadPage::showEvent(QShowEvent* /*event*/)
{
    if (std::exchange(m_isStale, false)) {
        count();
    }
}

template <typename Work, typename Receiver>
void SpreadPage::ask(const QList<Card*>& cards, Work job, Receiver receive)
{
    const auto showOnAll = [cards](const Notice& notice) {
        for (Card* card : cards) {
            card->setNote({});
            card->showNotice(notice);
        }
    };
    m_isStale = !isVisible();
    if (!m_hits || m_isStale) {
        return;
    }
    showOnAll({.advice = tr("Counting…")});
    m_countRequest = m_context.lookUp(
        this,
        [hits = m_hits, job](const Corpus& corpus, Progress& progress) {
            return job(corpus, *hits, progress);
        },
        unpack(
            [cards, receive](auto value) {
                std::ranges::for_each(cards, &Card::showContent);
                receive(std::move(value));
            },
            [showOnAll](const QString& message) { showOnAll({.icon = "warning", .advice = message}); }));
}

void SpreadPage::follow(TableView& table,
                        const std::function<std::vector<query::Choice>(const Row&)>& choicesOf)
{
    // The scroll bar that a table gets as its card appears takes room from the columns.
    connect(table.grid().verticalScrollBar(), &QScrollBar::rangeChanged, &table.grid(), &Grid::fitColumns,
            Qt::QueuedConnection);
    connect(&table, &TableView::rowChosen, this,
            [this, &table, choicesOf](int row) { showEvidence(choicesOf(table.table().rows[row])); });
    connect(&table, &TableView::rowActivated, this,
            [this, &table, choicesOf](int row) { emit chosen(choicesOf(table.table().rows[row])); });
}

void SpreadPage::showEvidence(const std::vector<query::Choice>& choices)
{
    QStringList title;
    std::ranges::transform(choices, std::back_inserter(title), choiceText);
    m_evidenceRequest = m_context.lookUp(
        this,
        [hits = m_hits, choices](const Corpus& corpus, Progress& progress) {
            std::vector<TokenRun> runs;
            for (const query::Hit& hit : query::refine(corpus, *hits, {.choices = choices}, {}, progress)) {
                progress.check();
                std::ranges::copy(query::runsOf(corpus, hit, progress), std::back_inserter(runs));
            }
            return criteria::AtRuns(std::move(runs));
        },
        [this, title](const Outcome<criteria::AtRuns>& outcome) {
            if (outcome.value) {
                m_context.showEvidence(title.join(u", "), *outcome.value);
            }
        });
}

GroupPage::GroupPage(ViewContext& context)
    : SpreadPage(context),
      m_keys(new KeyButtons(KeyButtons::Use::Grouping)),
      m_table(new TableView(tr("Groups"))),
      m_card(new Card(tr("Groups"), m_table))
{
    m_keys->setKeys({{query::HitKey::Source::Context, -1}});
    m_card->addControl(new Label(tr("by"), TextRole::Muted));
    m_card->addControl(m_keys);
    stack(*this, {m_card});
    connect(m_keys, &KeyButtons::keysChosen, this, &GroupPage::count);
    follow(*m_table, [this](const Row& row) {
        std::vector<query::Choice> choices;
        for (const query::HitKey& key : m_keys->keys()) {
            choices.push_back({key, std::get<QString>(row[choices.size()])});
        }
        return choices;
    });
}

void GroupPage::setFields(const QStringList& fields)
{
    m_keys->setFields(fields);
}

void GroupPage::count()
{
    ask(
        {m_card},
        [keys = m_keys->keys()](const Corpus& corpus, const query::Hits& hits, Progress& progress) {
            return query::groupHits(corpus, hits, keys, mostRows, 0, progress);
        },
        [this](query::Groups groups) {
            m_card->setNote(rowNote(groups.table.rows.size(), groups.count));
            m_table->setTable(std::move(groups.table), static_cast<int>(m_keys->keys().size()));
        });
}

DispersionPage::DispersionPage(ViewContext& context)
    : SpreadPage(context),
      m_chart(new Chart),
      m_table(new TableView(tr("Dispersion"))),
      m_chartCard(new Card(tr("Through the corpus"), m_chart)),
      m_tableCard(new Card(tr("Documents with hits"), m_table))
{
    m_table->grid().setItemDelegateForColumn(PlotCell, new BarCodeDelegate(this));
    m_table->grid().setMainColumn(PlotCell);
    stack(*this, {m_chartCard, m_tableCard});
    connect(m_chart, &Chart::chosen, this, [this](int part) {
        showEvidence({{{query::HitKey::Source::Part}, QString::number(part)}});
    });
    follow(*m_table, [](const Row& row) {
        return std::vector{
            query::Choice{{query::HitKey::Source::Document}, std::get<QString>(row[ValueCell])}};
    });
}

void DispersionPage::count()
{
    struct Dispersion {
        std::vector<std::int64_t> parts;
        Table documents;
        std::size_t documentCount = 0;
    };
    ask(
        {m_chartCard, m_tableCard},
        [](const Corpus& corpus, const query::Hits& hits, Progress& progress) {
            Dispersion found{query::countsByPart(corpus, hits, progress),
                             query::dispersionTable(corpus, hits, progress)};
            std::ranges::stable_sort(found.documents.rows, std::greater(), countIn);
            found.documentCount = keepFullest(found.documents.rows, mostRows);
            return found;
        },
        [this](Dispersion found) {
            Plot plot{Plot::Kind::Histogram, tr("Hits through the corpus"), tr("Place in the corpus (%)"),
                      tr("Hits")};
            for (int part = 0; part < std::ssize(found.parts); ++part) {
                plot.data.push_back(
                    {.value = static_cast<double>(found.parts[part]),
                     .toolTip =
                         tr("%1 to %2%: %3").arg(part).arg(part + 1).arg(hitsText(found.parts[part]))});
            }
            m_chart->setPlot(std::move(plot));
            m_tableCard->setNote(rowNote(found.documents.rows.size(), found.documentCount));
            m_table->setTable(std::move(found.documents), CountCell);
        });
}

FieldPage::FieldPage(ViewContext& context)
    : SpreadPage(context),
      m_field(new QComboBox),
      m_measure(new QComboBox),
      m_chart(new Chart),
      m_table(new TableView(tr("Hits by field"))),
      m_chartCard(new Card(tr("Over a field"), m_chart)),
      m_tableCard(new Card(tr("Values"), m_table))
{
    m_field->setAccessibleName(tr("Metadata field"));
    m_field->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_measure->setAccessibleName(tr("Measure"));
    m_measure->addItems({tr("Hits per million"), tr("Hits")});
    m_chartCard->addControl(m_field);
    m_chartCard->addControl(m_measure);
    stack(*this, {m_chartCard, m_tableCard});
    connect(m_field, &QComboBox::activated, this, &FieldPage::count);
    connect(m_measure, &QComboBox::activated, this, &FieldPage::plot);
    connect(m_chart, &Chart::chosen, this, [this](int datum) {
        m_table->selectRow(m_plotted[datum]);
        showEvidence({choiceOf(m_table->table().rows[m_plotted[datum]])});
    });
    follow(*m_table, [this](const Row& row) { return std::vector{choiceOf(row)}; });
}

query::Choice FieldPage::choiceOf(const Row& row) const
{
    return {{.source = query::HitKey::Source::Field, .field = m_field->currentText()},
            std::get<QString>(row[ValueCell])};
}

void FieldPage::setFields(const QStringList& fields)
{
    m_knowsFields = true;
    m_field->clear();
    m_field->addItems(fields);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_field, m_measure, m_tableCard}) {
        widget->setVisible(!fields.isEmpty());
    }
    count();
}

void FieldPage::count()
{
    if (!m_knowsFields) {
        m_chartCard->showNotice({.advice = tr("Counting…")});
        return;
    }
    if (m_field->count() == 0) {
        m_chartCard->showNotice(
            {"overview", tr("The documents have no metadata"),
             tr("Import a table with a column of text and others such as year or author, and "
                "the hits can be charted over those.")});
        return;
    }
    ask(
        {m_chartCard, m_tableCard},
        [field = m_field->currentText()](const Corpus& corpus, const query::Hits& hits, Progress& progress) {
            Table table = query::fieldTable(corpus, hits, field, progress);
            const std::size_t total = keepFullest(table.rows, mostRows);
            return std::pair(std::move(table), total);
        },
        [this](std::pair<Table, std::size_t> found) {
            m_tableCard->setNote(rowNote(found.first.rows.size(), found.second));
            m_table->setTable(std::move(found.first), RateCell);
            plot();
        });
}

/// Few values, such as years, stand in their order. Of many, those with the most hits are shown.
void FieldPage::plot()
{
    constexpr std::size_t mostColumns = 100;
    constexpr std::size_t mostBars = 10;
    constexpr qsizetype longestLabel = 24;
    const std::vector<Row>& rows = m_table->table().rows;
    m_plotted.clear();
    bool areNumbers = true;
    for (int row = 0; row < std::ssize(rows); ++row) {
        if (const auto& value = std::get<QString>(rows[row][ValueCell]); !value.isEmpty()) {
            m_plotted.push_back(row);
            areNumbers = areNumbers && value.front().isDigit();
        }
    }
    const bool inOrder = areNumbers && m_plotted.size() <= mostColumns;
    const bool isCut = !inOrder && m_plotted.size() > mostBars;
    if (!inOrder) {
        std::ranges::stable_sort(m_plotted, std::greater(), [&rows](int row) { return countIn(rows[row]); });
        m_plotted.resize(std::min(m_plotted.size(), mostBars));
    }
    m_chartCard->setNote(isCut ? tr("the %1 values with most hits").arg(mostBars) : QString());
    const QString field = m_field->currentText();
    Plot shown{inOrder ? Plot::Kind::Columns : Plot::Kind::Bars, tr("Hits by %1").arg(field), field,
               m_measure->currentText()};
    for (const int row : m_plotted) {
        const auto& value = std::get<QString>(rows[row][ValueCell]);
        const double rate = std::get<double>(rows[row][RateCell]);
        shown.data.push_back(
            {value.size() > longestLabel ? value.left(longestLabel) + u'…' : value,
             m_measure->currentIndex() == 0 ? rate : static_cast<double>(countIn(rows[row])),
             tr("%1: %2, %3 per million")
                 .arg(value, hitsText(countIn(rows[row])), QLocale().toString(rate, 'f', 1))});
    }
    m_chart->setPlot(std::move(shown));
}

} // namespace syntagma::ui
