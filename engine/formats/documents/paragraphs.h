// From the scraps of text between tags to paragraphs, and from those to a document.
#pragma once

#include "engine/formats/documents/passage_builder.h"

namespace syntagma {

struct DocumentParagraph {
    std::string text;
    bool runningText = true;
};

/// Whether preformatted text is sentences rather than code or a table.
bool looksLikeProse(std::string_view text);

/// Runs of white space become one space.
class ParagraphCollector {
public:
    using Sink = std::function<void(DocumentParagraph&&)>;

    explicit ParagraphCollector(Sink sink) : m_sink(std::move(sink)) {}

    void add(std::string_view text);
    /// Keeps white space. The paragraph is then running text only if it looks like prose.
    void addPreformatted(std::string_view text);
    /// Two in a row end the paragraph.
    void breakLine();
    /// The next text continues the last word, whatever white space lies between.
    void glue();
    void endParagraph(bool runningText = true);
    /// What comes between these, such as a footnote, is delivered after the paragraph that it interrupts.
    void beginAside();
    void endAside();

    /// Of the paragraph so far.
    [[nodiscard]] const std::string& text() const { return m_open.back().text; }

private:
    enum class Gap { None, Space, Line, Glue };
    struct Draft {
        std::string text;
        Gap gap = Gap::None;
        bool isPreformatted = false;
    };

    Sink m_sink;
    std::vector<Draft> m_open = {Draft()}; ///< The paragraph, and the asides within it.
    std::vector<DocumentParagraph> m_asides;
};

/// Opens its document with the first paragraph, so one without text is none.
class DocumentDraft {
public:
    DocumentDraft(PassageBuilder& passages, std::string name)
        : m_passages(passages), m_heading{std::move(name)}
    {
    }

    [[nodiscard]] bool hasText() const { return m_hasText; }
    // These count only before the first paragraph.
    void rename(std::string_view name);
    /// The values of one name are joined by "; ", and an empty one is left out.
    void addField(std::string_view name, std::string_view value);

    void add(const DocumentParagraph& paragraph);

private:
    PassageBuilder& m_passages;
    DocumentHeading m_heading;
    bool m_hasText = false;
};

} // namespace syntagma
