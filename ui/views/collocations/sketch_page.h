// A word sketch, or the difference of two, as a card for each grammatical relation.
#pragma once

#include "ui/state/view_context.h"
#include "ui/views/collocations/sketch_cards.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QSpinBox;

namespace syntagma::ui {

class Card;
class CardGrid;
class Slot;
class TableView;

class SketchPage : public QWidget {
    Q_OBJECT

public:
    enum class Kind { Single, Difference };

    SketchPage(ViewContext& context, Kind kind, QWidget* parent = nullptr);

    /// Without another word, a difference takes the most similar.
    void study(const QString& word, const QString& wordClass, const QString& other);

signals:
    void entitled(const QString& title, const QString& subtitle);
    void wordActivated(const QString& word);
    void classChosen(const QString& wordClass);
    void otherWordEntered(const QString& word);

private:
    struct Shown {
        TableView* table;
        Card* card;
    };

    QLayout* makeChoices();
    void find();
    void present(SketchCards cards);
    Shown makeCard(int number);
    void choose(int card, int row);

    ViewContext& m_context;
    SketchRequest m_asked;
    QLineEdit* m_other;
    QComboBox* m_class;
    QSpinBox* m_minCount;
    CardGrid* m_grid;
    Slot* m_slot;
    std::vector<Shown> m_shown;
    SketchCards m_cards;
    Request m_request;
    Request m_evidence;
};

} // namespace syntagma::ui
