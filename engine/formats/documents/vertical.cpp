#include "engine/formats/documents/vertical.h"

#include "engine/formats/documents/markup.h"
#include "engine/formats/documents/paragraphs.h"
#include "engine/formats/documents/vertical_columns.h"
#include "engine/formats/input/scanning.h"

#include <QRegularExpression>

#include <algorithm>

namespace syntagma {
namespace {

using namespace scanning;

struct StructureTag {
    std::string_view name;
    bool closes = false;
    std::string_view attributes;
};

StructureTag structureTag(std::string_view line)
{
    line = trimmed(line);
    const bool closes = line.starts_with("</");
    line = line.substr(0, line.size() - 1).substr(closes ? 2 : 1);
    const std::string_view name = line.substr(0, line.find_first_of(" \t/"));
    return {name, closes, line.substr(name.size())};
}

/// "_x0020_" stands for a character that no name may hold.
std::string attributeName(std::string_view written)
{
    static const QRegularExpression escape("_x([0-9A-F]{4})_");
    constexpr int hexadecimal = 16;
    QString name = toQString(written);
    for (auto match = escape.match(name); match.hasMatch();
         match = escape.match(name, match.capturedStart() + 1)) {
        name.replace(match.capturedStart(), match.capturedLength(),
                     QChar(match.captured(1).toUShort(nullptr, hexadecimal)));
    }
    return withoutControls(name.toStdString());
}

std::string attributeValue(std::string_view written)
{
    constexpr std::string_view lineBreak = "&#10;";
    constexpr std::string_view tab = "&#9;";
    std::string value;
    for (std::size_t start = written.find("&#"); start != nowhere; start = written.find("&#", start + 1)) {
        const std::string_view mark = written.substr(start).starts_with(tab) ? tab : lineBreak;
        if (written.substr(start).starts_with(mark)) {
            value.append(decodeEntities(written.substr(0, start))) += mark == tab ? '\t' : '\n';
            written.remove_prefix(start + mark.size());
            start = nowhere;
        }
    }
    return value + decodeEntities(written);
}

/// With their names and values as they are written.
std::vector<std::pair<std::string_view, std::string_view>> attributesIn(std::string_view text)
{
    std::vector<std::pair<std::string_view, std::string_view>> attributes;
    while (text.find('=') != nowhere) {
        const std::string_view name = trimmed(takeUntil(text, '='));
        text = trimmed(text);
        const bool isQuoted = text.starts_with('"') || text.starts_with('\'');
        const char end = isQuoted ? text.front() : ' ';
        text.remove_prefix(isQuoted ? 1 : 0);
        attributes.emplace_back(name, takeUntil(text, end));
    }
    return attributes;
}

/// Whether every token has a head, and all lead to one root.
bool formsTree(const std::vector<Token>& tokens)
{
    constexpr int unvisited = -1;
    const auto isInside = [&tokens](int head) {
        return head >= rootHead && head < std::ssize(tokens);
    };
    if (!std::ranges::all_of(tokens, isInside, &Token::head) ||
        std::ranges::count(tokens, rootHead, &Token::head) != 1) {
        return false;
    }
    std::vector<int> visitedFrom(tokens.size(), unvisited);
    for (int start = 0; start < std::ssize(tokens); ++start) {
        int word = start;
        for (; word >= 0 && visitedFrom[word] == unvisited; word = tokens[word].head) {
            visitedFrom[word] = start;
        }
        if (word >= 0 && visitedFrom[word] == start) {
            return false;
        }
    }
    return true;
}

class VerticalReader {
public:
    VerticalReader(TextStream& text, PassageBuilder& passages)
        : m_text(text), m_passages(passages), m_columns(verticalColumns(text.head()))
    {
    }

    void read()
    {
        if (m_columns.hasTreeTaggerTags) {
            m_text.reportNote(0,
                              QObject::tr("TreeTagger's tags were turned into Penn's, such as VVD into VBD"));
        } else if (m_columns.xpos > 0 && !m_columns.hasEnglishTags && !m_columns.isDeclared) {
            m_text.reportNote(
                0, QObject::tr("the tags are neither Penn nor universal; they are kept as they are"));
        }
        while (const std::optional<std::string_view> line = m_text.readLine()) {
            if (isStructureLine(*line)) {
                addTag(structureTag(*line));
            } else if (!isBlank(*line)) {
                addToken(split(*line, '\t'));
            } else if (!m_isInSentence) {
                finishSentence();
            }
            if (m_text.isPaused()) {
                m_passages.deliverFinished();
            }
        }
        finishSentence();
        if (m_shortLines > 0) {
            m_text.reportProblem(
                m_firstShortLine,
                QObject::tr("expected %1 columns separated by tabs; the word was kept (lines with fewer: %2)")
                    .arg(m_columns.count)
                    .arg(m_shortLines));
        }
    }

private:
    void addTag(const StructureTag& tag)
    {
        if (tag.name == "g") {
            glue();
        } else if (isAmong(tag.name, "s sentence")) {
            finishSentence();
            m_isInSentence = !tag.closes;
            m_skipped.clear();
            for (const auto& [name, value] : attributesIn(tag.attributes)) {
                m_skipped = name == "skipped" ? value : m_skipped;
            }
        } else if (isAmong(tag.name, "p paragraph") || (!m_isInSentence && isAmong(tag.name, "head u div"))) {
            finishSentence();
            m_sentence.opensParagraph = true;
        } else if (isAmong(tag.name, "doc text document article")) {
            finishSentence();
            m_isInSentence = false;
            addDocumentTag(tag);
        }
    }

    /// Of a <text> within a <doc>, only the attributes count.
    void addDocumentTag(const StructureTag& tag)
    {
        const bool isInner = tag.name != "doc" && !m_documentTag.empty() && tag.name != m_documentTag;
        if (!isInner) {
            m_documentTag = tag.closes ? "" : tag.name;
            m_heading = {.name = tag.closes ? m_text.name().toStdString()
                                            : numberedName(m_text.name(), ++m_documents)};
        }
        if (!m_heading) {
            return;
        }
        for (const auto& [name, value] : attributesIn(tag.attributes)) {
            if (name == "id" && !isInner && !value.empty()) {
                m_heading->name = attributeValue(value);
            } else if (!name.empty()) {
                m_heading->metadata.push_back({attributeName(name), attributeValue(value)});
            }
        }
    }

    void glue()
    {
        if (!m_sentence.tokens.empty()) {
            m_sentence.tokens.back().spaceAfter = false;
        }
    }

    void addToken(const std::vector<std::string_view>& cells)
    {
        constexpr int longestWithoutTree = 1000;
        const auto cell = [&cells](std::size_t column) {
            const std::string_view value = column > 0 && column < cells.size() ? trimmed(cells[column]) : "";
            return value == "_" ? std::string() : decodeEntities(value);
        };
        const std::string form = decodeEntities(trimmed(cells[0]));
        if (form.empty()) {
            m_text.reportProblem(m_text.line(),
                                 QObject::tr("the line has no word in its first column, and was skipped"));
            return;
        }
        const bool isFinal = isAmong(form, ". ? ! 。");
        const bool trails = isFinal || isAmong(form, "'' ” ’ ) »");
        if ((m_sawFinalMark && !trails && !m_isInSentence) ||
            (m_columns.head == 0 && m_sentence.size() == longestWithoutTree)) {
            finishSentence();
        }
        m_sawFinalMark = isFinal || (m_sawFinalMark && trails);
        if (cells.size() < m_columns.count && ++m_shortLines == 1) {
            m_firstShortLine = m_text.line();
        }
        m_words += !m_sentence.tokens.empty() && m_sentence.tokens.back().spaceAfter ? " " : "";
        Token& token = m_sentence.tokens.emplace_back(makeToken(form, m_words.size()));
        m_words += form;
        token.xpos = m_columns.hasTreeTaggerTags ? pennTagOf(cell(m_columns.xpos)) : cell(m_columns.xpos);
        token.upos = cell(m_columns.upos);
        token.lemma = lemmaIn(cell(m_columns.lemma));
        token.relation = cell(m_columns.relation);
        token.head = numberIn(cell(m_columns.head)).value_or(noHead + 1) - 1;
    }

    [[nodiscard]] std::string lemmaIn(std::string value) const
    {
        if (m_columns.lemmasEndInClass && value.size() > 2 && value[value.size() - 2] == '-') {
            value.resize(value.size() - 2);
        }
        return !m_columns.isDeclared && isAmong(value, "<unknown> @card@ @ord@ [number] [url]") ? "" : value;
    }

    void finishSentence()
    {
        m_sawFinalMark = false;
        if (m_sentence.tokens.empty()) {
            return;
        }
        if (formsTree(m_sentence.tokens)) {
            m_sentence.analysis = Analysis::Imported;
            for (const std::string_view number : split(m_skipped, ' ')) {
                if (const int place = numberIn(number).value_or(0); place > 0 && place <= m_sentence.size()) {
                    m_sentence.tokens[place - 1].skipped = true;
                }
            }
        } else if (std::ranges::count(m_sentence.tokens, noHead, &Token::head) < m_sentence.size()) {
            m_text.reportProblem(
                m_text.line(),
                QObject::tr("the heads of the sentence that ends here form no tree, and were dropped"));
            for (Token& token : m_sentence.tokens) {
                token.head = noHead;
                token.relation.clear();
            }
        }
        if (m_heading) {
            m_passages.openDocument(*std::exchange(m_heading, {}));
        }
        m_passages.addSentence(std::exchange(m_sentence, {}), std::exchange(m_words, {}));
    }

    TextStream& m_text;
    PassageBuilder& m_passages;
    VerticalColumns m_columns;
    /// Of the document that the next sentence opens.
    std::optional<DocumentHeading> m_heading = DocumentHeading{.name = m_text.name().toStdString()};
    std::string m_documentTag;
    std::int64_t m_documents = 0;
    Sentence m_sentence;
    std::string m_words;
    std::string m_skipped; ///< The places of the tokens that the parser passed over.
    bool m_isInSentence = false;
    bool m_sawFinalMark = false;
    std::int64_t m_shortLines = 0;
    std::int64_t m_firstShortLine = 0;
};

} // namespace

bool looksLikeVertical(std::string_view head)
{
    constexpr int mostOddLinesInTen = 1;
    int tokens = 0;
    int odd = 0;
    int tabbed = 0;
    bool hasSentences = false;
    bool hasDocuments = false;
    for (std::string_view rest = head; !rest.empty() && odd <= mostOddLinesInTen + tokens;) {
        const std::string_view line = takeUntil(rest, '\n');
        const std::string_view word = line.substr(0, line.find('\t'));
        if (line.starts_with(columnDeclaration)) {
            return true;
        }
        if (isStructureLine(line) && line.find("</", 1) == nowhere) {
            hasSentences = hasSentences || isAmong(structureTag(line).name, "s sentence");
            hasDocuments = hasDocuments || isAmong(structureTag(line).name, "doc text");
        } else if (!isBlank(line)) {
            ++(word.empty() || word.find(' ') != nowhere || word.find("</") != nowhere ? odd : tokens);
            tabbed += word.size() < line.size() ? 1 : 0;
        }
    }
    if (tokens < 2 || 10 * odd > mostOddLinesInTen * tokens) {
        return false;
    }
    if (hasSentences || hasDocuments) {
        return true;
    }
    // Without any structure, only the tags tell it from a table.
    const VerticalColumns columns = 2 * tabbed > tokens ? verticalColumns(head) : VerticalColumns();
    return columns.hasEnglishTags || columns.upos > 0;
}

void readVertical(TextStream& text, PassageBuilder& passages)
{
    VerticalReader(text, passages).read();
}

} // namespace syntagma
