#include "ui/views/chart_search/chart_page.h"

#include "engine/semantics/interpretation_tables.h"
#include "ui/views/chart_search/agenda_player.h"
#include "ui/views/chart_search/entry_details.h"
#include "ui/views/chart_search/span_chart.h"
#include "ui/views/chart_search/weight_text.h"
#include "ui/widgets/grid.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/table_view.h"

#include <QCheckBox>
#include <QHeaderView>

#include <algorithm>

namespace syntagma::ui {

ChartPage::ChartPage(QWidget* parent)
    : CardSplitter(Qt::Vertical, parent),
      m_player(new AgendaPlayer),
      m_spans(new SpanChart),
      m_spanCard(new Card(tr("Spans"), m_spans)),
      m_onlyRivals(new QCheckBox(tr("Only the chosen span"))),
      m_table(new TableView(tr("Chart entries"))),
      m_details(new EntryDetails),
      m_detailCard(new Card(tr("Entry"), m_details))
{
    constexpr int spanShare = 6300;
    constexpr int tableShare = 5700;
    constexpr int whole = 10'000;
    // There are too many columns to fit, so the table scrolls.
    constexpr int widestColumn = 150;
    m_table->grid().stopFitting();
    m_table->grid().horizontalHeader()->setMaximumSectionSize(widestColumn);
    m_spanCard->addControl(m_player);
    auto* tableCard = new Card(tr("Entries"), m_table);
    tableCard->addControl(m_onlyRivals);
    auto* below = new CardSplitter;
    below->addWidget(tableCard);
    below->addWidget(m_detailCard);
    below->setSizes({tableShare, whole - tableShare});
    addWidget(m_spanCard);
    addWidget(below);
    setSizes({spanShare, whole - spanShare});
    connect(m_player, &AgendaPlayer::stepped, this, &ChartPage::followStep);
    connect(m_spans, &DiagramView::nodeClicked, this, &ChartPage::reach);
    connect(m_details, &EntryDetails::partChosen, this, &ChartPage::reach);
    connect(m_table, &TableView::rowChosen, this, &ChartPage::choose);
    connect(m_onlyRivals, &QCheckBox::toggled, this, &ChartPage::filterTable);
}

void ChartPage::showChart(KeptChart chart)
{
    m_table->setCondition({});
    m_table->setTable(std::exchange(chart.table, {}));
    m_chart = std::make_shared<const KeptChart>(std::move(chart));
    m_player->setSteps(m_chart->steps);
    m_spans->showChart(m_chart);
    choose(m_chart->best.empty() ? -1 : m_chart->beforeUnaryRules(m_chart->best.front()));
    filterTable();
    m_table->grid().resizeColumnsToContents();
}

void ChartPage::followStep(int step)
{
    const std::vector<semantics::ChartEntry>& entries = m_chart->entries;
    const auto examined = std::ranges::find(entries, step, &semantics::ChartEntry::examinedAt);
    choose(examined == entries.end() ? -1 : static_cast<int>(examined - entries.begin()));
    filterTable();
}

void ChartPage::reach(int entry)
{
    m_player->setStep(std::max(m_player->step(), m_chart->entries[entry].addedAt));
    choose(entry);
    filterTable();
}

void ChartPage::choose(int entry)
{
    const int step = m_player->step();
    m_chosen = entry;
    m_spans->showStep(step, entry);
    const auto present = std::ranges::count_if(
        m_chart->entries, [step](const semantics::ChartEntry& other) { return other.addedAt <= step; });
    m_spanCard->setNote(tr("step %1 of %2 · %3 · final c %4")
                            .arg(formatCount(step), formatCount(m_chart->steps),
                                 counted(present, tr("%1 entry"), tr("%1 entries")), weightText(m_chart->c)));
    if (entry < 0) {
        m_detailCard->setTitle(tr("Entry"));
        m_detailCard->setNote({});
        m_detailCard->showNotice({.advice = tr("Each step takes the most promising entry off the agenda, and "
                                               "joins it to its neighbours.")});
        return;
    }
    const semantics::ChartEntry& chosen = m_chart->entries[entry];
    m_detailCard->setTitle(tr("Entry %1").arg(formatCount(entry + 1)));
    m_detailCard->setNote(
        QStringLiteral("%1 “%2”").arg(QString::fromStdString(chosen.category),
                                      semantics::wordingOf(m_chart->sentence, chosen.begin, chosen.end)));
    m_details->showEntry(*m_chart, entry);
    m_detailCard->showContent();
}

void ChartPage::filterTable()
{
    const int rival = m_onlyRivals->isChecked() ? m_chosen : -1;
    m_table->setCondition([chart = m_chart, step = m_player->step(), rival](int row) {
        const semantics::ChartEntry& entry = chart->entries[row];
        return entry.addedAt <= step && (rival < 0 || (entry.begin == chart->entries[rival].begin &&
                                                       entry.end == chart->entries[rival].end));
    });
    m_table->selectRow(m_chosen);
}

} // namespace syntagma::ui
