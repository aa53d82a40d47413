#include "ui/preferences/preferences.h"

#include "engine/core/parallel.h"
#include "ui/preferences/window_language.h"

#include <QApplication>
#include <QFont>
#include <QSettings>

namespace syntagma::ui {
namespace {

constexpr auto languageKey = "window/language";
constexpr auto appearanceKey = "window/appearance";
constexpr auto windowFontKey = "window/font";
constexpr auto textFontKey = "window/textFont";
constexpr auto threadsKey = "threads";

FontChoice storedFont(const QSettings& settings, const QString& key)
{
    return {settings.value(key + "Family").toString(), settings.value(key + "Size").toInt()};
}

void storeFont(QSettings& settings, const QString& key, const FontChoice& font)
{
    settings.setValue(key + "Family", font.family);
    settings.setValue(key + "Size", font.points);
}

QFont changed(QFont font, const FontChoice& choice)
{
    if (!choice.family.isEmpty()) {
        font.setFamilies({choice.family});
    }
    if (choice.points > 0) {
        font.setPointSize(choice.points);
    }
    return font;
}

} // namespace

Preferences storedPreferences()
{
    const QSettings settings;
    return {.language = settings.value(languageKey).toString(),
            .appearance = static_cast<Appearance>(settings.value(appearanceKey).toInt()),
            .windowFont = storedFont(settings, windowFontKey),
            .textFont = storedFont(settings, textFontKey),
            .threads = settings.value(threadsKey).toInt()};
}

void store(const Preferences& preferences)
{
    QSettings settings;
    settings.setValue(languageKey, preferences.language);
    settings.setValue(appearanceKey, static_cast<int>(preferences.appearance));
    storeFont(settings, windowFontKey, preferences.windowFont);
    storeFont(settings, textFontKey, preferences.textFont);
    settings.setValue(threadsKey, preferences.threads);
}

void apply(const Preferences& preferences)
{
    static const QFont desktopFont = QApplication::font();
    useLanguage(preferences.language);
    applyAppearance(preferences.appearance);
    if (const QFont font = changed(desktopFont, preferences.windowFont); font != QApplication::font()) {
        QApplication::setFont(font);
    }
    setTextFont(changed(QApplication::font(), preferences.textFont));
    setUsualThreadCount(preferences.threads);
}

bool needsNewWindow(const Preferences& before, const Preferences& after)
{
    return before.language != after.language || before.windowFont != after.windowFont ||
           before.textFont != after.textFont;
}

} // namespace syntagma::ui
