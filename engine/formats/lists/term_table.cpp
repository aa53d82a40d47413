#include "engine/formats/lists/term_table.h"

#include <QObject>

namespace syntagma {
namespace {

/// The likeliest first.
const QStringList& termHeadings()
{
    static const QStringList headings = {"term",         "terms",      "preferred term",  "source term",
                                         "english term", "preflabel",  "preferred label", "descriptor",
                                         "headword",     "keyword",    "label",           "lemma",
                                         "phrase",       "expression", "entry",           "name",
                                         "word",         "concept",    "english",         "en",
                                         "source"};
    return headings;
}

std::size_t termColumn(const InputTable& table, const QString& wanted)
{
    const TableRow& header = table.header();
    if (const auto column = header.columnHeaded(wanted.isEmpty() ? termHeadings() : QStringList(wanted))) {
        return *column;
    }
    if (!wanted.isEmpty()) {
        throw Error(table.name(), std::max<std::int64_t>(header.line, 1),
                    QObject::tr("no column is headed \"%1\"").arg(wanted));
    }
    const std::size_t first = table.firstTextColumn();
    return header.columnHeaded({"id"}) == first ? first + 1 : first;
}

} // namespace

TableForm termTableForm(const QString& column)
{
    constexpr qsizetype sureHeadings = 3;
    static const QStringList others = {"id",    "weight", "frequency", "freq",       "count",
                                       "score", "note",   "notes",     "definition", "comment"};
    const auto heading = [column](const TableRow& row) {
        if (row.columnHeaded(column.isEmpty() ? termHeadings().first(sureHeadings) : QStringList(column))) {
            return Heading::Surely;
        }
        return column.isEmpty() && row.columnHeaded(termHeadings() + others) ? Heading::Perhaps : Heading::No;
    };
    return {TableLayout::Entries, TableContent::Phrases, heading};
}

void readTermTable(InputTable& table, const QString& column, TermListBuilder& terms)
{
    const std::size_t term = termColumn(table, column);
    const std::optional<std::size_t> weight = table.header().columnHeaded({"weight", "weights"});
    while (const std::optional<TableRow> row = table.next()) {
        if (row->cell(term).empty()) {
            table.reportProblem(row->line,
                                QObject::tr("column %1 has no term; the row was skipped").arg(term + 1));
        } else {
            terms.add(row->cell(term), row->line, parseWeights(row->cell(weight), table.name(), row->line));
        }
    }
}

} // namespace syntagma
