#include "engine/formats/documents/json_lines.h"

#include "engine/formats/documents/paragraphs.h"
#include "engine/formats/documents/picture_column.h"
#include "engine/formats/input/scanning.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QVariant>

#include <algorithm>

namespace syntagma {
namespace {

using namespace scanning;

constexpr int deepestJson = 200;
constexpr std::size_t largestRecord = std::size_t{64} << 20;

struct JsonRecord {
    std::string text;
    std::int64_t line = 0;
    QString fault;
};

/// Finds the outermost objects. A faulty one ends before the next line that starts with "{", so it costs no
/// other.
class JsonRecords {
public:
    explicit JsonRecords(TextStream& text) : m_text(text) {}

    std::optional<JsonRecord> next()
    {
        m_record = {};
        m_depth = 0;
        m_isInString = m_isEscaped = false;
        while (true) {
            m_piece = m_piece.empty() ? m_text.readPiece() : m_piece;
            const bool startsAnother = m_isAtLineStart && m_piece.starts_with('{') &&
                                       (m_isInString || !m_record.fault.isEmpty() || !m_awaitsValue);
            if (m_piece.empty() || (m_record.line > 0 && startsAnother)) {
                fail(QObject::tr("the object is not closed"));
                return m_record.line > 0 ? std::optional(std::move(m_record)) : std::nullopt;
            }
            const char byte = m_piece.front();
            m_piece.remove_prefix(1);
            m_isAtLineStart = byte == '\n';
            if (add(byte)) {
                return std::move(m_record);
            }
        }
    }

private:
    void fail(const QString& cause)
    {
        m_record.fault = m_record.fault.isEmpty() ? cause : m_record.fault;
        m_record.text = {};
    }

    /// Returns whether the byte ends the record.
    bool add(char byte)
    {
        if (m_record.line == 0 && (isSpace(byte) || byte == '[' || byte == ',' || byte == ']')) {
            return false;
        }
        if (m_record.line == 0) {
            m_record.line = m_text.line();
            if (byte != '{') {
                fail(QObject::tr("this is no JSON object"));
            }
        }
        if (!m_record.fault.isEmpty()) {
            return false;
        }
        m_record.text += byte;
        if (m_isInString) {
            m_isInString = m_isEscaped || byte != '"';
            m_isEscaped = !m_isEscaped && byte == '\\';
        } else if (!isSpace(byte)) {
            m_isInString = byte == '"';
            m_depth += byte == '{' || byte == '[' ? 1 : byte == '}' || byte == ']' ? -1 : 0;
            m_awaitsValue = byte == '[' || (byte == ',' && m_depth > 1);
        }
        if (m_depth > deepestJson) {
            fail(QObject::tr("values are nested more than %1 deep").arg(deepestJson));
        } else if (m_record.text.size() > largestRecord) {
            fail(QObject::tr("the object is larger than %1 MB").arg(largestRecord >> 20));
        }
        return m_depth == 0;
    }

    TextStream& m_text;
    std::string_view m_piece;
    JsonRecord m_record;
    int m_depth = 0;
    bool m_isInString = false;
    bool m_isEscaped = false;
    bool m_awaitsValue = false; ///< Within an array, where an object may start a line.
    bool m_isAtLineStart = true;
};

/// Each field's values; those of an inner object go by "outer.inner".
using JsonFields = std::map<QString, QStringList>;

void flatten(const QString& name, const QJsonValue& value, JsonFields& fields)
{
    if (value.isObject()) {
        const QJsonObject object = value.toObject();
        for (auto member = object.begin(); member != object.end(); ++member) {
            flatten(name.isEmpty() ? member.key() : name + '.' + member.key(), member.value(), fields);
        }
    } else if (value.isArray()) {
        for (const auto& item : value.toArray()) {
            flatten(name, item, fields);
        }
    } else {
        fields[name].append(value.isNull() ? QString() : value.toVariant().toString());
    }
}

/// As the record spells it; empty if it has none of that name in any letter case.
QString fieldNamed(const JsonFields& fields, const QString& name)
{
    const auto found = std::ranges::find_if(fields, [wanted = name.trimmed()](const auto& field) {
        return field.first.compare(wanted, Qt::CaseInsensitive) == 0;
    });
    return found != fields.end() ? found->first : QString();
}

QStringList textFields(const JsonFields& fields, const QString& wanted)
{
    for (const QString& name : wanted.isEmpty() ? QStringList{"text", "caption"} : QStringList{wanted}) {
        if (const QString field = fieldNamed(fields, name); !field.isEmpty()) {
            return {field};
        }
    }
    QStringList names;
    for (const QString& name : wanted.split(',', Qt::SkipEmptyParts)) {
        names.append(fieldNamed(fields, name));
    }
    names.removeAll(QString());
    return names;
}

class JsonLinesReader {
public:
    JsonLinesReader(TextStream& text, const ReadOptions& options, FilePreview& findings,
                    PassageBuilder& passages)
        : m_text(text), m_options(options), m_findings(findings), m_passages(passages)
    {
    }

    void read()
    {
        JsonRecords records(m_text);
        while (std::optional<JsonRecord> record = records.next()) {
            ++m_records;
            QJsonParseError error;
            const QJsonDocument json =
                QJsonDocument::fromJson(QByteArray::fromStdString(record->text), &error);
            if (record->fault.isEmpty() && error.error != QJsonParseError::NoError) {
                record->fault = QObject::tr("the JSON is faulty: %1").arg(error.errorString());
            }
            if (record->fault.isEmpty()) {
                JsonFields fields;
                flatten({}, json.object(), fields);
                add(fields, record->line);
            } else {
                m_text.reportProblem(record->line,
                                     QObject::tr("%1; the record was skipped").arg(record->fault));
            }
        }
        if (!m_textless.empty()) {
            refuse();
        }
    }

private:
    void add(const JsonFields& fields, std::int64_t line)
    {
        constexpr std::size_t mostBeforeText = 100;
        const QStringList texts = textFields(fields, m_options.textColumn);
        const QString id = fieldNamed(fields, m_options.idColumn.isEmpty() ? "id" : m_options.idColumn);
        if (m_passages.isUnused()) {
            m_findings.columns.clear();
            for (const auto& field : fields) {
                m_findings.columns.append(field.first);
            }
            m_findings.textColumns = texts;
            m_findings.idColumn = id;
        }
        if (texts.isEmpty()) {
            m_textless.push_back(line);
        } else if (m_passages.isUnused() && id.isEmpty() && !m_options.idColumn.isEmpty()) {
            refuse(line, m_options.idColumn);
        } else {
            addDocument(fields, texts, id);
        }
        if (!m_passages.isUnused()) {
            for (const std::int64_t textless : std::exchange(m_textless, {})) {
                m_text.reportProblem(
                    textless, QObject::tr("the record lacks the field with the text, and was skipped"));
            }
        } else if (m_textless.size() == mostBeforeText) {
            refuse();
        }
    }

    void addDocument(const JsonFields& fields, const QStringList& texts, const QString& id)
    {
        DocumentHeading heading{.name = numberedName(m_text.name(), m_records)};
        for (const auto& [name, values] : fields) {
            const std::string value =
                texts.contains(name) ? "" : withoutControls(values.join("; ").trimmed().toStdString());
            if (!isBlank(value) && !id.isEmpty() && name == id) {
                heading.name = oneLine(value);
            } else if (!isBlank(value)) {
                heading.metadata.push_back({withoutControls(name.toStdString()), value});
            }
        }
        notePictureFolder(heading, m_text.name());
        m_passages.openDocument(std::move(heading));
        for (const QString& name : texts) {
            for (const QString& value : fields.at(name)) {
                m_passages.addSection(withoutControls(value.toStdString()));
            }
        }
        m_passages.closeDocument();
    }

    [[noreturn]] void refuse() const
    {
        refuse(m_textless.front(), m_options.textColumn.isEmpty() ? "text" : m_options.textColumn);
    }

    [[noreturn]] void refuse(std::int64_t line, const QString& field) const
    {
        constexpr qsizetype mostNamed = 30;
        throw UnreadableInput(m_text.name(), line,
                              QObject::tr("there is no field \"%1\"; choose the column from %2")
                                  .arg(field, m_findings.columns.mid(0, mostNamed).join(", ")));
    }

    TextStream& m_text;
    const ReadOptions& m_options;
    FilePreview& m_findings;
    PassageBuilder& m_passages;
    std::int64_t m_records = 0;
    std::vector<std::int64_t> m_textless; ///< The lines of records without text, until one has some.
};

} // namespace

bool looksLikeJsonLines(std::string_view head)
{
    const auto takeMark = [&head](char mark) {
        head = trimmed(head);
        const bool isThere = head.starts_with(mark);
        head.remove_prefix(isThere ? 1 : 0);
        return isThere;
    };
    takeMark('[');
    return takeMark('{') && takeMark('"') && takeUntil(head, '"').find('\n') == nowhere && takeMark(':');
}

void readJsonLines(TextStream& text, const ReadOptions& options, FilePreview& findings,
                   PassageBuilder& passages)
{
    JsonLinesReader(text, options, findings, passages).read();
}

} // namespace syntagma
