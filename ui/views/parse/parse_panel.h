// One explained sentence: its three drawings under tabs, and its pairs beside them.
#pragma once

#include "engine/syntax/analyzer.h"
#include "ui/widgets/card.h"

class QTabBar;

namespace syntagma::ui {

class SentenceDrawing;
class TableView;

class ParsePanel : public CardSplitter {
    Q_OBJECT

public:
    explicit ParsePanel(QWidget* parent = nullptr);

    void showSentence(ExplainedSentence explained);
    /// Beside the tabs.
    void addControl(QWidget* control);

    [[nodiscard]] int tab() const;
    void setTab(int tab);

signals:
    void tabChosen();
    /// By a double click or Enter.
    void pairActivated(const syntagma::Pair& pair);

private:
    enum Tab { ArcTab, PhraseTab, StructureTab };

    void draw();
    void listPairs();

    ExplainedSentence m_explained;
    QTabBar* m_tabs;
    SentenceDrawing* m_drawing;
    Card* m_drawingCard;
    TableView* m_pairs;
    Card* m_pairCard;
};

/// How the sentence was parsed, and what was skipped or timed out.
QString describeParse(const ExplainedSentence& explained);

} // namespace syntagma::ui
