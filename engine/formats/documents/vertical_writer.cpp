#include "engine/formats/documents/vertical_writer.h"

#include "engine/formats/documents/vertical_columns.h"
#include "engine/formats/input/scanning.h"

namespace syntagma {
namespace {

void appendEscaped(std::string& out, std::string_view text, bool isAttribute)
{
    for (const char byte : text) {
        switch (byte) {
        case '&':
            out += "&amp;";
            break;
        case '<':
            out += "&lt;";
            break;
        case '>':
            out += "&gt;";
            break;
        case '"':
            out += isAttribute ? "&quot;" : "\"";
            break;
        case '\n':
            out += "&#10;";
            break;
        case '\t':
            out += "&#9;";
            break;
        default:
            out += byte;
        }
    }
}

/// What a name may not hold is spelled as "_x0020_", and so is the first letter of a second "id".
std::string escapedName(std::string_view given)
{
    constexpr int digits = 4;
    constexpr int hexadecimal = 16;
    const QString name = scanning::toQString(given);
    QString escaped;
    for (qsizetype place = 0; place < name.size(); ++place) {
        const QChar character = name[place];
        const bool isAllowed = character.isLetter() || (character == '_' && name.mid(place, 2) != "_x") ||
                               (place > 0 && (character.isDigit() || character == '-' || character == '.'));
        if (isAllowed && (place > 0 || name != "id")) {
            escaped += character;
        } else {
            escaped +=
                "_x" +
                QString::number(character.unicode(), hexadecimal).toUpper().rightJustified(digits, '0') + '_';
        }
    }
    return escaped.toStdString();
}

void appendAttribute(std::string& out, std::string_view name, std::string_view value)
{
    out.append(" ").append(name) += "=\"";
    appendEscaped(out, value, true);
    out += '"';
}

void appendVerticalSentence(std::string& out, const Sentence& sentence)
{
    std::string skipped;
    for (int index = 0; index < sentence.size(); ++index) {
        if (sentence.tokens[index].skipped) {
            skipped.append(skipped.empty() ? "" : " ") += std::to_string(index + 1);
        }
    }
    out += "<s";
    if (!skipped.empty()) {
        appendAttribute(out, "skipped", skipped);
    }
    out += ">\n";
    for (int index = 0; index < sentence.size(); ++index) {
        const Token& token = sentence.tokens[index];
        const std::string place = std::to_string(index + 1);
        const std::string head = sentence.hasTree() ? std::to_string(token.head + 1) : "";
        appendEscaped(out, token.form, false);
        for (const std::string* value :
             {&token.xpos, &token.lemma, &token.upos, &place, &head, &token.relation}) {
            out += value->empty() ? "\t_" : *value == "_" ? "\t&#95;" : "\t";
            appendEscaped(out, *value == "_" ? std::string_view() : *value, false);
        }
        out += token.spaceAfter ? "\n" : "\n<g/>\n";
    }
    out += "</s>\n";
}

} // namespace

void VerticalWriter::append(std::string& out, const Passage& passage)
{
    if (passage.heading) {
        m_heading = passage.heading;
    }
    for (const Sentence& sentence : passage.sentences) {
        if (m_heading || !m_hasDocument) {
            const DocumentHeading heading = std::exchange(m_heading, {}).value_or(DocumentHeading());
            if (!m_hasDocument) {
                out.append(columnDeclaration) += " word tag lemma upos ref dephead deprel -->\n";
            }
            finish(out);
            out += "<doc";
            appendAttribute(out, "id", heading.name);
            for (const MetadataField& field : heading.metadata) {
                appendAttribute(out, escapedName(field.name), field.value);
            }
            out += ">\n<p>\n";
            m_hasDocument = true;
        } else if (sentence.opensParagraph) {
            out += "</p>\n<p>\n";
        }
        appendVerticalSentence(out, sentence);
    }
}

void VerticalWriter::finish(std::string& out)
{
    if (std::exchange(m_hasDocument, false)) {
        out += "</p>\n</doc>\n";
    }
}

} // namespace syntagma
