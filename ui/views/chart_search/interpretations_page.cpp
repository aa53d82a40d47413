#include "ui/views/chart_search/interpretations_page.h"

#include "ui/state/view_context.h"
#include "ui/views/chart_search/interpretation_list.h"
#include "ui/views/chart_search/interpretation_panel.h"
#include "ui/views/chart_search/learning_edits.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QScrollBar>

#include <algorithm>

namespace syntagma::ui {

InterpretationsPage::InterpretationsPage(ViewContext& context)
    : m_context(context),
      m_list(new InterpretationList),
      m_warning(wrappingLabel({}, TextRole::Warning)),
      m_panel(new InterpretationPanel)
{
    constexpr int listWidth = 370;
    m_warning->setContentsMargins(8, 0, 8, 0);
    auto* body = new QWidget;
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins({});
    layout->addWidget(m_warning);
    layout->addWidget(m_list, 1);
    m_listCard = new Card(tr("Best first"), body);
    m_listCard->setMinimumWidth(listWidth);
    addWidget(m_listCard);
    addWidget(m_panel);
    setStretchFactor(1, 1);

    connect(m_list, &InterpretationList::chosen, this, &InterpretationsPage::choose);
    connect(m_list, &InterpretationList::accepted, this, &InterpretationsPage::accept);
    connect(m_list, &InterpretationList::forgotten, this, [this](int reading) {
        m_context.edits().perform(forgettingEdit({m_ranked.readings[reading].acceptance.sentence}));
    });
    connect(m_list, &InterpretationList::ruledOut, this, &InterpretationsPage::ruledOut);
    connect(m_list, &InterpretationList::moreAsked, this, &InterpretationsPage::moreAsked);
    connect(m_panel, &InterpretationPanel::ruledOut, this, &InterpretationsPage::ruledOut);
    connect(m_panel, &InterpretationPanel::scopeChanged, this, &InterpretationsPage::scopeChanged);
}

bool InterpretationsPage::wantsWholeCaption() const
{
    return m_panel->wantsWholeCaption();
}

void InterpretationsPage::showReadings(RankedReadings ranked, bool keepsChoice)
{
    const bool hasGrown = ranked.readings.size() > m_ranked.readings.size();
    m_ranked = std::move(ranked);
    const std::vector<OfferedReading>& readings = m_ranked.readings;
    const auto accepted = std::ranges::find_if(readings, &OfferedReading::isAccepted);
    const auto wanted = keepsChoice ? std::ranges::find(readings, m_chosenMeaning,
                                                        [](const OfferedReading& reading) {
                                                            return meaningList(reading.own.meaning);
                                                        })
                                    : accepted;
    const int chosen = wanted == readings.end() ? 0 : static_cast<int>(wanted - readings.begin());

    m_listCard->setNote(accepted != readings.end() ? tr("this sentence is accepted") : QString());
    m_warning->setText(tr("The budget ran out, so better ones may be missing."));
    m_warning->setVisible(m_ranked.ranOutOfBudget);
    if (!keepsChoice || !hasGrown) {
        m_list->verticalScrollBar()->setValue(0);
    }
    m_list->showReadings(m_ranked, chosen);
    choose(chosen);
}

void InterpretationsPage::choose(int reading)
{
    m_chosenMeaning = meaningList(m_ranked.readings[reading].own.meaning);
    m_panel->showReading(m_ranked, reading);
}

void InterpretationsPage::accept(int reading)
{
    if (m_context.projectPath().isEmpty()) {
        m_warning->setText(tr(
            "Accepting needs a project to learn in. Open one, or import your captions, from the File menu."));
        m_warning->show();
        return;
    }
    choose(reading);
    m_context.edits().perform(acceptanceEdit(m_ranked.readings[reading].acceptance));
}

} // namespace syntagma::ui
