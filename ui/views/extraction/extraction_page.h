// The Terms view's page of term candidates: their ranking, their variants, and the user's decisions.
#pragma once

#include "engine/project/term_review.h"
#include "ui/state/view_context.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLayout;

namespace syntagma::ui {

class Background;
class CandidateList;
class Card;
class TableView;

/// It begins to extract when it is first shown.
class ExtractionPage : public QWidget {
    Q_OBJECT

public:
    explicit ExtractionPage(ViewContext& context, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeChoices();
    void addDecisionButtons();
    void applyChoices();

    [[nodiscard]] std::shared_ptr<const TermList> knownTerms() const;
    /// Extracts unless that has been begun with the same known terms.
    void followList();
    void extract();
    void showProgress(const ProgressReport& report);
    void showObstacle(const QString& title, const QString& advice);
    void present(std::shared_ptr<const TermReview> review, Table table);
    void showCounts();
    void showCandidate(int candidate);
    void showOccurrences(std::span<const CandidateVariant> variants);

    void decide(const std::vector<int>& candidates, TermStatus status);
    void readDecisions();

    ViewContext& m_context;
    QString m_corpus;
    QComboBox* m_reference;
    QComboBox* m_status;
    QComboBox* m_length;
    QCheckBox* m_onlyNew;
    CandidateList* m_list;
    Card* m_listCard;
    TableView* m_variants;
    Card* m_variantCard;

    Background* m_extraction;
    std::optional<ReviewRequest> m_request; ///< The last that was begun.
    std::shared_ptr<const TermReview> m_review;
    std::optional<int> m_candidate;
    /// As they will be stored once the edits under way are written.
    std::vector<TermDecision> m_decisions;
    Request m_reading;
};

} // namespace syntagma::ui
