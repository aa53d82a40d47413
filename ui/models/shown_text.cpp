#include "ui/models/shown_text.h"

#include <QDir>
#include <QFontMetrics>

namespace syntagma::ui {

QString elided(const QString& text, const QFontMetrics& metrics, int width)
{
    const bool isPath = text.startsWith('/') || text.startsWith("~/");
    return metrics.elidedText(text, isPath ? Qt::ElideLeft : Qt::ElideRight, width);
}

QString plainToolTip(const QString& text)
{
    constexpr int longestLine = 60;
    constexpr int longestTip = 1500;
    if (text.isEmpty()) {
        return {};
    }
    const QString shown = text.size() > longestTip ? text.left(longestTip) + u'…' : text;
    return QStringLiteral("<p style='white-space:%1'>%2</p>")
        .arg(text.size() > longestLine ? "pre-wrap" : "pre", shown.toHtmlEscaped());
}

QString withoutMnemonic(QString text)
{
    return text.replace('&', "&&");
}

QString shortPath(const QString& path)
{
    const QString home = QDir::homePath();
    return QDir::toNativeSeparators((path + '/').startsWith(home + '/') ? '~' + path.mid(home.size()) : path);
}

QLocale numberLocale()
{
    // The C locale, which a bare system has, leaves the separators out unless asked.
    QLocale locale;
    locale.setNumberOptions(QLocale::DefaultNumberOptions);
    return locale;
}

QString formatCount(qint64 count)
{
    return numberLocale().toString(count);
}

QString counted(qint64 count, const QString& one, const QString& many)
{
    return (count == 1 ? one : many).arg(formatCount(count));
}

} // namespace syntagma::ui
