// The Terms view's page for a term list: how often each term occurs, in which wordings, and where.
#pragma once

#include "ui/state/view_context.h"
#include "ui/views/terms/spotted_list.h"

#include <QWidget>

class QComboBox;
class QPushButton;
class QStackedLayout;

namespace syntagma::ui {

class Background;
class Card;
class TableView;
class VariationChoices;

/// It works only while it is shown, and catches up with the list when it is shown again.
class SpottingPage : public QWidget {
    Q_OBJECT

public:
    explicit SpottingPage(ViewContext& context, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeResults();
    QWidget* makeMetaruleButton();
    void addControls();

    void spot();
    void showProgress(const ProgressReport& report);
    void showObstacle(const QString& title, const QString& advice);
    void present(std::shared_ptr<const SpottedList> spotted);
    void showTerms();
    void showTerm(int row);
    void showPlaces(const QString& title, std::span<const WordingGroup> groups);

    void editMetarules();
    void exportOccurrences();

    ViewContext& m_context;
    QString m_corpus;
    QStackedLayout* m_offerOrResults;
    VariationChoices* m_choices;
    Card* m_choiceCard;
    QPushButton* m_export;
    QComboBox* m_selection;
    TableView* m_terms;
    Card* m_termCard;
    TableView* m_wordings;
    Card* m_wordingCard;

    Background* m_spotting;
    SpottingRequest m_request; ///< The last that was begun.
    std::shared_ptr<const SpottedList> m_spotted;
    std::vector<std::size_t> m_shown; ///< The tally of each row of m_terms.
    QString m_term;                   ///< The chosen one, which stays so from run to run.
    std::vector<WordingGroup> m_groups;
};

} // namespace syntagma::ui
