// A search's chart at any of its steps: as spans, as Rowe's table, and one entry in full.
#pragma once

#include "ui/views/chart_search/chart_job.h"
#include "ui/widgets/card.h"

class QCheckBox;

namespace syntagma::ui {

class AgendaPlayer;
class EntryDetails;
class SpanChart;
class TableView;

class ChartPage : public CardSplitter {
    Q_OBJECT

public:
    explicit ChartPage(QWidget* parent = nullptr);

    /// At its last step, with the top of the best interpretation chosen.
    void showChart(KeptChart chart);

private:
    /// Chooses the entry that the step examined.
    void followStep(int step);
    /// Moves on to the step that added it, if need be.
    void reach(int entry);
    void choose(int entry);
    void filterTable();

    std::shared_ptr<const KeptChart> m_chart;
    int m_chosen = -1;

    AgendaPlayer* m_player;
    SpanChart* m_spans;
    Card* m_spanCard;
    QCheckBox* m_onlyRivals;
    TableView* m_table;
    EntryDetails* m_details;
    Card* m_detailCard;
};

} // namespace syntagma::ui
