#include "engine/statistics/evidence.h"

#include "engine/core/unicode.h"
#include "engine/corpus/block_scan.h"
#include "engine/corpus/positional_index.h"
#include "engine/statistics/words.h"

#include <QObject>

#include <algorithm>
#include <numeric>
#include <set>

namespace syntagma {
namespace {

/// A criterion in terms of ids. A sentence must pass `sentence`, and have a token or a pair that passes where
/// those are tested: a token of each set.
struct Filter {
    std::function<bool(const SentenceRecord&)> sentence;
    std::vector<EntrySet> entries;
    std::function<bool(const PairOccurrence&)> pair;
    /// Every pair that passes has a term of each of these lists.
    std::vector<std::vector<Id>> pairTerms;

    [[nodiscard]] std::vector<int> marks(const TokenBlock& block, const SentenceRecord& record) const
    {
        std::set<int> tokens;
        for (std::uint32_t token = 0; token < record.tokens.size; ++token) {
            const Id entry = block.entries[record.tokens.first + token];
            if (std::ranges::any_of(entries, [entry](const EntrySet& set) { return set.contains(entry); })) {
                tokens.insert(static_cast<int>(token));
            }
        }
        for (const PairOccurrence& occurrence : record.pairs.of(block.pairs)) {
            if (pair && pair(occurrence)) {
                tokens.insert({occurrence.headToken, occurrence.modifierToken});
            }
        }
        return {tokens.lower_bound(0), tokens.end()};
    }
};

EntrySet entriesWhere(const Corpus& corpus, const std::function<bool(const LexiconEntry&)>& test)
{
    const std::vector<LexiconEntry>& entries = corpus.lexicon().entries;
    EntrySet passed(entries.size());
    for (std::size_t entry = 0; entry < entries.size(); ++entry) {
        if (test(entries[entry])) {
            passed.insert(entry);
        }
    }
    return passed;
}

EntrySet entriesOfLemma(const Corpus& corpus, const QString& spelling)
{
    const Lexicon& lexicon = corpus.lexicon();
    const std::string folded = foldedSpelling(spelling.toStdString());
    const std::optional<Id> word = lexicon.spellings.find(folded);
    std::set<Id> same;
    std::set<Id> others;
    for (const LexiconEntry& entry : lexicon.entries) {
        if (entry.word == word) {
            (foldedSpelling(lexicon.spellings[entry.lemma]) == folded ? same : others).insert(entry.lemma);
        }
    }
    // The lemma itself need not occur as a word.
    const std::optional<Id> exact = lexicon.spellings.find(spelling.toStdString());
    if (exact && std::ranges::count(lexicon.entries, *exact, &LexiconEntry::lemma) > 0) {
        same.insert(*exact);
    }
    const std::set<Id>& lemmas = same.empty() ? others : same;
    return entriesWhere(corpus,
                        [&lemmas](const LexiconEntry& entry) { return lemmas.contains(entry.lemma); });
}

class FilterMaker {
public:
    explicit FilterMaker(const Corpus& corpus) : m_corpus(corpus) {}

    Filter operator()(const criteria::WithPair& wanted) const
    {
        const std::optional<Id> head = term(wanted.head);
        const std::optional<Id> modifier = term(wanted.modifier);
        return {
            .pair =
                [=](const PairOccurrence& pair) { return pair.head == head && pair.modifier == modifier; },
            .pairTerms = {listOf({head}), listOf({modifier})}};
    }

    Filter operator()(const criteria::WithTerm& wanted) const
    {
        const std::optional<Id> id = term(wanted.term);
        return {.pair = [id](const PairOccurrence& pair) { return pair.head == id || pair.modifier == id; },
                .pairTerms = {listOf({id})}};
    }

    Filter operator()(const criteria::WithWord& wanted) const
    {
        const std::optional<Id> word =
            m_corpus.lexicon().spellings.find(foldedSpelling(wanted.word.toStdString()));
        return {.entries = {
                    entriesWhere(m_corpus, [&](const LexiconEntry& entry) { return entry.word == word; })}};
    }

    Filter operator()(const criteria::WithLemmas& wanted) const
    {
        Filter filter;
        for (const QString& lemma : wanted.lemmas) {
            filter.entries.push_back(entriesOfLemma(m_corpus, lemma));
        }
        return filter;
    }

    Filter operator()(const criteria::InCommonContexts& wanted) const
    {
        const auto passes = [pairs = pairsInCommonContexts(wanted)](const PairOccurrence& pair) {
            return pairs.contains({pair.head, pair.modifier});
        };
        Filter filter{.pair = passes, .pairTerms = {listOf({term(wanted.first), term(wanted.second)})}};
        if (!wanted.context.isEmpty()) {
            filter.pairTerms.push_back(listOf({term(wanted.context)}));
        }
        return filter;
    }

    Filter operator()(const criteria::WithTag& wanted) const
    {
        const Lexicon& lexicon = m_corpus.lexicon();
        const std::optional<Id> tag = lexicon.labels.find(wanted.tag.toStdString());
        return {.sentence = &SentenceRecord::runningText,
                .entries = {entriesWhere(
                    m_corpus, [&](const LexiconEntry& entry) { return lexicon.tag(entry) == tag; })}};
    }

    Filter operator()(const criteria::WithLength& wanted) const
    {
        return {.sentence = [wanted](const SentenceRecord& sentence) {
            return sentence.runningText && sentence.tokens.size >= wanted.shortest &&
                   sentence.tokens.size <= wanted.longest;
        }};
    }

    Filter operator()(const criteria::WithParse& wanted) const
    {
        return {.sentence = [wanted](const SentenceRecord& sentence) {
            const auto [analysis, skipped] = sentence.parse;
            return sentence.runningText && wanted.analysis.value_or(analysis) == analysis &&
                   wanted.skipped.value_or(skipped) == skipped;
        }};
    }

    /// A document's sentences are known without a search, and nothing is marked in them.
    Filter operator()(const criteria::InDocument& /*wanted*/) const { return {}; }
    /// These need no search either, and bring their marks.
    Filter operator()(const criteria::AtRuns& /*wanted*/) const { return {}; }

private:
    /// A term from a table is taken at its word, even where findTerm() would prefer another.
    [[nodiscard]] std::optional<Id> term(const QString& text) const
    {
        const std::optional<Id> exact = m_corpus.pairCounts().terms().find(text.toStdString());
        return exact ? exact : findTerm(m_corpus, text);
    }

    /// Those that the corpus has.
    static std::vector<Id> listOf(std::initializer_list<std::optional<Id>> terms)
    {
        std::vector<Id> known;
        for (const std::optional<Id>& term : terms) {
            if (term) {
                known.push_back(*term);
            }
        }
        return known;
    }

    /// As heads and modifiers.
    [[nodiscard]] std::set<std::pair<Id, Id>>
    pairsInCommonContexts(const criteria::InCommonContexts& wanted) const
    {
        const std::optional<Id> first = term(wanted.first);
        const std::optional<Id> second = term(wanted.second);
        if (!first || !second) {
            return {};
        }
        const std::optional<Id> only = term(wanted.context);
        const PairCounts& counts = m_corpus.pairCounts();
        const std::vector<Id> deciding =
            wanted.symmetric ? std::vector{*first, *second} : std::vector{*first};
        const std::vector<Position> positions = comparedPositions(counts, wanted.comparison, deciding);
        std::set<std::pair<Id, Id>> pairs;
        for (const CommonContext& context : commonContexts(counts, *first, *second, positions)) {
            if (!wanted.context.isEmpty() && context.term != only) {
                continue;
            }
            for (const Id word : {*first, *second}) {
                pairs.insert(context.position == Position::Head ? std::pair(word, context.term)
                                                                : std::pair(context.term, word));
            }
        }
        return pairs;
    }

    const Corpus& m_corpus;
};

/// The entries whose words ever stood for one of the terms. Nothing if a term is at times only understood.
std::optional<EntrySet> entriesOfTerms(const Corpus& corpus, const std::vector<Id>& terms)
{
    const PairCounts& counts = corpus.pairCounts();
    BitSet words(corpus.lexicon().spellings.size());
    std::int64_t unexplained = 0;
    for (const Id term : std::set(terms.begin(), terms.end())) {
        unexplained += counts.occurrences(term);
    }
    for (Id word = 0; word < words.size(); ++word) {
        for (const NormalForm& form : counts.normalForms(word)) {
            if (std::ranges::count(terms, form.term) > 0) {
                words.insert(word);
                unexplained -= form.count;
            }
        }
    }
    if (unexplained > 0) {
        return {};
    }
    return entriesWhere(corpus, [&words](const LexiconEntry& entry) { return words.contains(entry.word); });
}

/// The sentences that pass all but the test of pairs, and have the words for it. The index alone tells.
BitSet candidateSentences(const Corpus& corpus, const Filter& filter, Progress& progress)
{
    const PositionalIndex& index = corpus.index(progress);
    const CorpusOutline& outline = index.outline();
    std::vector<EntrySet> needed = filter.entries;
    for (const std::vector<Id>& terms : filter.pairTerms) {
        if (std::optional<EntrySet> entries = entriesOfTerms(corpus, terms)) {
            needed.push_back(std::move(*entries));
        }
    }
    const std::vector<TokenSet> tokens = index.tokensOf(needed, progress);
    BitSet candidates(outline.sentences.size());
    for (const Stretch& stretch : corpus.selection().stretches()) {
        for (std::int64_t number = stretch.begin.sentences; number < stretch.end.sentences; ++number) {
            const TokenNumber begin = outline.sentenceStarts[number];
            const TokenNumber end = outline.sentenceStarts[number + 1];
            const SentenceTraits& traits = outline.sentences[number];
            const auto isThere = [=](const TokenSet& set) {
                return set.anyIn(begin, end);
            };
            if (std::ranges::all_of(tokens, isThere) &&
                (!filter.sentence || filter.sentence({.tokens = {.size = end - begin},
                                                      .parse = traits.parse,
                                                      .runningText = traits.runningText}))) {
                candidates.insert(number);
            }
        }
    }
    return candidates;
}

std::vector<std::int64_t> sentencesWithPair(const Corpus& corpus, const Filter& filter,
                                            const BitSet& candidates, Progress& progress)
{
    const std::vector<Extent>& starts = corpus.summary().blockStarts;
    const auto hasCandidate = [&](std::int64_t block) {
        return candidates.anyIn(starts[block].sentences, starts[block + 1].sentences);
    };
    const auto findInBlock = [&filter](const ScannedBlock& block) {
        std::vector<std::int64_t> numbers;
        std::int64_t number = block.firstSentence();
        for (const SentenceRecord& sentence : block.tokens().sentences) {
            if (std::ranges::any_of(sentence.pairs.of(block.tokens().pairs), std::cref(filter.pair))) {
                numbers.push_back(number);
            }
            ++number;
        }
        return numbers;
    };
    std::vector<std::int64_t> found;
    scanBlocks(
        corpus,
        {.stage = QObject::tr("Finding sentences"), .depth = BlockDepth::Pairs, .selects = hasCandidate},
        progress, findInBlock, [&found](const std::vector<std::int64_t>& numbers) {
            found.insert(found.end(), numbers.begin(), numbers.end());
        });
    return found;
}

std::vector<int> skippedTokens(const Sentence& sentence)
{
    std::vector<int> tokens;
    for (int token = 0; token < sentence.size(); ++token) {
        if (sentence.tokens[token].skipped) {
            tokens.push_back(token);
        }
    }
    return tokens;
}

std::vector<int> tokensOf(std::span<const TokenRun> runs, int sentenceSize)
{
    std::set<int> tokens;
    for (const TokenRun& run : runs) {
        for (int token = run.begin; token < std::min(run.end, sentenceSize); ++token) {
            tokens.insert(token);
        }
    }
    return {tokens.begin(), tokens.end()};
}

} // namespace

criteria::AtRuns::AtRuns(std::vector<TokenRun> runs, Meaning meaning) : m_meaning(meaning)
{
    std::ranges::sort(runs);
    m_runs = std::make_shared<const std::vector<TokenRun>>(std::move(runs));
}

std::span<const TokenRun> criteria::AtRuns::runsIn(std::int64_t first, std::int64_t count) const
{
    return {std::ranges::lower_bound(*m_runs, first, {}, &TokenRun::sentence),
            std::ranges::lower_bound(*m_runs, first + count, {}, &TokenRun::sentence)};
}

std::vector<std::int64_t> findSentences(const Corpus& corpus, const Criterion& criterion, Progress& progress)
{
    std::vector<std::int64_t> found;
    if (const auto* wanted = std::get_if<criteria::InDocument>(&criterion)) {
        const Document document = corpus.document(wanted->document);
        found.resize(std::clamp<std::int64_t>(document.sentences, 0, corpus.extent().sentences));
        std::iota(found.begin(), found.end(), document.firstSentence);
        return found;
    }
    if (const auto* wanted = std::get_if<criteria::AtRuns>(&criterion)) {
        std::ranges::transform(wanted->runs(), std::back_inserter(found), &TokenRun::sentence);
        found.erase(std::unique(found.begin(), found.end()), found.end());
        return found;
    }
    const Filter filter = std::visit(FilterMaker(corpus), criterion);
    const BitSet candidates = candidateSentences(corpus, filter, progress);
    if (filter.pair) {
        return sentencesWithPair(corpus, filter, candidates, progress);
    }
    candidates.forEach([&found](std::uint32_t sentence) { found.push_back(sentence); });
    return found;
}

std::vector<Evidence> showSentences(const Corpus& corpus, const Criterion& criterion,
                                    std::span<const std::int64_t> sentences, Progress& progress)
{
    const Filter filter = std::visit(FilterMaker(corpus), criterion);
    std::vector<Evidence> shown;
    for (const std::int64_t number : sentences) {
        progress.check();
        Evidence& evidence = shown.emplace_back(Evidence{.found = corpus.sentence(number)});
        const auto [block, record] = corpus.locate(number);
        if (const auto* wanted = std::get_if<criteria::AtRuns>(&criterion)) {
            evidence.marks = tokensOf(wanted->runsIn(number), evidence.found.sentence.size());
        } else if (std::holds_alternative<criteria::WithParse>(criterion)) {
            evidence.marks = skippedTokens(evidence.found.sentence);
        } else {
            evidence.marks = filter.marks(block, record);
        }
    }
    return shown;
}

} // namespace syntagma
