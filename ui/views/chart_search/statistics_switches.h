// The conditions of the chart search: the two kinds of counts, as in Rowe's Table 5, and the budget.
#pragma once

#include "engine/semantics/meaning/interpretation.h"

#include <QWidget>

class QCheckBox;
class QComboBox;

namespace syntagma::ui {

class StatisticsSwitches : public QWidget {
    Q_OBJECT

public:
    explicit StatisticsSwitches(QWidget* parent = nullptr);

    [[nodiscard]] semantics::SearchOptions options() const;

signals:
    void changed();

private:
    QCheckBox* m_unary;
    QCheckBox* m_binary;
    QComboBox* m_budget;
};

} // namespace syntagma::ui
