// The subcommands, one file each. A subcommand declares its arguments and returns what to do with them.
#pragma once

#include "app/cli/console.h"
#include "app/cli/usage.h"

#include <QObject>

namespace syntagma::cli {

using Action = std::function<void(Console&)>;

struct Subcommand {
    QString name;
    Action (*declareOwn)(Usage&);
    QString summary;

    /// Its own parameters, and the options of every command.
    Action declare(Usage& usage, CommonOptions& options) const;
};

struct CommandGroup {
    QString heading;
    std::vector<Subcommand> commands;
};

/// In the order of the help.
std::vector<CommandGroup> commandGroups();
std::vector<Subcommand> allSubcommands();
std::optional<Subcommand> findSubcommand(const QString& name);

Action declareImport(Usage& usage);
Action declareMerge(Usage& usage);
Action declareReparse(Usage& usage);
Action declareCorrect(Usage& usage);
Action declareInfo(Usage& usage);
Action declareCorpus(Usage& usage);
Action declareDocuments(Usage& usage);
Action declareSubcorpus(Usage& usage);
Action declareAnnotate(Usage& usage);
Action declareExport(Usage& usage);
Action declareConcordance(Usage& usage);
Action declareFrequencies(Usage& usage);
Action declareKeywords(Usage& usage);
Action declarePairs(Usage& usage);
Action declareCollocates(Usage& usage);
Action declareSketch(Usage& usage);
Action declareClusters(Usage& usage);
Action declareSimilar(Usage& usage);
Action declareTranslate(Usage& usage);
Action declareTranslations(Usage& usage);
Action declareSearch(Usage& usage);
Action declareMatch(Usage& usage);
Action declareLexicalize(Usage& usage);
Action declareTerms(Usage& usage);
Action declareDecide(Usage& usage);
Action declareReference(Usage& usage);
Action declareSpot(Usage& usage);
Action declareAbbreviations(Usage& usage);
Action declareInterpret(Usage& usage);
Action declareMeanings(Usage& usage);
Action declareLearned(Usage& usage);
Action declareSenses(Usage& usage);
Action declareTrainChart(Usage& usage);
Action declareTries(Usage& usage);
Action declareLexicon(Usage& usage);
Action declareWordNet(Usage& usage);
Action declareModels(Usage& usage);
Action declareTrain(Usage& usage);
Action declareEvaluate(Usage& usage);

} // namespace syntagma::cli
