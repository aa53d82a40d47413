#include "engine/syntax/dependency/model.h"

#include "engine/core/model_file.h"

#include <algorithm>

namespace syntagma::dependency {
namespace {

using vectors::QuantizedWeights;
using vectors::RoundedMatrix;

/// Any change to a feature or a size needs a new version too.
constexpr ModelFormat format = {"dependency", 1};

void writeLabels(ByteWriter& writer, const Labels& labels)
{
    for (const auto* list : {&labels.tags, &labels.universalTags, &labels.relations}) {
        writer.number(list->size());
        for (const std::string& label : *list) {
            writer.text(label);
        }
    }
    writer.column(labels.universalTagsOfTag);
}

Labels readLabels(ByteReader& reader)
{
    Labels labels;
    for (auto* list : {&labels.tags, &labels.universalTags, &labels.relations}) {
        list->resize(reader.count());
        for (std::string& label : *list) {
            label = reader.text();
        }
    }
    labels.universalTagsOfTag = reader.column();
    reader.require(labels.universalTagsOfTag.size() == labels.tags.size() && !labels.relations.empty() &&
                   labels.universalTags.size() <= Labels::mostUniversalTags);
    return labels;
}

} // namespace

std::optional<std::size_t> Labels::find(const std::vector<std::string>& labels, const std::string& label)
{
    const auto found = std::ranges::lower_bound(labels, label);
    return found != labels.end() && *found == label ? std::optional(found - labels.begin()) : std::nullopt;
}

QuantizedWeights quantized(const Matrix& weights)
{
    return QuantizedWeights::of(RoundedMatrix::of(transposed(weights)));
}

Model Model::load(const QString& path)
{
    const std::string bytes = readModelFile(path, format);
    ByteReader reader(bytes, path);
    Model model{readLabels(reader), Embeddings::read(reader, sizes::embedding),
                Embeddings::read(reader, sizes::wordVector)};
    for (std::size_t index = 0; index < layers::count; ++index) {
        const auto [inputs, outputs] = model.labels.shapeOf(index);
        const RoundedMatrix weights = RoundedMatrix::read(reader);
        const std::vector<float> bias = reader.reals();
        reader.require(weights.columnCount == inputs && weights.rowCount() == outputs &&
                       bias.size() == outputs);
        model.network[index] = {QuantizedWeights::of(weights), Matrix(1, outputs)};
        std::ranges::copy(bias, model.network[index].bias[0].begin());
    }
    reader.require(reader.atEnd());
    return model;
}

void Model::save(const QString& path) const
{
    ByteWriter writer;
    writeLabels(writer, labels);
    features.write(writer);
    wordVectors.write(writer);
    for (const auto& [weights, bias] : network) {
        weights.rounded().write(writer);
        writer.reals(bias[0]);
    }
    writeModelFile(path, format, writer.bytes());
}

} // namespace syntagma::dependency
