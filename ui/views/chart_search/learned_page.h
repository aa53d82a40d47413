// What the project has taught the chart search: accepted interpretations, and counts from a corpus.
#pragma once

#include "ui/state/view_context.h"

#include <QWidget>

class QPushButton;

namespace syntagma::ui {

class Card;
class Label;
class Slot;
class TableView;

class LearnedPage : public QWidget {
    Q_OBJECT

public:
    explicit LearnedPage(ViewContext& context);

    void reload();

private:
    struct Learned {
        Table acceptances;
        bool isBootstrapped = false;
    };

    QWidget* makeBootstrapCard();
    void showLearned(Learned learned);
    void forgetSelected();

    ViewContext& m_context;
    Request m_request;

    Slot* m_slot = nullptr;
    TableView* m_table;
    Card* m_tableCard;
    QPushButton* m_forget;
    Card* m_bootstrapCard = nullptr;
    QPushButton* m_forgetCounts;
};

} // namespace syntagma::ui
