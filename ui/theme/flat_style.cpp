#include "ui/theme/flat_style.h"

#include "ui/theme/theme.h"

#include <QPainter>
#include <QStyleOption>

namespace syntagma::ui {
namespace {

constexpr int controlPadding = 12;
constexpr int scrollBarWidth = 11;
const QColor none = Qt::transparent;

bool has(const QStyleOption& option, QStyle::State state)
{
    return option.state.testAnyFlags(state);
}

bool isHovered(const QStyleOption& option)
{
    return has(option, QStyle::State_Enabled) && has(option, QStyle::State_MouseOver);
}

bool isMainButton(const QStyleOption& option)
{
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(&option);
    return button != nullptr && button->features.testFlag(QStyleOptionButton::DefaultButton) &&
           has(option, QStyle::State_Enabled);
}

QColor edgeOf(const QStyleOption& option)
{
    const Colors& colors = themeColors();
    if (!has(option, QStyle::State_Enabled)) {
        return colors.border;
    }
    return has(option, QStyle::State_HasFocus) ? colors.accent : colors.outline;
}

void drawButton(const QStyleOption& option, QPainter& painter)
{
    const Colors& colors = themeColors();
    QColor fill = isMainButton(option) ? colors.accent : colors.surface;
    if (has(option, QStyle::State_Sunken | QStyle::State_On)) {
        fill = blend(fill, colors.text, 0.16);
    } else if (isHovered(option)) {
        fill = blend(fill, colors.text, 0.07);
    }
    drawPanel(painter, option.rect, fill, isMainButton(option) ? fill : edgeOf(option));
    if (isMainButton(option) && has(option, QStyle::State_HasFocus)) {
        drawPanel(painter, option.rect.adjusted(2, 2, -2, -2), none, colors.onAccent, 4);
    }
}

void drawToolButton(const QStyleOption& option, QPainter& painter)
{
    const Colors& colors = themeColors();
    QColor fill = isHovered(option) ? colors.border : none;
    if (has(option, QStyle::State_Enabled) && has(option, QStyle::State_Sunken | QStyle::State_On)) {
        fill = colors.softAccent;
    }
    drawPanel(painter, option.rect, fill, none);
}

void drawChevron(QPainter& painter, const QRectF& rect, Qt::ArrowType direction)
{
    const double rise = direction == Qt::UpArrow ? -1.75 : 1.75;
    const QPointF centre = rect.center();
    const QPointF points[] = {centre + QPointF(-3.5, -rise), centre + QPointF(0, rise),
                              centre + QPointF(3.5, -rise)};
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(themeColors().mutedText, 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(points, std::size(points));
    painter.restore();
}

void drawTab(const QStyleOption& option, QPainter& painter)
{
    const Colors& colors = themeColors();
    const QRect underline(option.rect.left() + 6, option.rect.bottom() - 1, option.rect.width() - 12, 2);
    if (has(option, QStyle::State_Selected)) {
        painter.fillRect(underline, colors.accent);
    } else if (isHovered(option)) {
        painter.fillRect(underline, colors.outline);
    }
}

void drawProgress(const QStyleOptionProgressBar& bar, QPainter& painter)
{
    QRectF filled = bar.rect;
    filled.setWidth(filled.width() * (bar.progress - bar.minimum) / (bar.maximum - bar.minimum));
    drawPanel(painter, filled, themeColors().accent, none, 3);
}

void drawBottomLine(const QStyleOption& option, QPainter& painter)
{
    painter.fillRect(option.rect.adjusted(0, option.rect.height() - 1, 0, 0), themeColors().border);
}

void drawHeaderLabel(const QStyleOptionHeader& header, QPainter& painter)
{
    const QRect area = header.rect.adjusted(4, 0, -4, 0);
    painter.setPen(themeColors().mutedText);
    painter.drawText(area, static_cast<int>(header.textAlignment),
                     header.fontMetrics.elidedText(header.text, Qt::ElideRight, area.width()));
}

void drawMenuTitle(const QStyleOptionMenuItem& item, QPainter& painter)
{
    const Colors& colors = themeColors();
    painter.fillRect(item.rect, has(item, QStyle::State_Selected) ? colors.softAccent : colors.window);
    painter.setPen(colors.text);
    painter.drawText(item.rect, Qt::AlignCenter | Qt::TextShowMnemonic, item.text);
}

QRect scrollBarPart(const QStyleOptionSlider& bar, QStyle::SubControl part)
{
    constexpr int shortestSlider = 28;
    const bool horizontal = bar.orientation == Qt::Horizontal;
    const int length = horizontal ? bar.rect.width() : bar.rect.height();
    const double shown = bar.pageStep / std::max(1.0, 0.0 + bar.maximum - bar.minimum + bar.pageStep);
    const int slider = std::min(length, std::max(shortestSlider, static_cast<int>(length * shown)));
    const int start = QStyle::sliderPositionFromValue(bar.minimum, bar.maximum, bar.sliderPosition,
                                                      length - slider, bar.upsideDown);
    const auto span = [&](int from, int size) {
        return horizontal ? QRect(from, 0, size, bar.rect.height()) : QRect(0, from, bar.rect.width(), size);
    };
    switch (part) {
    case QStyle::SC_ScrollBarGroove:
        return span(0, length);
    case QStyle::SC_ScrollBarSlider:
        return span(start, slider);
    case QStyle::SC_ScrollBarSubPage:
        return span(0, start);
    case QStyle::SC_ScrollBarAddPage:
        return span(start + slider, length - start - slider);
    default:
        return {};
    }
}

} // namespace

void drawPanel(QPainter& painter, const QRectF& rect, const QColor& fill, const QColor& edge, double radius)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(edge);
    painter.setBrush(fill);
    painter.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter.restore();
}

void drawListItem(QPainter& painter, const QStyleOption& item, std::optional<int> ruleInset)
{
    const Colors& colors = themeColors();
    if (item.state.testFlag(QStyle::State_Selected)) {
        const bool focused = item.state.testFlag(QStyle::State_HasFocus);
        drawPanel(painter, item.rect, colors.softAccent, focused ? colors.accent : colors.softAccent);
    } else if (ruleInset) {
        painter.fillRect(item.rect.adjusted(*ruleInset, item.rect.height() - 1, -*ruleInset, 0),
                         colors.border);
    }
}

FlatStyle::FlatStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const
{
    const Colors& colors = themeColors();
    switch (element) {
    case PE_PanelButtonCommand:
        return drawButton(*option, *painter);
    case PE_PanelButtonTool:
        return drawToolButton(*option, *painter);
    case PE_PanelLineEdit:
        // The editor inside a spin box or combo box has no frame of its own.
        if (const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
            frame && frame->lineWidth > 0) {
            drawPanel(*painter, option->rect, colors.surface, edgeOf(*option));
        }
        return;
    case PE_Frame:
        return drawPanel(*painter, option->rect, none, edgeOf(*option), 0);
    case PE_FrameFocusRect:
        if (has(*option, State_KeyboardFocusChange) &&
            !(widget != nullptr && widget->inherits("QPushButton"))) {
            drawPanel(*painter, option->rect, none, colors.accent, 3);
        }
        return;
    case PE_IndicatorHeaderArrow:
        if (const auto* header = qstyleoption_cast<const QStyleOptionHeader*>(option)) {
            const bool ascending = header->sortIndicator == QStyleOptionHeader::SortDown;
            drawChevron(*painter, option->rect, ascending ? Qt::UpArrow : Qt::DownArrow);
        }
        return;
    case PE_IndicatorCheckBox:
    case PE_IndicatorRadioButton:
        // Fusion's own outline is darker than the window, and lost in the dark theme.
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        return drawPanel(*painter, option->rect, none, edgeOf(*option),
                         element == PE_IndicatorCheckBox ? 2 : option->rect.height() / 2.0);
    case PE_FrameTabBarBase:
    case PE_FrameTabWidget:
    case PE_FrameStatusBarItem:
    case PE_PanelScrollAreaCorner:
        return;
    default:
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const
{
    const auto* bar = qstyleoption_cast<const QStyleOptionProgressBar*>(option);
    if (element == CE_PushButtonLabel && isMainButton(*option)) {
        QStyleOptionButton button = *qstyleoption_cast<const QStyleOptionButton*>(option);
        button.palette.setColor(QPalette::ButtonText, themeColors().onAccent);
        QProxyStyle::drawControl(element, &button, painter, widget);
    } else if (element == CE_HeaderSection || element == CE_HeaderEmptyArea) {
        painter->fillRect(option->rect, themeColors().surface);
        drawBottomLine(*option, *painter);
    } else if (const auto* header = qstyleoption_cast<const QStyleOptionHeader*>(option);
               header != nullptr && element == CE_HeaderLabel) {
        drawHeaderLabel(*header, *painter);
    } else if (element == CE_ToolBar) {
        drawBottomLine(*option, *painter);
    } else if (element == CE_TabBarTabShape) {
        drawTab(*option, *painter);
    } else if (element == CE_ProgressBarGroove) {
        drawPanel(*painter, option->rect, themeColors().border, none, 3);
    } else if (element == CE_ProgressBarContents && bar != nullptr && bar->maximum > bar->minimum) {
        drawProgress(*bar, *painter);
    } else if (element == CE_MenuBarEmptyArea) {
        painter->fillRect(option->rect, themeColors().window);
    } else if (const auto* item = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
               item != nullptr && element == CE_MenuBarItem) {
        drawMenuTitle(*item, *painter);
    } else if (element != CE_Splitter) {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                                   QPainter* painter, const QWidget* widget) const
{
    const Colors& colors = themeColors();
    const auto rectOf = [&](SubControl part) {
        return subControlRect(control, option, part, widget);
    };
    switch (control) {
    case CC_ComboBox:
        drawPanel(*painter, option->rect, isHovered(*option) ? colors.hover : colors.surface,
                  edgeOf(*option));
        return drawChevron(*painter, rectOf(SC_ComboBoxArrow).translated(-2, 0), Qt::DownArrow);
    case CC_SpinBox:
        drawPanel(*painter, option->rect, colors.surface, edgeOf(*option));
        drawChevron(*painter, rectOf(SC_SpinBoxUp).translated(-2, 1), Qt::UpArrow);
        return drawChevron(*painter, rectOf(SC_SpinBoxDown).translated(-2, -1), Qt::DownArrow);
    case CC_ScrollBar:
        return drawPanel(*painter, rectOf(SC_ScrollBarSlider).adjusted(2, 2, -2, -2),
                         isHovered(*option) ? colors.mutedText : colors.outline, none, 3);
    default:
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

QRect FlatStyle::subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                                const QWidget* widget) const
{
    if (const auto* bar = qstyleoption_cast<const QStyleOptionSlider*>(option);
        bar && control == CC_ScrollBar) {
        return scrollBarPart(*bar, part);
    }
    const QRect rect = QProxyStyle::subControlRect(control, option, part, widget);
    const bool isField = (control == CC_ComboBox && part == SC_ComboBoxEditField) ||
                         (control == CC_SpinBox && part == SC_SpinBoxEditField);
    return isField ? rect.adjusted(4, 0, 0, 0) : rect;
}

QRect FlatStyle::subElementRect(SubElement element, const QStyleOption* option, const QWidget* widget) const
{
    const QRect rect = QProxyStyle::subElementRect(element, option, widget);
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    const bool isField = element == SE_LineEditContents && frame != nullptr && frame->lineWidth > 0;
    return isField ? rect.adjusted(5, 0, -5, 0) : rect;
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                                  const QWidget* widget) const
{
    const QSize plain = QProxyStyle::sizeFromContents(type, option, size, widget);
    const int height = option != nullptr ? option->fontMetrics.height() + controlPadding : 0;
    switch (type) {
    case CT_PushButton:
    case CT_ComboBox:
    case CT_LineEdit:
    case CT_SpinBox:
    case CT_TabBarTab:
        return {plain.width() + controlPadding, std::max(plain.height(), height)};
    case CT_MenuItem:
        return plain + QSize(0, 4);
    default:
        return plain;
    }
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const
{
    switch (metric) {
    case PM_ScrollBarExtent:
        return scrollBarWidth;
    case PM_ToolBarItemMargin:
    case PM_ToolBarItemSpacing:
    case PM_HeaderMargin:
        return 4;
    case PM_SplitterWidth:
        return controlPadding;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* result) const
{
    switch (hint) {
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_ComboBox_Popup:
    case SH_EtchDisabledText:
    case SH_ItemView_ActivateItemOnSingleClick: // A click shows a row's evidence; it must not also leave the
                                                // view.
        return 0;
    default:
        return QProxyStyle::styleHint(hint, option, widget, result);
    }
}

} // namespace syntagma::ui
