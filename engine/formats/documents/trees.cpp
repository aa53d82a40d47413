#include "engine/formats/documents/trees.h"

#include "engine/formats/documents/paragraphs.h"
#include "engine/formats/documents/penn_tags.h"
#include "engine/formats/documents/plain_text.h"
#include "engine/formats/input/scanning.h"

#include <QRegularExpression>

namespace syntagma {
namespace {

using namespace scanning;

constexpr int deepestBrackets = 2000;

class TreeReader {
public:
    TreeReader(TextStream& text, const ReadOptions& options, PassageBuilder& passages)
        : m_text(text), m_options(options), m_passages(passages)
    {
    }

    void read()
    {
        bool isAtLineStart = true;
        for (std::string_view piece = m_text.readPiece(); !piece.empty(); piece = m_text.readPiece()) {
            if (isAtLineStart) {
                startLine(piece);
            }
            for (const char byte : m_isComment ? std::string_view() : piece) {
                add(byte);
            }
            isAtLineStart = piece.ends_with('\n');
            if (m_text.isPaused()) {
                m_passages.deliverFinished();
            }
        }
        finishItem();
        abandonTree();
    }

private:
    /// A tree that is left open ends where a line starts as the first tree did.
    void startLine(std::string_view line)
    {
        m_isComment = m_depth == 0 && (line.starts_with('*') || line.starts_with('#') ||
                                       line.starts_with(";;") || line.starts_with('<'));
        if (!line.starts_with('(')) {
            return;
        }
        const std::string_view label = line.substr(0, line.find_first_of(" \t\n(", 1));
        m_rootLabel = m_rootLabel.empty() ? label : m_rootLabel;
        if (label == m_rootLabel) {
            abandonTree();
        }
    }

    void add(char byte)
    {
        if (byte != '(' && byte != ')' && !isSpace(byte)) {
            m_item += byte;
            return;
        }
        finishItem();
        if (byte == '(') {
            m_line = m_depth == 0 ? m_text.line() : m_line;
            if (++m_depth > deepestBrackets) {
                throw UnreadableInput(
                    m_text.name(), m_text.line(),
                    QObject::tr("brackets are nested more than %1 deep").arg(deepestBrackets));
            }
            m_label.clear();
            m_awaitsLabel = true;
        } else if (byte == ')' && m_depth == 0) {
            reportStray(")");
        } else if (byte == ')') {
            m_label.clear();
            m_awaitsLabel = false;
            if (--m_depth == 0) {
                finishTree();
            }
        }
    }

    void finishItem()
    {
        const std::string item = std::exchange(m_item, {});
        if (item.empty()) {
            return;
        }
        if (m_depth == 0) {
            reportStray(item);
        } else if (std::exchange(m_awaitsLabel, false)) {
            m_label = item;
        } else if (!isAmong(m_label, "-NONE- CODE ID")) {
            m_words += m_words.empty() ? "" : " ";
            Token& token = m_sentence.tokens.emplace_back(makeToken(typedForm(item), m_words.size()));
            m_words += token.form;
            token.xpos = m_label;
        }
    }

    void finishTree()
    {
        if (m_sentence.tokens.empty()) {
            return;
        }
        if (std::ranges::all_of(m_sentence.tokens, isUniversalTag, &Token::xpos) &&
            !std::ranges::all_of(m_sentence.tokens, isPennTag, &Token::xpos)) {
            for (Token& token : m_sentence.tokens) {
                token.upos = std::exchange(token.xpos, {});
            }
        }
        if (m_passages.isUnused() || m_options.documents != DocumentBreaks::File) {
            m_passages.openDocument({.name = documentName(m_text, m_options.documents, ++m_documents)});
        }
        m_passages.addSentence(std::exchange(m_sentence, {}), std::exchange(m_words, {}));
    }

    void abandonTree()
    {
        if (std::exchange(m_depth, 0) > 0) {
            m_text.reportProblem(m_line,
                                 QObject::tr("the tree lacks a closing bracket; its words were kept"));
            finishTree();
        }
    }

    void reportStray(std::string_view item)
    {
        if (std::exchange(m_strayLine, m_text.line()) != m_text.line()) {
            m_text.reportProblem(m_text.line(),
                                 QObject::tr("%1 is outside any tree, and was skipped").arg(excerpt(item)));
        }
    }

    TextStream& m_text;
    const ReadOptions& m_options;
    PassageBuilder& m_passages;
    std::string m_rootLabel;
    std::string m_item;
    std::string m_label;
    bool m_awaitsLabel = false;
    bool m_isComment = false;
    int m_depth = 0;
    std::int64_t m_line = 0; ///< Where the tree began.
    std::int64_t m_strayLine = 0;
    std::int64_t m_documents = 0;
    Sentence m_sentence;
    std::string m_words;
};

} // namespace

bool looksLikeTrees(std::string_view head)
{
    constexpr std::size_t openingSize = 1000;
    head = trimmed(head);
    while (head.starts_with('*') || head.starts_with('#') || head.starts_with(";;")) {
        takeUntil(head, '\n');
        head = trimmed(head);
    }
    if (!head.starts_with('(')) {
        return false;
    }
    // Labels down to a first word, and then another bracket. An aside in prose may look the same, but has
    // no known tag, and no more such words after it.
    static const QRegularExpression opening(
        R"(^(?:\(\s*(?:[A-Z][^\s()]*\s*)?)+\(([^\sa-z()]+)\s+[^\s()]+\s*\)\s*[()])");
    static const QRegularExpression leaf(R"(\([^\sa-z()]+ [^\s()]+\))");
    const QString text = toQString(head.substr(0, openingSize));
    const QRegularExpressionMatch first = opening.match(text);
    const std::string tag = first.captured(1).toStdString();
    return first.hasMatch() && (isPennTag(tag) || isUniversalTag(tag) || text.count(leaf) > 2);
}

void readTrees(TextStream& text, const ReadOptions& options, PassageBuilder& passages)
{
    TreeReader(text, options, passages).read();
}

} // namespace syntagma
