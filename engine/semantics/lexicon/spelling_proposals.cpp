#include "engine/semantics/lexicon/spelling_proposals.h"

#include "engine/semantics/lexicon/spelling_distance.h"
#include "engine/semantics/lexicon/word_contexts.h"

#include <QObject>

#include <algorithm>
#include <cmath>

namespace syntagma::semantics {
namespace {

constexpr double leastScore = 0.3;
// The part of the doubt that a shared neighbour removes.
constexpr double strongNeighbour = 0.5;
constexpr double weakNeighbour = 0.4;

bool isOfPlainLetters(std::string_view word)
{
    return !word.empty() &&
           std::ranges::all_of(word, [](char letter) { return letter >= 'a' && letter <= 'z'; });
}

std::string_view withoutStop(std::string_view word)
{
    return word.ends_with('.') ? word.substr(0, word.size() - 1) : word;
}

bool isStrange(const CoveredWord& word)
{
    return word.coverage == Coverage::Unknown || word.coverage == Coverage::Name;
}

bool isAcronym(const CoveredWord& word)
{
    return 2 * word.inCapitals > word.count;
}

/// WordNet has "TRF", a hormone, but "trf" is more likely to be short for something.
bool onlyLooksListed(const CoveredWord& word)
{
    constexpr std::size_t shortestWord = 3;
    if (word.coverage != Coverage::WordNet || word.capitalized > 0 || word.word.size() < shortestWord ||
        word.word.find_first_of("aeiouy") != std::string::npos) {
        return false;
    }
    const wordnet::Database& wordNet = *wordnet::Database::shared();
    const std::span<const wordnet::SenseId> senses = wordNet.senses(word.word, WordClass::Noun);
    return !senses.empty() && std::ranges::all_of(senses, [&](wordnet::SenseId sense) {
        return wordNet.sense(sense).capitals == wordnet::Capitals::Always;
    });
}

/// An acronym that WordNet has may mean something else here: "LM" is no lumen.
bool isDoubtful(const CoveredWord& word)
{
    constexpr std::size_t longestWord = 40;
    const bool isListed = word.coverage == Coverage::WordNet || word.coverage == Coverage::Inflection;
    return (isStrange(word) || onlyLooksListed(word) || (isListed && isAcronym(word))) &&
           word.word.size() <= longestWord && isOfPlainLetters(withoutStop(word.word));
}

bool areSynonyms(std::string_view first, std::string_view second)
{
    const wordnet::Database& wordNet = *wordnet::Database::shared();
    const auto synsetOf = [&](wordnet::SenseId sense) {
        return wordNet.sense(sense).synset;
    };
    const std::span<const wordnet::SenseId> senses = wordNet.senses(first, WordClass::Noun);
    return std::ranges::find_first_of(senses, wordNet.senses(second, WordClass::Noun), {}, synsetOf,
                                      synsetOf) != senses.end();
}

class SpellingSearch {
public:
    SpellingSearch(std::span<const CoveredWord> vocabulary, const WordContexts& contexts)
        : m_contexts(contexts)
    {
        for (const CoveredWord& word : vocabulary) {
            const bool isRespelt =
                word.coverage == Coverage::Misspelling || word.coverage == Coverage::Abbreviation;
            m_words[word.word] = &word;
            if (isOfPlainLetters(word.word) && !isRespelt && word.coverage != Coverage::FunctionWord) {
                m_byInitial[word.word.front() - 'a'].push_back({lettersIn(word.word), &word});
            }
        }
    }

    /// From now on, the word also counts as its proposed meaning where it is a neighbour.
    void assume(const DomainEntry& entry) { m_assumed[entry.word] = entry.meanings.front(); }

    [[nodiscard]] bool hasAssumedNeighbour(const CoveredWord& word) const
    {
        return std::ranges::any_of(
            m_contexts.neighbours(word.word),
            [this](const WordContexts::Neighbour& neighbour) { return m_assumed.contains(neighbour.word); });
    }

    /// All that the word may stand for.
    std::vector<Proposal> proposals(const CoveredWord& word)
    {
        m_word = &word;
        m_found.clear();
        const std::string_view letters = withoutStop(word.word);
        if (isAcronym(word) || word.capitalized == 0) {
            addInitials();
        }
        if (isStrange(word) && letters == word.word && !isDerived(letters)) {
            addCorrections();
            addSplits();
        }
        if (isStrange(word) || onlyLooksListed(word)) {
            addExpansions(letters);
        }
        return std::move(m_found);
    }

private:
    struct Listed {
        std::uint32_t letters = 0;
        const CoveredWord* word = nullptr;
    };

    static std::uint32_t lettersIn(std::string_view word)
    {
        std::uint32_t letters = 0;
        std::ranges::for_each(word, [&letters](char letter) { letters |= 1U << (letter - 'a'); });
        return letters;
    }

    [[nodiscard]] const CoveredWord* find(std::string_view spelling) const
    {
        const auto found = m_words.find(spelling);
        return found == m_words.end() ? nullptr : found->second;
    }

    [[nodiscard]] bool isContentWord(std::string_view spelling) const
    {
        const CoveredWord* word = find(spelling);
        return word != nullptr && word->coverage != Coverage::FunctionWord;
    }

    [[nodiscard]] bool isName() const { return 2 * m_word->capitalized > m_word->count; }

    [[nodiscard]] bool isInWordNet(std::string_view form) const
    {
        return std::ranges::any_of(
            std::array{WordClass::Noun, WordClass::Verb, WordClass::Adjective, WordClass::Adverb},
            [&](WordClass wordClass) { return !m_wordNet.lemmas(form, wordClass).empty(); });
    }

    /// A word that no dictionary has may still be well made: "rewelded", "crimper".
    [[nodiscard]] bool isDerived(std::string_view word) const
    {
        constexpr std::size_t shortestStem = 4;
        const auto isStem = [&](std::string_view stem, WordClass wordClass) {
            return stem.size() >= shortestStem && !m_wordNet.lemmas(stem, wordClass).empty();
        };
        for (const std::string_view prefix :
             {"re", "un", "de", "pre", "sub", "non", "semi", "anti", "multi"}) {
            for (const WordClass wordClass : {WordClass::Noun, WordClass::Verb, WordClass::Adjective}) {
                if (word.starts_with(prefix) && isStem(word.substr(prefix.size()), wordClass)) {
                    return true;
                }
            }
        }
        return std::ranges::any_of(
            std::array<std::string_view, 2>{"er", "ers"}, [&](std::string_view suffix) {
                return word.ends_with(suffix) &&
                       isStem(std::string(word.substr(0, word.size() - suffix.size())) + "ed",
                              WordClass::Verb);
            });
    }

    /// `prior` is the score without support from the neighbours, each of which removes a part of the doubt.
    void add(DomainEntry::Kind kind, std::string_view meaning, double prior, double weightOfNeighbour)
    {
        constexpr double weightOfFunctionWord = 0.15;
        Proposal proposal{{.kind = kind, .word = m_word->word, .meanings = {std::string(meaning)}},
                          m_word->count};
        const std::string_view first = meaning.substr(0, meaning.find('_'));
        const std::string_view last = meaning.substr(meaning.rfind('_') + 1);
        const std::span<const WordContexts::Neighbour> neighbours = m_contexts.neighbours(m_word->word);
        double support = 0;
        for (const auto& [spelling, follows] : neighbours) {
            const auto assumed = m_assumed.find(spelling);
            const std::string_view neighbour = assumed == m_assumed.end() ? spelling : assumed->second;
            if (find(neighbour) != nullptr && (follows ? m_contexts.areAdjacent(last, neighbour)
                                                       : m_contexts.areAdjacent(neighbour, first))) {
                support += isContentWord(neighbour) ? 1 : weightOfFunctionWord;
                proposal.contexts.push_back(follows ? "~ " + std::string(neighbour)
                                                    : std::string(neighbour) + " ~");
            }
        }
        // A word with many neighbours shares some by chance.
        support /= std::sqrt(std::max(1.0, static_cast<double>(neighbours.size()) / 2));
        proposal.score = 1 - (1 - prior) * std::pow(1 - weightOfNeighbour, support);
        m_found.push_back(std::move(proposal));
    }

    /// From 0.6 for a word that occurs once, towards 1.
    static double familiarity(std::int64_t count) { return 1 - 0.4 / std::sqrt(static_cast<double>(count)); }

    void addCorrections()
    {
        constexpr std::size_t shortestWord = 4;
        constexpr double safeLength = 8;
        constexpr double ofWord = 0.9;
        constexpr double ofName = 0.35;
        constexpr double ofWordNet = 0.5;
        constexpr double usualSlip = 0.8;
        const std::string& word = m_word->word;
        if (word.size() < shortestWord || (word.size() == shortestWord && isName())) {
            return;
        }
        const double length = std::min(1.0, static_cast<double>(word.size()) / safeLength);
        forEachCorrection(word, [&](std::string_view spelling, double likelihood) {
            const CoveredWord* right = find(spelling);
            if (right == nullptr && !isName() && likelihood >= usualSlip &&
                likelihood * length * ofWordNet >= leastScore && isInWordNet(spelling)) {
                add(DomainEntry::Kind::Misspelling, spelling, likelihood * length * ofWordNet, 0);
            }
            // An error is rarer than the right word, and a name and its plural are both right.
            if (right == nullptr || right->count < (isStrange(*right) ? 2 * m_word->count : m_word->count) ||
                right->coverage == Coverage::Misspelling || !right->runs.empty() ||
                right->word == word + 's' || right->word + 's' == word) {
                return;
            }
            const double prior = likelihood * length * familiarity(right->count);
            add(DomainEntry::Kind::Misspelling, spelling,
                prior * (isName() || isStrange(*right) ? ofName : ofWord), strongNeighbour * length);
        });
    }

    /// Two words that lost their space, and elsewhere have it.
    void addSplits()
    {
        constexpr std::size_t shortestPart = 2;
        constexpr double lostSpace = 0.4;
        const std::string_view word = m_word->word;
        for (std::size_t at = shortestPart; at + shortestPart <= word.size() && !isName(); ++at) {
            const CoveredWord* first = find(word.substr(0, at));
            const CoveredWord* second = find(word.substr(at));
            if (first != nullptr && second != nullptr && m_contexts.areAdjacent(first->word, second->word)) {
                add(DomainEntry::Kind::Misspelling, first->word + '_' + second->word, lostSpace,
                    weakNeighbour);
            }
        }
    }

    void addExpansions(std::string_view letters)
    {
        constexpr std::size_t longestAbbreviation = 7;
        if (letters.size() < 2 || letters.size() > longestAbbreviation) {
            return;
        }
        // How much it looks like an abbreviation. Capitals are more often initials.
        const bool isMarked = letters != m_word->word || (!hasVowelAfterFirstLetter(letters) && !isName());
        constexpr double marked = 0.9;
        constexpr double plain = 0.35;
        constexpr double inCapitals = 0.25;
        constexpr double asName = 0.05;
        const double unmarked = isName() ? asName : plain;
        const double look = isAcronym(*m_word) ? inCapitals : (isMarked ? marked : unmarked);
        const std::uint32_t own = lettersIn(letters);
        for (const auto& [has, full] : m_byInitial[letters.front() - 'a']) {
            const double likelihood = (own & ~has) == 0 ? abbreviationLikelihood(letters, full->word) : 0;
            if (likelihood > 0 && !isStrange(*full)) {
                add(DomainEntry::Kind::Abbreviation, full->word, look * likelihood * familiarity(full->count),
                    likelihood * std::min(strongNeighbour, 2 * look));
            }
        }
    }

    void addInitials()
    {
        constexpr double defined = 0.95;
        constexpr double chanceOfLetter = 0.6;
        for (const WordContexts::Phrase& phrase : m_contexts.phrasesWithInitials(m_word->word)) {
            const double beyondChance =
                1 - std::pow(chanceOfLetter, static_cast<double>(m_word->word.size()) - 1);
            if (!areSynonyms(m_word->word, phrase.words)) {
                add(DomainEntry::Kind::Abbreviation, phrase.words,
                    phrase.isDefinition ? defined : beyondChance * familiarity(phrase.count), weakNeighbour);
            }
        }
    }

    const WordContexts& m_contexts;
    const wordnet::Database& m_wordNet = *wordnet::Database::shared();
    tsl::robin_map<std::string_view, const CoveredWord*> m_words;
    std::array<std::vector<Listed>, 'z' - 'a' + 1> m_byInitial;
    const CoveredWord* m_word = nullptr; ///< The one in question.
    std::vector<Proposal> m_found;
    TextMap<std::string> m_assumed;
};

bool isBetterProposal(const Proposal& first, const Proposal& second)
{
    return std::tie(second.score, first.entry.word, first.entry.meanings) <
           std::tie(first.score, second.entry.word, second.entry.meanings);
}

Proposal bestOf(std::vector<Proposal> proposals)
{
    constexpr std::size_t mostRivals = 3;
    std::ranges::sort(proposals, isBetterProposal);
    Proposal best = proposals.empty() ? Proposal() : proposals.front();
    for (const Proposal& other : proposals) {
        const std::string& meaning = other.entry.meanings.front();
        if (best.rivals.size() < mostRivals && 2 * other.score > best.score &&
            meaning != best.entry.meanings.front() && std::ranges::count(best.rivals, meaning) == 0) {
            best.rivals.push_back(meaning);
        }
    }
    return best;
}

QString listOf(std::span<const std::string> words)
{
    constexpr std::size_t mostListed = 4;
    QStringList list;
    std::ranges::transform(words.first(std::min(words.size(), mostListed)), std::back_inserter(list),
                           shownSpelling);
    return list.join(", ");
}

} // namespace

std::vector<Proposal> proposeSpellings(const Corpus& corpus, std::span<const CoveredWord> vocabulary,
                                       const DomainLexicon& domain, int threads, Progress& progress)
{
    std::vector<const CoveredWord*> doubtful;
    TextSet watched;
    for (const CoveredWord& word : vocabulary) {
        if (isDoubtful(word)) {
            doubtful.push_back(&word);
            watched.insert(word.word);
        }
    }
    const WordContexts contexts(corpus, watched, threads, progress);
    SpellingSearch search(vocabulary, contexts);
    const QString stage = QObject::tr("Comparing spellings");
    std::vector<Proposal> proposals(doubtful.size());
    for (std::size_t at = 0; at < doubtful.size(); ++at) {
        progress.report(stage, static_cast<std::int64_t>(at), std::ssize(doubtful));
        proposals[at] = bestOf(search.proposals(*doubtful[at]));
    }
    // In "trf crcl", each guess supports the other.
    const auto isWeak = [](const Proposal& proposal) {
        return proposal.score < leastScore;
    };
    for (const Proposal& proposal : proposals) {
        if (!isWeak(proposal)) {
            search.assume(proposal.entry);
        }
    }
    for (std::size_t at = 0; at < doubtful.size(); ++at) {
        progress.check();
        if (search.hasAssumedNeighbour(*doubtful[at])) {
            proposals[at] =
                std::min(proposals[at], bestOf(search.proposals(*doubtful[at])), isBetterProposal);
        }
    }
    std::erase_if(proposals, isWeak);
    std::ranges::sort(proposals, isBetterProposal);
    return undecidedProposals(std::move(proposals), domain);
}

std::vector<Proposal> undecidedProposals(std::vector<Proposal> proposals, const DomainLexicon& domain)
{
    TextSet decided;
    for (const DomainEntry& entry : domain.entries) {
        if (entry.kind != DomainEntry::Kind::Prefix) {
            decided.insert(entry.word);
        }
    }
    std::erase_if(proposals, [&](const Proposal& proposal) { return decided.contains(proposal.entry.word); });
    return proposals;
}

Table proposalTable(std::span<const Proposal> proposals)
{
    Table table{
        .columns = {
            {"kind", QObject::tr("Kind")},
            {"word", QObject::tr("Word")},
            {"meaning", QObject::tr("Stands for")},
            {"count", QObject::tr("Count")},
            {"score", QObject::tr("Score"),
             QObject::tr(
                 "From 0 to 1: how usual the slip or shortening is, and how many neighbours the two share.")},
            {"contexts", QObject::tr("Shared neighbours")},
            {"rivals", QObject::tr("Alternatives")}}};
    for (const Proposal& proposal : proposals) {
        const DomainEntry& entry = proposal.entry;
        table.rows.push_back({shownSpelling(kindName(entry.kind)), shownSpelling(entry.word),
                              listOf(entry.meanings), proposal.count, proposal.score,
                              listOf(proposal.contexts), listOf(proposal.rivals)});
    }
    return table;
}

} // namespace syntagma::semantics
