// Fusion with flat, rounded, roomier controls. A style rather than a style sheet, so that palettes keep
// working.
#pragma once

#include <QProxyStyle>

#include <optional>

namespace syntagma::ui {

class FlatStyle : public QProxyStyle {
public:
    FlatStyle();

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override;
    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override;
    QRect subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                         const QWidget* widget) const override;
    QRect subElementRect(SubElement element, const QStyleOption* option,
                         const QWidget* widget) const override;
    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                           const QWidget* widget) const override;
    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override;
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override;
};

/// The rounded, outlined shape of controls and cards. Either colour may be transparent.
void drawPanel(QPainter& painter, const QRectF& rect, const QColor& fill, const QColor& edge,
               double radius = 6);
/// What lies behind an item of a list that paints its own: a panel if it is selected, or else a rule below
/// it, inset by so much, if it is to have one.
void drawListItem(QPainter& painter, const QStyleOption& item, std::optional<int> ruleInset);

} // namespace syntagma::ui
