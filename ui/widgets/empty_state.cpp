#include "ui/widgets/empty_state.h"

#include "ui/widgets/labels.h"
#include "ui/widgets/picture.h"

#include <QBoxLayout>
#include <QPushButton>

#include <algorithm>

namespace syntagma::ui {

namespace {

/// The engine's messages begin in lower case. One that begins with a file's name stays as it is.
QString asSentence(const QString& message)
{
    const QString first = message.section(' ', 0, 0);
    const bool isWord = std::ranges::all_of(first, [](QChar character) { return character.isLetter(); });
    return isWord ? message.left(1).toUpper() + message.mid(1) : message;
}

} // namespace

EmptyState::EmptyState(QWidget* parent)
    : QWidget(parent),
      m_picture(new Picture({}, 36)),
      m_title(wrappingLabel({}, TextRole::Heading)),
      m_advice(wrappingLabel({}, TextRole::Muted)),
      m_button(new QPushButton),
      m_otherButton(new QPushButton)
{
    constexpr int longestLine = 440;
    auto* column = new QWidget;
    column->setMaximumWidth(longestLine);
    m_title->setAlignment(Qt::AlignCenter);
    m_advice->setAlignment(Qt::AlignCenter);
    auto* lines = new QVBoxLayout(column);
    lines->addStretch();
    lines->addWidget(m_picture, 0, Qt::AlignCenter);
    lines->addWidget(m_title);
    lines->addWidget(m_advice);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(m_button);
    buttons->addWidget(m_otherButton);
    buttons->addStretch();
    lines->addLayout(buttons);
    lines->addStretch();
    auto* centred = new QHBoxLayout(this);
    centred->setContentsMargins({});
    centred->addWidget(column);

    // A copy is called, since the action may well replace the notice.
    connect(m_button, &QPushButton::clicked, this, [this] { Notice(m_notice).action(); });
    connect(m_otherButton, &QPushButton::clicked, this, [this] { Notice(m_notice).otherAction(); });
    setNotice({});
}

void EmptyState::setNotice(Notice notice)
{
    m_notice = std::move(notice);
    m_picture->setIcon(m_notice.icon);
    m_picture->setVisible(!m_notice.icon.isEmpty());
    m_title->setText(m_notice.title);
    m_title->setVisible(!m_notice.title.isEmpty());
    m_advice->setText(asSentence(m_notice.advice));
    m_button->setText(withoutMnemonic(m_notice.button));
    m_button->setVisible(m_notice.action != nullptr);
    m_otherButton->setText(withoutMnemonic(m_notice.otherButton));
    m_otherButton->setVisible(m_notice.otherAction != nullptr);
}

} // namespace syntagma::ui
