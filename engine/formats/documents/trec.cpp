#include "engine/formats/documents/trec.h"

#include "engine/core/hash.h"
#include "engine/formats/documents/markup.h"
#include "engine/formats/input/scanning.h"

#include <QObject>

namespace syntagma {
namespace {

using namespace scanning;

bool isTitle(std::string_view tag)
{
    static const TextSet tags = {"headline", "title", "head", "hl", "ti", "ttl", "doctitle"};
    return tags.contains(tag);
}

bool isBody(std::string_view tag)
{
    static const TextSet tags = {"text", "lp", "leadpara", "abstract", "summary", "content"};
    return tags.contains(tag);
}

bool breaksParagraph(std::string_view tag)
{
    static const TextSet tags = {"p",  "div", "li", "tr", "td", "th",    "dd",      "dt",
                                 "h1", "h2",  "h3", "h4", "h5", "title", "tablerow"};
    return tags.contains(tag) || isTitle(tag);
}

/// What stands between <DOC> and </DOC>.
class TrecDocument {
public:
    explicit TrecDocument(std::string_view markup)
    {
        std::string element; // Of the text that comes next; empty directly within the document.
        while (!markup.empty()) {
            const MarkupStep step = takeMarkupStep(markup);
            addField(element, decodeEntities(step.text));
            if (!step.closes && (isTitle(step.tag) || isBody(step.tag))) {
                addText(step.tag, takeContent(markup, step.tag));
                element.clear();
            } else if (!step.tag.empty() && step.tag != "p") {
                element = step.closes ? "" : step.tag;
            }
        }
    }

    DocumentHeading heading;
    std::vector<std::string> sections;

private:
    /// The text up to the end tag, without the tags in it.
    static std::string takeContent(std::string_view& markup, const std::string& element)
    {
        std::string content;
        bool isHidden = false;
        while (!markup.empty()) {
            const MarkupStep step = takeMarkupStep(markup);
            content += isHidden ? "" : decodeEntities(step.text);
            if (step.closes && step.tag == element) {
                break;
            }
            if (step.tag == "script" || step.tag == "style") {
                isHidden = !step.closes;
            } else if (breaksParagraph(step.tag)) {
                content += "\n\n";
            } else if (step.tag == "br") {
                content += '\n';
            }
        }
        return content;
    }

    void addText(std::string_view element, const std::string& text)
    {
        if (isTitle(element) && !isBlank(text)) {
            sections.push_back(oneLine(text));
            addMetadata("title", text);
            return;
        }
        for (const std::string_view paragraph : paragraphs(text)) {
            sections.emplace_back(paragraph);
        }
    }

    void addField(const std::string& element, const std::string& text)
    {
        constexpr std::size_t longestValue = 300;
        if (isBlank(text) || element == "script" || element == "style") {
            return;
        }
        if (element == "docno" && heading.name.empty()) {
            heading.name = oneLine(text);
        } else if (element.empty() || (text.size() > longestValue && element != "dochdr")) {
            addText({}, text);
        } else {
            addMetadata(element, text);
        }
    }

    void addMetadata(const std::string& name, const std::string& value)
    {
        for (MetadataField& field : heading.metadata) {
            if (field.name == name) {
                field.value += "; " + oneLine(value);
                return;
            }
        }
        heading.metadata.push_back({name, oneLine(value)});
    }
};

class TrecReader {
public:
    TrecReader(TextStream& text, PassageBuilder& passages) : m_text(text), m_passages(passages) {}

    void read()
    {
        while (const std::optional<std::string_view> line = m_text.readLine()) {
            for (std::string_view rest = *line; !rest.empty();) {
                const std::string_view before = rest;
                const MarkupStep step = takeMarkupStep(rest);
                add(step, before.substr(0, before.size() - rest.size()));
            }
            m_markup += m_firstLine > 0 ? "\n" : "";
        }
        finishUnclosed();
    }

private:
    void add(const MarkupStep& step, std::string_view markup)
    {
        if (m_firstLine > 0) {
            m_markup += step.tag == "doc" ? step.text : markup;
        } else if (!isBlank(step.text) && !std::exchange(m_sawStrayText, true)) {
            m_text.reportProblem(m_text.line(), QObject::tr("text outside <DOC> was skipped"));
        }
        if (step.tag == "doc" && !step.closes) {
            finishUnclosed();
            m_firstLine = m_text.line();
            m_sawStrayText = false;
        } else if (step.tag == "doc" && m_firstLine > 0) {
            finish();
        }
    }

    void finishUnclosed()
    {
        if (m_firstLine > 0) {
            m_text.reportProblem(m_firstLine, QObject::tr("<DOC> has no </DOC>, so its end may be missing"));
            finish();
        }
    }

    void finish()
    {
        TrecDocument document(m_markup);
        ++m_documents;
        if (document.heading.name.empty()) {
            m_text.reportNote(m_firstLine, QObject::tr("<DOC> has no <DOCNO>, so it is named by its place"));
            document.heading.name = numberedName(m_text.name(), m_documents);
        }
        m_passages.openDocument(std::move(document.heading));
        for (const std::string& section : document.sections) {
            m_passages.addSection(section);
        }
        m_passages.closeDocument();
        m_markup.clear();
        m_firstLine = 0;
    }

    TextStream& m_text;
    PassageBuilder& m_passages;
    std::string m_markup;
    std::int64_t m_firstLine = 0; ///< Of the open document; 0 between documents.
    std::int64_t m_documents = 0;
    bool m_sawStrayText = false;
};

} // namespace

bool looksLikeTrec(std::string_view head)
{
    bool isInDocument = false;
    while (!head.empty()) {
        const MarkupStep step = takeMarkupStep(head);
        if (!isInDocument && !isBlank(step.text)) {
            return false;
        }
        if (isInDocument && step.tag == "docno") {
            return true;
        }
        isInDocument = isInDocument || step.tag == "doc";
    }
    return false;
}

void readTrec(TextStream& text, PassageBuilder& passages)
{
    TrecReader(text, passages).read();
}

} // namespace syntagma
