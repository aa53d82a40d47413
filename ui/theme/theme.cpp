#include "ui/theme/theme.h"

#include "ui/theme/flat_style.h"

#include <QApplication>
#include <QToolTip>

#include <cmath>
#include <optional>

namespace syntagma::ui {
namespace {

const Colors& darkColors()
{
    static const Colors colors{
        .window = 0x17191E,
        .surface = 0x21242B,
        .hover = 0x2C303A,
        .border = 0x333843,
        .outline = 0x565E6E,
        .text = 0xE4E7ED,
        .mutedText = 0x9CA4B4,
        .accent = 0x7AA5FF,
        .onAccent = 0x10182B,
        .softAccent = 0x2B3A5C,
        .mark = 0x6B5416,
        .warning = 0xF2A356,
        .series = {0x7AA5FF, 0x4FC7B0, 0xF2A356, 0xBE9BF7, 0xF28BAE, 0x9CA4B4},
    };
    return colors;
}

std::optional<QFont>& chosenTextFont()
{
    static std::optional<QFont> font;
    return font;
}

bool isDark(const QPalette& palette)
{
    return palette.window().color().lightness() < palette.windowText().color().lightness();
}

QPalette paletteOf(const Colors& colors)
{
    QPalette palette(colors.surface, colors.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, colors.text);
        palette.setColor(QPalette::Disabled, role, blend(colors.mutedText, colors.surface, 0.35));
    }
    palette.setColor(QPalette::Window, colors.window);
    palette.setColor(QPalette::Base, colors.surface);
    palette.setColor(QPalette::Button, colors.surface);
    palette.setColor(QPalette::AlternateBase, colors.hover);
    palette.setColor(QPalette::PlaceholderText, colors.mutedText);
    palette.setColor(QPalette::BrightText, colors.warning);
    palette.setColor(QPalette::Highlight, colors.softAccent);
    palette.setColor(QPalette::HighlightedText, colors.text);
    palette.setColor(QPalette::Link, colors.accent);
    palette.setColor(QPalette::LinkVisited, colors.accent);
    palette.setColor(QPalette::Mid, colors.border);
    palette.setColor(QPalette::ToolTipBase, colors.surface);
    palette.setColor(QPalette::ToolTipText, colors.text);
    return palette;
}

} // namespace

void applyAppearance(Appearance appearance)
{
    if (dynamic_cast<FlatStyle*>(QApplication::style()) == nullptr) {
        QApplication::setStyle(new FlatStyle);
    }
    bool dark = appearance == Appearance::Dark;
    if (appearance == Appearance::System) {
        // A palette with nothing set uncovers the desktop's own, which is all that Qt 6.4 tells of its
        // scheme.
        QApplication::setPalette(QPalette());
        dark = isDark(QApplication::palette());
    }
    const QPalette palette = paletteOf(dark ? darkColors() : lightColors());
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

QFont textFont()
{
    return chosenTextFont().value_or(QApplication::font());
}

void setTextFont(const QFont& font)
{
    chosenTextFont() = font;
}

const Colors& themeColors()
{
    return isDark(QApplication::palette()) ? darkColors() : lightColors();
}

const Colors& lightColors()
{
    static const Colors colors{
        .window = 0xF3F4F7,
        .surface = 0xFFFFFF,
        .hover = 0xEBEDF2,
        .border = 0xE0E3EA,
        .outline = 0xBCC2CE,
        .text = 0x1D2330,
        .mutedText = 0x626B7D,
        .accent = 0x2F5FD0,
        .onAccent = 0xFFFFFF,
        .softAccent = 0xDCE6FC,
        .mark = 0xFFE699,
        .warning = 0xB45A09,
        .series = {0x2F5FD0, 0x0B8070, 0xB45A09, 0x7C48C9, 0xBE3470, 0x626B7D},
    };
    return colors;
}

QColor blend(const QColor& from, const QColor& to, double share)
{
    const auto part = static_cast<float>(share);
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), part),
                            std::lerp(from.greenF(), to.greenF(), part),
                            std::lerp(from.blueF(), to.blueF(), part));
}

} // namespace syntagma::ui
