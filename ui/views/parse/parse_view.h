// The Parse view: a sentence of the corpus or typed text, under each parser. Trees can be compared, and
// the corpus's corrected.
#pragma once

#include "ui/views/parse/parse_job.h"
#include "ui/views/view.h"

class QComboBox;
class QPlainTextEdit;
class QStackedWidget;
class QTabBar;
class QTimer;

namespace syntagma::ui {

class BudgetBar;
class ComparisonPanel;
class CorrectionPanel;
class Label;
class ParsePanel;
class Slot;
class Stepper;

class ParseView : public View {
    Q_OBJECT

public:
    explicit ParseView(ViewContext& context);

    void open(const Place& place) override;

private:
    enum Mode { TreeMode, CompareMode, CorrectMode };

    QLayout* createHeader();
    QLayout* createControls();
    void connectControls();
    void showSomething();
    void takeTypedText();
    void chooseSentence(int number);
    void parse();
    void receive(Outcome<ParseAnswer> outcome);
    void showAnswer();
    void correct(const std::optional<Correction>& change);
    void remember();

    ParseQuestion m_question;
    ParseAnswer m_answer;
    int m_typedSentence = 0; ///< Which of the typed sentences is shown.
    Request m_request;

    Label* m_source;
    Stepper* m_stepper;
    QPlainTextEdit* m_text;
    QTimer* m_typingPause;
    BudgetBar* m_budget;
    Label* m_verdict;
    QTabBar* m_modes;
    QComboBox* m_reading;
    ParsePanel* m_panel;
    ComparisonPanel* m_comparison;
    CorrectionPanel* m_correction;
    QStackedWidget* m_pages;
    Slot* m_slot;
};

} // namespace syntagma::ui
