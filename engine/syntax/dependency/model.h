// A trained dependency parser, as it is stored and as it runs.
#pragma once

#include "engine/syntax/dependency/network.h"
#include "engine/syntax/dependency/word_evidence.h"

namespace syntagma::dependency {

/// What the network can answer, each list in alphabetical order.
struct Labels {
    std::vector<std::string> tags;
    std::vector<std::string> universalTags;
    std::vector<std::string> relations;
    /// For each tag, a bit for each universal tag that the treebanks pair it with.
    std::vector<std::uint32_t> universalTagsOfTag;

    static constexpr std::size_t mostUniversalTags = 32;
    static std::optional<std::size_t> find(const std::vector<std::string>& labels, const std::string& label);
    [[nodiscard]] LayerShape shapeOf(std::size_t layer) const
    {
        return dependency::shapeOf(layer, tags.size() + universalTags.size(), relations.size());
    }
};

/// Any number of threads may use it.
struct Model {
    Labels labels;
    Embeddings features;
    Embeddings wordVectors;
    Network<vectors::QuantizedWeights> network;

    /// Refuses by name a file that is no such model, is damaged or has a newer format.
    static Model load(const QString& path);
    void save(const QString& path) const;
};

/// From a matrix with a row for each input.
vectors::QuantizedWeights quantized(const Matrix& weights);

} // namespace syntagma::dependency
