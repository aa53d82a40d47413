#include "engine/corpus/corpus_tally.h"

#include "engine/core/unicode.h"

#include <QList>

#include <algorithm>

namespace syntagma {
namespace {

struct WordCount {
    Id word = 0;
    Id form = 0; ///< The first that was seen.
    std::int64_t count = 0;
};

/// The words of running text.
std::vector<WordCount> countWords(const Lexicon& lexicon)
{
    std::vector<WordCount> words(lexicon.spellings.size());
    for (const LexiconEntry& entry : lexicon.entries) {
        WordCount& word = words[entry.word];
        if (word.count == 0) {
            word = {entry.word, entry.form};
        }
        word.count += entry.count;
    }
    std::erase_if(words, [](const WordCount& word) { return word.count == 0; });
    return words;
}

bool isPunctuation(const std::string& word)
{
    return std::ranges::none_of(QString::fromStdString(word).toUcs4(),
                                [](char32_t character) { return QChar::isLetterOrNumber(character); });
}

std::vector<RankedWord> rankWords(std::vector<WordCount> words, const Vocabulary& spellings,
                                  const Progress& progress)
{
    constexpr std::size_t stepDivisor = 50; // From the hundredth rank on, each step is two percent.
    std::erase_if(words, [&](const WordCount& word) { return isPunctuation(spellings[word.word]); });
    std::ranges::sort(words, [&](const WordCount& left, const WordCount& right) {
        progress.check();
        return left.count != right.count ? left.count > right.count
                                         : spellings[left.word] < spellings[right.word];
    });
    std::vector<RankedWord> ranks;
    for (std::size_t rank = 0; rank < words.size();) {
        rank = std::min(rank + std::max<std::size_t>(1, rank / stepDivisor), words.size());
        const WordCount& word = words[rank - 1];
        ranks.push_back({static_cast<std::int64_t>(rank), lowerSpelling(spellings[word.form]), word.count});
    }
    return ranks;
}

std::map<std::string, std::int64_t> countTags(const Lexicon& lexicon)
{
    std::map<std::string, std::int64_t> tags;
    for (const LexiconEntry& entry : lexicon.entries) {
        const std::string& tag = lexicon.labels[lexicon.tag(entry)];
        if (entry.count > 0 && !tag.empty()) {
            tags[tag] += entry.count;
        }
    }
    return tags;
}

} // namespace

void CorpusTally::count(const TokenBlock& block, const SentenceRecord& sentence, int times)
{
    CorpusCounts& counts = summary.counts;
    const std::int64_t tokens = std::int64_t{times} * sentence.tokens.size;
    if (!sentence.runningText) {
        counts.otherSentences += times;
        counts.otherTokens += tokens;
        return;
    }
    counts.sentences += times;
    counts.tokens += tokens;
    counts.pairs += std::int64_t{times} * sentence.pairs.size;
    if (sentence.parse.analysis != Analysis::None && !sentence.parse.skipped) {
        counts.fullyParsed += times;
    }
    summary.sentenceLengths[sentence.tokens.size] += times;
    summary.parses[sentence.parse] += times;

    const std::span<const Id> entries = sentence.tokens.of(block.entries);
    for (const Id entry : entries) {
        lexicon.entries[entry].count += times;
    }
    const auto countNormalForm = [&](int token, Id term) {
        if (token >= 0) {
            pairs.addNormalForm(lexicon.entries[entries[token]].word, term, times);
        }
    };
    for (const PairOccurrence& pair : sentence.pairs.of(block.pairs)) {
        pairs.addPair(pair.head, pair.modifier, pair.kind, times);
        countNormalForm(pair.headToken, pair.head);
        countNormalForm(pair.modifierToken, pair.modifier);
    }
}

PairTotals CorpusTally::finish(const Progress& progress)
{
    std::erase_if(summary.parses, [](const auto& parses) { return parses.second == 0; });
    PairTotals totals = pairs.finish();
    progress.check();
    std::vector<WordCount> words = countWords(lexicon);
    summary.counts.types = std::ssize(words);
    summary.counts.distinctPairs = std::ssize(totals.pairs);
    summary.ranks = rankWords(std::move(words), lexicon.spellings, progress);
    summary.tags = countTags(lexicon);
    return totals;
}

} // namespace syntagma
