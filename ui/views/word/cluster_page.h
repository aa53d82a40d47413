// A word and its nearest as a dendrogram, coloured by cluster.
#pragma once

#include "engine/statistics/clusters.h"
#include "ui/state/view_context.h"

#include <QWidget>

class QSpinBox;

namespace syntagma::ui {

class Card;
class DendrogramView;

/// It does its work only while it is shown.
class ClusterPage : public QWidget {
    Q_OBJECT

public:
    explicit ClusterPage(ViewContext& context, QWidget* parent = nullptr);

    void study(const QString& term, Comparison comparison);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void find();
    void choose(int leaf);

    ViewContext& m_context;
    QSpinBox* m_words;
    QSpinBox* m_groups;
    DendrogramView* m_drawing;
    Card* m_card;
    QString m_term;
    Comparison m_comparison = Comparison::Automatic;
    Dendrogram m_dendrogram;
    Request m_request;
};

} // namespace syntagma::ui
