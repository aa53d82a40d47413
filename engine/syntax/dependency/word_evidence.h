// What the network is told of a word: its spelling, the tagger's opinion, and the company that it keeps in
// plain text.
#pragma once

#include "engine/corpus/sentence.h"
#include "engine/text/weights.h"
#include "engine/vectors/matrix.h"

namespace syntagma::dependency {

using text::Feature;

enum FeatureKind : std::uint8_t {
    WordFeature,
    TagFeature,
    RivalFeature,
    DoubtFeature,
    ShapeFeature,
    PrefixFeature,
    ShortSuffixFeature,
    LongSuffixFeature,
    FeatureKinds
};
using Features = std::array<Feature, FeatureKinds>;

struct WordEvidence {
    Feature key = 0; ///< Of its vector.
    Features features{};

    static WordEvidence of(const Token& token);
    static WordEvidence ofRoot();
};

/// A row for each of some keys.
class Embeddings {
public:
    Embeddings() = default;
    Embeddings(std::vector<Feature> keys, vectors::RoundedMatrix rows);

    /// An unknown key adds nothing.
    void add(Feature key, std::span<float> out) const
    {
        if (const auto row = m_rowOf.find(key); row != m_rowOf.end()) {
            m_rows.addRow(row->second, out);
        }
    }

    void write(ByteWriter& writer) const;
    /// Refuses rows wider than `width`.
    static Embeddings read(ByteReader& reader, std::size_t width);

private:
    std::vector<Feature> m_keys;
    vectors::RoundedMatrix m_rows;
    tsl::robin_map<Feature, std::uint32_t> m_rowOf;
};

/// Learns a vector for each frequent word from the two words on either side of it.
class WordVectorLearner {
public:
    void add(const Sentence& sentence);
    /// Ends the learning.
    Embeddings finish(const vectors::Work& work);

private:
    tsl::robin_map<Feature, std::uint32_t> m_numbers;
    std::vector<Feature> m_keys;
    std::vector<std::uint32_t> m_text;
};

} // namespace syntagma::dependency
