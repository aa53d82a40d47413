#include "engine/formats/lists/term_xml.h"

#include "engine/formats/input/scanning.h"

#include <QObject>
#include <QXmlStreamReader>

#include <algorithm>
#include <map>

namespace syntagma {
namespace {

constexpr QStringView skosNamespace = u"http://www.w3.org/2004/02/skos/core#";
constexpr QStringView skosXlNamespace = u"http://www.w3.org/2008/05/skos-xl#";

struct Label {
    QString text;
    QString language;
    std::int64_t line = 0;
};

QString languageCode(QStringView tag)
{
    return tag.trimmed().toString().toLower().replace('_', '-');
}

QString withoutRegion(const QString& language)
{
    return language.section('-', 0, 0);
}

bool isSkosLabel(QStringView space, QStringView name)
{
    return (space == skosNamespace && (name == u"prefLabel" || name == u"altLabel")) ||
           (space == skosXlNamespace && name == u"literalForm");
}

/// Collects the labels of a document in all its languages.
class LabelScanner {
public:
    LabelScanner(const TextStream& text, const QString& document) : m_text(text), m_xml(document) {}

    std::vector<Label> scan()
    {
        while (!m_xml.atEnd()) {
            m_xml.readNext();
            if (m_xml.isDTD()) {
                reportExternalEntities();
            } else if (m_xml.isStartElement()) {
                openElement();
            } else if (m_xml.isEndElement()) {
                m_languages.pop_back();
            }
        }
        if (m_xml.hasError()) {
            throw Error(m_text.name(), m_xml.lineNumber(),
                        QObject::tr("faulty XML: %1").arg(m_xml.errorString()));
        }
        return std::move(m_labels);
    }

private:
    void reportExternalEntities() const
    {
        for (const QXmlStreamEntityDeclaration& entity : m_xml.entityDeclarations()) {
            if (!entity.systemId().isEmpty()) {
                m_text.reportProblem(m_xml.lineNumber(),
                                     QObject::tr("the entity \"%1\" is outside the file, and was not read")
                                         .arg(entity.name()));
            }
        }
    }

    void checkRoot()
    {
        m_isTbx = m_xml.name() == u"martif" || m_xml.name().compare(u"tbx", Qt::CaseInsensitive) == 0;
        if (!m_isTbx && m_xml.name() != u"RDF" && m_xml.namespaceUri() != skosNamespace) {
            throw Error(
                m_text.name(), m_xml.lineNumber(),
                QObject::tr("this XML is neither TBX nor SKOS: it begins with <%1>").arg(m_xml.name()));
        }
    }

    void openElement()
    {
        if (m_languages.empty()) {
            checkRoot();
        }
        const QXmlStreamAttributes attributes = m_xml.attributes();
        QString language = m_languages.empty() ? QString() : m_languages.back();
        for (const char* name : {"lang", "xml:lang"}) {
            if (attributes.hasAttribute(QLatin1String(name))) {
                language = languageCode(attributes.value(QLatin1String(name)));
            }
        }
        const std::int64_t line = m_xml.lineNumber();
        if (m_xml.namespaceUri() == skosNamespace && m_xml.name() == u"ConceptScheme") {
            m_schemeDepth = m_languages.size() + 1;
        } else if (m_languages.size() < m_schemeDepth) {
            m_schemeDepth = 0;
        }
        if (m_isTbx ? m_xml.name() == u"term" : isSkosLabel(m_xml.namespaceUri(), m_xml.name())) {
            const QString label = m_xml.readElementText(QXmlStreamReader::IncludeChildElements);
            // The label of a scheme is the title of the thesaurus.
            if (m_languages.size() != m_schemeDepth) {
                m_labels.push_back({label, language, line});
            }
            return;
        }
        for (const QXmlStreamAttribute& attribute : attributes) {
            if (isSkosLabel(attribute.namespaceUri(), attribute.name())) {
                m_labels.push_back({attribute.value().toString(), language, line});
            }
        }
        m_languages.push_back(language);
    }

    const TextStream& m_text;
    QXmlStreamReader m_xml;
    bool m_isTbx = false;
    std::vector<QString> m_languages; ///< Of the open elements.
    std::size_t m_schemeDepth = 0;    ///< Of the children of the open concept scheme; 0 outside one.
    std::vector<Label> m_labels;
};

ListLanguages languagesOf(const std::vector<Label>& labels, const QString& wanted)
{
    std::map<QString, std::int64_t> counts;
    for (const Label& label : labels) {
        if (!label.language.isEmpty()) {
            ++counts[withoutRegion(label.language)];
        }
    }
    ListLanguages languages{.chosen = languageCode(wanted)};
    for (const auto& [language, count] : counts) {
        languages.all << language;
    }
    if (languages.chosen.isEmpty() && !counts.empty()) {
        const auto commonest =
            std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
        languages.chosen = counts.contains("en") ? "en" : commonest->first;
    }
    return languages;
}

} // namespace

bool looksLikeXml(std::string_view head)
{
    head = scanning::trimmed(head);
    return std::ranges::any_of(
        std::initializer_list<std::string_view>{"<?xml", "<!", "<martif", "<tbx", "<rdf:", "<skos:", "<html"},
        [head](std::string_view opening) { return head.starts_with(opening); });
}

ListLanguages readXmlTerms(TextStream& text, const QString& language, TermListBuilder& terms)
{
    std::string document;
    for (std::string_view piece = text.readPiece(); !piece.empty(); piece = text.readPiece()) {
        document += piece;
    }
    const std::vector<Label> labels = LabelScanner(text, QString::fromStdString(document)).scan();
    ListLanguages languages = languagesOf(labels, language);
    const auto isChosen = [&languages](const Label& label) {
        return label.language == languages.chosen || withoutRegion(label.language) == languages.chosen;
    };
    if (!languages.all.isEmpty() && std::ranges::none_of(labels, isChosen)) {
        throw Error(text.name(), QObject::tr("has no terms in the language \"%1\"; its languages are %2")
                                     .arg(language, languages.all.join(", ")));
    }
    for (const Label& label : labels) {
        if (label.language.isEmpty() || isChosen(label)) {
            terms.addLiteral(label.text.toStdString(), label.line);
        }
    }
    if (language.isEmpty() && languages.all.size() > 1) {
        text.reportNote(0, QObject::tr("of the languages %1, the terms in %2 were read")
                               .arg(languages.all.join(", "), languages.chosen));
    }
    return languages;
}

} // namespace syntagma
