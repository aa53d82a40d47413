#include "engine/core/bytes.h"

#include "engine/core/error.h"

#include <QObject>

#include <zstd.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <memory>

namespace syntagma {
namespace {

constexpr unsigned byteBits = 8;
/// Far above any model or block, so that a damaged length cannot ask for all memory.
constexpr unsigned long long largestFrame = 1ULL << 30;

Error damaged(const QString& origin)
{
    return {origin, QObject::tr("the data is damaged or cut short")};
}

void configure(ZSTD_CCtx* context, Effort effort, std::size_t size)
{
    constexpr int fastLevel = 3;
    constexpr int thoroughLevel = 17;
    ZSTD_CCtx_reset(context, ZSTD_reset_session_and_parameters);
    ZSTD_CCtx_setParameter(context, ZSTD_c_checksumFlag, 1);
    ZSTD_CCtx_setPledgedSrcSize(context, size);
    if (effort == Effort::Columns) {
        constexpr int shortestRepeat = 7;
        ZSTD_CCtx_setParameter(context, ZSTD_c_compressionLevel, 1);
        ZSTD_CCtx_setParameter(context, ZSTD_c_minMatch, shortestRepeat);
    } else {
        ZSTD_CCtx_setParameter(context, ZSTD_c_compressionLevel,
                               effort == Effort::Fast ? fastLevel : thoroughLevel);
    }
}

} // namespace

void ByteWriter::text(std::string_view value)
{
    number(value.size());
    m_bytes.append(value);
}

void ByteWriter::column(std::span<const std::uint32_t> values)
{
    std::uint32_t allBits = 1;
    for (const std::uint32_t value : values) {
        allBits |= value;
    }
    const unsigned planes = (std::bit_width(allBits) + byteBits - 1) / byteBits;
    number(values.size());
    number(planes);
    for (unsigned plane = 0; plane < planes; ++plane) {
        endSection();
        m_bytes.resize(m_bytes.size() + values.size());
        std::ranges::transform(values, m_bytes.end() - std::ssize(values), [plane](std::uint32_t value) {
            return static_cast<char>(value >> plane * byteBits);
        });
    }
}

void ByteWriter::reals(std::span<const float> values)
{
    std::vector<std::uint32_t> bits(values.size());
    std::ranges::transform(values, bits.begin(), std::bit_cast<std::uint32_t, float>);
    column(bits);
}

void ByteWriter::clear()
{
    m_bytes.clear();
    m_sectionEnds.clear();
}

std::uint64_t ByteReader::longNumber()
{
    std::uint64_t value = 0;
    for (unsigned shift = 0; shift < 64 && !m_rest.empty(); shift += ByteWriter::bitsPerByte) {
        const auto byte = static_cast<unsigned char>(m_rest.front());
        m_rest.remove_prefix(1);
        value |= static_cast<std::uint64_t>(byte & ~ByteWriter::moreFollows) << shift;
        if (byte < ByteWriter::moreFollows) {
            return value;
        }
    }
    failAsDamaged();
}

std::size_t ByteReader::count()
{
    const std::uint64_t value = number();
    require(value <= m_rest.size());
    return value;
}

std::string_view ByteReader::text()
{
    const std::size_t size = count();
    const std::string_view value = m_rest.substr(0, size);
    m_rest.remove_prefix(size);
    return value;
}

std::vector<std::uint32_t> ByteReader::column()
{
    const std::size_t size = count();
    const std::size_t planes = numberBelow(sizeof(std::uint32_t) + 1);
    require(planes > 0 && size * planes <= m_rest.size());
    const auto* bytes = reinterpret_cast<const unsigned char*>(m_rest.data());
    m_rest.remove_prefix(size * planes);
    std::vector<std::uint32_t> values(bytes, bytes + size);
    for (unsigned plane = 1; plane < planes; ++plane) {
        std::transform(
            values.begin(), values.end(), bytes + plane * size, values.begin(),
            [plane](std::uint32_t lower, std::uint32_t byte) { return lower | byte << plane * byteBits; });
    }
    return values;
}

std::vector<float> ByteReader::reals()
{
    const std::vector<std::uint32_t> bits = column();
    std::vector<float> values(bits.size());
    std::ranges::transform(bits, values.begin(), std::bit_cast<float, std::uint32_t>);
    require(std::ranges::all_of(values, [](float value) { return std::isfinite(value); }));
    return values;
}

void ByteReader::failAsDamaged() const
{
    throw damaged(m_origin);
}

std::string compress(std::string_view bytes, Effort effort, std::span<const std::size_t> sectionEnds)
{
    // A code table costs more than it saves on fewer bytes.
    constexpr std::size_t shortestSection = 256;
    constexpr std::size_t bytesPerSection = 8;
    thread_local const std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context(ZSTD_createCCtx(),
                                                                                    ZSTD_freeCCtx);
    configure(context.get(), effort, bytes.size());
    std::string frame(ZSTD_compressBound(bytes.size()) + sectionEnds.size() * bytesPerSection, '\0');
    ZSTD_outBuffer output{frame.data(), frame.size(), 0};
    ZSTD_inBuffer input{bytes.data(), 0, 0};
    const auto compressUpTo = [&](std::size_t end, ZSTD_EndDirective then) {
        input.size = end;
        if (const std::size_t left = ZSTD_compressStream2(context.get(), &output, &input, then); left != 0) {
            throw Error(
                QObject::tr("compression failed: %1").arg(QString::fromUtf8(ZSTD_getErrorName(left))));
        }
    };
    for (const std::size_t end : sectionEnds) {
        if (end - input.size >= shortestSection) {
            compressUpTo(end, ZSTD_e_flush);
        }
    }
    compressUpTo(bytes.size(), ZSTD_e_end);
    frame.resize(output.pos);
    return frame;
}

std::string decompress(std::string_view frame, const QString& origin)
{
    thread_local const std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context(ZSTD_createDCtx(),
                                                                                    ZSTD_freeDCtx);
    // Zstandard's codes for "unknown" and "invalid" are above the limit too.
    const unsigned long long size = ZSTD_getFrameContentSize(frame.data(), frame.size());
    if (size > largestFrame) {
        throw damaged(origin);
    }
    std::string bytes(size, '\0');
    if (ZSTD_decompressDCtx(context.get(), bytes.data(), bytes.size(), frame.data(), frame.size()) != size) {
        throw damaged(origin);
    }
    return bytes;
}

} // namespace syntagma
