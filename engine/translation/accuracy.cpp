#include "engine/translation/accuracy.h"

#include "engine/core/hash.h"
#include "engine/core/unicode.h"

#include <QObject>

#include <algorithm>
#include <map>
#include <set>

namespace syntagma::translation {
namespace {

constexpr std::array<std::int64_t, 8> bandStarts = {0, 10, 30, 100, 300, 1000, 3000, 10'000};

struct Band {
    std::int64_t words = 0;
    std::int64_t first = 0;
    std::int64_t anywhere = 0;
};

double percent(std::int64_t part, std::int64_t whole)
{
    return 100.0 * static_cast<double>(part) / static_cast<double>(whole);
}

Table bandTable(const std::map<std::size_t, Band>& bands, std::size_t top)
{
    Table table{
        .columns = {{"frequency", QObject::tr("Frequency"), QObject::tr("Of the word in the source corpus.")},
                    {"words", QObject::tr("Words")},
                    {"first", QObject::tr("Right at rank 1 (%)"), {}, 1},
                    {"top", QObject::tr("Right up to rank %1 (%)").arg(top), {}, 1}}};
    for (const auto& [index, band] : bands) {
        const QString range =
            index + 1 < bandStarts.size()
                ? QStringLiteral("%1–%2").arg(bandStarts[index]).arg(bandStarts[index + 1] - 1)
                : QStringLiteral("%1+").arg(bandStarts[index]);
        table.rows.push_back(
            {range, band.words, percent(band.first, band.words), percent(band.anywhere, band.words)});
    }
    return table;
}

} // namespace

QStringList sourcesOf(std::span<const TranslationPair> pairs)
{
    QStringList words;
    TextSet seen;
    for (const TranslationPair& pair : pairs) {
        if (seen.insert(foldedSpelling(pair.source)).second) {
            words.append(QString::fromStdString(pair.source));
        }
    }
    return words;
}

std::vector<TranslationPair> holdOut(std::vector<TranslationPair>& dictionary, std::size_t count,
                                     const std::function<bool(const TranslationPair&)>& isTestable)
{
    constexpr std::size_t share = 4;
    const auto lotOf = [](const TranslationPair& pair) {
        return mix(0, hashText(foldedSpelling(pair.source)));
    };
    std::set<std::uint64_t> lots;
    for (const TranslationPair& pair : dictionary) {
        if (isTestable(pair)) {
            lots.insert(lotOf(pair));
        }
    }
    lots.erase(std::next(lots.begin(), static_cast<std::ptrdiff_t>(std::min(count, lots.size() / share))),
               lots.end());
    const auto held =
        std::stable_partition(dictionary.begin(), dictionary.end(),
                              [&](const TranslationPair& pair) { return !lots.contains(lotOf(pair)); });
    std::vector<TranslationPair> taken(held, dictionary.end());
    dictionary.erase(held, dictionary.end());
    return taken;
}

Accuracy accuracyOf(std::span<const Translation> translations, std::span<const TranslationPair> gold,
                    std::size_t top)
{
    TextMap<std::set<std::string>> expected;
    for (const auto& [source, target] : gold) {
        expected[foldedSpelling(source)].insert(foldedSpelling(target));
    }
    Accuracy accuracy{.byRank = {.columns = {{"rank", QObject::tr("Rank")},
                                             {"right", QObject::tr("Words"),
                                              QObject::tr("With a right translation up to this rank.")},
                                             {"percent", QObject::tr("Percent"), {}, 1}}}};
    std::vector<std::int64_t> rightAt(top);
    std::map<std::size_t, Band> bands;
    for (const Translation& translation : translations) {
        const auto own = expected.find(foldedSpelling(translation.source.toStdString()));
        if (own == expected.end()) {
            continue;
        }
        const auto right = std::ranges::find_if(translation.candidates, [&own](const Candidate& candidate) {
            return own->second.contains(foldedSpelling(candidate.target.toStdString()));
        });
        const auto rank = static_cast<std::size_t>(right - translation.candidates.begin());
        Band& band = bands[std::ranges::upper_bound(bandStarts, translation.count) - bandStarts.begin() - 1];
        ++accuracy.words;
        ++band.words;
        if (right != translation.candidates.end() && rank < top) {
            ++rightAt[rank];
            ++band.anywhere;
            band.first += rank == 0 ? 1 : 0;
        }
    }
    if (accuracy.words == 0) {
        throw Error(QObject::tr("the gold list has none of the %1 words").arg(translations.size()));
    }
    std::int64_t right = 0;
    for (const std::int64_t count : rightAt) {
        right += count;
        accuracy.byRank.rows.push_back(
            {std::ssize(accuracy.byRank.rows) + 1, right, percent(right, accuracy.words)});
    }
    accuracy.byFrequency = bandTable(bands, top);
    return accuracy;
}

} // namespace syntagma::translation
