#include "engine/terms/lexicalization/lexicalization.h"

#include "engine/core/error.h"
#include "engine/statistics/reference_list.h"
#include "engine/terms/lexicalization/flow_bound.h"
#include "engine/terms/lexicalization/jacquemin.h"
#include "engine/terms/lexicalization/local_search.h"

#include <QLocale>
#include <QObject>

#include <algorithm>
#include <cmath>

namespace syntagma {
namespace {

std::vector<Id> heads(const RuleSet& rules)
{
    std::vector<Id> anchors(rules.size());
    for (RuleId rule = 0; rule < rules.size(); ++rule) {
        anchors[rule] = rules.head(rule);
    }
    return anchors;
}

/// With its regular inflections, since they activate the same rules.
std::int64_t countOfForms(const ReferenceList& english, std::string_view word)
{
    const std::string stem(word.ends_with('s') && !word.ends_with("ss") ? word.substr(0, word.size() - 1)
                                                                        : word);
    const std::string beforeVowel = stem.ends_with('e') ? stem.substr(0, stem.size() - 1) : stem;
    return english.count(stem) + english.count(stem + 's') + english.count(beforeVowel + "ed") +
           english.count(beforeVowel + "ing");
}

/// A guess at how common each word is in text. Its share of the grammar knows the subject; its share of
/// general English knows "first" and "may", and counts three times as much.
std::vector<std::int64_t> commonness(const RuleSet& rules)
{
    const auto partsIn = [](std::int64_t count, std::int64_t total) {
        constexpr double whole = 1e9;
        return total == 0 ? 0 : std::llround(whole * static_cast<double>(count) / static_cast<double>(total));
    };
    const ReferenceList english = ReferenceList::general("en").value_or(ReferenceList());
    std::vector<std::int64_t> shares(rules.words().size());
    for (Id word = 0; word < shares.size(); ++word) {
        shares[word] = partsIn(std::ssize(rules.uses(word)), std::ssize(rules.allCandidates())) +
                       3 * partsIn(countOfForms(english, rules.words()[word]), english.total());
    }
    return shares;
}

/// The bound is tried first, as it can mostly be reached. Failing that, the published algorithm gives a
/// threshold to beat, and the span between the two is halved.
std::vector<Id> lowestThreshold(const RuleSet& rules, std::span<const std::int64_t> costs, Weight bound,
                                const Progress& progress)
{
    constexpr Weight closeEnough = 1000; // Parts of the threshold, where weights have many digits.
    std::vector<Id> start = cheapAnchors(rules, costs, bound);
    if (std::optional<std::vector<Id>> found = relieve(rules, costs, start, bound, progress)) {
        return std::move(*found);
    }
    std::vector<Id> best = approximateAnchors(rules, bound, progress);
    Weight reached = thresholdOf(rules, best);
    Weight missed = bound;
    while (reached - missed > std::max(rules.grain(), reached / closeEnough)) {
        const Weight limit = missed + (reached - missed) / rules.grain() / 2 * rules.grain();
        if (std::optional<std::vector<Id>> found = relieve(rules, costs, best, limit, progress)) {
            best = std::move(*found);
            reached = thresholdOf(rules, best);
        } else {
            missed = limit;
        }
    }
    return best;
}

std::vector<Id> balanced(const RuleSet& rules, Weight bound, const Progress& progress)
{
    const std::vector<std::int64_t> costs = commonness(rules);
    const std::vector<Id> anchors = lowestThreshold(rules, costs, bound, progress);
    const Weight threshold = thresholdOf(rules, anchors);
    return cheapen(rules, costs, auction(rules, costs, threshold, progress).value_or(anchors), threshold,
                   progress);
}

std::vector<Id> leastActivated(const RuleSet& rules, const LexicalizationOptions& options, Weight bound,
                               const Progress& progress)
{
    const std::vector<std::int64_t>& costs = options.sentenceCounts;
    if (costs.size() != rules.words().size()) {
        throw Error(QObject::tr("the method \"frequency\" needs a corpus to count the words in"));
    }
    if (!options.cap) {
        return cheapAnchors(rules, costs, std::numeric_limits<Weight>::max());
    }
    const Weight cap = *options.cap;
    const auto shown = [&rules](Weight weight) {
        return QLocale().toString(rules.value(weight), 'f', rules.decimals());
    };
    if (cap < bound) {
        throw Error(QObject::tr("no choice of anchors keeps the cap: some word must carry %1 or more")
                        .arg(shown(bound)));
    }
    std::optional<std::vector<Id>> anchors = auction(rules, costs, cap, progress);
    if (!anchors) {
        anchors = lowestThreshold(rules, commonness(rules), bound, progress);
    }
    if (const Weight threshold = thresholdOf(rules, *anchors); threshold > cap) {
        throw Error(QObject::tr("no choice of anchors was found that keeps the cap; one of %1 can be kept")
                        .arg(shown(threshold)));
    }
    return cheapen(rules, costs, *anchors, cap, progress);
}

} // namespace

QString methodName(AnchorMethod method)
{
    constexpr std::array names = {"head", "jacquemin", "balanced", "frequency"};
    return names.at(static_cast<std::size_t>(method));
}

Lexicalization lexicalize(const RuleSet& rules, AnchorMethod method, const LexicalizationOptions& options,
                          const Progress& progress)
{
    Lexicalization result{.lowerBound = flowBound(rules, progress)};
    switch (method) {
    case AnchorMethod::Head:
        result.anchors = heads(rules);
        break;
    case AnchorMethod::Jacquemin:
        result.anchors = approximateAnchors(rules, result.lowerBound, progress);
        break;
    case AnchorMethod::Balanced:
        result.anchors = balanced(rules, result.lowerBound, progress);
        break;
    case AnchorMethod::Frequency:
        result.anchors = leastActivated(rules, options, result.lowerBound, progress);
        break;
    }
    result.threshold = thresholdOf(rules, result.anchors);
    return result;
}

std::vector<Weight> loadsOf(const RuleSet& rules, std::span<const Id> anchors)
{
    std::vector<Weight> loads(rules.words().size());
    for (RuleId rule = 0; rule < rules.size(); ++rule) {
        loads[anchors[rule]] += rules.weight(rule, anchors[rule]);
    }
    return loads;
}

Weight thresholdOf(const RuleSet& rules, std::span<const Id> anchors)
{
    return anchors.empty() ? 0 : std::ranges::max(loadsOf(rules, anchors));
}

std::int64_t activationsOf(std::span<const Id> anchors, std::span<const std::int64_t> sentenceCounts)
{
    std::int64_t activations = 0;
    for (const Id anchor : anchors) {
        activations += sentenceCounts[anchor];
    }
    return activations;
}

} // namespace syntagma
