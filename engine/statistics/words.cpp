#include "engine/statistics/words.h"

#include "engine/core/error.h"
#include "engine/core/unicode.h"

#include <QLocale>
#include <QObject>

#include <algorithm>
#include <set>

namespace syntagma {
namespace {

/// The evidence for each term that a word may stand for.
class Votes {
public:
    explicit Votes(const Corpus& corpus) : m_lexicon(corpus.lexicon()), m_counts(corpus.pairCounts()) {}

    /// A spelling speaks for the terms that it stood for in the text, and for the term that is spelled so.
    void addSpelling(std::string_view spelling)
    {
        if (const std::optional<Id> word = m_lexicon.spellings.find(foldedSpelling(spelling))) {
            for (const NormalForm& form : m_counts.normalForms(*word)) {
                m_votes[form.term] += form.count;
            }
        }
        const std::optional<Id> term = m_counts.terms().find(lowerSpelling(spelling));
        if (term && m_counts.occurrences(*term) > 0) {
            m_votes[*term] = std::max(m_votes[*term], m_counts.occurrences(*term));
        }
    }

    [[nodiscard]] std::optional<Id> winner() const
    {
        const auto best = std::ranges::max_element(m_votes, {}, [](const auto& vote) { return vote.second; });
        return best == m_votes.end() ? std::nullopt : std::optional(best->first);
    }

private:
    const Lexicon& m_lexicon;
    const PairCounts& m_counts;
    std::map<Id, std::int64_t> m_votes;
};

/// The lemmas of a word, and the words that have it as their lemma.
std::set<Id> relatedSpellings(const Lexicon& lexicon, Id word)
{
    std::set<Id> related;
    for (const LexiconEntry& entry : lexicon.entries) {
        if (entry.word == word) {
            related.insert(entry.lemma);
        } else if (entry.lemma == word) {
            related.insert(entry.word);
        }
    }
    return related;
}

std::int64_t frequency(const Lexicon& lexicon, const QString& text)
{
    const std::optional<Id> word = lexicon.spellings.find(foldedSpelling(text.toStdString()));
    std::int64_t count = 0;
    for (const LexiconEntry& entry : lexicon.entries) {
        if (entry.word == word || entry.lemma == word) {
            count += entry.count;
        }
    }
    return count;
}

} // namespace

std::optional<Id> findTerm(const Corpus& corpus, const QString& word)
{
    const std::string typed = word.trimmed().toStdString();
    if (typed.empty()) {
        return {};
    }
    Votes votes(corpus);
    votes.addSpelling(typed);
    const Lexicon& lexicon = corpus.lexicon();
    const std::optional<Id> spelling = lexicon.spellings.find(foldedSpelling(typed));
    if (!votes.winner() && spelling) {
        for (const Id related : relatedSpellings(lexicon, *spelling)) {
            votes.addSpelling(lexicon.spellings[related]);
        }
    }
    return votes.winner();
}

Id requireTerm(const Corpus& corpus, const QString& word)
{
    if (const std::optional<Id> term = findTerm(corpus, word)) {
        return *term;
    }
    const CorpusCounts& counts = corpus.summary().counts;
    if (counts.pairs == 0) {
        throw Error(
            QObject::tr("the corpus has no pairs in its %1 tokens. Pairs come from parsed text: import "
                        "English with a parser, or any language as CoNLL-U with trees")
                .arg(counts.tokens));
    }
    const std::int64_t count = frequency(corpus.lexicon(), word.trimmed());
    if (count == 0) {
        throw Error(QObject::tr("\"%1\" does not occur in the corpus's %2 tokens of running text")
                        .arg(word, QLocale().toString(counts.tokens)));
    }
    throw Error(QObject::tr("\"%1\" has a frequency of %2, but is in none of the corpus's %3 pairs")
                    .arg(word, QLocale().toString(count), QLocale().toString(counts.pairs)));
}

QString termText(const Corpus& corpus, Id term)
{
    return QString::fromStdString(corpus.pairCounts().terms()[term]);
}

QStringList completeWord(const Corpus& corpus, const QString& prefix, int limit)
{
    const PairCounts& counts = corpus.pairCounts();
    const Vocabulary& terms = counts.terms();
    const std::string opening = lowerSpelling(prefix.trimmed().toStdString());
    std::vector<Id> found;
    for (Id term = 0; term < terms.size(); ++term) {
        if (terms[term].starts_with(opening) && counts.occurrences(term) > 0) {
            found.push_back(term);
        }
    }
    const auto last = found.begin() + std::clamp<std::ptrdiff_t>(limit, 0, std::ssize(found));
    std::partial_sort(found.begin(), last, found.end(), [&](Id left, Id right) {
        const std::int64_t lead = counts.occurrences(left) - counts.occurrences(right);
        return lead != 0 ? lead > 0 : terms[left] < terms[right];
    });
    QStringList words;
    std::for_each(found.begin(), last, [&](Id term) { words.append(termText(corpus, term)); });
    return words;
}

QString mostFrequentNoun(const Corpus& corpus)
{
    const Lexicon& lexicon = corpus.lexicon();
    const PairCounts& counts = corpus.pairCounts();
    std::vector<std::int64_t> frequencies(counts.terms().size());
    for (const LexiconEntry& entry : lexicon.entries) {
        const std::span<const NormalForm> forms = counts.normalForms(entry.word);
        if (lexicon.labels[entry.upos] == "NOUN" && !forms.empty()) {
            frequencies[std::ranges::max_element(forms, {}, &NormalForm::count)->term] += entry.count;
        }
    }
    const auto best = std::ranges::max_element(frequencies);
    if (best == frequencies.end() || *best == 0) {
        return {};
    }
    return termText(corpus, static_cast<Id>(best - frequencies.begin()));
}

QString frequentWord(const Corpus& corpus)
{
    constexpr qsizetype shortest = 7;
    const std::vector<RankedWord>& ranks = corpus.summary().ranks;
    const auto found = std::ranges::find_if(ranks, [](const RankedWord& ranked) {
        const QString word = QString::fromStdString(ranked.word);
        return word.size() >= shortest &&
               std::ranges::all_of(word, [](QChar unit) { return unit.isLetter(); });
    });
    if (found != ranks.end()) {
        return QString::fromStdString(found->word);
    }
    return ranks.empty() ? QStringLiteral("*") : QString::fromStdString(ranks.front().word);
}

} // namespace syntagma
