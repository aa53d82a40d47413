#include "engine/text/tag_lexicon.h"

#include "engine/core/bytes.h"
#include "engine/core/error.h"
#include "engine/text/sorted_entries.h"
#include "engine/text/word_shape.h"

#include <QObject>

#include <algorithm>
#include <numeric>
#include <set>

namespace syntagma::text {
namespace {

using LabelCounts = std::array<int, labelLimit>;

/// A tagged sentence without a tree comes from a corpus with looser conventions, so it counts for less.
constexpr int weightWithTree = 3;
/// Rarer words are described by the dictionary alone, as unknown ones will be.
constexpr int leastWeight = 3 * weightWithTree;

int total(const LabelCounts& counts)
{
    return std::accumulate(counts.begin(), counts.end(), 0);
}

/// The labels that have more than one part in `parts` of the counts.
std::uint64_t labelsAbove(const LabelCounts& counts, int parts)
{
    const int least = total(counts) / parts;
    std::uint64_t labels = 0;
    for (std::size_t label = 0; label < labelLimit; ++label) {
        labels |= std::uint64_t{counts[label] > least} << label;
    }
    return labels;
}

std::set<std::string> tagsOf(std::span<const Sentence* const> sentences)
{
    std::set<std::string> tags;
    for (const Sentence* sentence : sentences) {
        for (const Token& token : sentence->tokens) {
            tags.insert(token.xpos);
        }
    }
    tags.erase("");
    if (tags.empty()) {
        throw Error(QObject::tr("the treebanks have no tags (column XPOS) to learn from"));
    }
    if (tags.size() > labelLimit) {
        throw Error(
            QObject::tr("the treebanks have %1 different tags in column XPOS, and the tagger can learn %2")
                .arg(tags.size())
                .arg(labelLimit));
    }
    return tags;
}

} // namespace

TagKind tagKind(std::string_view xpos)
{
    using enum TagKind;
    // The first prefix that fits decides.
    static constexpr std::pair<std::string_view, TagKind> kinds[] = {
        {"NN", Noun},        {"DT", Determiner},  {"PRP$", Determiner}, {"PRP", Pronoun},
        {"JJ", Modifier},    {"CD", Modifier},    {"HYPH", Modifier},   {"POS", Modifier},
        {"VBZ", FiniteVerb}, {"VBP", FiniteVerb}, {"VBD", FiniteVerb},  {"MD", FiniteVerb},
        {"VB", OtherVerb},   {"RB", Adverb},      {"CC", Conjunction},  {"IN", Preposition},
        {"TO", Preposition}};
    for (const auto& [prefix, kind] : kinds) {
        if (xpos.starts_with(prefix.front()) && xpos.starts_with(prefix)) {
            return kind;
        }
    }
    return Other;
}

TagLexicon::TagLexicon(std::span<const Sentence* const> sentences)
{
    TextMap<Label> labels;
    for (const std::string& xpos : tagsOf(sentences)) {
        labels.emplace(xpos, m_tags.size());
        addTag(xpos);
    }
    std::map<Feature, LabelCounts> words;
    std::map<std::string, LabelCounts> universalTags;
    for (const Sentence* sentence : sentences) {
        for (const Token& token : sentence->tokens) {
            if (const auto entry = labels.find(token.xpos); entry != labels.end()) {
                words[wordKey(token.form)][entry->second] += sentence->hasTree() ? weightWithTree : 1;
                ++universalTags[token.upos][entry->second];
            }
        }
    }
    constexpr int likelyParts = 12;
    for (const auto& [word, counts] : words) {
        if (total(counts) >= leastWeight) {
            m_words[word] = {.usual = static_cast<Label>(std::ranges::max_element(counts) - counts.begin()),
                             .likely = labelsAbove(counts, likelyParts)};
        }
    }
    constexpr int possibleParts = 1000; // Rarer pairings are slips of annotation.
    universalTags.erase("");
    for (const auto& [upos, counts] : universalTags) {
        m_labelsOfUniversalTag[upos] = labelsAbove(counts, possibleParts);
    }
}

void TagLexicon::addTag(std::string_view xpos)
{
    m_tags.emplace_back(xpos);
    m_kinds.push_back(tagKind(xpos));
}

std::optional<Label> TagLexicon::label(std::string_view xpos) const
{
    const auto found = std::lower_bound(m_tags.begin(), m_tags.end(), xpos);
    return found != m_tags.end() && *found == xpos ? std::optional<Label>(found - m_tags.begin())
                                                   : std::nullopt;
}

const TagLexicon::Entry* TagLexicon::find(Feature word) const
{
    const auto entry = m_words.find(word);
    return entry != m_words.end() ? &entry->second : nullptr;
}

std::uint64_t TagLexicon::labelsFor(std::string_view upos) const
{
    const std::uint64_t all = ~std::uint64_t{0} >> (labelLimit - m_tags.size());
    const auto entry = m_labelsOfUniversalTag.find(upos);
    return entry != m_labelsOfUniversalTag.end() && (entry->second & all) != 0 ? entry->second & all : all;
}

void TagLexicon::write(ByteWriter& writer) const
{
    writer.number(m_tags.size());
    for (const std::string& xpos : m_tags) {
        writer.text(xpos);
    }
    writer.number(m_words.size());
    for (const auto& [word, entry] : sortedEntries(m_words)) {
        writer.number(word);
        writer.number(entry.usual);
        writer.number(entry.likely);
    }
    writer.number(m_labelsOfUniversalTag.size());
    for (const auto& [upos, labels] : sortedEntries(m_labelsOfUniversalTag)) {
        writer.text(upos);
        writer.number(labels);
    }
}

TagLexicon TagLexicon::read(ByteReader& reader)
{
    TagLexicon lexicon;
    for (std::size_t left = reader.numberBelow(labelLimit + 1); left > 0; --left) {
        lexicon.addTag(reader.text());
    }
    if (lexicon.m_tags.empty()) {
        reader.failAsDamaged();
    }
    for (std::size_t left = reader.count(); left > 0; --left) {
        Entry& entry = lexicon.m_words[static_cast<Feature>(reader.number())];
        entry.usual = static_cast<Label>(reader.numberBelow(lexicon.tagCount()));
        entry.likely = reader.number();
    }
    for (std::size_t left = reader.count(); left > 0; --left) {
        const std::string_view upos = reader.text();
        lexicon.m_labelsOfUniversalTag.emplace(upos, reader.number());
    }
    return lexicon;
}

} // namespace syntagma::text
