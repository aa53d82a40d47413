#include "engine/formats/documents/html.h"

#include "engine/core/unicode.h"
#include "engine/formats/documents/markup.h"
#include "engine/formats/input/scanning.h"
#include "engine/formats/input/xml_events.h"

#include <algorithm>

namespace syntagma {
namespace {

using namespace scanning;

constexpr std::string_view htmlBlocks =
    "p div li td th tr h1 h2 h3 h4 h5 h6 dd dt dl ul ol table caption pre blockquote section article main "
    "aside "
    "header footer figure figcaption address center hr details summary fieldset legend form body nav";

bool hasAnyOf(std::string_view values, std::string_view names)
{
    const std::string lower = values.empty() ? std::string() : lowerSpelling(oneLine(values));
    return std::ranges::any_of(split(lower, ' '),
                               [names](std::string_view value) { return isAmong(value, names); });
}

bool isUnseen(const XmlElement& element)
{
    std::string style(element.attribute("style"));
    std::erase(style, ' ');
    return isAmong(element.name,
                   "script style noscript template svg iframe noframes canvas audio video select "
                   "button textarea datalist dialog rt rp annotation annotation-xml") ||
           (element.name != "body" && element.name != "html" &&
            (element.find("hidden") || element.attribute("aria-hidden") == "true" ||
             style.find("display:none") != nowhere));
}

/// Menus, and the marks that lead to notes and pages.
bool isNavigation(const XmlElement& element)
{
    constexpr std::string_view classes =
        "nav navbar navigation navheader navfooter navbox menu menubar breadcrumb breadcrumbs toc related "
        "sphinxsidebar footer site-header site-footer pagination skip-link sr-only cookie-banner headerlink "
        "footnote-reference fn-backref pagenum mw-editsection";
    if (isAmong(element.name, "nav menu")) {
        return true;
    }
    return !isAmong(element.name, "html body main article section h1 h2 h3 h4 h5 h6") &&
           (hasAnyOf(element.attribute("role"),
                     "navigation banner contentinfo search menu menubar toolbar doc-toc "
                     "doc-noteref doc-backlink doc-pagebreak") ||
            hasAnyOf(element.attribute("epub:type"), "noteref pagebreak toc") ||
            hasAnyOf(element.attribute("class"), classes) || hasAnyOf(element.attribute("id"), classes));
}

/// Browsers read "&#146;" and its like as Windows-1252.
std::string withWindowsMarks(std::string_view text)
{
    constexpr unsigned char firstControl = 0x80;
    constexpr unsigned char lastControl = 0x9F;
    std::string mended;
    for (std::size_t lead = text.find('\xC2'); lead != nowhere && lead + 1 < text.size();
         lead = text.find('\xC2')) {
        const auto code = static_cast<unsigned char>(text[lead + 1]);
        const bool isControl = code >= firstControl && code <= lastControl;
        mended += text.substr(0, isControl ? lead : lead + 2);
        mended += isControl ? Converter(westernEncoding).convert(text.substr(lead + 1, 1), true) : "";
        text.remove_prefix(lead + 2);
    }
    return mended.append(text);
}

class HtmlReader {
public:
    HtmlPage read(TextStream& text)
    {
        readHtml(text.name(), [&text] { return text.readPiece(); },
                 {.open = std::bind_front(&HtmlReader::open, this),
                  .close = std::bind_front(&HtmlReader::close, this),
                  .text = std::bind_front(&HtmlReader::addText, this)});
        m_collector.endParagraph();
        m_page.metadata.insert(m_page.metadata.begin(), {"title", m_title});
        dropMenus();
        const bool hasMain = std::ranges::any_of(m_blocks, &Block::isInMain);
        for (Block& block : m_blocks) {
            if (!block.isMenu && (block.isInMain || !hasMain)) {
                m_page.paragraphs.push_back(std::move(block.paragraph));
            }
        }
        return std::move(m_page);
    }

private:
    /// What an element is, or is within.
    struct Scope {
        bool isLeftOut = false;
        bool isUnseen = false;
        bool isMain = false;
        bool isArticle = false;
        bool isTitle = false;
        bool isHeading = false;
        bool isPreformatted = false;
        bool isLink = false;
        bool isRaised = false;
    };
    struct Block {
        DocumentParagraph paragraph;
        bool isInMain = false;
        int links = 0; ///< 0 unless it has no words but those of links.
        bool isMenu = false;
    };

    void open(const XmlElement& element)
    {
        const std::string_view name = element.name;
        Scope scope = m_scopes.back();
        const bool isMain = name == "main" || element.attribute("role") == "main";
        // A menu with a <div> left open in it runs on to the end of the page.
        if (scope.isUnseen || (scope.isLeftOut && !isMain && name != "article")) {
            m_scopes.push_back(scope);
            return;
        }
        if (isAmong(name, htmlBlocks)) {
            m_collector.endParagraph();
        } else if (name == "br") {
            m_collector.breakLine();
        } else if (name == "meta") {
            addMeta(element);
        } else if (name == "html") {
            m_page.metadata.push_back({"language", std::string(element.attribute("lang"))});
        }
        const bool isLink = name == "a" && element.find("href");
        m_isNewLink = m_isNewLink || isLink;
        scope.isMain |= isMain;
        scope.isArticle |= scope.isMain || name == "article" || name == "section" || name == "blockquote";
        scope.isTitle |= name == "title";
        scope.isHeading |= isAmong(name, "h1 h2 h3 h4 h5 h6");
        scope.isPreformatted |= name == "pre";
        scope.isLink |= isLink;
        scope.isRaised |= name == "sup";
        scope.isUnseen = isUnseen(element);
        scope.isLeftOut = scope.isUnseen || isNavigation(element) || (scope.isLink && scope.isRaised) ||
                          (!scope.isArticle && name == "footer");
        m_scopes.push_back(scope);
    }

    void close(std::string_view name)
    {
        if (!m_scopes.back().isLeftOut && isAmong(name, htmlBlocks)) {
            m_collector.endParagraph();
        }
        m_scopes.pop_back();
    }

    void addText(std::string_view given)
    {
        const Scope& scope = m_scopes.back();
        if (scope.isLeftOut) {
            return;
        }
        const std::string text = withWindowsMarks(given);
        if (scope.isTitle) {
            m_title += text;
            return;
        }
        if (!isBlank(text)) {
            m_isInMain = scope.isMain;
            m_links += std::exchange(m_isNewLink, false) && scope.isLink ? 1 : 0;
        }
        if (!m_hasOwnWords && (!scope.isLink || scope.isHeading)) {
            m_hasOwnWords =
                std::ranges::any_of(toQString(text), [](QChar character) { return character.isLetter(); });
        }
        if (scope.isPreformatted) {
            m_collector.addPreformatted(text);
        } else {
            m_collector.add(text);
        }
    }

    void addMeta(const XmlElement& element)
    {
        std::string name = lowerSpelling(element.find("name").value_or(element.attribute("property")));
        name = name.starts_with("dc.") ? name.substr(name.find('.') + 1) : name;
        name = name == "creator" ? "author" : name == "article:published_time" ? "date" : name;
        if (isAmong(name, "author date description keywords")) {
            m_page.metadata.push_back({name, std::string(element.attribute("content"))});
        }
    }

    void addBlock(DocumentParagraph&& paragraph)
    {
        const int links = std::exchange(m_links, 0);
        const bool hasOwnWords = std::exchange(m_hasOwnWords, false) || m_scopes.back().isPreformatted;
        m_blocks.push_back({std::move(paragraph), m_isInMain, hasOwnWords ? 0 : links});
    }

    /// A menu that is not marked as one is a run of links with no other words among them.
    void dropMenus()
    {
        constexpr int fewestLinks = 3;
        for (auto first = m_blocks.begin(); first != m_blocks.end();) {
            int links = 0;
            auto end = first;
            for (; end != m_blocks.end() && end->links > 0; ++end) {
                links += end->links;
            }
            std::for_each(first, end, [links](Block& block) { block.isMenu = links >= fewestLinks; });
            first = end == first ? end + 1 : end;
        }
    }

    HtmlPage m_page;
    std::string m_title;
    std::vector<Scope> m_scopes = {Scope()};
    std::vector<Block> m_blocks;
    ParagraphCollector m_collector{std::bind_front(&HtmlReader::addBlock, this)};
    bool m_isNewLink = false; ///< One has opened, and has no text yet.
    // Of the paragraph so far.
    int m_links = 0;
    bool m_hasOwnWords = false;
    bool m_isInMain = false;
};

} // namespace

bool looksLikeHtml(std::string_view head)
{
    constexpr std::string_view doctype = "<!doctype html";
    if (lowerSpelling(trimmed(head).substr(0, doctype.size())) == doctype) {
        return true;
    }
    const std::string first = firstTag(head);
    return isAmong(first, "html head body meta title p div h1 h2 h3 ul ol table script style span a b i pre");
}

HtmlPage readHtmlPage(TextStream& text)
{
    return HtmlReader().read(text);
}

void readHtmlDocument(TextStream& text, PassageBuilder& passages)
{
    const HtmlPage page = readHtmlPage(text);
    DocumentDraft document(passages, text.name().toStdString());
    for (const MetadataField& field : page.metadata) {
        document.addField(field.name, field.value);
    }
    for (const DocumentParagraph& paragraph : page.paragraphs) {
        document.add(paragraph);
    }
}

} // namespace syntagma
