#include "engine/formats/lists/term_list_reader.h"
#include "engine/terms/lexicalization/anchor_tables.h"
#include "engine/terms/lexicalization/jacquemin.h"
#include "engine/terms/lexicalization/random_rules.h"
#include "engine/terms/lexicalization/rule_file.h"
#include "engine/terms/lexicalization/term_rules.h"
#include "engine/wordnet/word_lists.h"
#include "tests/support/errors.h"
#include "tests/support/scratch_folder.h"

#include <QTest>

#include <rapidcheck.h>

#include <bit>

using namespace syntagma;

namespace {

const Progress progress;

TermList listOf(std::initializer_list<const char*> terms)
{
    TermListBuilder builder("list");
    for (const char* term : terms) {
        builder.add(term);
    }
    return std::move(builder).finish();
}

/// "term|weight|candidates|anchor"
QString rowOf(const RuleSet& rules, RuleId rule, Id anchor)
{
    const Row row = anchorRow(rules, rule, anchor);
    return QStringList{std::get<QString>(row[0]), QString::number(rules.value(rules.weight(rule, anchor))),
                       std::get<QString>(row[2]), std::get<QString>(row[3])}
        .join('|');
}

QString headRow(const RuleSet& rules, RuleId rule)
{
    return rowOf(rules, rule, rules.head(rule));
}

/// Up to seven rules on six words; in half of the grammars a rule's weight depends on its anchor.
RuleSet smallGrammar()
{
    const auto between = [](int least, int most) {
        return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
    };
    constexpr std::string_view letters = "abcdef";
    const bool differsByAnchor = between(0, 1) == 1;
    RuleSetBuilder builder;
    for (int rule = between(1, 7); rule > 0; --rule) {
        std::vector<RuleSetBuilder::WeightedWord> candidates;
        const int weight = between(1, 6);
        for (int count = between(1, 3); count > 0; --count) {
            candidates.push_back(
                {letters.substr(between(0, 5), 1), 1.0 * (differsByAnchor ? between(1, 6) : weight)});
        }
        builder.add({}, candidates, candidates.back().word, 0);
    }
    return std::move(builder).finish();
}

/// The exhaustive search: the least score of any choice of anchors.
std::int64_t leastOverAll(const RuleSet& rules, const std::function<std::int64_t(std::span<const Id>)>& score,
                          std::vector<Id> anchors = {})
{
    if (anchors.size() == rules.size()) {
        return score(anchors);
    }
    std::int64_t least = std::numeric_limits<std::int64_t>::max();
    const std::span<const Candidate> candidates = rules.candidates(static_cast<RuleId>(anchors.size()));
    anchors.emplace_back();
    for (const Candidate& candidate : candidates) {
        anchors.back() = candidate.word;
        least = std::min(least, leastOverAll(rules, score, anchors));
    }
    return least;
}

Weight optimumOf(const RuleSet& rules)
{
    return leastOverAll(rules, [&rules](std::span<const Id> anchors) { return thresholdOf(rules, anchors); });
}

/// By Hall's theorem the flow bound is the greatest mean load that any set of words has to bear alone.
Weight densestSetBound(const RuleSet& rules)
{
    Weight bound = 0;
    for (unsigned set = 1; set < 1U << rules.words().size(); ++set) {
        Weight confined = 0;
        for (RuleId rule = 0; rule < rules.size(); ++rule) {
            const auto isInSet = [set](const Candidate& candidate) {
                return (set >> candidate.word & 1U) != 0;
            };
            confined += std::ranges::all_of(rules.candidates(rule), isInSet) ? rules.leastWeight(rule) : 0;
            bound = std::max(bound, rules.leastWeight(rule));
        }
        bound = std::max(bound, dividedUp(confined, std::popcount(set)));
    }
    return dividedUp(bound, rules.grain()) * rules.grain();
}

std::vector<std::int64_t> someCounts(const RuleSet& rules)
{
    return *rc::gen::container<std::vector<std::int64_t>>(rules.words().size(),
                                                          rc::gen::inRange<std::int64_t>(0, 50));
}

} // namespace

class LexicalizationTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;

    RuleFile readRules(std::string_view rows)
    {
        return readRuleFile(m_folder.write("rules.tsv", "term\tweight\tcandidates\n" + std::string(rows)),
                            progress);
    }

private slots:
    void termsBecomeRules()
    {
        const TermList list =
            listOf({"hub", "High Angle of Attack", "gas turbine [engine]", "of the", "ALS (launch system)"});
        const RuleSet rules = rulesOf(list);
        QCOMPARE(rules.size(), 4U);
        QCOMPARE(headRow(rules, 0), "high angle of attack|4|angle attack high|angle");
        QCOMPARE(headRow(rules, 1), "gas turbine [engine]|3|gas turbine|turbine");
        QCOMPARE(headRow(rules, 2), "of the|2|of the|the");
        QCOMPARE(headRow(rules, 3), "als (launch system)|3|(launch als system)|als");
        QCOMPARE(rules.term(0), 1U);
        QCOMPARE(headRow(rulesOf(list, {Weighting::Nodes, true}), 0), "hub|2|hub|hub");
        QVERIFY(errorOf([&] { rulesOf(list, {Weighting::Own}); }).contains("no weights of its own"));
        QVERIFY(errorOf([] { rulesOf(listOf({"hub"})); }).contains("no term of several words"));
    }

    void ownWeightsSteerTheAnchor()
    {
        TermListBuilder builder("list");
        builder.add("gear box", 1, parseWeights("4 box=0.25", {}, 1));
        TermList list = std::move(builder).finish();
        const RuleSet rules = rulesOf(list);
        const Lexicalization result = lexicalize(rules, AnchorMethod::Balanced, {}, progress);
        QCOMPARE(rowOf(rules, 0, result.anchors[0]), "gear box|0.25|box gear|box");
        QCOMPARE(std::get<double>(rules.cell(result.threshold)), 0.25);
        QCOMPARE(headRow(rulesOf(list, {Weighting::Words}), 0), "gear box|2|box gear|box");
        list.terms[0].weights = parseWeights("cog=1", {}, 1);
        QVERIFY(errorOf([&] { rulesOf(list); }).startsWith("list:1: \"cog\" has a weight"));
    }

    void ruleFilesAreRead()
    {
        const RuleFile file =
            readRules("age of ice\t3\tage ice\nr2\tx=1 y=2\tx y\r\n\nage of ice\t3\tage ice \n");
        QCOMPARE(file.duplicates, 1);
        QCOMPARE(headRow(file.rules, 0), "age of ice|3|age ice|age");
        QCOMPARE(headRow(file.rules, 1), "r2|2|x y|y");
        QCOMPARE(headRow(readRules("candidates\tterm\tweight\n\"x y\"\tr\t\"4\"\n").rules, 0), "r|4|x y|y");
        QVERIFY(errorOf([&] { readRules(""); }).contains(":1: the list is empty"));
        QVERIFY(errorOf([&] { readRules("a\t1\tx\nb\t2\t\n"); }).contains(":3: \"b\" has no anchor"));
        QVERIFY(errorOf([&] { readRules("a\t-2\tx\n"); }).contains(":2: the weight \"-2\""));
        QVERIFY(errorOf([&] { readRules("a\tx=1\tx y\n"); }).contains(":2: \"a\" has no weight at"));
        QVERIFY(errorOf([&] { readRules("gear box\n"); }).contains(":2: expected a term, a weight"));
    }

    void thePapersFirstGrammarHasOptimumFour()
    {
        const RuleSet rules = readRules("a\t4\tt\nb\t2\th t\nc\t2\tg h\nd\t3\tg h s\n").rules;
        QCOMPARE(optimumOf(rules), 4);
        QCOMPARE(stepOneBounds(rules, progress).before, 3);
        QCOMPARE(lexicalize(rules, AnchorMethod::Head, {}, progress).threshold, 6);
        for (const AnchorMethod method : {AnchorMethod::Jacquemin, AnchorMethod::Balanced}) {
            const Lexicalization result = lexicalize(rules, method, {}, progress);
            QCOMPARE(result.threshold, 4);
            QVERIFY(result.isProvedOptimal());
        }
    }

    void aGapIsStatedWhereWeightsCannotBeSplit()
    {
        const RuleSet rules = readRules("a\t3\tx y\nb\t3\tx y\nc\t2\tx y\n").rules;
        const Lexicalization result = lexicalize(rules, AnchorMethod::Balanced, {}, progress);
        QCOMPARE(result.threshold, 5);
        QCOMPARE(result.lowerBound, 4);
        QVERIFY(!result.isProvedOptimal());
    }

    void balancedPrefersRareWords()
    {
        const RuleSet rules = rulesOf(listOf({"tin alloy", "zinc alloy", "lead alloy", "a b c d e f g h"}));
        const Lexicalization result = lexicalize(rules, AnchorMethod::Balanced, {}, progress);
        QCOMPARE(loadsOf(rules, result.anchors)[rules.head(0)], 0);
        const RuleSet tied = rulesOf(listOf({"first stator"}));
        const Id anchor = lexicalize(tied, AnchorMethod::Balanced, {}, progress).anchors[0];
        QCOMPARE(tied.words()[anchor], "stator");
    }

    void boundsAndMethodsAgreeWithExhaustiveSearch()
    {
        QVERIFY(rc::check([] {
            const RuleSet rules = smallGrammar();
            const Lexicalization balanced = lexicalize(rules, AnchorMethod::Balanced, {}, progress);
            const Lexicalization published = lexicalize(rules, AnchorMethod::Jacquemin, {}, progress);
            RC_ASSERT(balanced.lowerBound == densestSetBound(rules));
            RC_ASSERT(stepOneBounds(rules, progress).after <= balanced.lowerBound);
            RC_ASSERT(balanced.lowerBound <= balanced.threshold);
            RC_ASSERT(balanced.threshold == optimumOf(rules));
            RC_ASSERT(balanced.threshold <= published.threshold);
            for (RuleId rule = 0; rule < rules.size(); ++rule) {
                for (const Id anchor : {balanced.anchors[rule], published.anchors[rule]}) {
                    RC_ASSERT(std::ranges::count(rules.candidates(rule), anchor, &Candidate::word) == 1);
                }
            }
        }));
    }

    void frequencyActivatesFewestAndKeepsItsCap()
    {
        QVERIFY(rc::check([] {
            const RuleSet rules = smallGrammar();
            const std::vector<std::int64_t> counts = someCounts(rules);
            const auto activations = [&counts](std::span<const Id> anchors) {
                return activationsOf(anchors, counts);
            };
            const auto under = [&](std::optional<Weight> cap) {
                return lexicalize(rules, AnchorMethod::Frequency, {counts, cap}, progress);
            };
            const Lexicalization free = under(std::nullopt);
            RC_ASSERT(activations(free.anchors) == leastOverAll(rules, activations));
            RC_ASSERT(activations(under(free.threshold).anchors) == activations(free.anchors));
            const Weight optimum = optimumOf(rules);
            RC_ASSERT(under(optimum).threshold == optimum);
            RC_ASSERT(errorOf([&] { under(optimum - 1); }).contains("keeps the cap"));
        }));
    }

    void underACapTheRuleThatLosesLeastGivesWay()
    {
        const RuleSet rules = readRules("a\t1\trare some\nb\t1\trare vast\n").rules;
        const Lexicalization result = lexicalize(rules, AnchorMethod::Frequency, {{1, 5, 900}, 1}, progress);
        QCOMPARE(rowOf(rules, 0, result.anchors[0]), "a|1|rare some|some");
        QCOMPARE(rowOf(rules, 1, result.anchors[1]), "b|1|rare vast|rare");
    }

    void skippingHopelessThresholdsChangesNothing()
    {
        for (int seed = 0; seed < 20; ++seed) {
            const RuleSet rules = randomRules({.rules = 200, .words = 60, .spread = seed, .seed = seed});
            QCOMPARE(approximateAnchors(rules, 0, progress),
                     lexicalize(rules, AnchorMethod::Jacquemin, {}, progress).anchors);
        }
    }

    void theExperimentIsReproduced()
    {
        const Table table = experimentTable(experimentGrammars(1), progress);
        QCOMPARE(table.rows.size(), 8U);
        for (const Row& row : table.rows) {
            const auto at = [&row](int column) {
                return std::get<std::int64_t>(row[column]);
            };
            QVERIFY(at(2) <= at(3) && at(3) <= at(5));
            QVERIFY(at(4) <= at(3) + 3);
            QCOMPARE(at(6), at(5));
        }
        QCOMPARE(randomRules({.rules = 5, .words = 1, .spread = 50}).words().size(), 1U);
    }

    void wordNetReachesItsKnownThresholds()
    {
        const RuleSet rules = rulesOf(readTermList(wordnet::databaseFolder() + "/index.noun", {}, progress));
        QCOMPARE(rules.size(), 60'292U);
        QCOMPARE(lexicalize(rules, AnchorMethod::Head, {}, progress).threshold, 815);
        QCOMPARE(lexicalize(rules, AnchorMethod::Jacquemin, {}, progress).threshold, 19);
        const Lexicalization balanced = lexicalize(rules, AnchorMethod::Balanced, {}, progress);
        QCOMPARE(balanced.lowerBound, 18);
        QVERIFY(balanced.threshold <= 19);
        QCOMPARE(lexicalize(rules, AnchorMethod::Balanced, {}, progress).anchors, balanced.anchors);
    }

    void workCanBeCancelled()
    {
        Progress cancelled;
        cancelled.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 lexicalize(randomRules({}), AnchorMethod::Balanced, {}, cancelled));
    }
};

QTEST_GUILESS_MAIN(LexicalizationTest)
#include "lexicalization_test.moc"
