#include "engine/statistics/word_pairs.h"

#include "engine/formats/tables/list_file.h"

#include <QObject>

namespace syntagma {

std::vector<WordPair> readWordPairs(const QString& path, const ProblemSink& problems,
                                    const Progress& progress, const ProblemSink& notes)
{
    const auto heading = [](const TableRow& row) {
        return row.columnHeaded({"word1"}) && row.columnHeaded({"word2"}) ? Heading::Surely : Heading::No;
    };
    std::vector<WordPair> pairs;
    const auto readTable = [&pairs](InputTable& table) {
        const std::size_t first = table.header().columnHeaded({"word1"}).value_or(table.firstTextColumn());
        const std::size_t second = table.header().columnHeaded({"word2"}).value_or(first + 1);
        while (const std::optional<TableRow> row = table.next()) {
            if (row->cell(first).empty() || row->cell(second).empty()) {
                table.reportProblem(row->line, QObject::tr("expected two words, but found one"));
            } else {
                pairs.push_back({QString::fromUtf8(row->cell(first)), QString::fromUtf8(row->cell(second))});
            }
        }
    };
    readList(path,
             {.form = {.layout = TableLayout::Words, .heading = heading},
              .readTable = readTable,
              .problems = problems,
              .notes = notes},
             progress);
    if (pairs.empty()) {
        throw Error(path, QObject::tr("has no line with two words"));
    }
    return pairs;
}

} // namespace syntagma
