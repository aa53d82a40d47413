#include "ui/views/translate/translation_job.h"

#include "engine/project/accepted_translations.h"

namespace syntagma::ui {
namespace {

constexpr std::size_t usualTop = translation::TranslationOptions::usualTop;

} // namespace

LearnedTranslator LearnedTranslator::of(const QString& projectPath, const TranslationSetup& setup,
                                        Progress& progress)
{
    Project project(projectPath);
    std::vector<Problem> problems;
    LearnedTranslator learned{
        projectPath, setup,
        openTranslator(
            project, setup, [&problems](const Problem& problem) { problems.push_back(problem); }, progress)};
    learned.notes = learned.opened.translator->ranker().seed().notes;
    if (!problems.empty()) {
        learned.notes << QObject::tr("Lines of the seed were skipped (%1). The first: %2")
                             .arg(problems.size())
                             .arg(problems.front().message());
    }
    return learned;
}

QString LearnedTranslator::example() const
{
    constexpr std::size_t shortest = 7;
    const translation::Ranker& ranker = opened.translator->ranker();
    const translation::WordList& words = ranker.sources();
    const Id frequent = words.countFrom(ranker.leastCount());
    for (Id word = 0; word < frequent; ++word) {
        if (!words.isFunctionWord[word] && words.spellings[word].size() >= shortest &&
            ranker.seed().translationsOf(word).empty()) {
            return QString::fromStdString(words.spellings[word]);
        }
    }
    return frequent == 0 ? QString() : QString::fromStdString(words.spellings[frequent / 2]);
}

std::vector<translation::Translation> LearnedTranslator::translate(const QStringList& terms, std::size_t top,
                                                                   Project& project, Progress& progress) const
{
    return opened.translator->translate(
        terms, {*project.corpus(setup.from, progress), *project.corpus(setup.to, progress)}, {.top = top},
        {setup.threads, progress});
}

TranslatedList translateList(const LearnedTranslator& learned, const QString& path, Progress& progress)
{
    Project project(learned.projectPath);
    TranslatedList list;
    const QStringList terms = readWordsToTranslate(
        path, [&list](const Problem& problem) { list.failures << problem.message(); }, progress);
    const std::vector<translation::Translation> translations =
        learned.translate(terms, usualTop, project, progress);
    for (const translation::Translation& translation : translations) {
        if (!translation.failure.isEmpty()) {
            list.failures << translation.failure;
        }
    }
    list.candidates = translationTable(translations, learned.givesConfidence());
    return list;
}

translation::Accuracy measureAccuracy(const LearnedTranslator& learned, const QString& goldFile,
                                      Progress& progress)
{
    constexpr std::size_t heldOutWords = 500;
    LearnedTranslator tested = learned;
    if (goldFile.isEmpty()) {
        tested.setup.heldOutWords = heldOutWords;
        tested = LearnedTranslator::of(tested.projectPath, tested.setup, progress);
    }
    const auto refuse = [](const Problem& problem) {
        throw Error(problem.message());
    };
    const std::vector<TranslationPair> gold =
        goldFile.isEmpty() ? tested.opened.heldOut : readBilingualList(goldFile, refuse, progress);
    Project project(tested.projectPath);
    return accuracyOf(tested.translate(translation::sourcesOf(gold), usualTop, project, progress), gold,
                      usualTop);
}

Edit translationEdit(const TranslationSetup& setup, const std::vector<TranslationPair>& pairs, bool accepts)
{
    const auto write = [&](bool adds) {
        return [setup, pairs, adds](Project& project, const Progress& progress) {
            storeTranslations(project, setup.from, setup.to, pairs, adds, progress);
        };
    };
    return {accepts ? QObject::tr("Accept Translation") : QObject::tr("Remove Translation"), write(accepts),
            write(!accepts)};
}

} // namespace syntagma::ui
