#include "engine/statistics/reference_list.h"

#include "engine/core/error.h"
#include "engine/core/resources.h"
#include "engine/core/unicode.h"
#include "engine/formats/input/scanning.h"
#include "engine/formats/tables/list_file.h"

#include <QObject>
#include <QRegularExpression>

#include <algorithm>
#include <charconv>

namespace syntagma {
namespace {

constexpr std::string_view rarerWords = "(rarer words)";

/// A count as a spreadsheet may write it, "9,000", "9 000" or "9000.0", in digits alone. Empty for "9.000".
std::string plainDigits(std::string_view cell)
{
    static const QRegularExpression grouped(R"(^(\d{1,3}([, '\x{A0}\x{202F}]\d{3})+|\d+)(\.00?)?$)");
    static const QRegularExpression noDigit(R"(\D)");
    if (cell.find_first_not_of("0123456789") == std::string_view::npos) {
        return std::string(cell);
    }
    return grouped.match(QString::fromUtf8(cell)).captured(1).remove(noDigit).toStdString();
}

/// Few enough digits that no sum of counts overflows.
std::optional<std::int64_t> countOf(std::string_view cell)
{
    const std::string digits = plainDigits(cell);
    constexpr std::size_t mostDigits = 12;
    std::int64_t count = 0;
    const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), count).ptr;
    const bool isCount = digits.size() <= mostDigits && end == digits.data() + digits.size() && count > 0;
    return isCount ? std::optional(count) : std::nullopt;
}

std::optional<std::size_t> countedWordColumn(const TableRow& row)
{
    return row.columnHeaded({"word", "item", "type", "token", "form"});
}

std::optional<std::size_t> countColumn(const TableRow& row)
{
    return row.columnHeaded({"count", "frequency", "freq"});
}

Heading frequencyHeading(const TableRow& row)
{
    return countedWordColumn(row) && countColumn(row) ? Heading::Surely : Heading::No;
}

} // namespace

bool hasLetter(std::string_view token)
{
    return std::ranges::any_of(QString::fromUtf8(token).toUcs4(),
                               [](char32_t character) { return QChar::isLetter(character); });
}

QString primaryLanguage(const QString& code)
{
    return code.section('-', 0, 0).section('_', 0, 0).toLower();
}

ReferenceList ReferenceList::of(const Corpus& corpus)
{
    const Lexicon& lexicon = corpus.lexicon();
    ReferenceList list;
    for (const LexiconEntry& entry : lexicon.entries) {
        const std::string& word = lexicon.spellings[entry.word];
        if (entry.count > 0 && hasLetter(word)) {
            list.m_counts[word] += entry.count;
            list.m_total += entry.count;
        }
    }
    return list;
}

ReferenceList ReferenceList::read(const QString& path)
{
    ReferenceList list;
    list.m_floor = std::numeric_limits<std::int64_t>::max();
    const auto readTable = [&list](InputTable& table) {
        const std::size_t wordAt = countedWordColumn(table.header()).value_or(table.firstTextColumn());
        const std::size_t countAt = countColumn(table.header()).value_or(wordAt + 1);
        while (const std::optional<TableRow> row = table.next()) {
            const std::optional<std::int64_t> count = countOf(row->cell(countAt));
            if (!count || row->cell(wordAt).empty()) {
                throw Error(
                    table.name(), row->line,
                    QObject::tr("expected a word and a whole count of at least 1, but found %1 and %2")
                        .arg(scanning::excerpt(row->cell(wordAt)), scanning::excerpt(row->cell(countAt))));
            }
            if (*count == list.m_total && list.m_counts.size() > 1 &&
                row->columnHeaded({"total", "sum", "grand total", "summe", "gesamt", "somme"}) == wordAt) {
                continue; // A spreadsheet's sum of the rows above.
            }
            list.m_total += *count;
            if (const std::string_view word = row->cell(wordAt); word != rarerWords) {
                list.m_counts[foldedSpelling(word)] += *count;
                list.m_floor = std::min(list.m_floor, *count);
            }
        }
    };
    readList(path,
             {.form = {.layout = TableLayout::Words, .heading = frequencyHeading}, .readTable = readTable});
    if (list.m_counts.empty()) {
        throw Error(path, QObject::tr("lists no word"));
    }
    return list;
}

std::optional<ReferenceList> ReferenceList::general(const QString& language)
{
    const auto path = findResource(QStringLiteral("frequencies/%1.tsv").arg(primaryLanguage(language)));
    return path ? std::optional(read(*path)) : std::nullopt;
}

std::int64_t ReferenceList::count(std::string_view word) const
{
    const auto found = m_counts.find(word);
    return found == m_counts.end() ? 0 : found->second;
}

Table ReferenceList::table(std::int64_t minCount) const
{
    std::vector<std::pair<std::int64_t, std::string_view>> listed;
    for (const auto& [word, count] : m_counts) {
        if (count >= minCount) {
            listed.emplace_back(count, word);
        }
    }
    std::ranges::sort(listed, [](const auto& first, const auto& second) {
        return std::tie(second.first, first.second) < std::tie(first.first, second.second);
    });
    Table table{.columns = {{"word", QObject::tr("Word")}, {"count", QObject::tr("Count")}}};
    std::int64_t rest = m_total;
    for (const auto& [count, word] : listed) {
        table.rows.push_back({QString::fromUtf8(word), count});
        rest -= count;
    }
    if (rest > 0) {
        table.rows.push_back({QString::fromUtf8(rarerWords), rest});
    }
    return table;
}

} // namespace syntagma
