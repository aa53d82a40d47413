#include "engine/formats/lists/tbx_writer.h"

#include "engine/core/error.h"

#include <QObject>
#include <QXmlStreamWriter>

namespace syntagma {
namespace {

/// XML has no way to write control characters and the two highest of the basic plane.
QString xmlText(QString text)
{
    for (QChar& character : text) {
        if (character < u' ' || character > QChar(QChar::ReplacementCharacter)) {
            character = character.isSpace() ? QChar(u' ') : QChar(QChar::ReplacementCharacter);
        }
    }
    return text;
}

void writeTerm(QXmlStreamWriter& xml, const QString& term, const char* status)
{
    xml.writeStartElement("termSec");
    xml.writeTextElement("term", xmlText(term));
    if (status != nullptr) {
        xml.writeStartElement("termNote");
        xml.writeAttribute("type", "administrativeStatus");
        xml.writeCharacters(status);
        xml.writeEndElement();
    }
    xml.writeEndElement();
}

void writeEntry(QXmlStreamWriter& xml, const TermbaseEntry& entry, int number, const QString& language,
                const QString& otherLanguage)
{
    xml.writeStartElement("conceptEntry");
    xml.writeAttribute("id", QStringLiteral("c%1").arg(number));
    if (!entry.note.isEmpty()) {
        xml.writeTextElement("note", xmlText(entry.note));
    }
    xml.writeStartElement("langSec");
    xml.writeAttribute("xml:lang", language);
    writeTerm(xml, entry.term, entry.isPreferred ? "preferredTerm-admn-sts" : nullptr);
    for (const QString& variant : entry.variants) {
        writeTerm(xml, variant, entry.isPreferred ? "admittedTerm-admn-sts" : nullptr);
    }
    xml.writeEndElement();
    if (!entry.translations.isEmpty()) {
        xml.writeStartElement("langSec");
        xml.writeAttribute("xml:lang", otherLanguage);
        for (const QString& translation : entry.translations) {
            writeTerm(xml, translation, nullptr);
        }
        xml.writeEndElement();
    }
    xml.writeEndElement();
}

} // namespace

std::string tbxText(std::span<const TermbaseEntry> entries, const QString& language, const QString& source,
                    const QString& otherLanguage)
{
    if (entries.empty()) {
        throw Error(QObject::tr("there is no term to export; TBX leaves out the rejected ones"));
    }
    const QString languageTag = xmlText(language).replace(u'_', u'-');
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(2);
    xml.writeStartDocument();
    xml.writeStartElement("tbx");
    xml.writeDefaultNamespace("urn:iso:std:iso:30042:ed-2");
    xml.writeAttribute("type", "TBX-Basic");
    xml.writeAttribute("style", "dca");
    xml.writeAttribute("xml:lang", languageTag);

    xml.writeStartElement("tbxHeader");
    xml.writeStartElement("fileDesc");
    xml.writeStartElement("sourceDesc");
    xml.writeTextElement("p", xmlText(source));
    xml.writeEndElement();
    xml.writeEndElement();
    xml.writeEndElement();

    xml.writeStartElement("text");
    xml.writeStartElement("body");
    int number = 0;
    for (const TermbaseEntry& entry : entries) {
        writeEntry(xml, entry, ++number, languageTag, xmlText(otherLanguage).replace(u'_', u'-'));
    }
    xml.writeEndDocument();
    return bytes.toStdString();
}

} // namespace syntagma
