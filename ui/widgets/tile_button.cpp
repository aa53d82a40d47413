#include "ui/widgets/tile_button.h"

#include "ui/theme/flat_style.h"
#include "ui/theme/icons.h"
#include "ui/theme/theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace syntagma::ui {

TileButton::TileButton(Look look, const QString& icon, const QString& title, const QString& detail)
    : m_look(look)
{
    setIcon(themedIcon(icon));
    setAccessibleName(title);
    setAccessibleDescription(detail);
    setAttribute(Qt::WA_Hover);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

QSize TileButton::sizeHint() const
{
    const int line = fontMetrics().height();
    return {16 * line, m_look == Look::Card ? 2 * line + 34 : line + 16};
}

void TileButton::paintEvent(QPaintEvent* /*event*/)
{
    const Colors& colors = themeColors();
    const bool isCard = m_look == Look::Card;
    const QColor ground = isCard ? colors.surface : colors.window;
    const QColor edge = isCard ? colors.border : ground;
    QPainter painter(this);
    drawPanel(painter, rect(), underMouse() ? blend(ground, colors.softAccent, isDown() ? 1 : 0.5) : ground,
              hasFocus() ? colors.accent : edge, 8);
    const int size = isCard ? 28 : 18;
    const int margin = isCard ? 16 : 8;
    icon().paint(&painter, {margin, (height() - size) / 2, size, size}, Qt::AlignCenter,
                 isCard ? QIcon::Selected : QIcon::Normal);

    QFont bold = font();
    bold.setWeight(isCard ? QFont::DemiBold : QFont::Normal);
    QRect title = rect().adjusted(2 * margin + size, 0, -margin, 0);
    QRect detail = title;
    if (isCard) {
        title.setBottom(height() / 2 - 2);
        detail.setTop(height() / 2 + 1);
    } else {
        title.setWidth(std::min(title.width() / 2, fontMetrics().horizontalAdvance(accessibleName()) + 2));
        detail.setLeft(title.right() + 2 * margin);
    }
    painter.setPen(colors.mutedText);
    painter.drawText(detail, isCard ? Qt::AlignTop : Qt::AlignVCenter,
                     fontMetrics().elidedText(accessibleDescription(), Qt::ElideMiddle, detail.width()));
    painter.setFont(bold);
    painter.setPen(isCard ? colors.text : colors.accent);
    painter.drawText(title, isCard ? Qt::AlignBottom : Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(accessibleName(), Qt::ElideRight, title.width()));
}

void TileButton::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        click();
    } else {
        QAbstractButton::keyPressEvent(event);
    }
}

} // namespace syntagma::ui
