#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "engine/project/translation_setup.h"
#include "engine/translation/accuracy.h"

namespace syntagma::cli {
namespace {

constexpr auto translationMethodNames = std::to_array<Named<TranslationMethod>>({
    {"rapp", TranslationMethod::Rapp},
    {"best", TranslationMethod::Best},
});

constexpr auto associationNames = std::to_array<Named<translation::Association>>({
    {"log-likelihood", translation::Association::LogLikelihood},
    {"count", translation::Association::Count},
    {"conditional", translation::Association::ConditionalProbability},
    {"mi", translation::Association::MutualInformation},
});

constexpr auto vectorSimilarityNames = std::to_array<Named<translation::VectorSimilarity>>({
    {"city-block", translation::VectorSimilarity::CityBlock},
    {"cosine", translation::VectorSimilarity::Cosine},
    {"jaccard", translation::VectorSimilarity::Jaccard},
    {"binary-jaccard", translation::VectorSimilarity::BinaryJaccard},
    {"dice", translation::VectorSimilarity::Dice},
    {"euclidean", translation::VectorSimilarity::Euclidean},
    {"scalar", translation::VectorSimilarity::ScalarProduct},
});

struct TranslateArguments {
    QString project;
    QStringList words;
    QString wordFile;
    QString goldFile;
    TranslationSetup setup;
    bool ignoresOrder = false;
    bool byFrequency = false;
    translation::TranslationOptions options;
};

void checkTranslateUsage(const TranslateArguments& given, const CommonOptions& common)
{
    const bool holdsOut = given.setup.heldOutWords > 0;
    const bool namesWords = !given.words.isEmpty() || !given.wordFile.isEmpty();
    if (!common.corpus.isEmpty()) {
        throw UsageError(QObject::tr("name the corpora with --from and --to"));
    }
    if (!namesWords && given.goldFile.isEmpty() && !holdsOut) {
        throw UsageError(QObject::tr("give a WORD, --words FILE, --gold FILE or --hold-out N"));
    }
    if (holdsOut && (namesWords || !given.goldFile.isEmpty() || given.setup.seedFile.isEmpty())) {
        throw UsageError(
            QObject::tr("--hold-out needs --seed, and takes its words and their translations from there"));
    }
    if (given.byFrequency && given.goldFile.isEmpty() && !holdsOut) {
        throw UsageError(QObject::tr("--by-frequency needs --gold or --hold-out"));
    }
    if (given.setup.method != TranslationMethod::Rapp &&
        (given.ignoresOrder || given.setup.rapp != translation::RappOptions())) {
        throw UsageError(
            QObject::tr("the window, the measures and the least frequency are options of --method rapp"));
    }
}

void translate(const TranslateArguments& given, Console& console)
{
    checkTranslateUsage(given, console.options);
    Progress& progress = console.progress();
    Project project(given.project);
    QStringList words = given.words;
    if (!given.wordFile.isEmpty()) {
        words += readWordsToTranslate(given.wordFile, console.problems(), progress, console.notes());
    }
    std::vector<TranslationPair> gold;
    if (!given.goldFile.isEmpty()) {
        gold = readBilingualList(given.goldFile, console.problems(), progress, console.notes());
    }
    TranslationSetup setup = given.setup;
    setup.rapp.keepsOrder = !given.ignoresOrder;
    setup.threads = console.options.threads;
    const OpenTranslator opened =
        openTranslator(project, setup, console.problems(), progress, console.notes());
    const translation::Ranker& ranker = opened.translator->ranker();
    for (const QString& note : ranker.seed().notes) {
        console.notes()({.file = setup.seedFile, .cause = note});
    }
    gold = gold.empty() ? opened.heldOut : gold;
    const std::vector<translation::Translation> translations = opened.translator->translate(
        words.isEmpty() ? translation::sourcesOf(gold) : words,
        {*project.corpus(setup.from), *project.corpus(setup.to)}, given.options, {setup.threads, progress});
    for (const translation::Translation& failed : translations) {
        if (!failed.failure.isEmpty() && translations.size() == 1) {
            throw Error(failed.failure);
        }
        if (!failed.failure.isEmpty()) {
            console.problems()({.cause = failed.failure});
        }
    }
    if (gold.empty()) {
        console.print(translationTable(translations, ranker.givesConfidence()));
    } else {
        const translation::Accuracy accuracy = accuracyOf(translations, gold, given.options.top);
        console.print(given.byFrequency ? accuracy.byFrequency : accuracy.byRank);
    }
}

void declareRappOptions(Usage& usage, TranslateArguments& given)
{
    translation::RappOptions& rapp = given.setup.rapp;
    usage.group(QObject::tr("The alternatives that Rapp compares"));
    usage.number(
        "--window", "N", {.highest = translation::RappOptions::widestWindow},
        [&rapp](int reach) { rapp.window = reach; }, QObject::tr("Content words on each side (default: 3)"));
    usage.flag("--ignore-order", given.ignoresOrder,
               QObject::tr("One vector for the window, not one for each position"));
    usage.choice("--association", associationNames, rapp.association,
                 QObject::tr("What the counts are turned into"));
    usage.choice("--similarity", vectorSimilarityNames, rapp.similarity,
                 QObject::tr("How vectors are compared"));
    usage.number(
        "--min-frequency", "N", {}, [&rapp](int count) { rapp.leastFrequency = count; },
        QObject::tr("The least frequency of a candidate (default: 100, or less under a million words)"));
}

} // namespace

Action declareTranslate(Usage& usage)
{
    constexpr int mostCandidates = 100'000;
    const auto given = std::make_shared<TranslateArguments>();
    usage.argument("PROJECT", given->project, QObject::tr("The project file"));
    usage.arguments("WORD", given->words, QObject::tr("Words or terms to translate"), Need::Optional);
    usage.text("--from", "CORPUS", given->setup.from, QObject::tr("The corpus in their language"),
               Need::Required);
    usage.text("--to", "CORPUS", given->setup.to, QObject::tr("The corpus in the other language"),
               Need::Required);
    usage.text(
        "--seed", "FILE", given->setup.seedFile,
        QObject::tr("A dictionary: TSV, CSV, Ding or dictd (default: the words that are spelled alike)"));
    usage.text("--words", "FILE", given->wordFile, QObject::tr("Words or terms to translate, one a line"));
    usage.choice("--method", translationMethodNames, given->setup.method, QObject::tr("The method"));
    usage.number(
        "--top", "N", {.highest = mostCandidates}, [given](int count) { given->options.top = count; },
        QObject::tr("Candidates for each word (default: 10)"));
    usage.flag("--compounds", given->options.splitsCompounds,
               QObject::tr("Translate frequent compounds by their parts too"));
    usage.group(QObject::tr("Accuracy, which is printed instead of the translations"));
    usage.text("--gold", "FILE", given->goldFile, QObject::tr("Against this dictionary"));
    usage.number(
        "--hold-out", "N", {}, [given](int count) { given->setup.heldOutWords = count; },
        QObject::tr("On so many words that are taken out of the seed"));
    usage.flag("--by-frequency", given->byFrequency,
               QObject::tr("For each band of frequency, and not for each rank"));
    declareRappOptions(usage, *given);
    return [given](Console& console) {
        translate(*given, console);
    };
}

} // namespace syntagma::cli
