#include "ui/widgets/card.h"

#include "ui/theme/flat_style.h"
#include "ui/theme/theme.h"
#include "ui/widgets/labels.h"

#include <QAction>
#include <QBoxLayout>
#include <QPainter>
#include <QStackedLayout>
#include <QToolButton>

namespace syntagma::ui {

Slot::Slot(QWidget* content, QWidget* parent)
    : QWidget(parent), m_stack(new QStackedLayout(this)), m_emptyState(new EmptyState)
{
    m_stack->addWidget(content);
    m_stack->addWidget(m_emptyState);
}

void Slot::showContent()
{
    m_stack->setCurrentIndex(0);
}

void Slot::showNotice(Notice notice)
{
    m_emptyState->setNotice(std::move(notice));
    m_stack->setCurrentWidget(m_emptyState);
}

Card::Card(const QString& title, QWidget* body, QWidget* parent)
    : Panel(parent),
      m_title(new Label({}, TextRole::Heading)),
      m_note(new Label({}, TextRole::Muted)),
      m_controls(new QHBoxLayout),
      m_buttons(new QWidget),
      m_slot(new Slot(body))
{
    auto* buttons = new QHBoxLayout(m_buttons);
    buttons->setContentsMargins({});
    buttons->setSpacing(0);
    for (QAction* action : body->actions()) {
        if (!action->icon().isNull()) {
            auto* button = new QToolButton;
            button->setDefaultAction(action);
            button->setAutoRaise(true);
            button->setAccessibleName(action->iconText());
            buttons->addWidget(button);
            button->setVisible(action->isVisible());
            connect(action, &QAction::visibleChanged, button,
                    [=] { button->setVisible(action->isVisible()); });
        }
    }
    m_title->setMinimumHeight(fontMetrics().height() + cardSpacing);
    m_note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* header = new QHBoxLayout;
    header->setContentsMargins(8, 0, 0, 0);
    header->setSpacing(8);
    header->addWidget(m_title);
    header->addWidget(m_note, 1);
    header->addLayout(m_controls);
    header->addWidget(m_buttons);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(5, 5, 5, 5);
    layout->setSpacing(2);
    layout->addLayout(header);
    layout->addWidget(m_slot, 1);
    setTitle(title);
}

void Card::setTitle(const QString& title)
{
    m_title->setText(title);
    setAccessibleName(title);
}

void Card::setNote(const QString& note)
{
    m_note->setText(note);
    m_note->setToolTip(plainToolTip(note));
}

void Card::addControl(QWidget* control)
{
    m_controls->addWidget(control);
}

void Card::replaceTitle(QWidget* control)
{
    delete layout()->replaceWidget(m_title, control);
    m_title->hide();
}

void Card::showContent()
{
    m_slot->showContent();
    m_buttons->setEnabled(true);
}

void Card::showNotice(Notice notice)
{
    m_slot->showNotice(std::move(notice));
    m_buttons->setEnabled(false);
}

void Panel::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    drawPanel(painter, rect(), themeColors().surface, themeColors().border, 8);
}

CardSplitter::CardSplitter(Qt::Orientation orientation, QWidget* parent) : QSplitter(orientation, parent)
{
    setHandleWidth(cardSpacing);
    setChildrenCollapsible(false);
}

QWidget* stackCards(Card* upper, Card* lower)
{
    auto* cards = new CardSplitter(Qt::Vertical);
    cards->addWidget(upper);
    cards->addWidget(lower);
    cards->setSizes({2000, 1000});
    return cards;
}

} // namespace syntagma::ui
