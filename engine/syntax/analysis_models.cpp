#include "engine/syntax/analysis_models.h"

#include "engine/core/parallel.h"
#include "engine/core/resources.h"
#include "engine/formats/lists/word_list.h"
#include "engine/syntax/model_folder.h"
#include "engine/syntax/ttp/grammar_compiler.h"
#include "engine/wordnet/word_lists.h"

#include <QDir>

#include <future>

namespace syntagma {
namespace {

void loadEnglishWords(const QDir& folder, AnalysisModels& models)
{
    models.english = TextModel::load(folder.filePath(textModelFile));
    models.commandVerbs = readWordList(resourcePath("wordlists/command-verbs-en.txt"));
    const TextSet plainNouns = readWordList(resourcePath("wordlists/plain-nouns-en.txt"));
    try {
        models.normalForms = {std::make_shared<wordnet::Derivations>(wordnet::databaseFolder()), plainNouns};
    } catch (const Error& error) {
        models.warnings
            << QObject::tr(
                   "%1. Until then, nouns of action such as \"allocation\" do not count as their verbs.")
                   .arg(error.message());
    }
}

void requireLanguage(const QString& folder, const QString& own, const QString& wanted)
{
    if (baseLanguage(own) != baseLanguage(wanted)) {
        throw Error(folder, QObject::tr("a model of %1, but the text is to be read as %2")
                                .arg(languageTitle(own), languageTitle(wanted)));
    }
}

void loadFolder(const QDir& folder, const AnalysisOptions& options, int threads, AnalysisModels& models)
{
    const bool english = isEnglish(options.language);
    if (!folder.exists(english ? textModelFile : wordModelFile)) {
        requireLanguage(folder.path(), languageOfModel(folder.path()), options.language);
    }
    // Another language has only the one parser.
    const bool usesNetwork =
        english ? options.parser == ParserChoice::Dependency : options.parser != ParserChoice::None;
    std::future<void> parser =
        std::async(threadCount(threads) > 1 ? std::launch::async : std::launch::deferred, [&] {
            if (usesNetwork) {
                models.dependency = dependency::Model::load(folder.filePath(dependencyModelFile));
            } else if (options.parser == ParserChoice::Ttp) {
                models.ttp = {ttp::loadGrammar(options.grammarFile),
                              ttp::Weights::load(folder.filePath(ttpModelFile))};
            }
        });
    if (english) {
        loadEnglishWords(folder, models);
    } else {
        models.otherLanguage = WordModel::load(folder.filePath(wordModelFile));
        requireLanguage(folder.path(), models.otherLanguage->language, options.language);
    }
    parser.get();
}

} // namespace

AnalysisModels::AnalysisModels(const AnalysisOptions& options, int threads)
{
    if (!options.modelFolder.isEmpty()) {
        loadFolder(options.modelFolder, options, threads, *this);
    } else if (isEnglish(options.language)) {
        loadFolder(resourcePath("models/en"), options, threads, *this);
    } else if (const std::optional<QString> folder = installedModelFolder(options.language)) {
        loadFolder(*folder, options, threads, *this);
    }
    const ProblemSink warn = [this](const Problem& note) {
        warnings.append(note.message());
    };
    if (!options.lemmaFile.isEmpty()) {
        lemmas = LemmaList::read(
            options.lemmaFile, [this](const Problem& problem) { problems.push_back(problem); }, Progress(),
            warn);
    }
    excluded = options.exclusionFile.isEmpty() ? languageWordList("exclusions", options.language)
                                               : readWordList(options.exclusionFile, warn);
}

} // namespace syntagma
