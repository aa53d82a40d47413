#include "engine/formats/source_reader.h"

#include "engine/formats/documents/broken_words.h"
#include "engine/formats/documents/conllu_reader.h"
#include "engine/formats/documents/declared_encoding.h"
#include "engine/formats/documents/document_table.h"
#include "engine/formats/documents/plain_text.h"
#include "engine/formats/documents/smart.h"
#include "engine/formats/documents/tagged_text.h"
#include "engine/formats/documents/trec.h"
#include "engine/formats/input/file_kind.h"
#include "engine/formats/tables/workbook.h"

#include <QObject>

namespace syntagma {
namespace {

/// Content counts before the name, since collections such as "cran.all.1400" have no telling suffix.
Format detectFormat(TextStream& text, const ReadOptions& options)
{
    static const QStringList tableSuffixes = {"csv", "tsv", "tab"};
    const QString suffix = suffixOf(text.name());
    const std::string_view head = text.head();
    if (suffix == "conllu" || (suffix != "csv" && looksLikeConllu(head))) {
        return Format::Conllu;
    }
    if (looksLikeSmart(head)) {
        return Format::Smart;
    }
    if (looksLikeTrec(head)) {
        return Format::Trec;
    }
    if (suffix == "index" && looksLikeDictdIndex(head)) {
        return Format::Dictd;
    }
    if (const std::optional<Format> format = textDocumentFormat(text)) {
        return *format;
    }
    if (tableSuffixes.contains(suffix) || looksLikeDocumentTable(head, options)) {
        return Format::Table;
    }
    return looksLikeTaggedText(head) ? Format::TaggedText : Format::PlainText;
}

QString stemOf(const QString& name)
{
    return uncompressedName(name).chopped(suffixOf(name).size());
}

} // namespace

SourceReader::SourceReader(const ReadOptions& options, const ReadSinks& sinks, const Progress& progress,
                           ReadingDepth depth)
    : m_options(options), m_sinks(sinks), m_progress(progress), m_documents{options, sinks, progress, depth}
{
    if (!options.encoding.isEmpty()) {
        const Converter known(options.encoding);
    }
}

SourceReader::Outcome SourceReader::read(ByteSource& source, FilePreview& findings)
{
    if (isWorkbook(source) || m_options.format == Format::Xlsx) {
        readSheets(source, findings);
        return Outcome::Read;
    }
    if (const std::optional<Format> format = binaryDocumentFormat(source, m_options.format)) {
        findings.format = *format;
        m_documents.read(source, findings);
        return Outcome::Read;
    }
    if (const QString kind = foreignKind(source); !kind.isEmpty()) {
        throw UnreadableInput(source.name(), kind);
    }
    const bool isAutomatic = m_options.format == Format::Automatic;
    if (suffixOf(source.name()) == "dict" && (isAutomatic || m_options.format == Format::Dictd)) {
        return addDictionaryData(source, findings);
    }
    TextStream text(source, m_options.encoding.isEmpty() ? declaredEncoding(source) : m_options.encoding,
                    m_sinks, m_progress);
    findings.format = isAutomatic ? detectFormat(text, m_options) : m_options.format;
    if (findings.format == Format::Dictd) {
        return addDictionaryIndex(text, findings);
    }
    readText(text, findings);
    return Outcome::Read;
}

std::vector<Problem> SourceReader::unpairedFiles() const
{
    std::vector<Problem> problems;
    for (const auto& [stem, dictionary] : m_dictionaries) {
        const QString cause = QObject::tr("is half of a dictd dictionary; %1 is missing");
        problems.push_back(dictionary.index ? Problem{dictionary.index->name, 0, cause.arg(stem + "dict.dz")}
                                            : Problem{dictionary.data->name(), 0, cause.arg(stem + "index")});
    }
    return problems;
}

void SourceReader::readSheets(ByteSource& source, FilePreview& findings)
{
    findings.format = Format::Xlsx;
    PassageBuilder passages(m_sinks.passages, m_options.sentences);
    readDocumentWorkbook(source, m_options, m_sinks, m_progress, findings, passages);
    if (passages.isUnused()) {
        throw UnreadableInput(source.name(), QObject::tr("holds no documents"));
    }
}

void SourceReader::readText(TextStream& text, FilePreview& findings)
{
    const bool isEmpty = text.peek().empty();
    findings.encoding = text.encoding();
    const bool joinsWords =
        findings.format == Format::PlainText && m_options.sentences != SentenceBreaks::EachLine;
    const PassageSink sink =
        joinsWords ? joiningBrokenWords(text, m_sinks.passages) : std::ref(m_sinks.passages);
    PassageBuilder passages(sink, m_options.sentences);
    switch (isEmpty ? Format::PlainText : findings.format) {
    case Format::Table:
        readDocumentTable(text, m_options, findings, passages);
        break;
    case Format::Smart:
        readSmart(text, passages);
        break;
    case Format::Trec:
        readTrec(text, passages);
        break;
    case Format::TaggedText:
        readTaggedText(text, m_options, passages);
        break;
    case Format::Conllu:
        readConllu(text, passages);
        break;
    case Format::Vertical:
    case Format::Trees:
    case Format::JsonLines:
    case Format::Xml:
    case Format::Html:
        m_documents.read(text, findings, passages);
        break;
    default:
        readPlainText(text, m_options.documents, passages);
    }
    passages.closeDocument();
    findings.encoding = text.encoding(); // It may have been settled late.
    if (passages.isUnused()) {
        findings.skipReason = QObject::tr("holds no documents");
        text.reportNote(0, findings.skipReason);
    }
}

SourceReader::Outcome SourceReader::addDictionaryIndex(TextStream& text, FilePreview& findings)
{
    if (!looksLikeDictdIndex(text.head())) {
        throw UnreadableInput(text.name(), QObject::tr("is not the index of a dictd dictionary"));
    }
    DictdIndex index = readDictdIndex(text);
    const QString stem = stemOf(text.name());
    if (!m_dictionaries[stem].data) {
        m_dictionaries[stem].index = std::move(index);
        return Outcome::AwaitsOtherHalf;
    }
    readDictionary(index, *m_dictionaries.extract(stem).mapped().data, findings);
    return Outcome::Read;
}

SourceReader::Outcome SourceReader::addDictionaryData(ByteSource& source, FilePreview& findings)
{
    const QString stem = stemOf(source.name());
    if (!m_dictionaries[stem].index) {
        m_dictionaries[stem].data = std::make_unique<MemorySource>(source.name(), source.take());
        return Outcome::AwaitsOtherHalf;
    }
    readDictionary(*m_dictionaries.extract(stem).mapped().index, source, findings);
    return Outcome::Read;
}

void SourceReader::readDictionary(const DictdIndex& index, ByteSource& data, FilePreview& findings)
{
    Decoder decoder(data, m_options.encoding, m_sinks);
    findings.format = Format::Dictd;
    findings.encoding = decoder.encoding();
    PassageBuilder passages(m_sinks.passages, m_options.sentences);
    readDictd(index, data, decoder, passages, m_progress);
}

} // namespace syntagma
