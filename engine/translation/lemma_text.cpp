#include "engine/translation/lemma_text.h"

#include "engine/core/unicode.h"
#include "engine/corpus/block_scan.h"
#include "engine/corpus/encoding.h"
#include "engine/corpus/positional_index.h"
#include "engine/formats/input/scanning.h"
#include "engine/formats/lists/word_list.h"

#include <QLocale>
#include <QObject>

#include <algorithm>
#include <numeric>

namespace syntagma::translation {
namespace {

TextSet functionWordsOf(const QString& language)
{
    const TextSet own = languageWordList("function-words", language);
    TextSet folded;
    for (const std::string& word : own.empty() ? languageWordList("stop-words", language) : own) {
        folded.insert(foldedSpelling(word));
    }
    return folded;
}

bool hasAnyLetter(const std::string& text)
{
    return std::ranges::any_of(text, scanning::isLetter) ||
           (!isAscii(text) && std::ranges::any_of(QString::fromStdString(text).toUcs4(),
                                                  [](char32_t point) { return QChar::isLetter(point); }));
}

const std::string& lemmaOf(const Lexicon& lexicon, const LexiconEntry& entry)
{
    return lexicon.spellings[lexicon.spellings[entry.lemma].empty() ? entry.word : entry.lemma];
}

/// A word while its entries are being added up.
struct WordTally {
    std::uint32_t count = 0;
    std::uint32_t listedCount = 0; ///< Of the forms that are listed as function words.
    const LexiconEntry* commonest = nullptr;
    bool isAttested = false; ///< The lemma is one of its own forms.
};

/// Function words make up some two fifths of a text. The share is kept lower, as a specialised corpus has its
/// own subject among the most frequent words.
void markMostFrequent(WordList& words)
{
    constexpr double share = 0.35;
    constexpr Id mostWords = 100;
    double covered = 0;
    for (Id word = 0; word < std::min(words.size(), mostWords); ++word) {
        covered += words.counts[word];
        words.isFunctionWord[word] = covered < share * static_cast<double>(words.total);
    }
}

/// Fills the list, and returns what each entry is in the text.
std::vector<Id> numberWords(const Lexicon& lexicon, const TextSet& listed, WordList& words,
                            const Progress& progress)
{
    Vocabulary keys;
    std::vector<WordTally> tallies;
    std::vector<Id> wordOfEntry;
    for (const LexiconEntry& entry : lexicon.entries) {
        progress.check();
        const std::string& form = lexicon.spellings[entry.word];
        if (entry.count == 0 || !hasAnyLetter(form)) {
            wordOfEntry.push_back(std::ranges::any_of(form, scanning::isDigit) ? LemmaText::number
                                                                               : LemmaText::mark);
            continue;
        }
        const Id word = wordOfEntry.emplace_back(keys.intern(foldedSpelling(lemmaOf(lexicon, entry))));
        tallies.resize(keys.size());
        WordTally& tally = tallies[word];
        tally.count += entry.count;
        tally.isAttested = tally.isAttested || form == keys[word];
        tally.listedCount += listed.contains(form) ? entry.count : 0;
        tally.commonest =
            tally.commonest == nullptr || entry.count > tally.commonest->count ? &entry : tally.commonest;
    }
    std::vector<Id> order(keys.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&tallies](Id word) { return tallies[word].count; });
    std::vector<Id> ranks(keys.size());
    for (const Id word : order) {
        progress.check();
        const auto& [count, listedCount, commonest, isAttested] = tallies[word];
        ranks[word] = words.keys.intern(keys[word]);
        words.spellings.push_back(isAttested ? lemmaOf(lexicon, *commonest)
                                             : lexicon.spellings[commonest->form]);
        words.counts.push_back(count);
        words.isFunctionWord.push_back(listedCount > count / 2);
        words.total += count;
    }
    for (Id& word : wordOfEntry) {
        word = word < ranks.size() ? ranks[word] : word;
    }
    return wordOfEntry;
}

void noteForms(const Lexicon& lexicon, std::span<const Id> wordOfEntry, WordList& words)
{
    std::vector<std::int64_t> counts;
    for (std::size_t index = 0; index < wordOfEntry.size(); ++index) {
        const LexiconEntry& entry = lexicon.entries[index];
        const Id word = wordOfEntry[index];
        if (word >= words.size() || words.keys[word] == lexicon.spellings[entry.word]) {
            continue;
        }
        const Id form = words.forms.intern(lexicon.spellings[entry.word]);
        counts.resize(words.forms.size());
        words.wordOfForm.resize(words.forms.size());
        if (entry.count > counts[form]) {
            counts[form] = entry.count;
            words.wordOfForm[form] = word;
        }
    }
}

std::vector<bool> findPredicates(const Lexicon& lexicon, std::span<const Id> wordOfEntry, Id wordCount)
{
    std::vector<std::int64_t> balance(wordCount);
    for (std::size_t index = 0; index < wordOfEntry.size(); ++index) {
        const LexiconEntry& entry = lexicon.entries[index];
        const std::string_view tag = lexicon.labels[entry.upos];
        if (wordOfEntry[index] < wordCount) {
            balance[wordOfEntry[index]] +=
                tag == "VERB" || tag == "ADJ" || tag == "ADV" ? entry.count : -entry.count;
        }
    }
    std::vector<bool> isPredicate(wordCount);
    std::transform(balance.begin(), balance.end(), isPredicate.begin(),
                   [](std::int64_t sum) { return sum > 0; });
    return isPredicate;
}

} // namespace

Error absentOrRare(const Corpus& corpus, const QString& word, std::uint32_t leastCount, Progress& progress)
{
    const std::string spelling = word.trimmed().toStdString();
    EntrySet entries = corpus.index(progress).entriesSpelled(spelling, IsLemma);
    entries |= corpus.index(progress).entriesSpelled(spelling, IsForm);
    std::int64_t count = 0;
    entries.forEach([&](Id entry) { count += corpus.lexicon().entries.at(entry).count; });
    const QString tokens = QLocale().toString(corpus.summary().counts.tokens);
    if (count == 0) {
        return Error(QObject::tr("\"%1\" does not occur among the corpus's %2 tokens").arg(word, tokens));
    }
    if (!hasAnyLetter(spelling)) {
        return Error(QObject::tr("\"%1\" has no letter, and only words are compared").arg(word));
    }
    return Error(QObject::tr("\"%1\" is too rare: its count is %2 in %3 tokens, and at least %4 are needed")
                     .arg(word, QLocale().toString(count), tokens, QLocale().toString(leastCount)));
}

std::uint64_t functionWordFingerprint(const QString& language)
{
    std::uint64_t sum = 0;
    for (const std::string& word : functionWordsOf(language)) {
        sum += hashText(word);
    }
    return sum;
}

std::optional<Id> WordList::find(std::string_view spelling) const
{
    const std::string folded = foldedSpelling(spelling);
    if (const std::optional<Id> word = keys.find(folded)) {
        return word;
    }
    const std::optional<Id> form = forms.find(folded);
    return form ? std::optional(wordOfForm[*form]) : std::nullopt;
}

Id WordList::countFrom(std::uint32_t leastCount) const
{
    return static_cast<Id>(std::ranges::upper_bound(counts, leastCount, std::greater()) - counts.begin());
}

WordList WordList::first(Id count) const
{
    WordList list{.spellings = {spellings.begin(), spellings.begin() + count},
                  .counts = {counts.begin(), counts.begin() + count},
                  .isFunctionWord = {isFunctionWord.begin(), isFunctionWord.begin() + count},
                  .total = total};
    for (Id word = 0; word < count; ++word) {
        list.keys.intern(keys[word]);
    }
    for (Id form = 0; form < forms.size(); ++form) {
        if (wordOfForm[form] < count) {
            list.forms.intern(forms[form]);
            list.wordOfForm.push_back(wordOfForm[form]);
        }
    }
    return list;
}

void WordList::write(ByteWriter& writer) const
{
    keys.write(writer);
    for (Id word = 0; word < size(); ++word) {
        writer.text(spellings[word] == keys[word] ? std::string_view() : spellings[word]);
        writeFlags(writer, isFunctionWord[word]);
    }
    writer.column(counts);
    writer.number(total);
    forms.write(writer);
    writer.column(wordOfForm);
}

WordList WordList::read(ByteReader& reader)
{
    WordList list{.keys = Vocabulary::read(reader)};
    for (Id word = 0; word < list.size(); ++word) {
        const std::string_view spelling = reader.text();
        list.spellings.emplace_back(spelling.empty() ? list.keys[word] : spelling);
        list.isFunctionWord.push_back(reader.numberBelow(2) == 1);
    }
    list.counts = reader.column();
    list.total = readCount(reader);
    list.forms = Vocabulary::read(reader);
    list.wordOfForm = reader.column();
    reader.require(list.counts.size() == list.size() && list.wordOfForm.size() == list.forms.size() &&
                   std::ranges::all_of(list.wordOfForm, [&list](Id word) { return word < list.size(); }));
    return list;
}

LemmaText LemmaText::of(const Corpus& corpus, const QString& language, const Work& work)
{
    LemmaText result;
    const TextSet listed = functionWordsOf(language);
    const std::vector<Id> wordOfEntry = numberWords(corpus.lexicon(), listed, result.words, work.progress);
    noteForms(corpus.lexicon(), wordOfEntry, result.words);
    result.isPredicate = findPredicates(corpus.lexicon(), wordOfEntry, result.words.size());
    if (listed.empty()) {
        markMostFrequent(result.words);
    }
    const auto readBlock = [&wordOfEntry](const ScannedBlock& scanned) {
        const TokenBlock& block = scanned.tokens();
        std::vector<Id> text;
        for (const SentenceRecord& sentence : block.sentences) {
            if (!sentence.runningText) {
                continue;
            }
            const PassageRecord& passage = block.passages[sentence.passage];
            const bool opensDocument =
                passage.opensDocument && &sentence == &block.sentences[passage.sentences.first];
            text.push_back(sentence.opensParagraph || opensDocument ? paragraphEnd : sentenceEnd);
            for (const Id entry : sentence.tokens.of(block.entries)) {
                text.push_back(wordOfEntry[entry]);
            }
        }
        return text;
    };
    const CorpusCounts& counts = corpus.summary().counts;
    result.text.reserve(std::min(counts.tokens, corpus.extent().tokens) +
                        std::min(counts.sentences, corpus.extent().sentences));
    scanBlocks(
        corpus,
        {.stage = QObject::tr("Reading the corpus"), .threads = work.threads, .depth = BlockDepth::Entries},
        work.progress, readBlock, [&result](const std::vector<Id>& text) {
            result.text.insert(result.text.end(), text.begin(), text.end());
        });
    return result;
}

std::vector<Id> LemmaText::contentWords(Id end) const
{
    std::vector<std::uint8_t> isContent(words.size() + 1); // The last stands for all that is no word.
    std::ranges::transform(words.isFunctionWord, isContent.begin(), std::logical_not());
    std::vector<Id> content(text.size());
    std::size_t size = 0;
    for (const Id word : text) {
        content[size] = word >= end ? vectors::noWord : word;
        size += isContent[std::min(word, words.size())] + (word >= end ? 1 : 0);
    }
    content.resize(size);
    return content;
}

} // namespace syntagma::translation
