// A node's collocates within a window, as a table and as a network that grows by further nodes.
#pragma once

#include "engine/query/collocation/collocates.h"
#include "ui/state/view_context.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QPushButton;
class QSpinBox;

namespace syntagma::ui {

class Card;
class CollocateNetwork;
class Slot;
class TableView;

class CollocatePage : public QWidget {
    Q_OBJECT

public:
    explicit CollocatePage(ViewContext& context, QWidget* parent = nullptr);

    void study(const QString& node);

signals:
    void entitled(const QString& title, const QString& subtitle);
    void wordActivated(const QString& word);

private:
    QLayout* makeChoices();
    [[nodiscard]] query::CollocateOptions options() const;
    void find();
    void present(std::vector<query::Collocates> found);
    void choose(const QString& node, const QString& collocate);

    ViewContext& m_context;
    QSpinBox* m_left;
    QSpinBox* m_right;
    QSpinBox* m_minCount;
    QComboBox* m_attribute;
    QComboBox* m_measure;
    QCheckBox* m_contentWords;
    TableView* m_table;
    Card* m_tableCard;
    CollocateNetwork* m_network;
    QPushButton* m_expand;
    Slot* m_slot = nullptr;

    QStringList m_nodes; ///< The first is the table's; the others were added to the network.
    QString m_chosen;
    Request m_request;
    Request m_evidence;
};

} // namespace syntagma::ui
