#include "engine/text/language_guess.h"

#include "engine/core/language.h"

#include <QFile>
#include <QLocale>
#include <QStandardPaths>

#include <textcat.h>

#include <memory>
#include <span>

namespace syntagma {

std::optional<QString> guessLanguage(std::string_view text)
{
    constexpr std::size_t shortestSample = 60;
    constexpr std::size_t longestSample = 16 << 10;
    const QString folder = QStandardPaths::locate(QStandardPaths::GenericDataLocation, "libexttextcat",
                                                  QStandardPaths::LocateDirectory);
    if (text.size() < shortestSample || !QFile::exists(folder + "/fpdb.conf")) {
        return std::nullopt;
    }
    const std::unique_ptr<void, decltype(&textcat_Done)> classifier(
        special_textcat_Init(QFile::encodeName(folder + "/fpdb.conf").constData(),
                             QFile::encodeName(folder + u'/').constData()),
        textcat_Done);
    if (!classifier) {
        return std::nullopt;
    }
    // The library reads up to a null, and expects whole characters.
    const QByteArray sample = QString::fromUtf8(text.substr(0, longestSample)).remove(QChar()).toUtf8();
    const auto release = [&classifier](candidate_t* candidates) {
        textcat_ReleaseClassifyFullOutput(classifier.get(), candidates);
    };
    const std::unique_ptr<candidate_t, decltype(release)> candidates(
        textcat_GetClassifyFullOutput(classifier.get()), release);
    const int count =
        textcat_ClassifyFull(classifier.get(), sample.constData(), sample.size(), candidates.get());

    // These are about equally near. A dialect's profile often fits the text of its big neighbour, so a
    // language with a code of two letters goes first.
    std::optional<QString> best;
    for (const candidate_t& candidate : std::span(candidates.get(), std::max(count, 0))) {
        const QString code = baseLanguage(QString::fromLatin1(candidate.name));
        if (isEnglish(code)) {
            return code;
        }
        if (!best || (best->size() > 2 && code.size() == 2)) {
            best = code;
        }
    }
    return best;
}

} // namespace syntagma
