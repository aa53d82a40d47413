#include "engine/translation/translator.h"

#include "engine/core/language.h"
#include "engine/core/parallel.h"
#include "engine/translation/composition.h"

#include <QLocale>
#include <QObject>
#include <QRegularExpression>

#include <algorithm>

namespace syntagma::translation {
namespace {

/// The seed's translations of a part, and the ranker's best.
std::vector<PartTranslation> translationsOfPart(const Ranker& ranker, Id part,
                                                std::span<const RankedWord> ranked)
{
    constexpr double trustInGuess = 0.7;
    const Vocabulary& keys = ranker.targets().keys;
    std::vector<PartTranslation> translations;
    for (const SeedPair& pair : ranker.seed().translationsOf(part)) {
        translations.push_back({keys[pair.target], 1});
    }
    double rank = 0;
    for (const RankedWord& guess : ranked) {
        if (!ranker.seed().has(part, guess.word)) {
            translations.push_back({keys[guess.word], trustInGuess / ++rank});
        }
    }
    return translations;
}

} // namespace

Translator::Translator(std::unique_ptr<const Ranker> ranker, QString sourceLanguage, QString targetLanguage)
    : m_ranker(std::move(ranker)),
      m_sourceLanguage(std::move(sourceLanguage)),
      m_targetLanguage(std::move(targetLanguage))
{
}

std::vector<Translation> Translator::translate(const QStringList& terms, const CorpusPair& corpora,
                                               const TranslationOptions& options, const Work& work) const
{
    constexpr std::size_t wordsAtATime = 8;
    const WordList& sources = m_ranker->sources();
    std::vector<Translation> translations;
    std::vector<Id> words;
    std::vector<std::size_t> places;
    for (const QString& term : terms) {
        Translation translation{term};
        if (const std::optional<Id> word = sources.find(term.trimmed().toStdString())) {
            translation.lemma = QString::fromStdString(sources.spellings[*word]);
            translation.count = sources.counts[*word];
            words.push_back(*word);
            places.push_back(translations.size());
        }
        translations.push_back(std::move(translation));
    }
    forEachRun(words.size(), wordsAtATime, work.threads, [&](std::size_t begin, std::size_t end) {
        work.progress.report(QObject::tr("Translating"), static_cast<std::int64_t>(begin), std::ssize(words));
        for (const std::vector<RankedWord>& ranking :
             m_ranker->rank(std::span(words).subspan(begin, end - begin), options.top)) {
            for (const RankedWord& ranked : ranking) {
                translations[places[begin]].candidates.push_back(candidateOf(words[begin], ranked));
            }
            ++begin;
        }
    });
    for (Translation& translation : translations) {
        work.progress.check();
        try {
            if (translation.count == 0) {
                addCompositions(translation, partsOf(translation.source, corpora.source, work.progress),
                                corpora.target, work);
            } else if (options.splitsCompounds && joinsCompounds(m_sourceLanguage)) {
                addCompositions(translation, splitCompound(sources, translation.lemma.toStdString()),
                                corpora.target, work);
            }
        } catch (const Error& error) {
            translation.failure = error.message();
        }
        translation.candidates.resize(std::min(translation.candidates.size(), options.top));
        if (translation.candidates.empty() && translation.failure.isEmpty()) {
            translation.failure = translation.count > 0
                                      ? QObject::tr("\"%1\" has no candidate: none of its %2 occurrences "
                                                    "stands near a word of the seed")
                                            .arg(translation.source, QLocale().toString(translation.count))
                                      : QObject::tr("\"%1\" is absent or too rare as one word, and no "
                                                    "translations of its parts (%2) stand "
                                                    "together in the target corpus")
                                            .arg(translation.source, translation.lemma);
        }
    }
    return translations;
}

Candidate Translator::candidateOf(Id source, const RankedWord& ranked) const
{
    const WordList& targets = m_ranker->targets();
    Candidate candidate{QString::fromStdString(targets.spellings[ranked.word]), ranked.score,
                        targets.counts[ranked.word],
                        !m_ranker->seed().isOfSpellings && m_ranker->seed().has(source, ranked.word)};
    for (const SharedContext& context : ranked.contexts) {
        candidate.contexts.push_back({QString::fromStdString(m_ranker->sources().spellings[context.source]),
                                      QString::fromStdString(targets.spellings[context.target]),
                                      context.share});
    }
    return candidate;
}

std::vector<Id> Translator::partsOf(const QString& term, const Corpus& source, Progress& progress) const
{
    static const QRegularExpression gap(uR"([\s\-‐–/]+|(?<=['’]))"_qs);
    const WordList& sources = m_ranker->sources();
    std::vector<Id> parts;
    for (const QString& word : term.split(gap, Qt::SkipEmptyParts)) {
        if (const std::optional<Id> known = sources.find(word.toStdString())) {
            if (!sources.isFunctionWord[*known]) {
                parts.push_back(*known);
            }
            continue;
        }
        const std::vector<Id> inner =
            joinsCompounds(m_sourceLanguage) ? splitCompound(sources, word.toStdString()) : std::vector<Id>();
        if (inner.empty()) {
            throw absentOrRare(source, word, m_ranker->leastCount(), progress);
        }
        parts.insert(parts.end(), inner.begin(), inner.end());
    }
    if (parts.empty() || parts.size() > mostParts) {
        throw Error(QObject::tr("\"%1\" has %2 content words, and a term may have from 1 to %3")
                        .arg(term, QString::number(parts.size()), QString::number(mostParts)));
    }
    return parts;
}

void Translator::addCompositions(Translation& translation, std::span<const Id> parts, const Corpus& target,
                                 const Work& work) const
{
    constexpr std::size_t guessesPerPart = 8;
    constexpr std::size_t mostBesideWords = 3;
    if (parts.empty()) {
        return;
    }
    const std::vector<std::vector<RankedWord>> guesses = m_ranker->rank(parts, guessesPerPart);
    std::vector<std::vector<PartTranslation>> translations;
    QStringList lemmas;
    for (std::size_t index = 0; index < parts.size(); ++index) {
        translations.push_back(translationsOfPart(*m_ranker, parts[index], guesses[index]));
        lemmas.append(QString::fromStdString(m_ranker->sources().spellings[parts[index]]));
    }
    const std::scoped_lock lock(m_mutex);
    if (!m_targetText) {
        m_targetText = LemmaText::of(target, m_targetLanguage, work);
    }
    std::vector<Composition> compositions =
        compose(translations, *m_targetText, joinsCompounds(m_targetLanguage));
    if (translation.count == 0) {
        translation.lemma = lemmas.join(QStringLiteral(" + "));
    } else {
        compositions.resize(std::min(compositions.size(), mostBesideWords));
    }
    for (const auto& [text, count, score] : compositions) {
        if (std::ranges::count(translation.candidates, QString::fromStdString(text), &Candidate::target) ==
            0) {
            translation.candidates.push_back({QString::fromStdString(text), score, count});
        }
    }
    std::ranges::stable_sort(translation.candidates, std::greater(), &Candidate::score);
}

Table translationTable(std::span<const Translation> translations, bool givesConfidence)
{
    constexpr int decimals = 4;
    const Column confidence{
        "score", QObject::tr("Confidence"),
        QObject::tr("The chance that the seed would list this translation, judged by seed words that were "
                    "held out. For a phrase: its share among those that the target corpus has."),
        decimals};
    const Column similarity{
        "score", QObject::tr("Similarity"),
        QObject::tr("Of the two association vectors. For the city-block distance d it is 1 - d/2."),
        decimals};
    Table table{
        .columns = {
            {"source", QObject::tr("Word")},
            {"rank", QObject::tr("Rank")},
            {"target", QObject::tr("Translation")},
            givesConfidence ? confidence : similarity,
            {"count", QObject::tr("Count"), QObject::tr("Its occurrences in the target corpus.")},
            {"contexts", QObject::tr("Shared contexts"),
             QObject::tr("Pairs of the seed whose words stand near the word and near its translation.")}}};
    for (const Translation& translation : translations) {
        std::int64_t rank = 0;
        for (const Candidate& candidate : translation.candidates) {
            QStringList contexts;
            for (const ContextPair& context : candidate.contexts) {
                contexts.append(context.source + u'=' + context.target);
            }
            table.rows.push_back({translation.source, ++rank, candidate.target, candidate.score,
                                  candidate.count, contexts.join(QStringLiteral(", "))});
        }
    }
    return table;
}

} // namespace syntagma::translation
