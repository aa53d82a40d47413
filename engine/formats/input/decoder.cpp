#include "engine/formats/input/decoder.h"

#include "engine/core/unicode.h"

#include <QObject>

#include <unicode/utf8.h>

#include <algorithm>

namespace syntagma {
namespace {

constexpr std::int64_t mostInvalidLinesNamed = 5;

bool isPrintableAscii(char byte)
{
    return byte >= ' ' && byte <= '~';
}

/// Where the last character begins if its end is still to come; else the size.
std::size_t completeSize(std::string_view utf8)
{
    auto size = static_cast<int32_t>(utf8.size());
    U8_TRUNCATE_IF_INCOMPLETE(utf8.data(), 0, size);
    return size;
}

} // namespace

std::size_t colourCodeSize(std::string_view text)
{
    constexpr std::string_view opening = "\x1B[";
    if (!text.starts_with(opening)) {
        return 0;
    }
    const std::size_t last = text.find_first_not_of("0123456789;", opening.size());
    return last != std::string_view::npos && (text[last] == 'm' || text[last] == 'K') ? last + 1 : 0;
}

Decoder::Decoder(ByteSource& source, const QString& encoding, const ReadSinks& sinks)
    : m_name(source.name()), m_sinks(sinks)
{
    constexpr std::size_t headSize = 4096;
    constexpr std::size_t longestMark = 4;
    const std::string_view head = source.peek(longestMark).substr(0, headSize);
    if (const QString marked = markedEncoding(head); !marked.isEmpty()) {
        choose(marked);
    } else if (const QString wide = unmarkedUtf16(head); !wide.isEmpty()) {
        choose(wide);
    } else if (looksBinary(head) && !encoding.contains("16") && !encoding.contains("32")) {
        throw UnreadableInput(m_name, QObject::tr("holds binary data, not text"));
    } else if (!encoding.isEmpty()) {
        choose(encoding);
    }
}

void Decoder::decode(std::string_view bytes, std::string& text)
{
    std::string joined;
    if (!m_unfinished.empty()) {
        joined = std::exchange(m_unfinished, {}).append(bytes);
        bytes = joined;
    }
    const std::string_view complete = bytes.substr(0, completeSize(bytes));
    if (!isDecided() && !isAscii(complete)) {
        guess(complete);
    }
    if (m_converter) {
        const std::string converted = m_converter->convert(bytes, false);
        checkForUtf8(converted);
        clean(converted, text);
    } else {
        clean(complete, text);
        m_unfinished = bytes.substr(complete.size());
    }
}

void Decoder::finish(std::string& text)
{
    if (!isDecided() && !m_unfinished.empty()) {
        guess(m_unfinished);
    }
    clean(m_converter ? m_converter->convert(m_unfinished, true) : m_unfinished, text);
    if (m_invalidLines > mostInvalidLinesNamed) {
        m_sinks.problems({.file = m_name,
                          .cause = QObject::tr("%1 lines in all hold bytes that are not %2 text")
                                       .arg(QString::number(m_invalidLines), encoding())});
    }
}

void Decoder::choose(const QString& encoding)
{
    m_encoding = encoding;
    if (encoding != utf8Encoding && m_converter.emplace(encoding).isUtf8()) {
        m_converter.reset();
    }
}

void Decoder::guess(std::string_view bytes)
{
    choose(guessEncoding(bytes));
    if (m_converter) {
        m_watchesForUtf8 = m_encoding == westernEncoding;
        note(0, QObject::tr("is not UTF-8 and was read as %1; name the encoding if that is wrong")
                    .arg(m_encoding));
    }
}

void Decoder::clean(std::string_view utf8, std::string& text)
{
    constexpr UChar32 byteOrderMark = 0xFEFF;
    constexpr UChar32 deleteControl = 0x7F;
    std::size_t copied = 0;
    std::size_t position = 0;
    while (position < utf8.size()) {
        if (isPrintableAscii(utf8[position])) {
            ++position;
            continue;
        }
        const std::size_t start = position;
        UChar32 code = 0;
        U8_NEXT(utf8.data(), position, utf8.size(), code);
        const bool isInvalid = code <= 0 || code == Converter::invalidMark;
        if (code == '\t' || (code > deleteControl && code != byteOrderMark && !isInvalid)) {
            continue;
        }
        if (start > copied) {
            text += utf8.substr(copied, start - copied);
            m_afterReturn = false;
        }
        copied = position;
        if (isInvalid) {
            text += code == 0 ? " " : "\uFFFD";
            m_afterReturn = false;
            reportInvalid(code == 0);
        } else if (const std::size_t size = colourCodeSize(utf8.substr(start)); size > 0) {
            position = start + size;
            copied = position;
        } else if (code != byteOrderMark) {
            cleanControl(static_cast<char>(code), text);
        }
    }
    if (copied < utf8.size()) {
        text += utf8.substr(copied);
        m_afterReturn = false;
    }
}

void Decoder::cleanControl(char control, std::string& text)
{
    constexpr char dosEndOfFile = '\x1A';
    if (control == '\r' || (control == '\n' && !m_afterReturn)) {
        text += '\n';
        ++m_line;
    } else if (control != '\n' && control != dosEndOfFile) {
        text += ' ';
        if (control != '\f' && control != '\v' && !std::exchange(m_sawControl, true)) {
            note(m_line, QObject::tr("control characters, the first on this line, were read as spaces"));
        }
    }
    m_afterReturn = control == '\r';
}

void Decoder::reportInvalid(bool isZero)
{
    if (std::exchange(m_lastInvalidLine, m_line) != m_line && ++m_invalidLines <= mostInvalidLinesNamed) {
        m_sinks.problems(
            {m_name, m_line,
             isZero ? QObject::tr("zero bytes, which are not text, were read as spaces")
                    : QObject::tr("bytes that are not %1 text were replaced by \uFFFD").arg(encoding())});
    }
}

/// Files in Windows-1252 and UTF-8 that were joined give no invalid bytes, only these telltale spellings.
void Decoder::checkForUtf8(std::string_view converted)
{
    if (!m_watchesForUtf8) {
        return;
    }
    const std::size_t position = std::min(converted.find("Ã\xC2"), converted.find("â€"));
    if (position != std::string_view::npos) {
        m_watchesForUtf8 = false;
        m_sinks.problems(
            {m_name, m_line + std::ranges::count(converted.substr(0, position), '\n'),
             QObject::tr("UTF-8 is mixed with %1 here, so some letters are garbled").arg(m_encoding)});
    }
}

void Decoder::note(std::int64_t line, const QString& remark) const
{
    if (m_sinks.notes) {
        m_sinks.notes({m_name, line, remark});
    }
}

} // namespace syntagma
