#include "engine/translation/composition.h"

#include "engine/core/unicode.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>

namespace syntagma::translation {
namespace {

/// What Germanic languages put between the parts of a compound.
constexpr std::array<std::string_view, 7> links = {"", "s", "es", "n", "en", "e", "-"};
constexpr std::size_t shortestPart = 3;

struct Split {
    std::vector<Id> parts;
    double logCounts = 0;

    /// The geometric mean of the counts, less a toll for each part: short frequent words fit anywhere.
    [[nodiscard]] double merit() const
    {
        constexpr double toll = 2;
        const auto size = static_cast<double>(parts.size());
        return logCounts / size - toll * size;
    }
};

std::optional<Id> partNamed(const WordList& words, std::string_view text, bool isLast)
{
    for (const std::string_view link : std::span(links).first(isLast ? 1 : links.size())) {
        if (text.size() < shortestPart + link.size() || !text.ends_with(link)) {
            continue;
        }
        const std::string stem(text.substr(0, text.size() - link.size()));
        // "Schul" of "Schule".
        for (const std::optional<Id> word : {isLast ? words.find(stem) : words.keys.find(stem),
                                             isLast ? std::nullopt : words.keys.find(stem + 'e')}) {
            if (word && !words.isFunctionWord[*word]) {
                return word;
            }
        }
    }
    return std::nullopt;
}

/// Finds the stretches of a text that have a translation of each part, and only function words besides.
class PhraseFinder {
public:
    PhraseFinder(std::span<const std::vector<PartTranslation>> parts, const WordList& words)
        : m_words(words), m_trusts(parts.size()), m_partsOfWord(words.size())
    {
        for (std::size_t part = 0; part < parts.size(); ++part) {
            for (const auto& [key, trust] : parts[part]) {
                if (const std::optional<Id> word = words.keys.find(key);
                    word && !words.isFunctionWord[*word]) {
                    m_partsOfWord[*word] |= 1U << part;
                    m_trusts[part].try_emplace(*word, trust);
                }
            }
        }
    }

    struct Phrase {
        std::int64_t count = 0;
        double trust = 0;
    };

    [[nodiscard]] std::map<std::vector<Id>, Phrase> find(std::span<const Id> text) const
    {
        std::map<std::vector<Id>, Phrase> phrases;
        for (std::size_t start = 0; start < text.size(); ++start) {
            if (text[start] < m_partsOfWord.size() && m_partsOfWord[text[start]] != 0) {
                if (const auto [length, trust] = match(text.subspan(start)); length > 0) {
                    Phrase& phrase = phrases[{&text[start], &text[start] + length}];
                    phrase = {phrase.count + 1, trust};
                }
            }
        }
        return phrases;
    }

private:
    /// The length is 0 where no phrase begins.
    [[nodiscard]] std::pair<std::size_t, double> match(std::span<const Id> text) const
    {
        constexpr int mostFunctionWords = 2;
        constexpr double trustInFunctionWord = 0.6;
        unsigned missing = (1U << m_trusts.size()) - 1;
        double trust = 1;
        int between = 0;
        for (std::size_t length = 0; length < text.size() && text[length] < m_words.size();) {
            const Id word = text[length++];
            if (const unsigned fitting = m_partsOfWord[word] & missing; fitting != 0) {
                const int part = std::countr_zero(fitting);
                trust *= m_trusts[part].at(word);
                missing &= ~(1U << part);
                between = 0;
            } else if (m_words.isFunctionWord[word] && ++between <= mostFunctionWords) {
                trust *= trustInFunctionWord;
            } else {
                break;
            }
            if (missing == 0) {
                return {length, trust};
            }
        }
        return {};
    }

    const WordList& m_words;
    std::vector<std::map<Id, double>> m_trusts;
    std::vector<std::uint8_t> m_partsOfWord; ///< A bit for each.
};

void addJoined(std::span<const std::vector<PartTranslation>> parts, const WordList& words,
               std::vector<Composition>& found)
{
    // "wind energy" keeps its order, and "énergie éolienne" turns it round.
    for (const std::size_t first : {0, 1}) {
        for (const PartTranslation& modifier : parts[first]) {
            for (const PartTranslation& head : parts[1 - first]) {
                for (const std::string_view link : links) {
                    if (const std::optional<Id> word =
                            words.keys.find(modifier.key + std::string(link) + head.key)) {
                        found.push_back(
                            {words.spellings[*word], words.counts[*word], modifier.trust * head.trust});
                    }
                }
            }
        }
    }
}

} // namespace

std::vector<Id> splitCompound(const WordList& words, std::string_view compound)
{
    constexpr std::size_t longestCompound = 80;
    const std::string key = foldedSpelling(compound);
    if (key.size() > longestCompound) {
        return {};
    }
    std::vector<std::optional<Split>> best(key.size() + 1); // Of what lies before each place.
    best.front().emplace();
    for (std::size_t end = shortestPart; end <= key.size(); ++end) {
        for (std::size_t begin = end == key.size() ? 1 : 0; begin + shortestPart <= end; ++begin) {
            const std::optional<Id> part =
                best[begin]
                    ? partNamed(words, std::string_view(key).substr(begin, end - begin), end == key.size())
                    : std::nullopt;
            if (!part || best[begin]->parts.size() == mostParts) {
                continue;
            }
            Split split = *best[begin];
            split.parts.push_back(*part);
            split.logCounts += std::log(words.counts[*part]);
            if (!best[end] || split.merit() > best[end]->merit()) {
                best[end] = std::move(split);
            }
        }
    }
    return best.back().value_or(Split()).parts;
}

std::vector<Composition> compose(std::span<const std::vector<PartTranslation>> parts, const LemmaText& target,
                                 bool joins)
{
    std::vector<Composition> found;
    for (const auto& [words, phrase] : PhraseFinder(parts, target.words).find(target.text)) {
        std::string text;
        for (const Id word : words) {
            text.append(text.empty() ? "" : " ").append(target.words.spellings[word]);
        }
        found.push_back({std::move(text), phrase.count, phrase.trust});
    }
    if (joins && parts.size() == 2) {
        addJoined(parts, target.words, found);
    }
    // One chance meeting of doubtful parts must not look certain, so some weight is left to "none of these".
    constexpr double discount = 0.5;
    double total = 1;
    for (Composition& composition : found) {
        composition.score *= std::sqrt(static_cast<double>(composition.count)) - discount;
        total += composition.score;
    }
    for (Composition& composition : found) {
        composition.score /= total;
    }
    std::ranges::stable_sort(found, std::greater(), &Composition::score);
    return found;
}

} // namespace syntagma::translation
