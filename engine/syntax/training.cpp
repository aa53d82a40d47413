#include "engine/syntax/training.h"

#include "engine/core/language.h"
#include "engine/core/model_writer.h"
#include "engine/formats/conllu.h"
#include "engine/formats/reading.h"
#include "engine/syntax/dependency/learner.h"
#include "engine/syntax/model_folder.h"
#include "engine/syntax/ttp/grammar_compiler.h"
#include "engine/syntax/ttp/learner.h"
#include "engine/text/unicode_splitter.h"
#include "engine/text/word_model.h"

#include <QDir>

namespace syntagma {
namespace {

/// The sentences with trees, under the tags that a tagger gives to text that it has not seen.
std::vector<Example> parserExamples(std::span<const Treebank> treebanks, const TrainingOptions& options,
                                    Progress& progress)
{
    std::vector<Sentence> tagged = crossTag(treebanks, options.threads, progress, options.language);
    std::vector<Example> examples;
    for (const Treebank& treebank : treebanks) {
        for (const Sentence& sentence : treebank) {
            if (!sentence.hasTree()) {
                continue;
            }
            Example example{std::move(tagged.at(examples.size()))};
            for (const Token& token : sentence.tokens) {
                example.rightTags.push_back(token.xpos);
            }
            examples.push_back(std::move(example));
        }
    }
    return examples;
}

/// `splitter` is a TextAnnotator or a UnicodeSplitter.
template <typename Splitter>
dependency::Embeddings learnWordVectors(const TrainingOptions& options, Splitter& splitter,
                                        const ProblemSink& problems, Progress& progress)
{
    if (options.texts.isEmpty()) {
        return {};
    }
    dependency::WordVectorLearner learner;
    const auto learn = [&](Passage&& passage) {
        for (const Section& section : passage.sections) {
            splitter.split(passage.text, section, SentenceBreaks::Automatic, passage.sentences);
        }
        for (const Sentence& sentence : passage.sentences) {
            learner.add(sentence);
        }
    };
    readInputs(options.texts, {}, {.passages = learn, .problems = problems}, progress);
    progress.report(QObject::tr("Learning which words are alike"), 0, 0);
    return learner.finish({options.threads, progress});
}

/// Refuses at once what would be refused after minutes.
void checkTraining(const TrainingOptions& options, std::span<const Treebank> treebanks)
{
    const auto hasTrees = [](const Treebank& treebank) {
        return std::ranges::any_of(treebank, &Sentence::hasTree);
    };
    if (std::ranges::none_of(treebanks, hasTrees)) {
        throw Error(options.treebanks.join(", "),
                    QObject::tr("no sentence has a tree for the parser to learn from; add a treebank with "
                                "heads and relations"));
    }
    if (QDir(options.modelFolder).exists(isEnglish(options.language) ? wordModelFile : textModelFile)) {
        throw Error(options.modelFolder,
                    QObject::tr("holds a model of another language; choose another folder"));
    }
    for (const QString& text : options.texts) {
        if (!QFileInfo::exists(text)) {
            throw Error(text, QObject::tr("there is no such file or folder"));
        }
    }
}

} // namespace

Table trainModel(const TrainingOptions& options, const ProblemSink& problems, Progress& progress)
{
    const std::optional<ttp::Grammar> grammar =
        isEnglish(options.language) ? std::optional(ttp::loadGrammar(options.grammarFile)) : std::nullopt;
    std::vector<Treebank> treebanks;
    std::int64_t sentences = 0;
    for (const QString& path : options.treebanks) {
        sentences += std::ssize(treebanks.emplace_back(readTreebank(path, problems, progress)));
    }
    checkTraining(options, treebanks);
    ModelWriter writer(options.modelFolder);
    const auto learnParser = [&](std::span<const Example> examples, auto&& splitter) {
        return dependency::learnModel(examples, learnWordVectors(options, splitter, problems, progress),
                                      options.epochs.value_or(dependency::usualEpochs),
                                      {options.threads, progress});
    };

    if (!grammar) {
        const WordModel words = WordModel::train(treebanks, options.language, progress);
        const std::vector<Example> examples = parserExamples(treebanks, options, progress);
        const dependency::Model parser = learnParser(examples, UnicodeSplitter(options.language));
        writer.save(words, wordModelFile, sentences);
        writer.save(parser, dependencyModelFile, std::ssize(examples));
        return writer.files();
    }
    const TextModel text = trainTextModel(treebanks, options.threads, progress);
    const std::vector<Example> examples = parserExamples(treebanks, options, progress);
    const ttp::Weights weights = ttp::learnWeights(*grammar, examples, progress);
    const dependency::Model parser = learnParser(examples, TextAnnotator(text));
    writer.save(text, textModelFile, sentences);
    writer.save(weights, ttpModelFile, std::ssize(examples));
    writer.save(parser, dependencyModelFile, std::ssize(examples));
    return writer.files();
}

} // namespace syntagma
