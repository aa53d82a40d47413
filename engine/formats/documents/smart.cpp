#include "engine/formats/documents/smart.h"

#include "engine/formats/input/scanning.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace syntagma {
namespace {

using namespace scanning;

enum FieldLetter : char {
    NoField = 0,
    Record = 'I',
    Title = 'T',
    Abstract = 'W',
    Authors = 'A',
    Keywords = 'K',
    Source = 'B',
    Categories = 'C',
    EntryStamp = 'N',
    Citations = 'X',
};

/// The field that the line opens. Only the common fields may have their content on the same line.
char markerOf(std::string_view line)
{
    if (line.size() < 2 || line[0] != '.' || !isUpper(line[1])) {
        return NoField;
    }
    const std::string_view rest = line.substr(2);
    const bool mayHaveContent = std::string_view("ITWABK").find(line[1]) != nowhere;
    return isBlank(rest) || (mayHaveContent && isSpace(rest.front())) ? line[1] : char{NoField};
}

std::string withoutLeadingZeros(std::string_view id)
{
    if (std::ranges::all_of(id, isDigit)) {
        id.remove_prefix(std::min(id.find_first_not_of('0'), id.size() - 1));
    }
    return std::string(id);
}

std::string yearIn(const std::string& source)
{
    // Not a page range or part of a longer number.
    static const QRegularExpression year(R"((?<![\d-])(?:19|20)\d\d(?![\d-]))");
    // Nor the number of a report, which follows an abbreviation that is no month's.
    static const QRegularExpression reportNumber(
        R"(\b(?:(?!jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]+\.|(?:tn|tm|no|note|technote)\.? )$)");
    const QString text = toQString(source).toLower();
    for (const QRegularExpressionMatch& match : year.globalMatch(text)) {
        if (!text.left(match.capturedStart()).contains(reportNumber)) {
            return match.captured().toStdString();
        }
    }
    return {};
}

std::string authorList(std::string_view lines)
{
    std::string list;
    for (const std::string_view author : split(lines, '\n')) {
        if (!isBlank(author)) {
            list += (list.empty() ? "" : "; ") + oneLine(author);
        }
    }
    return list;
}

class SmartRecord {
public:
    explicit SmartRecord(std::string name) : m_name(std::move(name)) {}

    void openField(char letter)
    {
        // Cranfield has stray markers within abstracts, of fields that came before.
        if (m_field != Abstract || !m_fields.contains(letter)) {
            m_field = letter;
            m_fields.try_emplace(letter);
        }
    }

    void addLine(std::string_view line)
    {
        if (m_field != Citations && m_field != EntryStamp) {
            m_fields[m_field].append(line) += '\n';
        }
    }

    void deliver(PassageBuilder& passages)
    {
        const std::string title = oneLine(takeField(Title));
        const std::string abstract = takeField(NoField) + takeField(Abstract);
        const std::string authors = authorList(takeField(Authors));
        const std::string keywords = oneLine(takeField(Keywords));
        const std::string source = oneLine(takeField(Source));
        std::vector<MetadataField> metadata = {
            {"title", title},         {"authors", authors},   {"source", source},
            {"year", yearIn(source)}, {"keywords", keywords}, {"categories", oneLine(takeField(Categories))}};
        for (const auto& [letter, content] : m_fields) {
            metadata.push_back({std::string(1, letter), oneLine(content)});
        }
        std::erase_if(metadata, [](const MetadataField& field) { return field.value.empty(); });

        passages.openDocument({std::move(m_name), std::move(metadata)});
        passages.addSection(title);
        passages.addSection(unwrapped(abstract));
        passages.addSection(authors, false);
        passages.addSection(keywords, false);
        passages.closeDocument();
    }

private:
    std::string takeField(char letter)
    {
        const auto field = m_fields.extract(letter);
        return field ? std::move(field.mapped()) : std::string();
    }

    std::string m_name;
    std::map<char, std::string> m_fields;
    char m_field = NoField;
};

} // namespace

bool looksLikeSmart(std::string_view head)
{
    head = trimmed(head);
    const bool opensRecord = markerOf(takeUntil(head, '\n')) == Record;
    head = trimmed(head);
    return opensRecord && markerOf(takeUntil(head, '\n')) != NoField;
}

void readSmart(TextStream& text, PassageBuilder& passages)
{
    std::optional<SmartRecord> record;
    std::int64_t records = 0;
    bool sawStrayText = false;
    while (const std::optional<std::string_view> line = text.readLine()) {
        const char marker = markerOf(*line);
        const std::string_view content = marker == NoField ? *line : trimmed(line->substr(2));
        if (marker == Record) {
            if (record) {
                record->deliver(passages);
            }
            ++records;
            record.emplace(content.empty() ? numberedName(text.name(), records)
                                           : withoutLeadingZeros(content));
        } else if (!record) {
            if (!isBlank(*line) && !std::exchange(sawStrayText, true)) {
                text.reportProblem(text.line(), QObject::tr("text before the first .I line was skipped"));
            }
        } else if (marker == NoField) {
            record->addLine(content);
        } else {
            record->openField(marker);
            if (!content.empty()) {
                record->addLine(content);
            }
        }
    }
    if (record) {
        record->deliver(passages);
    }
}

} // namespace syntagma
