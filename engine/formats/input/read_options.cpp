#include "engine/formats/input/read_options.h"

#include <QObject>

#include <algorithm>

namespace syntagma {

QString formatName(Format format)
{
    constexpr std::array<const char*, allFormats.size()> names = {
        "auto",  "text",  "table", "smart", "trec", "dictd", "tagged", "conllu", "vertical",
        "trees", "jsonl", "xml",   "html",  "pdf",  "docx",  "odt",    "epub",   "xlsx"};
    return names.at(static_cast<std::size_t>(format));
}

QString formatTitle(Format format)
{
    const std::array<QString, allFormats.size()> titles = {QObject::tr("Automatic"),
                                                           QObject::tr("Plain text"),
                                                           QObject::tr("Table (CSV, TSV)"),
                                                           QObject::tr("SMART collection"),
                                                           QObject::tr("TREC collection"),
                                                           QObject::tr("dictd dictionary"),
                                                           QObject::tr("word/TAG text"),
                                                           QObject::tr("CoNLL-U"),
                                                           QObject::tr("Vertical file"),
                                                           QObject::tr("Bracketed trees"),
                                                           QObject::tr("JSON Lines"),
                                                           QObject::tr("XML or TEI"),
                                                           QObject::tr("HTML"),
                                                           QObject::tr("PDF"),
                                                           QObject::tr("Word document (DOCX)"),
                                                           QObject::tr("OpenDocument text (ODT)"),
                                                           QObject::tr("E-book (EPUB)"),
                                                           QObject::tr("Workbook (XLSX, ODS)")};
    return titles.at(static_cast<std::size_t>(format));
}

std::optional<Format> formatNamed(const QString& name)
{
    const auto* format = std::ranges::find(allFormats, name.toLower(), formatName);
    return format != allFormats.end() ? std::optional(*format) : std::nullopt;
}

} // namespace syntagma
