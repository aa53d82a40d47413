#include "engine/formats/documents/passage_builder.h"

#include "engine/formats/input/scanning.h"

#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <array>

namespace syntagma {
namespace {

using namespace scanning;

// Each kind of cut is the size of the longest start of the text that ends so; 0 where there is none.

std::size_t afterLast(std::string_view text, std::string_view mark)
{
    const std::size_t position = text.rfind(mark);
    return position == nowhere ? 0 : position + mark.size();
}

std::size_t lineCut(std::string_view text)
{
    return afterLast(text, "\n");
}

std::size_t paragraphCut(std::string_view text)
{
    for (std::size_t end = lineCut(text); end > 0;) {
        const std::size_t start = lineCut(text.substr(0, end - 1));
        if (start > 0 && isBlank(text.substr(start, end - start))) {
            return end;
        }
        end = start;
    }
    return 0;
}

/// Errs towards no: abbreviations are short or capitalised, so a period counts only after a longer word in
/// lower case.
bool endsSentence(std::string_view text)
{
    constexpr std::array<std::string_view, 7> closers = {"\"", "'", ")", "”", "’", "“", "»"};
    constexpr std::array<std::string_view, 6> sureEnds = {"!", "?", "。", "！", "？", "।"};
    constexpr std::size_t shortestWord = 4;
    text = trimmed(text);
    for (const std::string_view closer : closers) {
        text.remove_suffix(text.ends_with(closer) ? closer.size() : 0);
    }
    if (std::ranges::any_of(sureEnds, [text](std::string_view end) { return text.ends_with(end); })) {
        return true;
    }
    if (!text.ends_with('.') || text.size() <= shortestWord) {
        return false;
    }
    const std::string_view ending = text.substr(text.size() - 1 - shortestWord, shortestWord);
    return ending.back() == ' ' || std::ranges::all_of(ending, [](char byte) {
               return isLower(byte) || static_cast<unsigned char>(byte) >= 0x80;
           });
}

std::size_t sentenceCutAt(std::string_view text, std::string_view gap)
{
    for (std::size_t cut = afterLast(text.substr(0, text.size() - 1), gap); cut > 0;
         cut = afterLast(text.substr(0, cut - 1), gap)) {
        if (!isLower(text[cut]) && !isSpace(text[cut]) && endsSentence(text.substr(0, cut))) {
            return cut;
        }
    }
    return 0;
}

/// Leaves at least one character, with its combining marks.
std::size_t characterCut(std::string_view text)
{
    auto cut = static_cast<int32_t>(text.size());
    U8_TRUNCATE_IF_INCOMPLETE(text.data(), 0, cut);
    UChar32 code = 0;
    do {
        U8_PREV_UNSAFE(text.data(), cut, code);
    } while ((U_GET_GC_MASK(code) & U_GC_M_MASK) != 0 && cut > std::ssize(text) / 2);
    return cut;
}

std::size_t sureCut(std::string_view text, SentenceBreaks breaks)
{
    return breaks == SentenceBreaks::EachLine ? lineCut(text) : paragraphCut(text);
}

std::size_t bestCut(std::string_view text, SentenceBreaks breaks)
{
    using Cut = std::size_t (*)(std::string_view);
    constexpr std::array<Cut, 6> lesserCuts = {
        [](std::string_view all) { return sentenceCutAt(all, "\n"); },
        [](std::string_view all) { return sentenceCutAt(all, " "); },
        [](std::string_view all) { return afterLast(all, "。"); },
        lineCut,
        [](std::string_view all) { return all.find_last_of(" \t") + 1; },
        characterCut};
    std::size_t cut = sureCut(text, breaks);
    for (const auto* lesser = lesserCuts.begin(); cut == 0; ++lesser) {
        cut = (*lesser)(text);
    }
    return cut;
}

} // namespace

void PassageBuilder::openDocument(DocumentHeading heading)
{
    closeDocument();
    m_passage.heading = std::move(heading);
    m_isUnused = false;
    m_hasDocument = true;
}

void PassageBuilder::closeDocument()
{
    if (m_passage.heading || !m_passage.text.empty()) {
        m_sink(std::move(m_passage));
    }
    m_passage = {};
    m_hasDocument = false;
    m_hasText = false;
}

void PassageBuilder::addText(std::string_view text)
{
    if (m_passage.sections.empty()) {
        m_passage.sections.emplace_back();
    }
    while (!text.empty()) {
        if (m_passage.text.size() >= longestPassage) {
            deliver(bestCut(m_passage.text, m_breaks));
        }
        const std::string_view part = text.substr(0, longestPassage - m_passage.text.size());
        m_passage.text += part;
        m_passage.sections.back().end = m_passage.text.size();
        text.remove_prefix(part.size());
        m_hasText = true;
    }
}

void PassageBuilder::addSection(std::string_view text, bool runningText)
{
    constexpr std::string_view gap = "\n\n";
    text = trimmed(text);
    if (text.empty()) {
        return;
    }
    if (m_hasText && m_passage.text.size() + gap.size() >= longestPassage) {
        m_sink(std::exchange(m_passage, {}));
    }
    if (m_hasText) {
        m_passage.text += gap;
    }
    const auto begin = static_cast<std::uint32_t>(m_passage.text.size());
    m_passage.sections.push_back({begin, begin, runningText});
    addText(text);
}

void PassageBuilder::addSentence(Sentence sentence, std::string_view text)
{
    if (m_passage.text.size() + text.size() >= longestPassage) {
        deliverFinished();
    }
    if (std::exchange(m_hasText, true)) {
        m_passage.text += sentence.opensParagraph ? "\n\n" : "\n";
    } else {
        sentence.opensParagraph = true;
    }
    for (Token& token : sentence.tokens) {
        token.begin += m_passage.text.size();
        token.end += m_passage.text.size();
    }
    m_passage.text += text;
    m_passage.sentences.push_back(std::move(sentence));
}

void PassageBuilder::deliverFinished()
{
    if (!m_passage.sentences.empty()) {
        m_sink(std::exchange(m_passage, {}));
    } else if (const std::size_t cut = sureCut(m_passage.text, m_breaks); cut > 0) {
        deliver(cut);
    }
}

void PassageBuilder::deliverLikelyFinished()
{
    if (m_passage.text.ends_with('\n') && endsSentence(m_passage.text)) {
        deliver(m_passage.text.size());
    }
}

void PassageBuilder::deliver(std::size_t size)
{
    const auto cut = static_cast<std::uint32_t>(size);
    Passage rest{.text = m_passage.text.substr(cut)};
    for (Section& section : m_passage.sections) {
        if (section.end > cut || &section == &m_passage.sections.back()) {
            rest.sections.push_back(
                {std::max(section.begin, cut) - cut, section.end - cut, section.runningText});
            section.end = cut;
        }
    }
    std::erase_if(m_passage.sections, [cut](const Section& section) { return section.begin >= cut; });
    m_passage.text.resize(cut);
    m_sink(std::exchange(m_passage, std::move(rest)));
}

} // namespace syntagma
