// The titled panel that views are made of.
#pragma once

#include "ui/widgets/empty_state.h"

#include <QSplitter>

class QHBoxLayout;
class QStackedLayout;

namespace syntagma::ui {

/// Shows either its content or a notice in its place.
class Slot : public QWidget {
public:
    explicit Slot(QWidget* content, QWidget* parent = nullptr);

    void showContent();
    void showNotice(Notice notice);

private:
    QStackedLayout* m_stack;
    EmptyState* m_emptyState;
};

/// The bare surface of a card.
class Panel : public QWidget {
public:
    using QWidget::QWidget;

protected:
    void paintEvent(QPaintEvent* event) override;
};

class Card : public Panel {
public:
    /// Those of the body's actions() that have an icon become buttons beside the title.
    Card(const QString& title, QWidget* body, QWidget* parent = nullptr);

    void setTitle(const QString& title);
    /// A muted remark after the title, such as a count.
    void setNote(const QString& note);
    /// Puts a small control, such as a combo box, before the buttons.
    void addControl(QWidget* control);
    /// Puts a control, such as tabs, where the title is shown. The title still names the card.
    void replaceTitle(QWidget* control);

    void showContent();
    void showNotice(Notice notice);

private:
    Label* m_title;
    Label* m_note;
    QHBoxLayout* m_controls;
    QWidget* m_buttons;
    Slot* m_slot;
};

/// Cards with a handle between them, which hides none.
class CardSplitter : public QSplitter {
public:
    explicit CardSplitter(Qt::Orientation orientation = Qt::Horizontal, QWidget* parent = nullptr);
};

/// Two cards above each other, with a handle between them. The upper begins twice as high.
QWidget* stackCards(Card* upper, Card* lower);

/// The space between cards, and around a view's edge.
constexpr int cardSpacing = 12;

} // namespace syntagma::ui
