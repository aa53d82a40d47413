#include "engine/retrieval/ranking.h"

#include "engine/core/progress.h"
#include "engine/formats/input/scanning.h"

#include <algorithm>
#include <bit>
#include <charconv>

namespace syntagma {
namespace {

void appendRunField(std::string& out, std::string_view text)
{
    for (const char byte : text) {
        out += scanning::isSpace(byte) ? '_' : byte;
    }
    out += ' ';
}

template <typename Number>
void appendRunNumber(std::string& out, Number number)
{
    std::array<char, 32> digits{};
    out.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
    out += ' ';
}

} // namespace

Ranking bestDocuments(std::span<const float> scores, std::size_t depth)
{
    // Positive floats are ordered as their bits are, so one integer holds both keys of the sort.
    constexpr int half = 32;
    std::vector<std::uint64_t> keys(scores.size());
    std::size_t count = 0;
    for (Id document = 0; document < scores.size(); ++document) {
        keys[count] = std::uint64_t{~std::bit_cast<std::uint32_t>(scores[document])} << half | document;
        count += scores[document] > 0 ? 1 : 0;
    }
    keys.resize(count);
    if (depth < count) {
        std::ranges::nth_element(keys, keys.begin() + static_cast<std::ptrdiff_t>(depth));
        keys.resize(depth);
    }
    std::ranges::sort(keys);
    Ranking ranking;
    ranking.reserve(keys.size());
    for (const std::uint64_t key : keys) {
        ranking.push_back({static_cast<Id>(key), scores[static_cast<Id>(key)]});
    }
    return ranking;
}

std::vector<std::string> documentNames(const Corpus& corpus, const Progress& progress)
{
    constexpr std::int64_t pageSize = 4096;
    std::vector<std::string> names(corpus.extent().documents);
    for (std::int64_t first = 0; first < corpus.extent().documents; first += pageSize) {
        progress.check();
        for (Document& document : corpus.source().documents(first, pageSize)) {
            names.at(document.number) = std::move(document.heading.name);
        }
    }
    return names;
}

void appendTrecRun(std::string& out, std::string_view topic, const Ranking& ranking,
                   std::span<const std::string> names, std::string_view tag)
{
    int rank = 0;
    for (const auto& [document, score] : ranking) {
        appendRunField(out, topic);
        out += "Q0 ";
        appendRunField(out, names[document]);
        appendRunNumber(out, ++rank);
        appendRunNumber(out, score);
        out.append(tag) += '\n';
    }
}

} // namespace syntagma
