#include "engine/syntax/dependency/word_evidence.h"

#include "engine/syntax/dependency/network.h"
#include "engine/text/word_shape.h"
#include "engine/vectors/cooccurrence.h"
#include "engine/vectors/decomposition.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace syntagma::dependency {

using text::feature;

WordEvidence WordEvidence::of(const Token& token)
{
    constexpr float doubtSteps = 4;
    constexpr std::size_t prefixLength = 3;
    constexpr std::size_t longSuffix = 4;
    const std::string_view word = token.folded;
    const auto suffix = [word](std::size_t length) {
        return hashText(word.substr(word.size() - std::min(length, word.size())));
    };
    const Feature key = text::wordKey(word);
    const std::uint64_t tag = hashText(token.xpos);
    const int doubt = token.rivalXpos.empty() ? 0 : 1 + static_cast<int>(token.rivalMargin * doubtSteps);
    return {key,
            {feature(WordFeature, key), feature(TagFeature, tag),
             feature(RivalFeature, hashText(token.rivalXpos), doubt > doubtSteps / 2),
             feature(DoubtFeature, doubt),
             feature(ShapeFeature, text::wordShape(token.form), token.spaceAfter),
             feature(PrefixFeature, hashText(word.substr(0, prefixLength))),
             feature(ShortSuffixFeature, suffix(2)), feature(LongSuffixFeature, suffix(longSuffix))}};
}

WordEvidence WordEvidence::ofRoot()
{
    WordEvidence root;
    root.features[ShapeFeature] = feature(FeatureKinds);
    return root;
}

Embeddings::Embeddings(std::vector<Feature> keys, vectors::RoundedMatrix rows)
    : m_keys(std::move(keys)), m_rows(std::move(rows))
{
    m_rowOf.reserve(m_keys.size());
    for (std::uint32_t row = 0; row < m_keys.size(); ++row) {
        m_rowOf.emplace(m_keys[row], row);
    }
}

void Embeddings::write(ByteWriter& writer) const
{
    writer.column(m_keys);
    m_rows.write(writer);
}

Embeddings Embeddings::read(ByteReader& reader, std::size_t width)
{
    std::vector<Feature> keys = reader.column();
    vectors::RoundedMatrix rows = vectors::RoundedMatrix::read(reader);
    reader.require(rows.rowCount() == keys.size() && rows.columnCount <= width);
    return {std::move(keys), std::move(rows)};
}

void WordVectorLearner::add(const Sentence& sentence)
{
    // The edges of a sentence are contexts too.
    const auto append = [this](Feature key) {
        const auto [known, isNew] = m_numbers.try_emplace(key, m_keys.size());
        if (isNew) {
            m_keys.push_back(key);
        }
        m_text.push_back(known->second);
    };
    append(feature(FeatureKinds));
    for (const Token& token : sentence.tokens) {
        append(text::wordKey(token.folded));
    }
}

Embeddings WordVectorLearner::finish(const vectors::Work& work)
{
    constexpr std::uint32_t leastCount = 5;
    constexpr std::size_t mostWords = 50'000;
    constexpr std::size_t mostContexts = 5'000;
    constexpr std::size_t mostCells = 1'000;
    constexpr float typicalValue = 0.5F; // About that of an embedding.

    const std::vector<std::uint32_t> counts = vectors::renumberByFrequency(m_text, m_keys);
    const std::size_t wordCount = std::min<std::size_t>(
        mostWords, std::ranges::count_if(counts, [](auto count) { return count >= leastCount; }));
    std::vector<std::uint32_t> contexts(std::min(mostContexts, wordCount));
    std::iota(contexts.begin(), contexts.end(), 0);
    vectors::SparseMatrix information = positiveInformation(
        countContexts(m_text, wordCount, contexts, {.order = vectors::Window::Order::ByPosition}, work),
        mostCells, work);
    information.normalizeRows();
    Matrix rows = leadingDimensions(information, sizes::wordVector, 0.5F, work);
    rows.normalizeRows();
    rows.centre();
    rows.normalizeRows();
    for (float& value : rows.values()) {
        value *= typicalValue * std::sqrt(float{sizes::wordVector});
    }
    m_keys.resize(wordCount);
    return {std::move(m_keys), vectors::RoundedMatrix::of(rows)};
}

} // namespace syntagma::dependency
