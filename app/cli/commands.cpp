#include "app/cli/commands.h"

#include "app/cli/shared_options.h"

namespace syntagma::cli {
namespace {

std::vector<Subcommand> projectCommands()
{
    return {
        {"import", declareImport, QObject::tr("Parse files and folders into a project, or add them to one")},
        {"merge", declareMerge, QObject::tr("Join projects that were imported apart")},
        {"reparse", declareReparse, QObject::tr("Analyse a corpus anew, with another parser or model")},
        {"correct", declareCorrect,
         QObject::tr("Correct a tag, lemma, head or relation, or list the corrections")},
        {"info", declareInfo, QObject::tr("List a project's corpora with their counts")},
        {"corpus", declareCorpus, QObject::tr("Rename or remove a corpus")},
        {"documents", declareDocuments, QObject::tr("List, rename or remove documents")},
        {"subcorpus", declareSubcorpus, QObject::tr("List, define, rename or remove subcorpora")},
        {"export", declareExport, QObject::tr("Print a corpus as CoNLL-U or a vertical file")},
    };
}

std::vector<Subcommand> wordCommands()
{
    return {
        {"concordance", declareConcordance, QObject::tr("Show, count or group the hits of a word or query")},
        {"frequencies", declareFrequencies, QObject::tr("List words, lemmas, tags or n-grams by frequency")},
        {"keywords", declareKeywords, QObject::tr("List the words that are typical against a reference")},
        {"pairs", declarePairs,
         QObject::tr("List heads and modifiers with their informational contributions")},
        {"collocates", declareCollocates, QObject::tr("List the words that stand near a word")},
        {"sketch", declareSketch, QObject::tr("List a word's collocates by grammatical relation")},
        {"clusters", declareClusters, QObject::tr("Group the words most like a word")},
        {"similar", declareSimilar, QObject::tr("List the words most like a word, or score pairs of words")},
    };
}

std::vector<Subcommand> termCommands()
{
    return {
        {"terms", declareTerms, QObject::tr("List the term candidates of a corpus, best first")},
        {"decide", declareDecide, QObject::tr("Accept or reject term candidates, or clear their decisions")},
        {"reference", declareReference, QObject::tr("Print a corpus as a general frequency list for terms")},
        {"spot", declareSpot, QObject::tr("Find a list's terms in a corpus, in whatever wording")},
        {"abbreviations", declareAbbreviations, QObject::tr("List the abbreviations that a corpus defines")},
        {"lexicalize", declareLexicalize, QObject::tr("Choose the anchor of each term in a list")},
        {"translate", declareTranslate, QObject::tr("Find translations in two unrelated corpora")},
        {"translations", declareTranslations,
         QObject::tr("List, export, accept or remove accepted translations")},
    };
}

std::vector<Subcommand> captionCommands()
{
    return {
        {"search", declareSearch, QObject::tr("Rank documents for a query, or score the models on topics")},
        {"match", declareMatch, QObject::tr("Find captions by their meaning")},
        {"interpret", declareInterpret,
         QObject::tr("Find the meanings of a caption, and accept one or rule things out")},
        {"meanings", declareMeanings, QObject::tr("Interpret every sentence of a corpus")},
        {"learned", declareLearned,
         QObject::tr("List or forget accepted interpretations, or bootstrap counts from a corpus")},
        {"lexicon", declareLexicon,
         QObject::tr("Edit a project's domain lexicon, or see how words are covered")},
        {"wordnet", declareWordNet, QObject::tr("List the senses of a word")},
        {"senses", declareSenses, QObject::tr("Choose a sense for each word of an all-words task")},
    };
}

std::vector<Subcommand> modelCommands()
{
    return {
        {"annotate", declareAnnotate, QObject::tr("Parse text without a project, and print the result")},
        {"train", declareTrain, QObject::tr("Train a model on treebanks")},
        {"models", declareModels, QObject::tr("List, install or remove the models of languages")},
        {"evaluate", declareEvaluate, QObject::tr("Score the analysis against a treebank")},
        {"train-chart", declareTrainChart,
         QObject::tr("Train the chart search's models on treebanks and SemCor")},
        {"tries", declareTries, QObject::tr("Count the tries that a simulated trainer needs on SemCor")},
    };
}

} // namespace

Action Subcommand::declare(Usage& usage, CommonOptions& options) const
{
    Action action = declareOwn(usage);
    declareCommonOptions(usage, options);
    return action;
}

std::vector<CommandGroup> commandGroups()
{
    return {
        {QObject::tr("Projects"), projectCommands()},
        {QObject::tr("Words"), wordCommands()},
        {QObject::tr("Terms and translations"), termCommands()},
        {QObject::tr("Search and captions"), captionCommands()},
        {QObject::tr("Parsing and models"), modelCommands()},
    };
}

std::vector<Subcommand> allSubcommands()
{
    std::vector<Subcommand> all;
    for (const CommandGroup& group : commandGroups()) {
        all.insert(all.end(), group.commands.begin(), group.commands.end());
    }
    return all;
}

std::optional<Subcommand> findSubcommand(const QString& name)
{
    const std::vector<Subcommand> all = allSubcommands();
    const auto found = std::ranges::find(all, name, &Subcommand::name);
    return found == all.end() ? std::nullopt : std::optional(*found);
}

} // namespace syntagma::cli
