#include "app/cli/commands.h"
#include "app/cli/interruption.h"
#include "app/cli/shared_options.h"

#include <QCoreApplication>

#include <csignal>

namespace syntagma::cli {
namespace {

enum ExitStatus { Done = 0, Failed = 1, WrongUsage = 2, DoneButSkipped = 3 };

void runCommand(int argc, const char* const* argv, Console& console)
{
    std::vector<Subcommand> subcommands;
    std::vector<Action> actions;
    const auto add = [&](const char* name, Action (*declare)(Usage&), const QString& summary) {
        actions.emplace_back();
        subcommands.push_back({name, summary, [&, declare, index = subcommands.size()](Usage& usage) {
                                   actions[index] = declare(usage);
                                   declareCommonOptions(usage, console.options);
                               }});
    };
    add("import", declareImport, QObject::tr("Parse files and folders into a project, or add them to one"));
    add("merge", declareMerge, QObject::tr("Join projects that were imported apart"));
    add("reparse", declareReparse, QObject::tr("Analyse a corpus anew, with another parser or model"));
    add("correct", declareCorrect,
        QObject::tr("Correct a tag, lemma, head or relation, or list the corrections"));
    add("info", declareInfo, QObject::tr("List a project's corpora with their counts"));
    add("corpus", declareCorpus, QObject::tr("Rename or remove a corpus"));
    add("documents", declareDocuments, QObject::tr("List, rename or remove documents"));
    add("subcorpus", declareSubcorpus, QObject::tr("List, define, rename or remove subcorpora"));
    add("annotate", declareAnnotate, QObject::tr("Parse text without a project, and print the result"));
    add("export", declareExport, QObject::tr("Print a corpus as CoNLL-U"));
    add("concordance", declareConcordance, QObject::tr("Show, count or group the hits of a word or query"));
    add("frequencies", declareFrequencies, QObject::tr("List words, lemmas, tags or n-grams by frequency"));
    add("keywords", declareKeywords, QObject::tr("List the words that are typical against a reference"));
    add("pairs", declarePairs,
        QObject::tr("List heads and modifiers with their informational contributions"));
    add("collocates", declareCollocates, QObject::tr("List the words that stand near a word"));
    add("sketch", declareSketch, QObject::tr("List a word's collocates by grammatical relation"));
    add("clusters", declareClusters, QObject::tr("Group the words most like a word"));
    add("similar", declareSimilar, QObject::tr("List the words most like a word, or score pairs of words"));
    add("translate", declareTranslate, QObject::tr("Find translations in two unrelated corpora"));
    add("translations", declareTranslations,
        QObject::tr("List, export, accept or remove accepted translations"));
    add("search", declareSearch, QObject::tr("Rank documents for a query, or score the models on topics"));
    add("match", declareMatch, QObject::tr("Find captions by their meaning"));
    add("lexicalize", declareLexicalize, QObject::tr("Choose the anchor of each term in a list"));
    add("terms", declareTerms, QObject::tr("List the term candidates of a corpus, best first"));
    add("decide", declareDecide, QObject::tr("Accept or reject term candidates, or clear their decisions"));
    add("reference", declareReference, QObject::tr("Print a corpus as a general frequency list for terms"));
    add("spot", declareSpot, QObject::tr("Find a list's terms in a corpus, in whatever wording"));
    add("abbreviations", declareAbbreviations, QObject::tr("List the abbreviations that a corpus defines"));
    add("interpret", declareInterpret,
        QObject::tr("Find the meanings of a caption, and accept one or rule things out"));
    add("meanings", declareMeanings, QObject::tr("Interpret every sentence of a corpus"));
    add("learned", declareLearned,
        QObject::tr("List or forget accepted interpretations, or bootstrap counts from a corpus"));
    add("senses", declareSenses, QObject::tr("Choose a sense for each word of an all-words task"));
    add("lexicon", declareLexicon,
        QObject::tr("Edit a project's domain lexicon, or see how words are covered"));
    add("wordnet", declareWordNet, QObject::tr("List the senses of a word"));
    add("train", declareTrain, QObject::tr("Train a model on treebanks"));
    add("evaluate", declareEvaluate, QObject::tr("Score the analysis against a treebank"));
    add("train-chart", declareTrainChart,
        QObject::tr("Train the chart search's models on treebanks and SemCor"));
    add("tries", declareTries, QObject::tr("Count the tries that a simulated trainer needs on SemCor"));

    const ParsedCommandLine parsed = parseCommandLine(argc, argv, subcommands);
    if (parsed.subcommand) {
        joinSubcorpus(console.options);
        actions[*parsed.subcommand](console);
    } else {
        console.write(parsed.answer);
    }
    console.flush();
}

ExitStatus run(int argc, const char* const* argv, Console& console)
{
    try {
        runCommand(argc, argv, console);
        return console.hadProblems() ? DoneButSkipped : Done;
    } catch (const OutputClosed&) {
        return console.hadProblems() ? DoneButSkipped : Done;
    } catch (const UsageError& error) {
        console.tell(QObject::tr("%1\nRun it with --help for the usage.").arg(error.message()));
        return WrongUsage;
    } catch (const Cancelled&) {
        console.tell(QObject::tr("cancelled; nothing was changed"));
        endByCaughtSignal();
    } catch (const std::bad_alloc&) {
        console.tell(QObject::tr("there is not enough memory"));
    } catch (const std::exception& error) {
        console.tell(QString::fromUtf8(error.what()));
    }
    return Failed;
}

} // namespace
} // namespace syntagma::cli

int main(int argc, char* argv[])
{
    // A closed pipe and a limit on file size then show as failed writes, which are handled.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    const QCoreApplication application(argc, argv);
    syntagma::cli::Console console;
    return syntagma::cli::run(argc, argv, console);
}
