#include "engine/translation/clues.h"

#include "engine/core/accents.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace syntagma::translation {
namespace {

constexpr std::size_t shortestStem = 4;

/// 1 less the edits between two folded words, as a share of the longer one. Letters that European languages
/// trade for each other count as one.
float spellingLikeness(std::string_view first, std::string_view second)
{
    const auto levelled = [](std::string_view word) {
        std::string letters = withoutAccents(word);
        std::ranges::replace_if(
            letters, [](char letter) { return letter == 'k' || letter == 'z'; }, 'c');
        std::ranges::replace(letters, 'y', 'i');
        return letters;
    };
    const std::string one = levelled(first);
    const std::string other = levelled(second);
    std::vector<std::size_t> edits(other.size() + 1);
    std::iota(edits.begin(), edits.end(), 0);
    for (const char letter : one) {
        std::size_t diagonal = edits.front()++;
        for (std::size_t index = 1; index < edits.size(); ++index) {
            const std::size_t replaced =
                std::exchange(diagonal, edits[index]) + (letter == other[index - 1] ? 0 : 1);
            edits[index] = std::min({replaced, edits[index] + 1, edits[index - 1] + 1});
        }
    }
    return 1 - static_cast<float>(edits.back()) /
                   static_cast<float>(std::max({one.size(), other.size(), std::size_t{1}}));
}

/// The share of the longer word with which both begin; 0 unless that is a stem's length.
float stemLikeness(std::string_view first, std::string_view second)
{
    const auto shared = static_cast<std::size_t>(std::ranges::mismatch(first, second).in1 - first.begin());
    return shared < shortestStem
               ? 0
               : static_cast<float>(shared) / static_cast<float>(std::max(first.size(), second.size()));
}

bool hasCapital(const WordList& words, Id word)
{
    return words.spellings[word].empty() || words.keys[word].empty() ||
           QString::fromStdString(words.spellings[word]).front().isUpper();
}

/// Where nouns have capitals, those tell the class too. `side` keeps the two languages apart.
std::uint64_t endingOf(const WordList& words, Id word, int side)
{
    constexpr std::size_t length = 2;
    const std::string_view key = words.keys[word];
    return mix(mix(side, hashText(key.substr(key.size() - std::min(length, key.size())))),
               hasCapital(words, word) ? 1 : 0) >>
           16;
}

std::uint64_t bothEndings(std::uint64_t source, std::uint64_t target)
{
    return mix(mix(0, source), target) >> 16;
}

float lengthOf(const vectors::SparseRow& row)
{
    return std::sqrt(std::inner_product(row.values.begin(), row.values.end(), row.values.begin(), 0.0F));
}

float logFrequency(const WordList& words, Id word)
{
    return static_cast<float>(std::log(words.counts[word] / static_cast<double>(words.total)));
}

} // namespace

ClueFinder::ClueFinder(const SpacePair& spaces, const Alignment& alignment, const Seed& seed)
    : m_source(*spaces.source),
      m_target(*spaces.target),
      m_alignment(alignment),
      m_seed(seed),
      m_byTarget(seed.pairs)
{
    std::ranges::stable_sort(m_byTarget, {}, &SeedPair::target);
    for (const auto& [source, target, rank] : seed.pairs) {
        if (rank == 0) {
            m_alphabetical.push_back(source);
        }
        const std::uint64_t own = endingOf(m_source.words, source, 1);
        const std::uint64_t other = endingOf(m_target.words, target, 2);
        for (const std::uint64_t key : {own, other, bothEndings(own, other)}) {
            ++m_endingCounts[key];
        }
    }
    std::ranges::sort(m_alphabetical, {},
                      [this](Id word) -> const std::string& { return m_source.words.keys[word]; });
}

std::vector<Suspect> ClueFinder::suspects(Id word, std::span<const float> cosines, std::size_t count) const
{
    constexpr float frequencyScale = 4;
    constexpr float unremarkableLikeness = 0.4F;
    const WordList& targets = m_target.words;
    const std::string& key = m_source.words.keys[word];
    std::vector<float> scores(targets.size());
    std::ranges::transform(cosines, m_alignment.hubness, scores.begin(),
                           [](float cosine, float hubness) { return 2 * cosine - hubness; });
    const Relatives relatives = relativesOf(word);
    std::vector<Id> words = relatives.headTranslations;
    std::ranges::transform(bestWords(scores, count), std::back_inserter(words), &ScoredWord::word);
    std::ranges::transform(relatives.translations, std::back_inserter(words), &ScoredWord::word);
    if (const std::optional<Id> same = targets.keys.find(key)) {
        words.push_back(*same);
    }
    std::ranges::sort(words);
    words.erase(std::unique(words.begin(), words.end()), words.end());

    std::vector<Suspect> found;
    for (const Id target : words) {
        Suspect& suspect = found.emplace_back(Suspect{target});
        Clues& clues = suspect.clues;
        clues[Presence] = 1;
        clues[Cosine] = cosines[target];
        clues[Hubness] = m_alignment.hubness[target];
        clues[Rivalry] = std::max(0.0F, m_alignment.bestCosine[target] - cosines[target]);
        clues[MoreFrequent] =
            (logFrequency(targets, target) - logFrequency(m_source.words, word)) / frequencyScale;
        clues[FrequencyGap] = clues[MoreFrequent] * clues[MoreFrequent];
        clues[Spelling] = spellingLikeness(key, targets.keys[target]);
        clues[CloseSpelling] = std::max(0.0F, clues[Spelling] - unremarkableLikeness);
        clues[SameSpelling] = key == targets.keys[target] ? 1 : 0;
        clues[Endings] = endingAgreement(word, target);
        clues[Capital] = hasCapital(targets, target) ? 1 : 0;
        clues[FunctionWord] = targets.isFunctionWord[target] != m_source.words.isFunctionWord[word] ? 1 : 0;
        addSeedClues(word, relatives, suspect);
        addContexts(word, suspect);
    }
    return found;
}

ClueFinder::Relatives ClueFinder::relativesOf(Id word) const
{
    constexpr float leastLikeness = 0.5F;
    constexpr std::size_t shortestPrefix = 2;
    const Vocabulary& keys = m_source.words.keys;
    const std::string_view key = keys[word];
    Relatives relatives;
    const std::string_view stem = key.substr(0, std::max(shortestStem, key.size() / 2));
    for (auto other = std::ranges::lower_bound(m_alphabetical, stem, {},
                                               [&keys](Id id) { return std::string_view(keys[id]); });
         other != m_alphabetical.end() && keys[*other].starts_with(stem); ++other) {
        const float likeness = stemLikeness(key, keys[*other]);
        for (const SeedPair& pair : m_seed.translationsOf(*other)) {
            if (*other != word && likeness >= leastLikeness) {
                relatives.translations.push_back({pair.target, likeness});
            }
        }
    }
    for (std::size_t cut = shortestPrefix;
         cut + shortestStem <= key.size() && relatives.headTranslations.empty(); ++cut) {
        if (const std::optional<Id> head = keys.find(key.substr(cut))) {
            std::ranges::transform(m_seed.translationsOf(*head),
                                   std::back_inserter(relatives.headTranslations), &SeedPair::target);
        }
    }
    return relatives;
}

void ClueFinder::addSeedClues(Id word, const Relatives& relatives, Suspect& suspect) const
{
    Clues& clues = suspect.clues;
    float uses = 0;
    for (auto pair = std::ranges::lower_bound(m_byTarget, suspect.word, {}, &SeedPair::target);
         pair != m_byTarget.end() && pair->target == suspect.word; ++pair) {
        if (pair->source != word) {
            ++uses;
            clues[SeedSynonym] = std::max(clues[SeedSynonym], m_source.cosine(word, pair->source));
        }
    }
    clues[InSeed] = std::log1p(uses) / 2;
    const Vocabulary& keys = m_target.words.keys;
    for (const auto& [translation, likeness] : relatives.translations) {
        float& clue = clues[translation == suspect.word ? RelativeWord : RelativeStem];
        clue = std::max(clue, likeness * (translation == suspect.word
                                              ? 1
                                              : stemLikeness(keys[translation], keys[suspect.word])));
    }
    clues[CompoundHead] = std::ranges::count(relatives.headTranslations, suspect.word) > 0 ? 1 : 0;
}

void ClueFinder::addContexts(Id word, Suspect& suspect) const
{
    const vectors::SparseRow own = m_source.contexts[word];
    const vectors::SparseRow other = m_target.contexts[suspect.word];
    float shared = 0;
    for (std::size_t cell = 0; cell < own.size(); ++cell) {
        SharedContext best{own.columns[cell]};
        for (const SeedPair& pair : m_seed.translationsOf(best.source)) {
            const float share = own.values[cell] * other.at(pair.target);
            best = share > best.share && best.source != word ? SharedContext{pair.source, pair.target, share}
                                                             : best;
        }
        if (best.share > 0) {
            best.share /= lengthOf(own) * lengthOf(other);
            shared += best.share;
            suspect.contexts.push_back(best);
        }
    }
    suspect.clues[Contexts] = std::sqrt(shared);
    std::ranges::stable_sort(suspect.contexts, std::greater(), &SharedContext::share);
    suspect.contexts.resize(std::min(suspect.contexts.size(), Ranker::mostContexts));
}

float ClueFinder::endingAgreement(Id source, Id target) const
{
    constexpr float prior = 2;
    const auto countOf = [this](std::uint64_t key) {
        const auto found = m_endingCounts.find(key);
        return found == m_endingCounts.end() ? 0 : found->second;
    };
    const std::uint64_t own = endingOf(m_source.words, source, 1);
    const std::uint64_t other = endingOf(m_target.words, target, 2);
    const float expected = countOf(own) * countOf(other) / static_cast<float>(m_seed.pairs.size() + 1);
    return std::log((countOf(bothEndings(own, other)) + prior) / (expected + prior)) / 2;
}

} // namespace syntagma::translation
