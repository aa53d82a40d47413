// What the user has chosen for the whole program, kept in the settings.
#pragma once

#include "ui/theme/theme.h"

#include <QStringList>

namespace syntagma::ui {

/// An empty family or a size of 0 leaves that part as it would be.
struct FontChoice {
    QString family;
    int points = 0;

    bool operator==(const FontChoice&) const = default;
};

struct Preferences {
    QString language; ///< Of the window; empty for the system's.
    Appearance appearance = Appearance::System;
    FontChoice windowFont;
    FontChoice textFont; ///< For the corpus's own text.
    int threads = 0;     ///< 0 for one a core.
};

Preferences storedPreferences();
void store(const Preferences& preferences);
/// A window that is open takes the colours at once, but keeps its language and fonts.
void apply(const Preferences& preferences);
/// Whether a window must be built anew to show the change.
bool needsNewWindow(const Preferences& before, const Preferences& after);

} // namespace syntagma::ui
