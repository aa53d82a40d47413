// InvertedIndex::build(): the workers turn blocks into stems, and one thread appends those to the lists.
#include "engine/core/unicode.h"
#include "engine/corpus/block_scan.h"
#include "engine/retrieval/inverted_index.h"
#include "engine/retrieval/stemmer.h"

#include <QObject>

namespace syntagma {
namespace {

constexpr Id noStem = std::numeric_limits<Id>::max();

/// The stems of a corpus's lexicon entries and of its pairs' terms.
struct StemTable {
    Vocabulary stems;
    std::vector<std::string> spellings;
    std::vector<Id> sequences;
    std::vector<Range> ofEntry; ///< In `sequences`.
    std::vector<Id> ofTerm;     ///< The last, which is the head of a hyphenated word; or noStem.
};

StemTable stemTableOf(const Corpus& corpus, const QString& language, Progress& progress)
{
    const Lexicon& lexicon = corpus.lexicon();
    std::vector<std::int64_t> counts(lexicon.spellings.size());
    for (const LexiconEntry& entry : lexicon.entries) {
        counts[entry.word] += entry.count + 1;
    }
    StemTable table;
    Stemmer stemmer(language);
    std::vector<std::int64_t> spellingCounts;
    const auto add = [&](std::string_view text, std::int64_t count) {
        progress.check();
        Range range{.first = static_cast<std::uint32_t>(table.sequences.size())};
        for (StemmedWord& stemmed : stemmer.stems(text)) {
            const Id stem = table.stems.intern(stemmed.stem);
            table.spellings.resize(table.stems.size());
            spellingCounts.resize(table.stems.size(), -1);
            if (count > spellingCounts[stem]) {
                spellingCounts[stem] = count;
                table.spellings[stem] = std::move(stemmed.word);
            }
            table.sequences.push_back(stem);
            ++range.size;
        }
        return range;
    };
    std::vector<Range> ofWord(counts.size());
    for (Id word = 0; word < counts.size(); ++word) {
        ofWord[word] = counts[word] > 0 ? add(lexicon.spellings[word], counts[word]) : Range();
    }
    for (const LexiconEntry& entry : lexicon.entries) {
        table.ofEntry.push_back(ofWord[entry.word]);
    }
    const Vocabulary& terms = corpus.pairCounts().terms();
    for (Id term = 0; term < terms.size(); ++term) {
        const std::optional<Id> word = lexicon.spellings.find(terms[term]);
        const Range range = word && counts[*word] > 0 ? ofWord[*word] : add(foldedSpelling(terms[term]), 0);
        table.ofTerm.push_back(range.size > 0 ? range.of(table.sequences).back() : noStem);
    }
    return table;
}

struct StemmedBlock {
    struct Line {
        Id document = 0;
        Range stems;
        Range pairs;
        std::uint32_t titleSentences = 0; ///< Where it opens its document.
    };
    std::vector<Line> sentences;
    std::vector<Id> stems;
    std::vector<std::pair<Id, Id>> pairs;
};

std::uint32_t titleSentencesOf(std::span<const SentenceRecord> opening)
{
    constexpr std::uint32_t mostTokens = 40;
    std::uint32_t count = 0;
    std::uint32_t tokens = 0;
    for (; count < opening.size() && (count == 0 || !opening[count].opensParagraph); ++count) {
        tokens += opening[count].tokens.size;
        if (tokens > mostTokens) {
            return 0;
        }
    }
    return count;
}

/// Counts each word as a modifier of the one directly after it, as in a query, unless the pairs from `first`
/// on say so already. That covers lists of keywords, and the inner words of a long compound.
void addAdjacentPairs(std::span<const Id> entries, const StemTable& table,
                      std::vector<std::pair<Id, Id>>& pairs, std::size_t first)
{
    const std::size_t parsedCount = pairs.size() - first;
    Id before = noStem;
    for (const Id entry : entries) {
        const std::span<const Id> stems = table.ofEntry[entry].of(table.sequences);
        before = stems.empty() ? noStem : before;
        for (const Id stem : stems) {
            const std::pair adjacent(stem, std::exchange(before, stem));
            if (adjacent.second != noStem &&
                std::ranges::count(std::span(pairs).subspan(first, parsedCount), adjacent) == 0) {
                pairs.push_back(adjacent);
            }
        }
    }
}

StemmedBlock stemBlock(const ScannedBlock& block, const StemTable& table)
{
    const TokenBlock& tokens = block.tokens();
    StemmedBlock stemmed;
    stemmed.stems.reserve(tokens.entries.size());
    std::int64_t number = block.firstSentence();
    for (const SentenceRecord& sentence : tokens.sentences) {
        const auto firstStem = static_cast<std::uint32_t>(stemmed.stems.size());
        const auto firstPair = static_cast<std::uint32_t>(stemmed.pairs.size());
        for (const Id entry : sentence.tokens.of(tokens.entries)) {
            for (const Id stem : table.ofEntry[entry].of(table.sequences)) {
                stemmed.stems.push_back(stem);
            }
        }
        for (const PairOccurrence& pair : sentence.pairs.of(tokens.pairs)) {
            if (table.ofTerm[pair.head] != noStem && table.ofTerm[pair.modifier] != noStem) {
                stemmed.pairs.emplace_back(table.ofTerm[pair.head], table.ofTerm[pair.modifier]);
            }
        }
        if (!table.ofTerm.empty()) {
            addAdjacentPairs(sentence.tokens.of(tokens.entries), table, stemmed.pairs, firstPair);
        }
        stemmed.sentences.push_back(
            {.document = static_cast<Id>(block.documentOf(number++)),
             .stems = {firstStem, static_cast<std::uint32_t>(stemmed.stems.size()) - firstStem},
             .pairs = {firstPair, static_cast<std::uint32_t>(stemmed.pairs.size()) - firstPair}});
    }
    for (const PassageRecord& passage : tokens.passages) {
        if (passage.opensDocument && passage.sentences.size > 0) {
            stemmed.sentences[passage.sentences.first].titleSentences =
                titleSentencesOf(passage.sentences.of(tokens.sentences));
        }
    }
    return stemmed;
}

} // namespace

class InvertedIndex::Builder {
public:
    Builder(Id stems, std::int64_t documents) : m_stems(stems)
    {
        m_index.m_lengths.resize(documents);
        m_index.m_titleSentences.resize(documents);
    }

    void add(const StemmedBlock& block)
    {
        for (const StemmedBlock::Line& sentence : block.sentences) {
            const Id document = sentence.document;
            if (sentence.titleSentences > 0) {
                m_titleLeft = m_index.m_titleSentences[document] = sentence.titleSentences;
            }
            for (const Id stem : sentence.stems.of(block.stems)) {
                m_stems[stem].addOccurrence(document, ++m_position, m_titleLeft > 0);
            }
            for (const auto& [head, modifier] : sentence.pairs.of(block.pairs)) {
                m_stems[head].addModifier(document, modifier);
            }
            m_index.m_lengths[document] += sentence.stems.size;
            m_position += nearDistance;
            m_titleLeft -= m_titleLeft > 0 ? 1 : 0;
        }
    }

    InvertedIndex finish(StemTable table)
    {
        for (Id stem = 0; stem < m_stems.size(); ++stem) {
            GrowingLists lists = std::move(m_stems[stem]);
            lists.closePosting();
            for (const std::string* bytes : std::array<const std::string*, ListCount>{
                     &table.spellings[stem], &lists.documents.bytes(), &lists.positions.bytes(),
                     &lists.modifiers.bytes()}) {
                m_index.m_lists += *bytes;
                m_index.m_listStarts.push_back(m_index.m_lists.size());
            }
        }
        m_index.m_stems = std::move(table.stems);
        m_index.m_bm25 = Bm25(m_index.m_lengths);
        return std::move(m_index);
    }

private:
    struct GrowingLists {
        ByteWriter positions;
        std::uint64_t lastPosition = 0;
        Posting open;
        Id lastDocument = 0;
        ByteWriter documents;
        ByteWriter modifiers;
        Id lastPairDocument = 0;

        void addOccurrence(Id document, std::uint64_t position, bool isInTitle)
        {
            if (document != open.document) {
                closePosting();
                open = {.document = document};
            }
            ++open.count;
            open.inTitle += isInTitle ? 1 : 0;
            positions.number(position - std::exchange(lastPosition, position));
        }

        void addModifier(Id document, Id modifier)
        {
            modifiers.number(document - std::exchange(lastPairDocument, document));
            modifiers.number(modifier);
        }

        void closePosting()
        {
            if (open.count > 0) {
                documents.number(open.document - std::exchange(lastDocument, open.document));
                documents.number(open.count);
                documents.number(open.inTitle);
            }
        }
    };

    InvertedIndex m_index;
    std::vector<GrowingLists> m_stems;
    std::uint64_t m_position = 0;
    std::uint32_t m_titleLeft = 0; ///< Sentences.
};

InvertedIndex InvertedIndex::build(const Corpus& corpus, const QString& language, int threads,
                                   Progress& progress)
{
    const Corpus& whole = corpus.whole();
    progress.report(QObject::tr("Stemming the vocabulary"), 0, 0);
    StemTable table = stemTableOf(whole, language, progress);
    Builder builder(table.stems.size(), whole.extent().documents);
    scanBlocks(
        whole, {.stage = QObject::tr("Indexing"), .threads = threads, .depth = BlockDepth::Pairs}, progress,
        [&table](const ScannedBlock& block) { return stemBlock(block, table); },
        [&builder](const StemmedBlock& block) { builder.add(block); });
    return builder.finish(std::move(table));
}

} // namespace syntagma
