#include "engine/formats/documents/document_formats.h"

#include "engine/formats/documents/docx.h"
#include "engine/formats/documents/epub.h"
#include "engine/formats/documents/html.h"
#include "engine/formats/documents/json_lines.h"
#include "engine/formats/documents/markup.h"
#include "engine/formats/documents/odt.h"
#include "engine/formats/documents/pdf.h"
#include "engine/formats/documents/trees.h"
#include "engine/formats/documents/vertical.h"
#include "engine/formats/documents/xml.h"
#include "engine/formats/input/file_kind.h"
#include "engine/formats/input/scanning.h"

#include <QObject>

#include <limits>

namespace syntagma {
namespace {

bool isBinaryDocument(Format format)
{
    return format == Format::Pdf || format == Format::Docx || format == Format::Odt || format == Format::Epub;
}

void keepingWhatWasRead(PassageBuilder& passages, const std::function<void()>& read)
{
    try {
        read();
    } catch (const UnreadableInput&) {
        passages.closeDocument();
        throw;
    }
    passages.closeDocument();
}

} // namespace

std::optional<Format> binaryDocumentFormat(ByteSource& source, Format wanted)
{
    constexpr std::string_view pdfMark = "%PDF-";
    constexpr std::size_t latestPdfMark = 1024;
    if (source.peek(pdfMark.size()).starts_with(pdfMark) ||
        (suffixOf(source.name()) == "pdf" && source.peek(latestPdfMark).find(pdfMark) < latestPdfMark)) {
        return Format::Pdf;
    }
    const Format packaged = formatNamed(packageKind(source)).value_or(wanted);
    return isBinaryDocument(packaged) ? std::optional(packaged) : std::nullopt;
}

std::optional<Format> textDocumentFormat(TextStream& text)
{
    const std::string suffix = suffixOf(text.name()).toStdString();
    const std::string_view head = text.head();
    if (scanning::isAmong(suffix, "html htm xhtml")) {
        return Format::Html;
    }
    if (scanning::isAmong(suffix, "vrt vert") ||
        (!scanning::isAmong(suffix, "csv tsv tab") && looksLikeVertical(head))) {
        return Format::Vertical;
    }
    if (looksLikeMarkup(head) ||
        (scanning::isAmong(suffix, "xml tei sgml sgm") && scanning::trimmed(head).starts_with('<'))) {
        // A paragraph alone may be TEI's as well as HTML's.
        const bool isXml = scanning::isAmong(suffix, "xml tei") && firstTag(head) != "html";
        return looksLikeHtml(head) && !isXml ? Format::Html : Format::Xml;
    }
    if (scanning::isAmong(suffix, "jsonl ndjson json") || looksLikeJsonLines(head)) {
        return Format::JsonLines;
    }
    return scanning::isAmong(suffix, "mrg ptb") || looksLikeTrees(head) ? std::optional(Format::Trees)
                                                                        : std::nullopt;
}

void DocumentReading::read(ByteSource& source, FilePreview& findings) const
{
    constexpr int openingPages = 10;
    PassageBuilder passages(sinks.passages, options.sentences);
    keepingWhatWasRead(passages, [&] {
        switch (findings.format) {
        case Format::Pdf:
            return readPdf(source,
                           depth == ReadingDepth::Opening ? openingPages : std::numeric_limits<int>::max(),
                           sinks, progress, passages);
        case Format::Docx:
            return readDocx(source, sinks.problems, passages);
        case Format::Odt:
            return readOdt(source, sinks.problems, passages);
        default:
            return readEpub(source, sinks, progress, passages);
        }
    });
    if (passages.isUnused()) {
        throw UnreadableInput(source.name(), QObject::tr("holds no text"));
    }
}

void DocumentReading::read(TextStream& text, FilePreview& findings, PassageBuilder& passages) const
{
    keepingWhatWasRead(passages, [&] {
        switch (findings.format) {
        case Format::Vertical:
            return readVertical(text, passages);
        case Format::Trees:
            return readTrees(text, options, passages);
        case Format::JsonLines:
            return readJsonLines(text, options, findings, passages);
        case Format::Xml:
            return readXmlDocuments(text, sinks.problems, passages);
        default:
            return readHtmlDocument(text, passages);
        }
    });
}

} // namespace syntagma
