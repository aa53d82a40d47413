// The trainer's page: the ranked interpretations of a sentence beside the chosen one.
#pragma once

#include "ui/views/chart_search/chart_job.h"
#include "ui/widgets/card.h"

namespace syntagma::ui {

class InterpretationList;
class InterpretationPanel;
class Label;
class ViewContext;

class InterpretationsPage : public CardSplitter {
    Q_OBJECT

public:
    explicit InterpretationsPage(ViewContext& context);

    /// There is one at least. The chosen meaning stays chosen if `keepsChoice` and it is still there.
    void showReadings(RankedReadings ranked, bool keepsChoice);
    [[nodiscard]] bool wantsWholeCaption() const;

signals:
    void ruledOut(const syntagma::ui::WordedExclusion& choice);
    void moreAsked();
    void scopeChanged();

private:
    void choose(int reading);
    void accept(int reading);

    ViewContext& m_context;
    RankedReadings m_ranked;
    std::string m_chosenMeaning;

    InterpretationList* m_list;
    Label* m_warning;
    Card* m_listCard = nullptr;
    InterpretationPanel* m_panel;
};

} // namespace syntagma::ui
