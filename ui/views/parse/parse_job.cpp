#include "ui/views/parse/parse_job.h"

#include "engine/project/corrections.h"
#include "engine/syntax/model_folder.h"

namespace syntagma::ui {
namespace {

Analyzer& analyzerWith(ParserChoice parser, AnalysisOptions options, Workspace& workspace)
{
    options.parser = parser;
    return workspace.analyzer(options);
}

bool hasModel(const AnalysisOptions& options)
{
    return !options.modelFolder.isEmpty() || installedModelFolder(options.language);
}

std::vector<Readings> readText(const QString& text, AnalysisOptions options, Workspace& workspace)
{
    if (!hasModel(options)) {
        options = {.budget = options.budget};
    }
    options.sentenceBreaks = SentenceBreaks::Automatic;
    std::vector<Readings> sentences;
    for (ExplainedSentence& explained :
         analyzerWith(ParserChoice::Dependency, options, workspace).explain(text.toStdString())) {
        Readings& readings = sentences.emplace_back();
        if (isEnglish(options.language)) {
            readings[Reading::Ttp] =
                analyzerWith(ParserChoice::Ttp, options, workspace).explain(explained.sentence, false);
        }
        readings[Reading::Dependency] = std::move(explained);
    }
    return sentences;
}

Readings readStored(const CorpusSentence& found, const AnalysisOptions& options, Workspace& workspace)
{
    Readings readings;
    ExplainedSentence& stored =
        readings[Reading::Stored] = {.sentence = found.sentence, .pairs = found.pairs};
    // Against a gold tree, the parsers get only the words.
    Sentence words = found.sentence;
    const bool keepsTags = found.tagsImported && words.analysis != Analysis::Imported;
    words.analysis = Analysis::None;
    try {
        Analyzer& analyzer = analyzerWith(ParserChoice::Dependency, options, workspace);
        if (found.sentence.hasTree()) {
            stored.structure = analyzer.regularize(found.sentence);
        }
        if (analyzer.parses() && words.runningText) {
            readings[Reading::Dependency] = analyzer.explain(words, keepsTags);
        }
        if (isEnglish(options.language) && words.runningText) {
            const ExplainedSentence& ttp = readings[Reading::Ttp] =
                analyzerWith(ParserChoice::Ttp, options, workspace).explain(words, keepsTags);
            if (ttp.sentence.analysis == found.sentence.analysis &&
                differingTokens(ttp.sentence, found.sentence).empty()) {
                stored.phrase = ttp.phrase;
                stored.steps = ttp.steps;
            }
        }
    } catch (const Error&) {
        // The model of the import may be on another machine. What is stored can still be shown.
        return {{Reading::Stored, stored}};
    }
    return readings;
}

CorpusLabels labelsOf(const Lexicon& lexicon)
{
    std::vector<bool> isTag(lexicon.labels.size());
    for (const LexiconEntry& entry : lexicon.entries) {
        isTag[entry.xpos] = true;
    }
    CorpusLabels labels;
    for (Id id = 0; id < lexicon.labels.size(); ++id) {
        const QString label = QString::fromUtf8(QByteArrayView(lexicon.labels[id]));
        if (!label.isEmpty() && (isTag[id] || label.front().isLower())) {
            (isTag[id] ? labels.tags : labels.relations) << label;
        }
    }
    labels.tags.sort();
    labels.relations.sort();
    return labels;
}

/// One that finds pairs and lemmas as the import did.
Analyzer correctingAnalyzer(Project& project, const QString& corpus, std::int64_t sentence)
{
    AnalysisOptions options = project.analysisOptions(corpus, sentence);
    options.parser = ParserChoice::None;
    return Analyzer(options);
}

} // namespace

QString readingTitle(Reading reading, const Readings& readings)
{
    if (reading != Reading::Stored) {
        return reading == Reading::Ttp ? QObject::tr("TTP") : QObject::tr("Dependency parser");
    }
    return readings.at(reading).sentence.analysis == Analysis::Imported ? QObject::tr("Gold tree")
                                                                        : QObject::tr("In the corpus");
}

std::vector<int> differingTokens(const Sentence& first, const Sentence& second)
{
    std::vector<int> tokens;
    for (int token = 0; token < std::min(first.size(), second.size()); ++token) {
        const Token& one = first.tokens[token];
        const Token& other = second.tokens[token];
        // Punctuation has no arc in a drawing, and subtypes of relations do not count in scoring.
        const auto universal = [](std::string_view relation) {
            return relation.substr(0, relation.find(':'));
        };
        if (universal(one.relation) != universal(other.relation) ||
            (one.head != other.head && one.relation != "punct")) {
            tokens.push_back(token);
        }
    }
    return tokens;
}

ParseAnswer answer(const ParseQuestion& question, Workspace& workspace)
{
    AnalysisOptions options;
    if (!question.corpus.isEmpty()) {
        options = workspace.project().analysisOptions(question.corpus, question.sentence);
    }
    options.budget = question.budget.value_or(options.budget);
    if (!question.sentence) {
        return {readText(question.text, options, workspace), options.budget};
    }
    const std::shared_ptr<const Corpus> corpus = workspace.corpus(question.corpus);
    const CorpusSentence found = corpus->sentence(*question.sentence);
    return {{readStored(found, options, workspace)},
            options.budget,
            QString::fromStdString(found.document.heading.name),
            corpus->extent().sentences,
            corpus->selection().previous(&Extent::sentences, found.number - 1),
            corpus->selection().next(&Extent::sentences, found.number + 1),
            correctionsOf(workspace.project(), question.corpus, found.number),
            labelsOf(corpus->lexicon())};
}

std::int64_t firstTellingSentence(const Corpus& corpus)
{
    constexpr std::int64_t searched = 500;
    constexpr std::size_t enoughPairs = 3;
    constexpr int longest = 20;
    const std::optional<std::int64_t> first = corpus.selection().next(&Extent::sentences, 0);
    std::optional<std::int64_t> number = first;
    for (std::int64_t tried = 0; number && tried < searched; ++tried) {
        const CorpusSentence found = corpus.sentence(*number);
        const bool isClause = std::ranges::count(found.sentence.tokens, "nsubj", &Token::relation) > 0;
        if (isClause && found.pairs.size() >= enoughPairs && found.sentence.size() <= longest) {
            return *number;
        }
        number = corpus.selection().next(&Extent::sentences, *number + 1);
    }
    return first.value_or(0);
}

Edit correctionEdit(const QString& projectPath, const QString& corpus, std::int64_t sentence,
                    const std::optional<Correction>& change)
{
    const auto before = std::make_shared<std::vector<Correction>>();
    const auto apply = [=](Project& project, const Progress&) {
        Analyzer analyzer = correctingAnalyzer(project, corpus, sentence);
        *before = correctionsOf(project, corpus, sentence);
        const std::vector<Correction> after =
            change
                ? withChange(project.corpus(corpus)->sentence(sentence).sentence, *before, *change, analyzer)
                : std::vector<Correction>();
        Progress unseen;
        storeCorrections(projectPath, corpus, sentence, after, analyzer, unseen);
    };
    const auto revert = [=](Project& project, const Progress&) {
        Analyzer analyzer = correctingAnalyzer(project, corpus, sentence);
        Progress unseen;
        storeCorrections(projectPath, corpus, sentence, *before, analyzer, unseen);
    };
    return {change ? QObject::tr("Correction") : QObject::tr("Removal of Corrections"), apply, revert, true};
}

} // namespace syntagma::ui
