// One interpretation: its graph, meaning list and two trees under tabs, its weight, and its senses beneath.
#pragma once

#include "ui/views/chart_search/chart_job.h"
#include "ui/widgets/card.h"

class QCheckBox;
class QPushButton;
class QStackedWidget;
class QTabBar;

namespace syntagma::ui {

class Label;
class MeaningGraph;
class SentenceDrawing;
class TableView;

class InterpretationPanel : public CardSplitter {
    Q_OBJECT

public:
    explicit InterpretationPanel(QWidget* parent = nullptr);

    void showReading(const RankedReadings& ranked, int place);
    [[nodiscard]] bool wantsWholeCaption() const;

signals:
    void ruledOut(const syntagma::ui::WordedExclusion& choice);
    void scopeChanged();

private:
    enum Tab { GraphTab, ListTab, PhraseTab, ArcTab };

    QWidget* makeDrawingCard();
    QWidget* makeSenseCard();
    [[nodiscard]] const GlossedMeaning& shownMeaning() const;
    void draw();
    void showWeight(double c);
    void chooseInstance(int instance);

    OfferedReading m_reading;
    int m_sentence = 0; ///< Of the caption.
    std::optional<WordedExclusion> m_chosenSense;

    QTabBar* m_tabs;
    QCheckBox* m_wholeCaption;
    QStackedWidget* m_drawings;
    MeaningGraph* m_graph;
    TableView* m_predicates;
    SentenceDrawing* m_trees;
    Label* m_weight;
    TableView* m_senses;
    QPushButton* m_ruleOut;
};

} // namespace syntagma::ui
