#include "engine/formats/lists/judgments.h"

#include "engine/formats/input/scanning.h"
#include "engine/formats/lists/topics.h"
#include "engine/formats/tables/list_file.h"

#include <QObject>

#include <algorithm>
#include <cmath>

namespace syntagma {
namespace {

struct JudgmentLayout {
    std::size_t fields = 0; ///< 0 where a header names the columns.
    std::size_t topic = 0;
    std::size_t document = 1;
    std::optional<std::size_t> grade;
    bool isBinary = false;
};

std::optional<double> gradeIn(std::string_view field)
{
    constexpr double highestGrade = 1000;
    bool isNumber = false;
    const double grade = scanning::toQString(field).replace(u',', u'.').toDouble(&isNumber);
    return isNumber && std::abs(grade) <= highestGrade ? std::optional(grade) : std::nullopt;
}

std::optional<JudgmentLayout> layoutUnder(const TableRow& header)
{
    const auto topic = header.columnHeaded({"qid", "topic id", "topic no", "topic number", "query id",
                                            "query no", "query number", "topic", "query"});
    const auto document =
        header.columnHeaded({"corpus id", "doc id", "doc no", "doc number", "document id", "document no",
                             "document number", "document", "doc", "corpus"});
    const auto grade = header.columnHeaded(
        {"score", "grade", "label", "judgment", "judgement", "rel", "relevance", "relevant"});
    if (!topic || !document || (!grade && header.filledCells() > 2)) {
        return std::nullopt;
    }
    return JudgmentLayout{.topic = *topic, .document = *document, .grade = grade};
}

/// Without a header, only the filled cells count, and tabs and spaces may be mixed.
TableRow judgmentFields(const TableRow& row)
{
    TableRow fields{.line = row.line};
    std::ranges::remove_copy(row.cells, std::back_inserter(fields.cells), "");
    const auto hasSpace = [](const std::string& cell) {
        return cell.find(' ') != scanning::nowhere;
    };
    const bool endsInGrade = gradeIn(scanning::split(fields.cells.back(), ' ').back()).has_value();
    if (hasSpace(fields.cells.front()) || (hasSpace(fields.cells.back()) && endsInGrade)) {
        std::string line;
        for (const std::string& cell : fields.cells) {
            line.append(cell) += ' ';
        }
        line = scanning::oneLine(line);
        const std::vector<std::string_view> words = scanning::split(line, ' ');
        fields.cells.assign(words.begin(), words.end());
    }
    return fields;
}

bool isSmartJudgment(const TableRow& row)
{
    return row.cells.size() == 4 && gradeIn(row.cells[2]) == 0.0 && gradeIn(row.cells[3]) == 0.0;
}

JudgmentLayout layoutOfJudgments(const std::vector<TableRow>& rows, const QString& file)
{
    const std::size_t fields = rows.empty() ? 0 : rows.front().cells.size();
    if (fields < 2 || fields > 4) {
        throw Error(file, rows.empty() ? 0 : rows.front().line,
                    QObject::tr("expected judgments: lines such as “topic 0 document grade” (TREC) or "
                                "“topic document 0 0” (SMART)"));
    }
    const bool isSmart = 2 * std::ranges::count_if(rows, isSmartJudgment) > std::ssize(rows);
    if (fields == 2 || (fields == 4 && isSmart)) {
        return {.fields = fields};
    }
    return {.fields = fields, .document = fields - 2, .grade = fields - 1, .isBinary = fields == 3};
}

void addJudgment(const TableRow& row, const JudgmentLayout& layout, const QString& file, Judgments& judgments)
{
    if (layout.fields > 0 && row.cells.size() != layout.fields) {
        throw Error(file, row.line,
                    QObject::tr("expected a judgment of %1 fields, but found %2")
                        .arg(layout.fields)
                        .arg(row.cells.size()));
    }
    if (row.cell(layout.topic).empty() || row.cell(layout.document).empty()) {
        throw Error(file, row.line, QObject::tr("the judgment lacks its topic or its document"));
    }
    const std::optional<double> grade = layout.grade ? gradeIn(row.cell(layout.grade)) : 1;
    if (!grade) {
        throw Error(file, row.line,
                    QObject::tr("expected a grade of relevance, but found %1")
                        .arg(scanning::excerpt(row.cell(layout.grade))));
    }
    if (*grade > 0) {
        Grades& grades = judgments.topics[comparableId(row.cell(layout.topic))];
        grades[comparableId(row.cell(layout.document))] =
            layout.isBinary ? 1 : static_cast<int>(std::ceil(*grade));
    }
}

void readJudgmentTable(InputTable& table, Judgments& judgments)
{
    const std::optional<JudgmentLayout> named = layoutUnder(table.header());
    std::vector<TableRow> rows;
    while (std::optional<TableRow> row = table.next()) {
        if (named && row->width() > table.header().width()) {
            throw Error(table.name(), row->line, QObject::tr("the row has more cells than the header"));
        }
        rows.push_back(named ? std::move(*row) : judgmentFields(*row));
    }
    const JudgmentLayout layout = named ? *named : layoutOfJudgments(rows, table.name());
    for (const TableRow& row : rows) {
        addJudgment(row, layout, table.name(), judgments);
    }
}

} // namespace

Judgments readJudgments(const QString& path, const ProblemSink& notes)
{
    const auto heading = [](const TableRow& row) {
        return layoutUnder(row) ? Heading::Surely : Heading::No;
    };
    Judgments judgments{.file = path};
    readList(path, {.form = {.layout = TableLayout::Words, .heading = heading},
                    .readTable = [&judgments](InputTable& table) { readJudgmentTable(table, judgments); },
                    .notes = notes});
    if (judgments.topics.empty()) {
        throw Error(path, QObject::tr("no document is judged relevant"));
    }
    return judgments;
}

} // namespace syntagma
