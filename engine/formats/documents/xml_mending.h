// Makes XML of what corpus files often are: several roots in a row, and "&" and "<" as they were typed.
#pragma once

#include "engine/formats/input/text_stream.h"

namespace syntagma {

class XmlMending {
public:
    /// The element that is put around all others.
    static constexpr std::string_view outermost = "file";

    explicit XmlMending(TextStream& text) : m_text(text) {}

    /// The next piece, with its lines as they were; empty at the end. It lasts until the next call.
    std::string_view next();

private:
    /// Moves the start of `rest` to the output, and returns its size.
    std::size_t mendStart(std::string_view rest);
    std::size_t mendTag(std::string_view rest);

    TextStream& m_text;
    std::string m_input;
    std::string m_output;
    std::string_view m_awaited; ///< What ends the comment, or the like, that is being copied.
    bool m_isInDoctype = false;
    bool m_isInRoot = false;
    bool m_hasEnded = false;
};

} // namespace syntagma
