// Portable binary encoding with checked reads, and compression, for model files and project blocks.
#pragma once

#include <QString>

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace syntagma {

/// 0, -1, 1, -2 and so on as 0, 1, 2, 3, so that a number near zero is short whatever its sign.
constexpr std::uint64_t zigzag(std::int64_t value)
{
    return static_cast<std::uint64_t>(value) << 1 ^ static_cast<std::uint64_t>(value >> 63);
}

constexpr std::int64_t fromZigzag(std::uint64_t code)
{
    return static_cast<std::int64_t>(code >> 1 ^ (0 - (code & 1)));
}

/// Numbers take seven bits a byte, least significant first; a text is its length and its bytes.
class ByteWriter {
public:
    static constexpr unsigned bitsPerByte = 7;
    static constexpr unsigned moreFollows = 0x80;

    void number(std::uint64_t value)
    {
        for (; value >= moreFollows; value >>= bitsPerByte) {
            m_bytes.push_back(static_cast<char>(value | moreFollows));
        }
        m_bytes.push_back(static_cast<char>(value));
    }
    void signedNumber(std::int64_t value) { number(zigzag(value)); }
    void text(std::string_view value);
    /// Many numbers, for reading them back several times faster: their count, how many bytes the largest
    /// needs, then the lowest byte of each, the second of each, and so on.
    void column(std::span<const std::uint32_t> values);
    /// A column of the values' IEEE 754 bits.
    void reals(std::span<const float> values);
    /// Tells compress() that bytes of another kind follow, which need a code of their own.
    void endSection() { m_sectionEnds.push_back(m_bytes.size()); }
    void clear();

    [[nodiscard]] const std::string& bytes() const { return m_bytes; }
    [[nodiscard]] std::span<const std::size_t> sectionEnds() const { return m_sectionEnds; }

private:
    std::string m_bytes;
    std::vector<std::size_t> m_sectionEnds;
};

/// Reads what ByteWriter wrote. Bytes that end early or make no sense raise an Error that names `origin`.
class ByteReader {
public:
    /// The bytes must outlive the reader.
    ByteReader(std::string_view bytes, QString origin) : m_rest(bytes), m_origin(std::move(origin)) {}

    std::uint64_t number()
    {
        if (m_rest.empty() || static_cast<unsigned char>(m_rest.front()) >= ByteWriter::moreFollows) {
            return longNumber();
        }
        const auto value = static_cast<unsigned char>(m_rest.front());
        m_rest.remove_prefix(1);
        return value;
    }
    /// A number that must be less than `limit`, such as an index.
    std::uint64_t numberBelow(std::uint64_t limit)
    {
        const std::uint64_t value = number();
        require(value < limit);
        return value;
    }
    /// The size of a list that follows; safe to reserve, since it cannot exceed the bytes that are left.
    std::size_t count();
    std::int64_t signedNumber() { return fromZigzag(number()); }
    std::string_view text();
    std::vector<std::uint32_t> column();
    /// Refuses values that are not finite.
    std::vector<float> reals();

    [[nodiscard]] const QString& origin() const { return m_origin; }
    [[nodiscard]] bool atEnd() const { return m_rest.empty(); }
    [[noreturn]] void failAsDamaged() const;
    void require(bool makesSense) const
    {
        if (!makesSense) [[unlikely]] {
            failAsDamaged();
        }
    }

private:
    std::uint64_t longNumber();

    std::string_view m_rest;
    QString m_origin;
};

enum class Effort {
    Columns, ///< Hardly looks for repeats, which makes columns of numbers quick to unpack.
    Fast,
    Thorough
};

/// One Zstandard frame with its length and a checksum.
std::string compress(std::string_view bytes, Effort effort = Effort::Fast,
                     std::span<const std::size_t> sectionEnds = {});
/// Raises an Error that names `origin` where the frame is damaged.
std::string decompress(std::string_view frame, const QString& origin);

} // namespace syntagma
