#include "engine/formats/documents/xml_mending.h"

#include "engine/formats/input/scanning.h"

#include <algorithm>

namespace syntagma {
namespace {

using namespace scanning;

/// No decision looks further.
constexpr std::size_t mendingLookAhead = 64;

bool startsXmlName(std::string_view text)
{
    return !text.empty() &&
           (isLetter(text[0]) || text[0] == '_' || static_cast<unsigned char>(text[0]) >= 0xC3);
}

bool startsReference(std::string_view text)
{
    text = text.substr(1, mendingLookAhead - 1);
    const std::size_t end = text.find(';');
    if (end == nowhere || !(startsXmlName(text) || text.starts_with('#'))) {
        return false;
    }
    return std::ranges::all_of(text.substr(1, end - 1), [](char byte) {
        return isLetter(byte) || isDigit(byte) || byte == '.' || byte == '-' || byte == '_';
    });
}

} // namespace

std::string_view XmlMending::next()
{
    m_output.clear();
    while (m_output.empty() && !m_hasEnded) {
        while (m_input.size() < ByteSource::blockSize && !m_hasEnded) {
            const std::string_view piece = m_text.readPiece();
            m_input += piece;
            m_hasEnded = piece.empty();
        }
        std::string_view rest = m_input;
        while (rest.size() > (m_hasEnded ? 0 : mendingLookAhead)) {
            rest.remove_prefix(mendStart(rest));
        }
        m_input.erase(0, m_input.size() - rest.size());
        if (m_hasEnded && m_isInRoot) {
            m_output.append("</").append(outermost) += '>';
        }
    }
    return m_output;
}

std::size_t XmlMending::mendStart(std::string_view rest)
{
    std::size_t size = 1;
    if (!m_awaited.empty()) {
        m_output += m_awaited == ">" && rest[0] == '>' ? "?" : ""; // Of a later DOCTYPE.
        size = rest.starts_with(m_awaited) ? std::exchange(m_awaited, {}).size() : 1;
    } else if (rest[0] == '<') {
        return mendTag(rest);
    } else if (m_isInDoctype && (rest[0] == '"' || rest[0] == '\'')) {
        m_awaited = rest[0] == '"' ? "\"" : "'";
    } else if (rest[0] == '&' && !startsReference(rest)) {
        m_output += "&amp;";
        return 1;
    } else if (!m_isInDoctype) {
        size =
            std::find_if(rest.begin() + 1, rest.end(), [](char byte) { return byte == '<' || byte == '&'; }) -
            rest.begin();
    }
    m_output += rest.substr(0, size);
    return size;
}

std::size_t XmlMending::mendTag(std::string_view rest)
{
    constexpr std::string_view declaration = "<?xml ";
    constexpr std::string_view doctype = "<!DOCTYPE";
    // What only the start of a file may hold becomes an instruction, which nothing heeds.
    if (rest.starts_with(declaration)) {
        m_output += "<?was ";
        m_awaited = "?>";
        return declaration.size();
    }
    if (rest.starts_with("<!--")) {
        m_awaited = "-->";
    } else if (rest.starts_with("<![CDATA[")) {
        m_awaited = "]]>";
    } else if (rest.starts_with("<?")) {
        m_awaited = "?>";
    } else if (rest.starts_with(doctype) && !m_isInRoot) {
        m_isInDoctype = true;
    } else if (rest.starts_with(doctype)) {
        m_output += "<?was";
        m_awaited = ">";
        return doctype.size();
    } else if (startsXmlName(rest.substr(1)) && !m_isInRoot) {
        m_output.append("<").append(outermost) += '>';
        m_isInRoot = true;
        m_isInDoctype = false;
    } else if (!m_isInDoctype && !startsXmlName(rest.substr(rest.starts_with("</") ? 2 : 1))) {
        m_output += "&lt;";
        return 1;
    }
    m_output += '<';
    return 1;
}

} // namespace syntagma
