#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/term_options.h"
#include "engine/formats/lists/term_list_reader.h"
#include "engine/project/project.h"
#include "engine/terms/anchor_comparison.h"
#include "engine/terms/lexicalization/random_rules.h"
#include "engine/terms/lexicalization/rule_file.h"
#include "engine/terms/lexicalization/term_rules.h"

namespace syntagma::cli {
namespace {

constexpr auto weightingNames = std::to_array<Named<Weighting>>({
    {"auto", Weighting::Automatic},
    {"words", Weighting::Words},
    {"nodes", Weighting::Nodes},
    {"own", Weighting::Own},
});

struct LexicalizeArguments {
    QString terms;
    TermListOptions listOptions;
    Weighting weighting = Weighting::Automatic;
    QString ruleFile;
    bool isRandom = false;
    RandomGrammar random;
    bool runsExperiment = false;

    AnchorMethod method = AnchorMethod::Balanced;
    QString project;
    QString variations = QStringLiteral("all");
    QString cap;
    bool printsSummary = false;
    bool printsLoads = false;
    bool printsComparison = false;
};

struct Grammar {
    RuleSet rules;
    std::int64_t duplicates = 0;
    std::optional<TermList> list;
};

void checkUsage(const LexicalizeArguments& given)
{
    const std::array sources = {!given.terms.isEmpty(), !given.ruleFile.isEmpty(), given.isRandom,
                                given.runsExperiment};
    if (std::ranges::count(sources, true) != 1) {
        throw UsageError(QObject::tr("give one of TERMS, --rules FILE, --random WORDS and --experiment"));
    }
    if (given.method == AnchorMethod::Frequency && given.project.isEmpty()) {
        throw UsageError(QObject::tr("--method frequency needs --project PROJECT to count the words in"));
    }
    const bool usesFrequency =
        given.method == AnchorMethod::Frequency || (given.printsComparison && !given.project.isEmpty());
    if (!given.cap.isEmpty() && (!usesFrequency || !(given.cap.toDouble() > 0))) {
        throw UsageError(QObject::tr("--cap takes a positive number, and goes with --method frequency"));
    }
    if (given.weighting != Weighting::Automatic && given.terms.isEmpty()) {
        throw UsageError(QObject::tr("--weights goes with TERMS; rules have their weights already"));
    }
    if (std::ranges::count(std::array{given.printsSummary, given.printsLoads, given.printsComparison}, true) >
        1) {
        throw UsageError(QObject::tr("give at most one of --summary, --loads and --compare"));
    }
}

Grammar grammarOf(const LexicalizeArguments& given, Console& console)
{
    if (given.isRandom) {
        return {randomRules(given.random)};
    }
    if (!given.ruleFile.isEmpty()) {
        RuleFile file = readRuleFile(given.ruleFile, console.progress(), console.notes());
        return {std::move(file.rules), file.duplicates};
    }
    TermList list = readTermList(given.terms, given.listOptions, console.progress());
    std::ranges::for_each(list.notes, console.notes());
    std::ranges::for_each(list.skipped, console.problems());
    return {rulesOf(list, {given.weighting}), list.duplicates, std::move(list)};
}

/// The parser is null where there is no project.
void print(const LexicalizeArguments& given, const Grammar& grammar, const TermParser* parser,
           Console& console)
{
    const RuleSet& rules = grammar.rules;
    LexicalizationOptions options;
    if (!given.cap.isEmpty()) {
        options.cap = rules.weightOf(given.cap.toDouble());
    }
    if (given.printsComparison) {
        AnchorComparison comparison = compareMethods(rules, console.progress());
        if (parser != nullptr) {
            comparison = measuredOn(*parser, rules, std::move(comparison), options.cap, console.progress());
        }
        console.print(comparisonTable(rules, comparison));
        return;
    }
    if (parser != nullptr) {
        options.sentenceCounts = parser->sentenceCounts(console.progress());
    }
    const Lexicalization result = lexicalize(rules, given.method, options, console.progress());
    if (given.printsSummary) {
        console.print(summaryTable(rules, result, grammar.duplicates, options.sentenceCounts));
    } else if (given.printsLoads) {
        console.print(loadTable(rules, rankedLoads(rules, result.anchors), options.sentenceCounts));
    } else {
        console.print(anchorColumns(rules), [&](const std::function<void(Row)>& print) {
            for (RuleId rule = 0; rule < rules.size(); ++rule) {
                print(anchorRow(rules, rule, result.anchors[rule]));
            }
        });
    }
}

void printAnchors(const LexicalizeArguments& given, Console& console)
{
    const Grammar grammar = grammarOf(given, console);
    if (grammar.duplicates > 0) {
        console.tell(QObject::tr("duplicates merged: %1").arg(grammar.duplicates));
    }
    if (given.project.isEmpty()) {
        print(given, grammar, nullptr, console);
        return;
    }
    Project project(given.project);
    const auto corpus = project.corpus(console.options.corpus);
    const TermList list = grammar.list ? *grammar.list : termsOfCandidates(grammar.rules);
    const TermParser parser(*corpus, list, grammar.rules,
                            {.language = project.info(console.options.corpus).language,
                             .variations = variationsNamed(given.variations),
                             .threads = console.options.threads},
                            console.progress());
    print(given, grammar, &parser, console);
}

void declareRandomGrammar(Usage& usage, LexicalizeArguments& given)
{
    constexpr int largest = 10'000'000;
    RandomGrammar& random = given.random;
    usage.group(QObject::tr("Artificial grammars"));
    usage.number(
        "--random", "WORDS", {1, largest},
        [&given](int words) {
            given.isRandom = true;
            given.random.words = words;
        },
        QObject::tr("Draw rules at random from a lexicon of this size"));
    usage.number(
        "--spread", "S", {0, largest}, [&random](int spread) { random.spread = spread; },
        QObject::tr("Draw words from a Gaussian with this deviation, not uniformly"));
    usage.number(
        "--size", "RULES", {1, largest}, [&random](int rules) { random.rules = rules; },
        QObject::tr("How many rules to draw (default: 4000)"));
    usage.number(
        "--seed", "N", {0}, [&random](int seed) { random.seed = seed; },
        QObject::tr("The seed of the draws (default: 1)"));
    usage.flag("--experiment", given.runsExperiment,
               QObject::tr("Print bounds and thresholds for the eight grammars of Jacquemin's Table 1"));
}

} // namespace

Action declareLexicalize(Usage& usage)
{
    const auto given = std::make_shared<LexicalizeArguments>();
    usage.argument("TERMS", given->terms,
                   QObject::tr("A term list: text, CSV, TSV, TBX, SKOS, or an index of WordNet or dictd"),
                   Need::Optional);
    usage.text("--rules", "FILE", given->ruleFile,
               QObject::tr("Read rules instead: TSV with term, weight and candidates"));
    usage.choice("--method", anchorMethodNames, given->method, QObject::tr("How anchors are chosen"));
    usage.text("--project", "PROJECT", given->project, QObject::tr("Count activations on its corpus"));
    declareVariations(usage, given->variations);
    usage.text("--cap", "LOAD", given->cap, QObject::tr("With frequency: the most that a word may carry"));
    usage.flag("--summary", given->printsSummary,
               QObject::tr("Print one row, with threshold and lower bound"));
    usage.flag("--loads", given->printsLoads, QObject::tr("Print each anchor's load, the heaviest first"));
    usage.flag("--compare", given->printsComparison, QObject::tr("Print a row for each method"));
    usage.group(QObject::tr("Term lists"));
    usage.choice("--weights", weightingNames, given->weighting,
                 QObject::tr("What a rule weighs; auto is the list's own weight, or else its words"));
    declareTermListOptions(usage, given->listOptions);
    declareRandomGrammar(usage, *given);
    return [given](Console& console) {
        checkUsage(*given);
        if (given->project.isEmpty()) {
            refuseSubcorpus(console.options);
        }
        if (given->runsExperiment) {
            console.print(experimentTable(experimentGrammars(given->random.seed), console.progress()));
        } else {
            printAnchors(*given, console);
        }
    };
}

} // namespace syntagma::cli
