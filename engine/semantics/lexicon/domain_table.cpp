#include "engine/semantics/lexicon/domain_table.h"

#include "engine/formats/tables/list_file.h"
#include "engine/semantics/lexicon/concept_hierarchy.h"

#include <QObject>
#include <QStringList>

#include <algorithm>

namespace syntagma::semantics {
namespace {

constexpr std::array<const char*, 3> neededHeadings = {"kind", "word", "meaning"};

Heading domainHeading(const TableRow& row)
{
    const auto isThere = [&row](const char* heading) {
        return row.columnHeaded({heading}).has_value();
    };
    return std::ranges::all_of(neededHeadings, isThere) ? Heading::Surely : Heading::No;
}

class DomainRows {
public:
    DomainRows(QString path, TableRow header) : m_path(std::move(path)), m_header(std::move(header))
    {
        if (m_header.cells.empty()) {
            throw Error(m_path, QObject::tr("is empty"));
        }
        for (const char* needed : neededHeadings) {
            if (!m_header.columnHeaded({needed})) {
                throw Error(
                    m_path, m_header.line,
                    QObject::tr("no column is headed “%1”; a domain lexicon has the columns kind, word "
                                "and meaning, and may have gloss and number")
                        .arg(needed));
            }
        }
    }

    [[nodiscard]] DomainEntry entry(const TableRow& row) const
    {
        if (row.width() > m_header.cells.size()) {
            throw Error(m_path, row.line, QObject::tr("the row has more cells than the header"));
        }
        const std::optional<DomainEntry::Kind> kind =
            findDomainKind(cell(row, "kind").toLower().toStdString());
        if (!kind) {
            throw Error(m_path, row.line, unknownKindMessage(cell(row, "kind")));
        }
        DomainEntry entry = statedEntry(*kind, cell(row, "word"), cell(row, "meaning"), cell(row, "gloss"));
        if (const QString number = cell(row, "number"); !number.isEmpty()) {
            entry.number = number.toUShort();
            if (entry.number == 0) {
                throw Error(m_path, row.line, QObject::tr("“%1” is no number of a sense").arg(number));
            }
        }
        return entry;
    }

private:
    [[nodiscard]] QString cell(const TableRow& row, const char* heading) const
    {
        return QString::fromUtf8(row.cell(m_header.columnHeaded({heading})));
    }

    QString m_path;
    TableRow m_header;
};

} // namespace

QString meaningText(const DomainEntry& entry)
{
    const ConceptHierarchy concepts({});
    QStringList meanings;
    for (const std::string& meaning : entry.meanings) {
        meanings.append(entry.meansConcepts() ? QString::fromStdString(concepts.label(meaning))
                                              : shownSpelling(meaning));
    }
    return meanings.join("; ");
}

Table domainTable(const DomainLexicon& domain)
{
    Table table{
        .columns = {
            {"kind", QObject::tr("Kind")},
            {"word", QObject::tr("Word")},
            {"meaning", QObject::tr("Meaning"),
             QObject::tr(
                 "A sense's superconcepts; the concept of an alias or prefix; the full or right spelling.")},
            {"gloss", QObject::tr("Gloss")},
            {"number", QObject::tr("Number"),
             QObject::tr("Of a sense: the first of “walleye” is walleye-d1.")}}};
    for (const DomainEntry& entry : domain.entries) {
        table.rows.push_back({shownSpelling(kindName(entry.kind)), shownSpelling(entry.word),
                              meaningText(entry), QString::fromStdString(entry.gloss),
                              entry.number > 0 ? Cell(std::int64_t{entry.number}) : Cell()});
    }
    return table;
}

Table changeTable(const DomainChange& change)
{
    DomainLexicon both{change.removed};
    both.entries.insert(both.entries.end(), change.added.begin(), change.added.end());
    Table table = domainTable(both);
    table.columns.insert(table.columns.begin(), {"change", QObject::tr("Change")});
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        table.rows[row].insert(table.rows[row].begin(),
                               QString(row < change.removed.size() ? "removed" : "added"));
    }
    return table;
}

DomainChange changeImporting(const DomainLexicon& domain, const QString& path, const ProblemSink& notes)
{
    std::vector<DomainEntry> entries;
    std::vector<Problem> places;
    const auto readTable = [&](InputTable& table) {
        const DomainRows rows(table.name(), table.header());
        while (const std::optional<TableRow> row = table.next()) {
            entries.push_back(rows.entry(*row));
            places.push_back({table.name(), row->line});
        }
    };
    readList(path, {.form = {TableLayout::Headed, TableContent::Phrases, domainHeading},
                    .readTable = readTable,
                    .notes = notes});
    try {
        return changeAdding(domain, std::move(entries));
    } catch (const DomainError& error) {
        const Problem place = error.entry() < places.size() ? places[error.entry()] : Problem{path};
        throw Error(place.file, place.line, error.problem().cause);
    }
}

} // namespace syntagma::semantics
