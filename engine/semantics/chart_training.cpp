#include "engine/semantics/chart_training.h"

#include "engine/core/model_writer.h"
#include "engine/core/parallel.h"
#include "engine/formats/conllu.h"
#include "engine/semantics/models.h"
#include "engine/semantics/senses/generalizations.h"
#include "engine/text/text_training.h"

#include <QRegularExpression>

namespace syntagma::semantics {
namespace {

std::vector<Sentence> attachmentExamples(const ChartTrainingOptions& options, const ProblemSink& problems,
                                         Progress& progress)
{
    std::vector<Treebank> treebanks;
    for (const QString& path : options.treebanks) {
        treebanks.push_back(readTreebank(path, problems, progress));
    }
    std::vector<Sentence> examples = crossTag(treebanks, options.threads, progress);
    if (examples.empty()) {
        throw Error(options.treebanks.join(", "), QObject::tr("no sentence has a tree to learn from"));
    }
    return examples;
}

Counts countSenses(std::span<const SenseText> texts, const Interpreter& interpreter,
                   const ChartTrainingOptions& options, Progress& progress)
{
    struct Item {
        const SenseText* text = nullptr;
        std::vector<Lesson> lessons;
    };
    const auto produce = [texts](const auto& submit) {
        for (const SenseText& text : texts) {
            submit(Item{&text});
        }
    };
    const auto parse = [own = interpreter, &progress](Item& item) mutable {
        for (const std::vector<SenseWord>& words : item.text->sentences) {
            progress.check();
            item.lessons.push_back(lessonOfTaggedSentence(words, own));
        }
    };
    const Generalizations generalizations(interpreter.lexicon().wordNet());
    Tally tally;
    runPipeline<Item>(options.threads, produce, parse, [&](const Item& item) {
        progress.report(QObject::tr("Counting senses"), item.text - texts.data(), std::ssize(texts));
        for (const Lesson& lesson : item.lessons) {
            generalizations.count(lesson, Generalizations::Relations::Ignored, interpreter.lexicon(), tally);
        }
    });
    return std::move(tally).finish(options.dropsPredictableCounts ? Tally::Thinning::DropPredictable
                                                                  : Tally::Thinning::None);
}

} // namespace

bool isNamedBy(const SenseText& text, const QString& wildcardPattern)
{
    return QRegularExpression::fromWildcard(wildcardPattern).match(text.name).hasMatch();
}

Lesson lessonOfTaggedSentence(std::span<const SenseWord> words, Interpreter& interpreter)
{
    constexpr int budget = SearchOptions::defaultBudget / 5;
    const SenseTask task(words, interpreter);
    const SearchOptions options{.budget = budget, .given = task.answers(interpreter.lexicon())};
    Lesson lesson = std::move(interpreter.interpret(task.sentence, options).interpretations.front().lesson);
    for (Lesson::Word& word : lesson.words) {
        if (!word.conceptKey.empty() && std::ranges::count(options.given, word.key, &Reading::key) == 0) {
            word.key.clear();
        }
    }
    return lesson;
}

Table trainChartModels(const ChartTrainingOptions& options, const ProblemSink& problems, Progress& progress)
{
    std::vector<SenseText> texts;
    if (!options.semcor.isEmpty()) {
        texts = readSemcor(options.semcor, problems, progress);
        std::erase_if(texts, [&options](const SenseText& text) {
            return !options.leftOut.isEmpty() && isNamedBy(text, options.leftOut);
        });
        if (texts.empty()) {
            throw Error(options.semcor, QObject::tr("every file is left out"));
        }
    }
    ModelWriter writer(options.modelFolder);
    if (!options.treebanks.isEmpty()) {
        const std::vector<Sentence> examples = attachmentExamples(options, problems, progress);
        writer.save(trainAttachments(examples, progress), attachmentModelFile, std::ssize(examples));
    }
    if (!texts.empty()) {
        const ChartModels untrained{std::make_shared<AttachmentModel>(AttachmentModel::load(
                                        modelPath(options.modelFolder, attachmentModelFile))),
                                    std::make_shared<Counts>()};
        const Counts counts =
            countSenses(texts, Interpreter(untrained, options.modelFolder), options, progress);
        std::int64_t sentences = 0;
        for (const SenseText& text : texts) {
            sentences += std::ssize(text.sentences);
        }
        writer.save(senseModelFile, sentences, [&counts](const QString& path) { saveCounts(counts, path); });
    }
    return writer.files();
}

} // namespace syntagma::semantics
