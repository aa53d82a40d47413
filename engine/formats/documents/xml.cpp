#include "engine/formats/documents/xml.h"

#include "engine/formats/documents/paragraphs.h"
#include "engine/formats/documents/xml_mending.h"
#include "engine/formats/input/scanning.h"
#include "engine/formats/input/xml_events.h"

#include <algorithm>

namespace syntagma {
namespace {

using namespace scanning;

// The names are those of TEI, DocBook, JATS and XHTML. Any other element is inline where it has text for a
// neighbour.
constexpr std::string_view xmlBlocks =
    "p para simpara s sentence ab lg head title div sec section list item listitem li "
    "cell entry td th row table sp u stage trailer byline dateline speaker";
constexpr std::string_view xmlInline = "hi emph emphasis i b em strong italic bold sub sup span a w c pc mw "
                                       "tok token word phr name persName placeName "
                                       "orgName rs foreign choice corr reg expan abbr sic orig add supplied "
                                       "unclear app lem subst g ref link xref "
                                       "pb cb milestone anchor gap";
constexpr std::string_view xmlLeftOut =
    "script style svg fw del rdg figDesc facsimile standOff binaryObject binary-data "
    "indexterm index tex-math";
constexpr std::string_view xmlPreformatted = "programlisting screen literallayout synopsis preformat pre eg";
constexpr std::string_view xmlDocuments = "doc DOC document article record text";
constexpr std::string_view xmlFields = "author date year url source language lang category genre publisher";
/// How many are open before the root: a stand-in for no element, and the one that the mending adds.
constexpr std::size_t aroundRoot = 2;

/// The field that an element of a TEI header holds, given the names of those around it; else empty.
std::string_view headerField(std::string_view name, std::string_view around)
{
    const auto isIn = [around](std::string_view outer) {
        return isAmong(outer, around);
    };
    if (isIn("titleStmt") && isAmong(name, "title author editor")) {
        return name;
    }
    if (isIn("publicationStmt") && isAmong(name, "publisher pubPlace idno date")) {
        return name;
    }
    if (name == "date") {
        return isIn("creation") ? "created" : isIn("sourceDesc") ? "source date" : "";
    }
    if (name == "term" && isIn("keywords")) {
        return "keywords";
    }
    return isAmong(name, "language classCode") ? name : "";
}

class XmlDocumentReader {
public:
    XmlDocumentReader(const QString& path, PassageBuilder& passages) : m_path(path), m_passages(passages)
    {
        m_document.emplace(passages, path.toStdString());
    }

    void read(TextStream& text, const ProblemSink& problems)
    {
        XmlMending mending(text);
        readXml(m_path, std::bind_front(&XmlMending::next, &mending),
                {.open = std::bind_front(&XmlDocumentReader::open, this),
                 .close = [this](std::string_view) { close(); },
                 .text = std::bind_front(&XmlDocumentReader::addText, this),
                 .problems = problems});
        while (m_open.size() > 1) {
            close();
        }
    }

private:
    enum class Role { Unknown, Inline, Block, Aside, LeftOut, Header, Field, Document };
    struct Element {
        std::string name;
        Role role = Role::Unknown;
        bool isPreformatted = false;
        bool hasText = false; ///< Directly.
    };

    [[nodiscard]] bool startsDocument(const XmlElement& element) const
    {
        if (element.name == "TEI" || element.name == "TEI.2") {
            return true;
        }
        return !m_isInDocument && m_open.size() <= aroundRoot + 1 && isAmong(element.name, xmlDocuments);
    }

    [[nodiscard]] Role roleOf(const XmlElement& element) const
    {
        const std::string_view name = element.name;
        const Element& parent = m_open.back();
        if (parent.role == Role::LeftOut || parent.role == Role::Field) {
            return parent.role;
        }
        if (parent.role == Role::Header || (name == "teiHeader" && m_isInDocument)) {
            return headerField(name, m_names).empty() ? Role::Header : Role::Field;
        }
        if (name == "teiHeader" || isAmong(name, xmlLeftOut) ||
            (parent.name == "choice" && isAmong(name, "sic orig abbr"))) {
            return Role::LeftOut;
        }
        if (startsDocument(element)) {
            return Role::Document;
        }
        const bool isBeforeText = !m_document->hasText() && m_paragraphs.text().empty();
        if (parent.role == Role::Document && isBeforeText && (name == "id" || isAmong(name, xmlFields))) {
            return Role::Field;
        }
        if (isAmong(name, "note footnote fn")) {
            return Role::Aside;
        }
        if (isAmong(name, xmlBlocks) || isAmong(name, xmlPreformatted)) {
            return Role::Block;
        }
        return isAmong(name, xmlInline) || isAmong(name, "l lb br") ? Role::Inline : Role::Unknown;
    }

    void open(const XmlElement& element)
    {
        const Role role = roleOf(element);
        const Element& parent = m_open.back();
        const bool standsAlone = !parent.hasText && parent.role != Role::Inline;
        if (role == Role::Block || role == Role::Document ||
            (role == Role::Unknown && standsAlone && parent.name != "p" && parent.name != "s")) {
            m_paragraphs.endParagraph();
        }
        if (role == Role::Document) {
            openDocument(element);
        } else if (role == Role::Aside) {
            m_paragraphs.beginAside();
        } else if (role == Role::Field && parent.role != Role::Field) {
            m_field = {
                std::string(parent.role == Role::Header ? headerField(element.name, m_names) : element.name),
                {}};
            m_coded = element.find("when").value_or(element.attribute("ident"));
        } else if (role == Role::Field) {
            m_field.value += isAmong(element.name, xmlInline) ? "" : " ";
        } else if (role == Role::Inline) {
            openInline(element);
        }
        m_open.push_back({std::string(element.name), role,
                          parent.isPreformatted || isAmong(element.name, xmlPreformatted)});
        m_names.append(element.name) += ' ';
    }

    void openInline(const XmlElement& element)
    {
        const bool isWord = isAmong(element.name, "w tok token word");
        if (element.attribute("break") == "no" || element.attribute("join") == "left") {
            m_paragraphs.glue();
        } else if (element.name == "br") {
            m_paragraphs.breakLine();
        } else if (isAmong(element.name, "l lb pb cb gap") || (isWord && m_followsWord)) {
            m_paragraphs.add(" ");
        }
    }

    void openDocument(const XmlElement& element)
    {
        const bool isWholeFile = ++m_documents == 1 && m_open.size() == aroundRoot;
        m_document.emplace(m_passages,
                           isWholeFile ? m_path.toStdString() : numberedName(m_path, m_documents));
        m_isInDocument = true;
        for (const auto& [name, value] : element.attributes) {
            if (name == "id") {
                m_document->rename(value);
            } else if (!isAmong(name, "version schemaLocation noNamespaceSchemaLocation space")) {
                m_document->addField(name, value);
            }
        }
    }

    void close()
    {
        const Element element = std::move(m_open.back());
        m_open.pop_back();
        m_names.resize(m_names.size() - element.name.size() - 1);
        m_followsWord = isAmong(element.name, "w tok token word pc");
        if (element.role == Role::Field && m_open.back().role != Role::Field) {
            closeField();
        } else if (element.role == Role::Aside) {
            m_paragraphs.endAside();
        } else if (element.role == Role::Block && element.name == "title") {
            m_document->addField("title", m_paragraphs.text());
            m_paragraphs.endParagraph();
        } else if (element.role == Role::Block || element.role == Role::Document || m_open.size() == 1) {
            m_paragraphs.endParagraph(element.name != "speaker");
        }
        if (element.role == Role::Document) {
            m_isInDocument = false;
            m_document.emplace(m_passages, m_path.toStdString());
        }
    }

    void closeField()
    {
        if (m_field.name == "id") {
            m_document->rename(m_field.value);
        } else {
            m_document->addField(m_field.name, m_coded.empty() ? m_field.value : m_coded);
        }
    }

    void addText(std::string_view text)
    {
        Element& element = m_open.back();
        if (element.role == Role::LeftOut || element.role == Role::Header ||
            (isBlank(text) && isAmong(element.name, "choice subst app"))) {
            return;
        }
        if (element.role == Role::Field) {
            m_field.value += text;
        } else if (element.isPreformatted) {
            m_paragraphs.addPreformatted(text);
        } else {
            m_paragraphs.add(text);
        }
        element.hasText = element.hasText || !isBlank(text);
        m_followsWord = false;
    }

    QString m_path;
    PassageBuilder& m_passages;
    std::optional<DocumentDraft> m_document; ///< Text outside any document goes to one named as the file.
    ParagraphCollector m_paragraphs{[this](DocumentParagraph&& paragraph) {
        m_document->add(paragraph);
    }};
    std::vector<Element> m_open = {Element()};
    std::string m_names; ///< The names of the open elements.
    MetadataField m_field;
    std::string m_coded; ///< The field's value as an attribute gives it.
    std::int64_t m_documents = 0;
    bool m_isInDocument = false;
    bool m_followsWord = false;
};

} // namespace

void readXmlDocuments(TextStream& text, const ProblemSink& problems, PassageBuilder& passages)
{
    XmlDocumentReader(text.name(), passages).read(text, problems);
}

} // namespace syntagma
