#include "engine/formats/lists/topics.h"

#include "engine/core/hash.h"
#include "engine/formats/documents/markup.h"
#include "engine/formats/input/scanning.h"
#include "engine/formats/tables/list_file.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace syntagma {
namespace {

using namespace scanning;

class TopicList {
public:
    TopicList(QString path, const ProblemSink& problems) : m_path(std::move(path)), m_problems(problems) {}

    void add(const std::string& id, std::string_view text, std::int64_t line)
    {
        if (id.empty()) {
            skip(line, QObject::tr("a topic without an id was skipped"));
        } else if (isBlank(text)) {
            skip(line, QObject::tr("topic %1 has no text, and was skipped").arg(excerpt(id)));
        } else if (!m_ids.insert(comparableId(id)).second) {
            skip(line, QObject::tr("a second topic %1 was skipped").arg(excerpt(id)));
        } else {
            m_topics.push_back({id, oneLine(text)});
        }
    }

    /// A file of another kind gets one error, and no problem for each of its lines.
    std::vector<Topic> finish()
    {
        if (m_topics.size() <= m_skipped.size()) {
            throw Error(m_path, m_skipped.empty() ? 0 : m_skipped.front().line,
                        QObject::tr("expected topics: SMART records (.I and .W), TREC's <top> elements, or "
                                    "lines of an id, a tab and a text"));
        }
        std::ranges::for_each(m_skipped, m_problems);
        return std::move(m_topics);
    }

private:
    void skip(std::int64_t line, const QString& cause) { m_skipped.push_back({m_path, line, cause}); }

    QString m_path;
    const ProblemSink& m_problems;
    std::vector<Topic> m_topics;
    std::vector<Problem> m_skipped;
    TextSet m_ids;
};

/// The letter of the SMART field that the line opens, or 0.
char topicFieldOf(std::string_view line)
{
    const bool isMarker =
        line.size() >= 2 && line[0] == '.' && isUpper(line[1]) && (line.size() == 2 || isSpace(line[2]));
    return isMarker ? line[1] : '\0';
}

void readSmartTopics(std::string_view text, TopicList& topics)
{
    constexpr std::string_view searchedFields = "TWAK"; // The others say who asked, or where.
    std::string id;
    std::string wording;
    std::int64_t firstLine = 0;
    const auto close = [&] {
        // CACM's file closes with an empty record numbered 0.
        if (firstLine > 0 && (id != "0" || !isBlank(wording))) {
            topics.add(id, wording, firstLine);
        }
    };
    char field = 0;
    for (std::int64_t number = 1; !text.empty(); ++number) {
        std::string_view line = trimmed(takeUntil(text, '\n'));
        if (const char opened = topicFieldOf(line)) {
            field = opened;
            line = trimmed(line.substr(2));
            if (field == 'I') {
                close();
                id = comparableId(line);
                wording.clear();
                firstLine = number;
            }
        }
        if (searchedFields.find(field) != nowhere) {
            wording.append(line) += ' ';
        }
    }
    close();
}

std::string withoutFieldLabel(std::string_view content)
{
    static const QRegularExpression label(R"(^\s*(number|topic|description|narrative)\s*:)",
                                          QRegularExpression::CaseInsensitiveOption);
    return oneLine(toQString(decodeEntities(content)).remove(label).toStdString());
}

std::string trecWording(std::map<std::string, std::string>& content, TopicFields fields)
{
    std::string wording;
    int place = 0;
    for (const char* name : {"title", "desc", "narr"}) {
        const bool isWanted = place++ <= static_cast<int>(fields) || wording.empty();
        if (const std::string& part = content[name]; isWanted && !part.empty()) {
            // A title is no sentence, and must not run on into the description.
            wording += wording.empty() || wording.ends_with('.') || wording.ends_with('?') ? " " : ". ";
            wording += part;
        }
    }
    return wording;
}

void readTrecTopics(std::string_view text, TopicFields fields, TopicList& topics)
{
    std::map<std::string, std::string> content;
    std::string field;
    std::int64_t line = 1;
    std::int64_t firstLine = 0;
    const auto close = [&] {
        if (firstLine > 0) {
            topics.add(comparableId(content["num"]), trecWording(content, fields), firstLine);
        }
        content.clear();
    };
    while (!text.empty()) {
        const std::string_view before = text;
        const MarkupStep step = takeMarkupStep(text);
        line += std::ranges::count(before.substr(0, before.size() - text.size()), '\n');
        content[field] += withoutFieldLabel(step.text);
        // CLEF puts the language first, as in <EN-title>.
        field = step.closes ? std::string() : step.tag.substr(step.tag.find('-') + 1);
        if (field == "top") {
            close();
            firstLine = line;
        }
    }
    close();
}

/// Tells whether the text is in the form of SMART or TREC.
bool readMarkedTopics(TextStream& stream, TopicFields fields, TopicList& topics)
{
    static const QRegularExpression smartRecord(R"(^\s*\.I\b)", QRegularExpression::MultilineOption);
    const QString head = toQString(stream.head());
    const bool isSmart = head.contains(smartRecord);
    if (!isSmart && !head.contains(QLatin1String("<num>"), Qt::CaseInsensitive)) {
        return false;
    }
    std::string text;
    while (const std::optional<std::string_view> line = stream.readLine()) {
        text.append(*line) += '\n';
    }
    isSmart ? readSmartTopics(text, topics) : readTrecTopics(text, fields, topics);
    return true;
}

std::optional<std::size_t> topicIdColumn(const TableRow& row)
{
    return row.columnHeaded({"id", "qid", "topic id", "query id", "topic no", "query no", "topic number",
                             "query number", "num", "number", "no", "topic"});
}

std::optional<std::size_t> topicTextColumn(const TableRow& row)
{
    return row.columnHeaded({"text", "query", "question", "title", "caption"});
}

Heading topicHeading(const TableRow& row)
{
    if (topicIdColumn(row) && topicTextColumn(row)) {
        return Heading::Surely;
    }
    return topicIdColumn(row) == 0 ? Heading::Perhaps : Heading::No;
}

void readTopicTable(InputTable& table, TopicList& topics)
{
    const TableRow& header = table.header();
    const std::size_t id = topicIdColumn(header).value_or(table.firstColumn());
    const std::size_t text = topicTextColumn(header).value_or(id + 1);
    if (text + 1 >= header.cells.size()) {
        table.letCellRunOn(text);
    }
    while (const std::optional<TableRow> row = table.next()) {
        topics.add(std::string(row->cell(id)), row->cell(text), row->line);
    }
}

} // namespace

std::string comparableId(std::string_view id)
{
    id = trimmed(id);
    if (!id.empty() && std::ranges::all_of(id, isDigit)) {
        id.remove_prefix(std::min(id.find_first_not_of('0'), id.size() - 1));
    }
    std::string comparable(id);
    std::ranges::replace_if(comparable, isSpace, '_');
    return comparable;
}

std::vector<Topic> readTopics(const QString& path, const ProblemSink& problems, TopicFields fields,
                              const ProblemSink& notes)
{
    TopicList topics(path, problems);
    readList(path,
             {.form = {TableLayout::Columns, TableContent::Phrases, topicHeading},
              .readTable = [&topics](InputTable& table) { readTopicTable(table, topics); },
              .readOtherFormat = [&](TextStream& text) { return readMarkedTopics(text, fields, topics); },
              .notes = notes});
    return topics.finish();
}

} // namespace syntagma
