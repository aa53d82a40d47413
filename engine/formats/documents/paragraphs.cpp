#include "engine/formats/documents/paragraphs.h"

#include "engine/formats/input/scanning.h"

#include <algorithm>
#include <utility>

namespace syntagma {

using namespace scanning;

bool looksLikeProse(std::string_view text)
{
    constexpr std::size_t fewestWords = 8;
    constexpr double leastShareOfWords = 0.85;
    constexpr std::string_view marks = ".,;:!?\"'()-";
    const std::string line = oneLine(text);
    const std::vector<std::string_view> items = split(line, ' ');
    const auto words = std::ranges::count_if(items, [marks](std::string_view item) {
        item = item.substr(0, item.find_last_not_of(marks) + 1);
        item.remove_prefix(item.starts_with('(') || item.starts_with('"') ? 1 : 0);
        return !item.empty() && !item.starts_with('-') && std::ranges::all_of(item, [](char byte) {
            return isLetter(byte) || byte == '\'' || byte == '-' || static_cast<unsigned char>(byte) >= 0x80;
        });
    });
    const bool hasSentence = line.find(". ") != nowhere || line.ends_with('.');
    return hasSentence && items.size() >= fewestWords &&
           static_cast<double>(words) >= leastShareOfWords * static_cast<double>(items.size());
}

void ParagraphCollector::add(std::string_view text)
{
    Draft& draft = m_open.back();
    for (const char byte : text) {
        if (isSpace(byte) || byte == '\r') {
            draft.gap = draft.gap == Gap::None ? Gap::Space : draft.gap;
            continue;
        }
        if (!draft.text.empty() && (draft.gap == Gap::Space || draft.gap == Gap::Line)) {
            draft.text += draft.gap == Gap::Line ? '\n' : ' ';
        }
        draft.gap = Gap::None;
        draft.text += byte;
    }
}

void ParagraphCollector::addPreformatted(std::string_view text)
{
    m_open.back().text += text;
    m_open.back().isPreformatted = true;
}

void ParagraphCollector::breakLine()
{
    Draft& draft = m_open.back();
    if (draft.isPreformatted) {
        draft.text += '\n';
    } else if (std::exchange(draft.gap, Gap::Line) == Gap::Line) {
        endParagraph();
    }
}

void ParagraphCollector::glue()
{
    m_open.back().gap = Gap::Glue;
}

void ParagraphCollector::endParagraph(bool runningText)
{
    const Draft draft = std::exchange(m_open.back(), {});
    const std::string text = withoutControls(draft.text);
    const bool isAside = m_open.size() > 1;
    for (const std::string_view part : paragraphs(text)) {
        if (toQString(part).trimmed().isEmpty()) {
            continue; // No-break spaces alone.
        }
        DocumentParagraph paragraph{std::string(part),
                                    runningText && (!draft.isPreformatted || looksLikeProse(part))};
        if (isAside) {
            m_asides.push_back(std::move(paragraph));
        } else {
            m_sink(std::move(paragraph));
        }
    }
    if (!isAside) {
        for (DocumentParagraph& aside : std::exchange(m_asides, {})) {
            m_sink(std::move(aside));
        }
    }
}

void ParagraphCollector::beginAside()
{
    m_open.emplace_back();
}

void ParagraphCollector::endAside()
{
    endParagraph();
    if (m_open.size() > 1) {
        m_open.pop_back();
    }
}

void DocumentDraft::rename(std::string_view name)
{
    if (!isBlank(name)) {
        m_heading.name = oneLine(withoutControls(name));
    }
}

void DocumentDraft::addField(std::string_view name, std::string_view value)
{
    const std::string line = oneLine(withoutControls(value));
    if (line.empty() || m_hasText) {
        return;
    }
    const auto field = std::ranges::find(m_heading.metadata, name, &MetadataField::name);
    if (field == m_heading.metadata.end()) {
        m_heading.metadata.push_back({std::string(name), line});
    } else if (field->value != line) {
        field->value.append("; ").append(line);
    }
}

void DocumentDraft::add(const DocumentParagraph& paragraph)
{
    if (!std::exchange(m_hasText, true)) {
        m_passages.openDocument(std::move(m_heading));
    }
    m_passages.addSection(paragraph.text, paragraph.runningText);
}

} // namespace syntagma
