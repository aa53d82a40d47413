#include "ui/context/document_text.h"

#include "ui/theme/theme.h"

#include <QKeyEvent>
#include <QScrollBar>

namespace syntagma::ui {

DocumentText::DocumentText(QWidget* parent) : QTextEdit(parent)
{
    setFont(textFont());
    setReadOnly(true);
    setUndoRedoEnabled(false);
    setFrameShape(NoFrame);
    setTabChangesFocus(true);
    setAccessibleName(tr("Document text"));
    document()->setDocumentMargin(8);
}

void DocumentText::setPassage(const DocumentHeading& heading, const Passage& passage)
{
    m_metadata = heading.metadata;
    m_text = flowedText(passage);
    m_sentence = -1;
    write();
}

void DocumentText::write()
{
    constexpr int longestValue = 300;
    clear();
    QTextCursor cursor(document());
    cursor.beginEditBlock();
    QTextCharFormat muted;
    muted.setForeground(themeColors().mutedText);
    muted.setFontPointSize(font().pointSizeF() * 0.9);
    QTextCharFormat name = muted;
    name.setFontWeight(QFont::DemiBold);
    for (const MetadataField& field : m_metadata) {
        const QString value = QString::fromStdString(field.value).simplified();
        cursor.insertText(QString::fromStdString(field.name) + "  ", name);
        cursor.insertText(value.size() > longestValue ? value.left(longestValue) + u'…' : value, muted);
        cursor.insertBlock();
    }
    QTextBlockFormat paragraph;
    paragraph.setTopMargin(8);
    paragraph.setLineHeight(115, QTextBlockFormat::ProportionalHeight);
    cursor.setBlockFormat(paragraph);
    m_textStart = cursor.position();
    cursor.insertText(m_text.text, {});
    cursor.endEditBlock();
    moveCursor(QTextCursor::Start);
    paintMarks();
}

void DocumentText::mark(int sentence, std::vector<int> tokens, std::vector<TokenRun> runs)
{
    m_sentence = sentence;
    m_tokens = std::move(tokens);
    m_runs = std::move(runs);
    paintMarks();
    const TextSpan span = spanOf(sentence);
    const int top = cursorRect(cursorOver({span.begin, span.begin})).top();
    if (top < 0 || cursorRect(cursorOver(span)).bottom() > viewport()->height()) {
        verticalScrollBar()->setValue(verticalScrollBar()->value() + top - fontMetrics().height());
    }
}

void DocumentText::paintMarks()
{
    QList<ExtraSelection> marks;
    const auto add = [&](TextSpan span, const QColor& color) {
        marks.push_back({cursorOver(span), {}});
        marks.back().format.setBackground(color);
    };
    if (m_sentence >= 0) {
        add(spanOf(m_sentence), themeColors().softAccent);
        for (const int token : m_tokens) {
            add(m_text.tokens[m_sentence][token], themeColors().mark);
        }
        for (const TokenRun& run : m_runs) {
            const std::vector<TextSpan>& tokens = m_text.tokens[run.sentence];
            add({tokens[run.begin].begin, tokens[run.end - 1].end}, themeColors().mark);
        }
    }
    setExtraSelections(marks);
}

QTextCursor DocumentText::cursorOver(TextSpan span) const
{
    QTextCursor cursor(document());
    cursor.setPosition(m_textStart + span.begin);
    cursor.setPosition(m_textStart + span.end, QTextCursor::KeepAnchor);
    return cursor;
}

TextSpan DocumentText::spanOf(int sentence) const
{
    const std::vector<TextSpan>& tokens = m_text.tokens[sentence];
    return tokens.empty() ? TextSpan() : TextSpan{tokens.front().begin, tokens.back().end};
}

void DocumentText::changeEvent(QEvent* event)
{
    QTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        const int scrolled = verticalScrollBar()->value();
        write();
        verticalScrollBar()->setValue(scrolled);
    }
}

void DocumentText::mouseReleaseEvent(QMouseEvent* event)
{
    QTextEdit::mouseReleaseEvent(event);
    if (event->button() != Qt::LeftButton || textCursor().hasSelection()) {
        return;
    }
    const int position = cursorForPosition(event->position().toPoint()).position() - m_textStart;
    for (int sentence = 0; sentence < std::ssize(m_text.tokens); ++sentence) {
        if (const TextSpan span = spanOf(sentence); position >= span.begin && position <= span.end) {
            emit sentenceChosen(sentence);
            return;
        }
    }
}

void DocumentText::keyPressEvent(QKeyEvent* event)
{
    switch (event->key()) {
    case Qt::Key_Right:
        emit sentenceChosen(m_sentence + 1);
        break;
    case Qt::Key_Left:
        emit sentenceChosen(m_sentence - 1);
        break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        emit sentenceActivated();
        break;
    default:
        QTextEdit::keyPressEvent(event);
    }
}

} // namespace syntagma::ui
