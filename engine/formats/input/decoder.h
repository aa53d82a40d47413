// The one place where bytes become text: valid UTF-8 with "\n" line ends, and without byte-order marks or
// control characters. What it has to guess or replace, it reports.
#pragma once

#include "engine/formats/input/byte_source.h"
#include "engine/formats/input/encoding.h"
#include "engine/formats/input/read_options.h"

namespace syntagma {

/// Of the terminal's colour code that the text opens with; 0 where it opens with none.
std::size_t colourCodeSize(std::string_view text);

class Decoder {
public:
    /// Looks at the source's first bytes, and raises UnreadableInput where they are no text. `encoding` is
    /// the user's word, or empty. The sinks must outlive the decoder.
    Decoder(ByteSource& source, const QString& encoding, const ReadSinks& sinks);

    /// UTF-8 as long as all was ASCII.
    [[nodiscard]] QString encoding() const { return isDecided() ? m_encoding : QString(utf8Encoding); }
    /// Until it is, the first piece beyond ASCII settles the encoding, and should be ample.
    [[nodiscard]] bool isDecided() const { return !m_encoding.isEmpty(); }

    /// Appends the text of the next piece, which may end in the middle of a character.
    void decode(std::string_view bytes, std::string& text);
    void finish(std::string& text);

private:
    void choose(const QString& encoding);
    void guess(std::string_view bytes);
    void clean(std::string_view utf8, std::string& text);
    void cleanControl(char control, std::string& text);
    void reportInvalid(bool isZero);
    void checkForUtf8(std::string_view converted);
    void note(std::int64_t line, const QString& remark) const;

    QString m_name;
    const ReadSinks& m_sinks;
    QString m_encoding;
    std::optional<Converter> m_converter; ///< None for UTF-8.
    std::string m_unfinished;             ///< The start of a UTF-8 character.
    std::int64_t m_line = 1;
    bool m_afterReturn = false;
    std::int64_t m_lastInvalidLine = 0;
    std::int64_t m_invalidLines = 0;
    bool m_sawControl = false;
    bool m_watchesForUtf8 = false;
};

} // namespace syntagma
