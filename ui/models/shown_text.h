// Text and numbers in the form in which the window shows them.
#pragma once

#include <QLocale>

class QFontMetrics;

namespace syntagma::ui {

/// Cut to the width at its end, or a path at its beginning.
QString elided(const QString& text, const QFontMetrics& metrics, int width);
/// A tooltip of this text, wrapped if it is long.
QString plainToolTip(const QString& text);
/// For menus and buttons, where a lone "&" would mark a shortcut.
QString withoutMnemonic(QString text);
/// With "~" for the home folder.
QString shortPath(const QString& path);
/// The user's locale, with separators between thousands.
QLocale numberLocale();
/// With the locale's separators: "3,204".
QString formatCount(qint64 count);
/// "1 sentence" or "3,204 sentences", from two translated patterns with %1.
QString counted(qint64 count, const QString& one, const QString& many);

} // namespace syntagma::ui
