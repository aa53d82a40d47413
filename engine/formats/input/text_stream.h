// The decoded text of one input, by lines or by pieces: what every format's reader reads.
#pragma once

#include "engine/formats/input/decoder.h"

namespace syntagma {

/// Every view lasts until the next call that reads or peeks.
class TextStream {
public:
    /// Raises UnreadableInput where the source is no text. All but `encoding` must outlive the stream.
    TextStream(ByteSource& source, const QString& encoding, const ReadSinks& sinks, const Progress& progress);

    [[nodiscard]] const QString& name() const { return m_source.name(); }
    [[nodiscard]] QString encoding() const { return m_decoder.encoding(); }
    [[nodiscard]] const ReadSinks& sinks() const { return m_sinks; }

    /// The unread text at hand: at least `size` bytes, unless it ends or a pipe pauses after a line. Empty
    /// only at the end.
    std::string_view peek(std::size_t size = 1);
    /// The start of the unread text, enough to tell its format by.
    std::string_view head();
    /// The next line without its line break; nothing at the end.
    std::optional<std::string_view> readLine();
    /// As much of the current line as is at hand, with the line break if that is; empty at the end. Unlike
    /// readLine(), it takes bounded memory.
    std::string_view readPiece();
    /// Of the line or piece read last, from 1.
    [[nodiscard]] std::int64_t line() const { return m_line; }
    /// Whether all that has arrived is read, and nothing more comes within that time.
    [[nodiscard]] bool isPaused(std::chrono::milliseconds patience = {}) const;

    void reportProblem(std::int64_t line, const QString& cause) const;
    void reportNote(std::int64_t line, const QString& remark) const;

private:
    [[nodiscard]] std::string_view unread() const { return std::string_view(m_text).substr(m_position); }
    void decodeMore();
    std::string_view take(std::size_t size);

    ByteSource& m_source;
    const ReadSinks& m_sinks;
    const Progress& m_progress;
    Decoder m_decoder;
    std::string m_text;
    std::size_t m_position = 0;
    std::int64_t m_line = 0;
    bool m_atLineStart = true;
    bool m_ended = false;
};

} // namespace syntagma
