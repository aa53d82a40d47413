// The pages that count a concordance's hits: in groups, through the documents, and over a metadata field.
#pragma once

#include "ui/state/view_context.h"
#include "ui/views/concordance/inquiry.h"
#include "ui/widgets/card.h"

class QComboBox;

namespace syntagma::ui {

class Chart;
class KeyButtons;
class TableView;

/// It counts only while it is shown. A click on a figure lists its sentences in the context pane.
class SpreadPage : public QWidget {
    Q_OBJECT

public:
    void setHits(SharedHits hits);
    /// The corpus's metadata fields.
    virtual void setFields(const QStringList& /*fields*/) {}

signals:
    /// A row was activated, to read its lines.
    void chosen(const std::vector<syntagma::query::Choice>& choices);

protected:
    /// More would hold up the window when a header sorts them.
    static constexpr std::size_t mostRows = 20'000;

    explicit SpreadPage(ViewContext& context) : m_context(context) {}

    virtual void count() = 0;
    /// Runs `job(corpus, hits, progress)`, with a notice on the cards until `receive` has its value.
    template <typename Work, typename Receiver>
    void ask(const QList<Card*>& cards, Work job, Receiver receive);
    /// `choicesOf` tells which hits a row stands for.
    void follow(TableView& table, const std::function<std::vector<query::Choice>(const Row&)>& choicesOf);
    void showEvidence(const std::vector<query::Choice>& choices);
    void showEvent(QShowEvent* event) override;

private:
    ViewContext& m_context;
    SharedHits m_hits;
    bool m_isStale = false;
    Request m_countRequest;
    Request m_evidenceRequest;
};

class GroupPage : public SpreadPage {
    Q_OBJECT

public:
    explicit GroupPage(ViewContext& context);

    void setFields(const QStringList& fields) override;

private:
    void count() override;

    KeyButtons* m_keys;
    TableView* m_table;
    Card* m_card;
};

class DispersionPage : public SpreadPage {
    Q_OBJECT

public:
    explicit DispersionPage(ViewContext& context);

private:
    void count() override;

    Chart* m_chart;
    TableView* m_table;
    Card* m_chartCard;
    Card* m_tableCard;
};

class FieldPage : public SpreadPage {
    Q_OBJECT

public:
    explicit FieldPage(ViewContext& context);

    void setFields(const QStringList& fields) override;

private:
    void count() override;
    void plot();
    [[nodiscard]] query::Choice choiceOf(const Row& row) const;

    QComboBox* m_field;
    QComboBox* m_measure;
    Chart* m_chart;
    TableView* m_table;
    Card* m_chartCard;
    Card* m_tableCard;
    bool m_knowsFields = false;
    std::vector<int> m_plotted; ///< The table's row for each datum.
};

} // namespace syntagma::ui
