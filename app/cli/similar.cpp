#include "app/cli/commands.h"
#include "engine/project/stored_models.h"
#include "engine/statistics/word_pairs.h"
#include "engine/translation/thesaurus.h"

namespace syntagma::cli {
namespace {

constexpr auto comparisonNames = std::to_array<Named<Comparison>>({
    {"auto", Comparison::Automatic},
    {"modifier", Comparison::AsModifiers},
    {"head", Comparison::AsHeads},
    {"both", Comparison::Both},
});

enum class SimilarityMeasure { Sim, Best };
constexpr auto similarityMeasureNames = std::to_array<Named<SimilarityMeasure>>({
    {"sim", SimilarityMeasure::Sim},
    {"best", SimilarityMeasure::Best},
});

struct SimilarArguments {
    QString project;
    QString word;
    QString pairFile;
    Comparison comparison = Comparison::Automatic;
    SimilarityMeasure measure = SimilarityMeasure::Sim;
};

void printSimilar(const SimilarArguments& given, Console& console)
{
    if (given.word.isEmpty() == given.pairFile.isEmpty()) {
        throw UsageError(QObject::tr("give either a WORD or --pairs FILE"));
    }
    if (given.measure == SimilarityMeasure::Best && given.comparison != Comparison::Automatic) {
        throw UsageError(QObject::tr("--position is an option of --measure sim"));
    }
    Project project(given.project);
    Progress& progress = console.progress();
    const auto corpus = project.corpus(console.options.corpus, progress);
    const std::optional<std::size_t> limit = console.options.limit;
    const std::vector<WordPair> pairs =
        given.pairFile.isEmpty()
            ? std::vector<WordPair>()
            : readWordPairs(given.pairFile, console.problems(), progress, console.notes());
    if (given.measure == SimilarityMeasure::Sim) {
        console.print(pairs.empty()
                          ? similarWordTable(*corpus, given.word, {given.comparison, limit}, progress)
                          : similarityTable(*corpus, pairs, given.comparison, progress));
        return;
    }
    const translation::Thesaurus thesaurus =
        openThesaurus(project, console.options.corpus, {console.options.threads, progress});
    console.print(pairs.empty()
                      ? thesaurus.similarWords(*corpus, given.word,
                                               limit.value_or(translation::Thesaurus::usualLimit), progress)
                      : thesaurus.similarities(pairs));
}

} // namespace

Action declareSimilar(Usage& usage)
{
    const auto given = std::make_shared<SimilarArguments>();
    usage.argument("PROJECT", given->project, QObject::tr("The project file"));
    usage.argument("WORD", given->word, QObject::tr("The word, in any of its forms"), Need::Optional);
    usage.text("--pairs", "FILE", given->pairFile,
               QObject::tr("Score the first two fields of each line instead"));
    usage.choice(
        "--position", comparisonNames, given->comparison,
        QObject::tr("The position in which words are compared; auto is head for verbs, else modifier"));
    usage.choice(
        "--measure", similarityMeasureNames, given->measure,
        QObject::tr("sim is the 1991 measure over pairs; best compares word vectors, and needs no parse"));
    return [given](Console& console) {
        printSimilar(*given, console);
    };
}

} // namespace syntagma::cli
