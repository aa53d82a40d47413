#include "ui/widgets/labels.h"

#include <QPainter>
#include <QStyle>

namespace syntagma::ui {

Label::Label(const QString& text, TextRole role, QWidget* parent) : QLabel(parent)
{
    setTextFormat(Qt::PlainText);
    setText(text);
    const auto emphasize = [this](double scale) {
        QFont emphasized = font();
        emphasized.setWeight(QFont::DemiBold);
        emphasized.setPointSizeF(emphasized.pointSizeF() * scale);
        setFont(emphasized);
    };
    switch (role) {
    case TextRole::Body:
        break;
    case TextRole::Muted:
        setForegroundRole(QPalette::PlaceholderText);
        break;
    case TextRole::Warning:
        setForegroundRole(QPalette::BrightText);
        break;
    case TextRole::Heading:
        emphasize(1);
        break;
    case TextRole::Figure:
        emphasize(1.3);
        break;
    case TextRole::Title:
        emphasize(1.6);
        break;
    case TextRole::Display:
        emphasize(2.6);
        break;
    }
}

QSize Label::minimumSizeHint() const
{
    const QSize whole = QLabel::minimumSizeHint();
    return wordWrap() || buddy() != nullptr
               ? whole
               : QSize(std::min(whole.width(), 2 * whole.height()), whole.height());
}

void Label::paintEvent(QPaintEvent* event)
{
    const QRect area = contentsRect();
    if (wordWrap() || buddy() != nullptr || fontMetrics().horizontalAdvance(text()) <= area.width()) {
        QLabel::paintEvent(event);
        return;
    }
    QPainter painter(this);
    style()->drawItemText(&painter, area, static_cast<int>(alignment()), palette(), isEnabled(),
                          elided(text(), fontMetrics(), area.width()), foregroundRole());
}

Label* wrappingLabel(const QString& text, TextRole role)
{
    auto* label = new Label(text, role);
    label->setWordWrap(true);
    return label;
}

} // namespace syntagma::ui
