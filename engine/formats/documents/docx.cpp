#include "engine/formats/documents/docx.h"

#include "engine/formats/documents/package_metadata.h"
#include "engine/formats/input/scanning.h"

namespace syntagma {
namespace {

/// The document, or one of its parts with notes.
class WordPart {
public:
    explicit WordPart(DocumentDraft& document)
        : m_paragraphs([&document](DocumentParagraph&& paragraph) { document.add(paragraph); })
    {
    }

    void read(const ZipPackage& package, const QString& member, const ProblemSink& problems)
    {
        package.readXml(member, {.open = std::bind_front(&WordPart::open, this),
                                 .close = std::bind_front(&WordPart::close, this),
                                 .text = std::bind_front(&WordPart::addText, this),
                                 .problems = problems});
        m_paragraphs.endParagraph();
    }

private:
    void open(const XmlElement& element)
    {
        const std::string_view name = element.name;
        const std::string_view value = element.attribute("val");
        m_open.push_back(name == "p" || name == "r" || name == "sdt" ? name.front() : ' ');
        if (m_skippedFrom > 0) {
            return;
        }
        // A fallback repeats the content before it for older programs.
        if (scanning::isAmong(name, "del moveFrom Fallback rt pPrChange rPrChange tabs")) {
            m_skippedFrom = m_open.size();
        } else if (name == "t") {
            m_isInText = true;
        } else if (name == "tab" || name == "ptab") {
            m_paragraphs.add(" ");
        } else if (name == "br" || name == "cr") {
            m_paragraphs.breakLine();
        } else if (name == "noBreakHyphen") {
            m_paragraphs.add("-");
        } else if (name == "txbxContent") {
            m_paragraphs.beginAside();
        } else if (name == "vanish" && !scanning::isAmong(value, "0 false off") && isInPropertiesOfRun()) {
            skipRestOf('r');
        } else if (name == "pStyle" && (value.starts_with("TOC") || value.starts_with("Contents")) &&
                   value.back() >= '1' && value.back() <= '9') {
            skipRestOf('p');
        } else if (name == "docPartGallery" && value == "Table of Contents") {
            skipRestOf('s');
        } else if (name == "pStyle") {
            m_isCode = scanning::isAmong(value, "SourceCode PreformattedText HTMLPreformatted Code");
        }
    }

    void close(std::string_view name)
    {
        if (m_skippedFrom == 0 && name == "p") {
            m_paragraphs.endParagraph(!std::exchange(m_isCode, false) || looksLikeProse(m_paragraphs.text()));
        } else if (m_skippedFrom == 0 && name == "txbxContent") {
            m_paragraphs.endAside();
        } else if (m_skippedFrom == m_open.size()) {
            m_skippedFrom = 0;
        }
        m_isInText = false;
        m_open.pop_back();
    }

    void addText(std::string_view text)
    {
        if (m_isInText) {
            m_paragraphs.add(text);
        }
    }

    [[nodiscard]] bool isInPropertiesOfRun() const { return m_open.ends_with("r  "); }
    void skipRestOf(char initial) { m_skippedFrom = m_open.rfind(initial) + 1; }

    ParagraphCollector m_paragraphs;
    std::string m_open;            ///< For each open element: the initial of "p", "r" and "sdt", or a space.
    std::size_t m_skippedFrom = 0; ///< The depth of the element that is left out; 0 for none.
    bool m_isInText = false;
    bool m_isCode = false;
};

QString mainWordPart(const ZipPackage& package)
{
    QString part = "word/document.xml";
    const auto open = [&part](const XmlElement& element) {
        if (element.attribute("Type").ends_with("/officeDocument")) {
            part = ZipPackage::resolve({}, element.attribute("Target"));
        }
    };
    if (package.contains("_rels/.rels")) {
        package.readXml("_rels/.rels", {.open = open});
    }
    return part;
}

} // namespace

void readDocx(ByteSource& source, const ProblemSink& problems, PassageBuilder& passages)
{
    const ZipPackage package(source);
    DocumentDraft document(passages, source.name().toStdString());
    addPackageMetadata(package, "docProps/core.xml", {.date = "created"}, document);
    const QString body = mainWordPart(package);
    WordPart(document).read(package, body, problems);
    for (const char* notes : {"footnotes.xml", "endnotes.xml"}) {
        if (const QString part = ZipPackage::resolve(body, notes); package.contains(part)) {
            WordPart(document).read(package, part, problems);
        }
    }
}

} // namespace syntagma
