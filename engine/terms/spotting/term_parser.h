// The two-step term parser, after FASTR (Jacquemin 1994). First a sentence's words activate the rules that
// are anchored to them, and those that lack a word are dropped; then the rest are matched, as they stand and
// as the metarules vary them. The anchors decide only how much work that takes, never what is found.
#pragma once

#include "engine/core/progress.h"
#include "engine/corpus/corpus.h"
#include "engine/corpus/token_run.h"
#include "engine/formats/lists/term_list.h"
#include "engine/terms/lexicalization/rule_set.h"
#include "engine/terms/spotting/variation.h"

namespace syntagma {

struct SpottingOptions {
    QString language = QStringLiteral("en"); ///< Of the corpus.
    VariationSet variations = VariationSet::all();
    QString metaruleFile; ///< Empty for the language's own, if it has one.
    int threads = 0;
};

struct SpottingWork {
    std::int64_t sentences = 0;
    std::int64_t tokens = 0;
    std::int64_t activated = 0; ///< A rule counts once for each sentence that holds its anchor.
    std::int64_t survived = 0;  ///< Those of them that found all their words in the sentence.
    std::int64_t matches = 0;   ///< Without abbreviations, which need no rule to be activated.
    /// Processor time, summed over the threads. Loading the corpus is not in it.
    double filteringSeconds = 0;
    double matchingSeconds = 0;

    SpottingWork& operator+=(const SpottingWork& other);
};

struct TermOccurrence {
    TokenRun place;
    std::int64_t document = 0;
    std::uint32_t term = 0; ///< Its place in the list.
    Id wording = 0;         ///< Of Spotting::wordings.
    Variation variation = Variation::None;
};

struct Spotting {
    std::vector<TermOccurrence> occurrences; ///< By place, then by term.
    Vocabulary wordings;                     ///< The hits as the text has them, on one line.
    SpottingWork work;
    /// What the user should know about results that are poorer than they could be, such as a missing WordNet.
    QStringList warnings;
};

/// A grammar bound to a corpus's lexicon. It refers to the corpus and the rules, and is for their thread.
class TermParser {
public:
    /// The rules are those of rulesOf(list). Raises an Error with the line of a broken metarule.
    TermParser(const Corpus& corpus, const TermList& list, const RuleSet& rules,
               const SpottingOptions& options, Progress& progress);
    ~TermParser();

    /// For each of the rule set's words, the sentences that activate the rules anchored to it: what
    /// LexicalizationOptions::sentenceCounts asks for.
    [[nodiscard]] std::vector<std::int64_t> sentenceCounts(Progress& progress) const;
    /// Nearly the same, from the lexicon's counts and so without reading the corpus.
    [[nodiscard]] std::vector<std::int64_t> estimatedSentenceCounts() const;

    /// Both take an anchor for each rule. The first only counts the work.
    [[nodiscard]] SpottingWork measure(std::span<const Id> anchors, Progress& progress) const;
    [[nodiscard]] Spotting spot(std::span<const Id> anchors, Progress& progress) const;

private:
    struct Parts;
    std::unique_ptr<const Parts> m_parts;
};

} // namespace syntagma
