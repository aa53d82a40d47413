// The sentences behind a figure. findSentences() gives all their numbers, and so the true total;
// showSentences() then loads a page of them with the tokens to mark.
#pragma once

#include "engine/core/progress.h"
#include "engine/corpus/token_run.h"
#include "engine/statistics/similarity.h"

#include <QStringList>

#include <variant>

namespace syntagma {

/// Terms are given as the tables show them, or as findTerm() understands them.
namespace criteria {

struct WithPair {
    QString head;
    QString modifier;
};
/// In any pair.
struct WithTerm {
    QString term;
};
/// A token spelled so, whatever its case; also outside running text.
struct WithWord {
    QString word;
};
/// With each of these lemmas, whatever their case. A word that is no lemma stands for those that it has.
struct WithLemmas {
    QStringList lemmas;
};
/// With a pair of either word and one of their common contexts.
struct InCommonContexts {
    QString first;
    QString second;
    Comparison comparison = Comparison::Automatic;
    QString context; ///< Only this one; empty for all.
    /// Both words decide an automatic comparison, as in a matrix. Otherwise the first does, as for its
    /// similar words.
    bool symmetric = false;
};
/// The next three select in running text, as the summary counts.
struct WithTag {
    QString tag;
};
/// In tokens, both ends included.
struct WithLength {
    std::int64_t shortest = 0;
    std::int64_t longest = 0;
};
/// What is left out does not matter.
struct WithParse {
    std::optional<Analysis> analysis;
    std::optional<bool> skipped;
};
struct InDocument {
    std::int64_t document = 0;
};
/// Occurrences that are known already, such as a term's. Copies share them.
class AtRuns {
public:
    /// An occurrence of two words apart is several runs.
    enum class Meaning { Occurrences, Parts };

    /// In any order.
    explicit AtRuns(std::vector<TokenRun> runs, Meaning meaning = Meaning::Occurrences);

    [[nodiscard]] Meaning meaning() const { return m_meaning; }

    /// Ascending.
    [[nodiscard]] std::span<const TokenRun> runs() const { return *m_runs; }
    /// Those in `count` sentences from `first` on.
    [[nodiscard]] std::span<const TokenRun> runsIn(std::int64_t first, std::int64_t count = 1) const;

private:
    std::shared_ptr<const std::vector<TokenRun>> m_runs;
    Meaning m_meaning;
};

} // namespace criteria

using Criterion =
    std::variant<criteria::WithPair, criteria::WithTerm, criteria::WithWord, criteria::WithLemmas,
                 criteria::InCommonContexts, criteria::WithTag, criteria::WithLength, criteria::WithParse,
                 criteria::InDocument, criteria::AtRuns>;

struct Evidence {
    CorpusSentence found;
    /// The tokens that meet the criterion, ascending; for WithParse, the skipped ones.
    std::vector<int> marks;
};

/// In the order of the corpus.
std::vector<std::int64_t> findSentences(const Corpus& corpus, const Criterion& criterion, Progress& progress);
std::vector<Evidence> showSentences(const Corpus& corpus, const Criterion& criterion,
                                    std::span<const std::int64_t> sentences, Progress& progress);

} // namespace syntagma
