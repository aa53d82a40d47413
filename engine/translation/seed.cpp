#include "engine/translation/seed.h"

#include "engine/core/hash.h"
#include "engine/core/unicode.h"
#include "engine/corpus/encoding.h"

#include <QObject>

#include <algorithm>

namespace syntagma::translation {
namespace {

constexpr std::size_t fewestPairs = 5;

/// A dictionary's pairs whose words both occur.
struct Overlap {
    std::vector<SeedPair> pairs;
    std::int64_t withSource = 0;
    std::int64_t withTarget = 0;
    /// Of the pairs whose words differ, each by the count of its rarer word: a corpus has a few of the other
    /// language's words too, but seldom.
    double weight = 0;

    Overlap(std::span<const TranslationPair> dictionary, const WordList& sources, const WordList& targets,
            bool isTurned)
    {
        constexpr std::uint32_t mostWeight = 100;
        TextMap<std::uint32_t> ranks;
        for (const TranslationPair& pair : dictionary) {
            const std::string& word = isTurned ? pair.target : pair.source;
            const std::optional<Id> source = sources.find(word);
            const std::optional<Id> target = targets.find(isTurned ? pair.source : pair.target);
            withSource += source ? 1 : 0;
            withTarget += target ? 1 : 0;
            const std::uint32_t rank = source ? ranks[word]++ : 0;
            if (!source || !target) {
                continue;
            }
            // The entry of an inflected form is less to the point than that of the lemma.
            const bool isLemma = foldedSpelling(word) == sources.keys[*source];
            pairs.push_back({*source, *target, isLemma ? rank : rank + 1});
            if (sources.keys[*source] != targets.keys[*target]) {
                weight += std::min({sources.counts[*source], targets.counts[*target], mostWeight});
            }
        }
    }

    [[nodiscard]] bool isFarAbove(const Overlap& other) const { return weight > 2 * other.weight; }
};

/// A word that is far more frequent in one corpus is a false friend, or a quotation in the other.
std::vector<SeedPair> identicalSpellings(const WordList& sources, const WordList& targets)
{
    constexpr std::size_t shortest = 3;
    constexpr double mostRatio = 8;
    std::vector<SeedPair> pairs;
    for (Id source = 0; source < sources.size(); ++source) {
        const std::optional<Id> target = targets.keys.find(sources.keys[source]);
        if (!target || sources.keys[source].size() < shortest || sources.isFunctionWord[source] ||
            targets.isFunctionWord[*target]) {
            continue;
        }
        const double ratio = sources.counts[source] * static_cast<double>(targets.total) /
                             (targets.counts[*target] * static_cast<double>(sources.total));
        if (ratio < mostRatio && ratio > 1 / mostRatio) {
            pairs.push_back({source, *target});
        }
    }
    return pairs;
}

std::vector<SeedPair> dictionaryPairs(std::span<const TranslationPair> dictionary, const WordList& sources,
                                      const WordList& targets, QStringList& notes)
{
    constexpr std::size_t comfortablePairs = 100;
    Overlap overlap(dictionary, sources, targets, false);
    if (Overlap turned(dictionary, sources, targets, true); turned.isFarAbove(overlap)) {
        notes.append(
            QObject::tr("the seed runs in the other direction, and was turned round: %1 of its pairs fit the "
                        "corpora that way, and %2 as they are given")
                .arg(turned.pairs.size())
                .arg(overlap.pairs.size()));
        overlap = std::move(turned);
    }
    const QString counts =
        QObject::tr("of its %1 pairs, %2 have a word that is frequent enough in the source corpus, %3 "
                    "in the target corpus, and %4 in both")
            .arg(dictionary.size())
            .arg(overlap.withSource)
            .arg(overlap.withTarget)
            .arg(overlap.pairs.size());
    if (overlap.pairs.size() < fewestPairs) {
        throw Error(QObject::tr("the seed barely overlaps the corpora: %1; at least %2 are needed")
                        .arg(counts)
                        .arg(fewestPairs));
    }
    if (overlap.pairs.size() < comfortablePairs) {
        notes.append(
            QObject::tr("the seed barely overlaps the corpora, so expect poor translations: %1").arg(counts));
    }
    return std::move(overlap.pairs);
}

} // namespace

bool runsBackwards(std::span<const TranslationPair> dictionary, const WordList& sources,
                   const WordList& targets)
{
    return Overlap(dictionary, sources, targets, true)
        .isFarAbove(Overlap(dictionary, sources, targets, false));
}

Seed Seed::of(std::span<const TranslationPair> dictionary, std::span<const TranslationPair> accepted,
              const WordList& sources, const WordList& targets)
{
    constexpr std::size_t mostTranslations = 4;
    Seed seed{.isOfSpellings = dictionary.empty()};
    std::vector<SeedPair> given = dictionary.empty()
                                      ? identicalSpellings(sources, targets)
                                      : dictionaryPairs(dictionary, sources, targets, seed.notes);
    const std::vector<SeedPair> own = Overlap(accepted, sources, targets, false).pairs;
    if (dictionary.empty()) {
        if (given.size() + own.size() < fewestPairs) {
            throw Error(
                QObject::tr(
                    "without a seed, words that are spelled alike must start the translation, but the "
                    "corpora share only %1; give a dictionary")
                    .arg(given.size()));
        }
        seed.notes.append(
            QObject::tr("no seed was given, so %1 words that are spelled alike start the translation")
                .arg(given.size()));
    }
    std::ranges::stable_sort(given, {}, &SeedPair::rank);
    given.insert(given.begin(), own.begin(), own.end());
    std::ranges::stable_sort(given, {}, &SeedPair::source);
    for (const SeedPair& pair : given) {
        const std::size_t rank = seed.translationsOf(pair.source).size();
        if (rank < mostTranslations && !seed.has(pair.source, pair.target)) {
            seed.pairs.push_back({pair.source, pair.target, static_cast<std::uint32_t>(rank)});
        }
    }
    return seed;
}

std::span<const SeedPair> Seed::translationsOf(Id source) const
{
    return {std::ranges::lower_bound(pairs, source, {}, &SeedPair::source),
            std::ranges::upper_bound(pairs, source, {}, &SeedPair::source)};
}

bool Seed::has(Id source, Id target) const
{
    return std::ranges::count(translationsOf(source), target, &SeedPair::target) > 0;
}

void Seed::write(ByteWriter& writer) const
{
    writer.number(pairs.size());
    for (const auto& [source, target, rank] : pairs) {
        writer.number(source);
        writer.number(target);
        writer.number(rank);
    }
    writeFlags(writer, isOfSpellings);
    writer.number(notes.size());
    for (const QString& note : notes) {
        writer.text(note.toStdString());
    }
}

Seed Seed::read(ByteReader& reader, const WordList& sources, const WordList& targets)
{
    Seed seed{.pairs = std::vector<SeedPair>(reader.count())};
    for (SeedPair& pair : seed.pairs) {
        pair = {readIndex(reader, sources.size()), readIndex(reader, targets.size()), readIndex(reader)};
    }
    readFlags(reader, seed.isOfSpellings);
    for (std::size_t left = reader.count(); left > 0; --left) {
        seed.notes.append(QString::fromUtf8(reader.text()));
    }
    return seed;
}

} // namespace syntagma::translation
