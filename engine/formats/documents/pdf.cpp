#include "engine/formats/documents/pdf.h"

#include "engine/core/unicode.h"
#include "engine/formats/documents/paragraphs.h"
#include "engine/formats/documents/pdf/file.h"
#include "engine/formats/documents/pdf/furniture.h"
#include "engine/formats/documents/pdf/hyphens.h"
#include "engine/formats/input/zip_package.h"

#include <QObject>

#include <unicode/ubidi.h>

#include <algorithm>

namespace syntagma {
namespace {

/// A font that does not say which letters its shapes are gives private or invalid characters.
bool isGarbled(const std::vector<pdf::Page>& pages)
{
    std::int64_t balance = 0;
    for (const pdf::Page& page : pages) {
        for (const pdf::Line& line : page.lines) {
            for (const QChar character : QString::fromStdString(line.text)) {
                const bool isUnknown = character == QChar::ReplacementCharacter ||
                                       character.category() == QChar::Other_PrivateUse;
                balance += isUnknown ? 1 : character.isLetter() ? -1 : 0;
            }
        }
    }
    return balance > 0;
}

/// Arabic and Hebrew come from the page as they stand there, from the left.
void putInLogicalOrder(std::string& line)
{
    if (isAscii(line)) {
        return;
    }
    const QString visual = QString::fromStdString(line);
    const auto isRightToLeft = [](QChar character) {
        return character.direction() == QChar::DirR || character.direction() == QChar::DirAL;
    };
    const auto rightToLeft = std::ranges::count_if(visual, isRightToLeft);
    if (rightToLeft == 0) {
        return;
    }
    const auto size = static_cast<int32_t>(visual.size());
    const auto letters = std::ranges::count_if(visual, [](QChar character) { return character.isLetter(); });
    std::u16string logical(visual.size(), u' ');
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUBiDiPointer bidi(ubidi_open());
    ubidi_setReorderingMode(bidi.getAlias(), UBIDI_REORDER_INVERSE_LIKE_DIRECT);
    ubidi_setPara(bidi.getAlias(), QStringView(visual).utf16(), size,
                  2 * rightToLeft > letters ? UBIDI_RTL : UBIDI_LTR, nullptr, &status);
    ubidi_writeReordered(bidi.getAlias(), logical.data(), size, 0, &status);
    if (U_SUCCESS(status) != 0) {
        line = QString::fromStdU16String(logical).toStdString();
    }
}

std::string joinedAsCode(const std::vector<std::string>& lines)
{
    std::string text;
    for (const std::string& line : lines) {
        text.append(line) += '\n';
    }
    return text;
}

/// Books have some blank pages; more of them are pictures of text.
void checkForText(const QString& name, const pdf::File& file, const ReadSinks& sinks)
{
    constexpr int pagesForEachBlank = 4;
    const auto blank =
        std::ranges::count_if(file.pages, [](const pdf::Page& page) { return page.lines.empty(); });
    if (blank == std::ssize(file.pages)) {
        throw UnreadableInput(
            name, QObject::tr("has no text, as with scanned pages; run text recognition (OCR) on it first"));
    }
    if (isGarbled(file.pages)) {
        throw UnreadableInput(
            name,
            QObject::tr(
                "has fonts that do not say which letters they show; run text recognition (OCR) on it first"));
    }
    if (pagesForEachBlank * blank > std::ssize(file.pages) && sinks.notes) {
        sinks.notes({.file = name,
                     .cause = QObject::tr("pages without text, perhaps scanned: %1 of %2")
                                  .arg(blank)
                                  .arg(file.pages.size())});
    }
}

} // namespace

void readPdf(ByteSource& source, int mostPages, const ReadSinks& sinks, const Progress& progress,
             PassageBuilder& passages)
{
    pdf::File file = pdf::readPages(source.name(), takeWhole(source), mostPages, sinks.problems, progress);
    pdf::removeFurniture(file.pages);
    checkForText(source.name(), file, sinks);
    std::vector<pdf::LinedParagraph> paragraphs = pdf::paragraphsOf(std::move(file.pages));
    for (pdf::LinedParagraph& paragraph : paragraphs) {
        std::ranges::for_each(paragraph.lines, putInLogicalOrder);
    }
    DocumentDraft document(passages, source.name().toStdString());
    for (const MetadataField& field : file.metadata) {
        document.addField(field.name, field.value);
    }
    document.addField("pages", std::to_string(file.pageCount));
    const pdf::LineJoiner joiner(paragraphs);
    for (const pdf::LinedParagraph& paragraph : paragraphs) {
        progress.check();
        const std::string text = joiner.join(paragraph.lines);
        const bool isCode = paragraph.isFixed && !looksLikeProse(text);
        document.add({isCode ? joinedAsCode(paragraph.lines) : text, !isCode && !paragraph.isTurned});
    }
}

} // namespace syntagma
