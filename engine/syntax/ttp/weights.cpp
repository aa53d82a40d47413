#include "engine/syntax/ttp/weights.h"

#include "engine/core/bytes.h"
#include "engine/core/model_file.h"

#include <algorithm>

namespace syntagma::ttp {
namespace {

/// The version goes up with any change to the features or to their hashing.
constexpr ModelFormat format{"ttp", 2};

} // namespace

Weights Weights::load(const QString& path)
{
    const std::string content = readModelFile(path, format);
    ByteReader reader(content, path);
    Weights weights;
    std::size_t slot = 0;
    for (std::size_t left = reader.count(); left > 0; --left) {
        slot += reader.numberBelow(size - slot);
        weights.m_values[slot++] = {static_cast<std::int16_t>(reader.signedNumber()),
                                    static_cast<std::int16_t>(reader.signedNumber())};
    }
    return weights;
}

void Weights::save(const QString& path) const
{
    ByteWriter writer;
    writer.number(size - std::ranges::count(m_values, Weight()));
    std::size_t zeros = 0;
    for (const Weight value : m_values) {
        if (value == Weight()) {
            ++zeros;
            continue;
        }
        writer.number(zeros);
        writer.signedNumber(value.preference);
        writer.signedNumber(value.promise);
        zeros = 0;
    }
    writeModelFile(path, format, writer.bytes());
}

} // namespace syntagma::ttp
