#include "engine/formats/documents/plain_text.h"

#include "engine/formats/input/scanning.h"

#include <QObject>

namespace syntagma {
namespace {

bool hasClosingTag(std::string_view text)
{
    const std::size_t start = text.find("</");
    const std::size_t end =
        start == std::string_view::npos
            ? start
            : text.find_first_not_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ", start + 2);
    return end != std::string_view::npos && end > start + 2 && text[end] == '>';
}

} // namespace

void readPlainText(TextStream& text, DocumentBreaks breaks, PassageBuilder& passages)
{
    std::int64_t documents = 0;
    bool lineIsBlank = true;
    bool hadTag = false;
    for (std::string_view piece = text.readPiece(); !piece.empty(); piece = text.readPiece()) {
        if (!hadTag && hasClosingTag(piece)) {
            hadTag = true;
            text.reportNote(text.line(), QObject::tr("has XML or HTML tags, which are read as words"));
        }
        lineIsBlank = lineIsBlank && scanning::isBlank(piece);
        if (!lineIsBlank && !passages.hasDocument()) {
            passages.openDocument({.name = documentName(text, breaks, ++documents)});
        }
        const bool endsLine = piece.ends_with('\n');
        const bool isLast = endsLine && endsDocument(breaks, lineIsBlank);
        if (passages.hasDocument()) {
            passages.addText(piece.substr(0, piece.size() - (isLast ? 1 : 0)));
        }
        if (isLast) {
            passages.closeDocument();
        }
        lineIsBlank = lineIsBlank || endsLine;
        if (text.isPaused()) {
            passages.deliverFinished();
            if (text.isPaused(longPause)) {
                passages.deliverLikelyFinished();
            }
        }
    }
}

std::string documentName(const TextStream& text, DocumentBreaks breaks, std::int64_t count)
{
    if (breaks == DocumentBreaks::File) {
        return text.name().toStdString();
    }
    return scanning::numberedName(text.name(), breaks == DocumentBreaks::Line ? text.line() : count);
}

bool endsDocument(DocumentBreaks breaks, bool lineIsBlank)
{
    return breaks == DocumentBreaks::Line || (breaks == DocumentBreaks::BlankLine && lineIsBlank);
}

} // namespace syntagma
