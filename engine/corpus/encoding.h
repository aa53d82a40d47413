// What the parts of a corpus have in common as bytes.
#pragma once

#include "engine/corpus/storage.h"
#include "engine/corpus/vocabulary.h"

#include <limits>

namespace syntagma {

/// A number less than `limit`, which is by default any that fits 32 bits.
inline std::uint32_t readIndex(ByteReader& reader, std::uint64_t limit = std::numeric_limits<Id>::max())
{
    return static_cast<std::uint32_t>(reader.numberBelow(limit));
}

/// A count of tokens or the like, low enough that sums of a few cannot overflow.
inline std::int64_t readCount(ByteReader& reader)
{
    return static_cast<std::int64_t>(reader.numberBelow(std::uint64_t{1} << 48));
}

/// Booleans as the bits of one number, the first lowest.
template <typename... Flags>
void writeFlags(ByteWriter& writer, Flags... flags)
{
    unsigned bits = 0;
    unsigned place = 0;
    ((bits |= static_cast<unsigned>(flags) << place++), ...);
    writer.number(bits);
}

template <typename... Flags>
void readFlags(ByteReader& reader, Flags&... flags)
{
    const std::uint32_t bits = readIndex(reader, 1U << sizeof...(flags));
    unsigned place = 0;
    ((flags = (bits >> place++ & 1) != 0), ...);
}

template <typename Value>
std::string encodePart(const Value& value, Effort effort = Effort::Fast)
{
    ByteWriter writer;
    value.write(writer);
    return compress(writer.bytes(), effort, writer.sectionEnds());
}

/// `context` goes to Value::read().
template <typename Value, typename... Context>
auto decodeBytes(std::string_view stored, const QString& origin, const Context&... context)
{
    const std::string bytes = decompress(stored, origin);
    ByteReader reader(bytes, origin);
    auto value = Value::read(reader, context...);
    reader.require(reader.atEnd());
    return value;
}

template <typename Value, typename... Context>
auto decodePart(const CorpusSource& source, Part part, std::int64_t number, const Context&... context)
{
    return decodeBytes<Value>(source.part(part, number), source.origin(), context...);
}

} // namespace syntagma
