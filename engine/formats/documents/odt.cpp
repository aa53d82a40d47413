#include "engine/formats/documents/odt.h"

#include "engine/formats/documents/package_metadata.h"
#include "engine/formats/input/scanning.h"

#include <set>

namespace syntagma {
namespace {

class OdtContent {
public:
    explicit OdtContent(DocumentDraft& document)
        : m_paragraphs([&document](DocumentParagraph&& paragraph) { document.add(paragraph); })
    {
    }

    void read(const ZipPackage& package, const ProblemSink& problems)
    {
        package.readXml("content.xml", {.open = std::bind_front(&OdtContent::open, this),
                                        .close = std::bind_front(&OdtContent::close, this),
                                        .text = std::bind_front(&OdtContent::addText, this),
                                        .problems = problems});
        m_paragraphs.endParagraph();
    }

private:
    static bool isAside(std::string_view name) { return name == "note-body" || name == "text-box"; }

    static bool isLeftOut(const XmlElement& element)
    {
        return scanning::isAmong(
                   element.name,
                   "annotation tracked-changes note-citation table-of-content alphabetical-index "
                   "illustration-index table-index binary-data ruby-text forms script number") ||
               element.prefix == "svg" || element.attribute("display") == "none";
    }

    void open(const XmlElement& element)
    {
        const std::string_view name = element.name;
        if (m_skipped > 0 || isLeftOut(element)) {
            ++m_skipped;
        } else if (name == "p" || name == "h") {
            m_isCode.push_back(m_codeStyles.contains(element.attribute("style-name")));
        } else if (name == "s" || name == "tab") {
            m_paragraphs.add(" ");
        } else if (name == "line-break") {
            m_paragraphs.breakLine();
        } else if (isAside(name)) {
            m_paragraphs.beginAside();
        } else if (name == "style" && m_codeStyles.contains(element.attribute("parent-style-name"))) {
            m_codeStyles.emplace(element.attribute("name"));
        }
    }

    void close(std::string_view name)
    {
        if (m_skipped > 0) {
            --m_skipped;
        } else if ((name == "p" || name == "h") && !m_isCode.empty()) {
            m_paragraphs.endParagraph(!m_isCode.back() || looksLikeProse(m_paragraphs.text()));
            m_isCode.pop_back();
        } else if (isAside(name)) {
            m_paragraphs.endAside();
        }
    }

    void addText(std::string_view text)
    {
        if (m_skipped == 0 && !m_isCode.empty()) {
            m_paragraphs.add(text);
        }
    }

    ParagraphCollector m_paragraphs;
    int m_skipped = 0;          ///< The depth within an element that is left out.
    std::vector<bool> m_isCode; ///< For each open paragraph.
    std::set<std::string, std::less<>> m_codeStyles = {"Preformatted_20_Text"};
};

} // namespace

void readOdt(ByteSource& source, const ProblemSink& problems, PassageBuilder& passages)
{
    const ZipPackage package(source);
    refuseEncryptedOpenDocument(package);
    DocumentDraft document(passages, source.name().toStdString());
    addPackageMetadata(package, "meta.xml", {.author = "initial-creator", .date = "creation-date"}, document);
    OdtContent(document).read(package, problems);
}

} // namespace syntagma
