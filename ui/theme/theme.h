// The window's fonts and colours, light and dark. Whatever paints itself asks themeColors() as it paints, so
// a change of theme needs nothing but a repaint.
#pragma once

#include <QColor>
#include <QFont>

#include <array>

namespace syntagma::ui {

struct Colors {
    QColor window;  ///< Behind the cards.
    QColor surface; ///< Cards, tables, drawings.
    QColor hover;   ///< A surface under the pointer.
    QColor border;  ///< Hairlines and grids.
    QColor outline; ///< The edge of a control; the lines of a drawing.
    QColor text;
    QColor mutedText;
    QColor accent;
    QColor onAccent;   ///< Text on the accent.
    QColor softAccent; ///< Behind selected text.
    QColor mark;       ///< Behind the words that were asked for.
    QColor warning;    ///< Skipped words, time-outs, problems.
    /// For kinds of things; the first is the accent. All are legible as text on the surface.
    std::array<QColor, 6> series;
};

enum class Appearance { System, Light, Dark };

/// Gives the whole application its style and palette.
void applyAppearance(Appearance appearance);

/// For the corpus's own text. A widget takes it as it is made.
QFont textFont();
void setTextFont(const QFont& font);

const Colors& themeColors();
/// Exported figures use these whatever the theme, since they end on paper.
const Colors& lightColors();

/// The colour that lies `share` of the way from one to the other.
QColor blend(const QColor& from, const QColor& to, double share);

} // namespace syntagma::ui
