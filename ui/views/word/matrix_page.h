// The similarity of each of some words to each other, as a heat map under the box in which they are typed.
#pragma once

#include "ui/state/view_context.h"

#include <QWidget>

class QLineEdit;

namespace syntagma::ui {

class Card;
class HeatMap;

class MatrixPage : public QWidget {
    Q_OBJECT

public:
    explicit MatrixPage(ViewContext& context, QWidget* parent = nullptr);

    /// The words are separated by commas or spaces.
    void compare(const QString& words, Comparison comparison);

signals:
    void wordsEntered(const QString& words);

private:
    struct Matrix {
        Table scores;
        QStringList unknown;
    };
    void present(Matrix matrix);

    ViewContext& m_context;
    QLineEdit* m_words;
    HeatMap* m_map;
    Card* m_card;
    Comparison m_comparison = Comparison::Automatic;
    Request m_request;
};

} // namespace syntagma::ui
