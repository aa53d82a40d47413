#include "engine/terms/lexicalization/rule_file.h"

#include "engine/core/unicode.h"
#include "engine/formats/input/scanning.h"
#include "engine/formats/tables/list_file.h"
#include "engine/terms/lexicalization/term_rules.h"

#include <QObject>

#include <algorithm>

namespace syntagma {
namespace {

using namespace scanning;

struct RuleRow {
    std::string_view term;
    std::string_view weight;
    std::string_view candidates;
    std::int64_t line = 0;
};

/// The places of the term, the weight and the candidates among a row's cells.
using Layout = std::array<std::size_t, 3>;

/// Nothing unless the row is a header.
std::optional<Layout> layoutIn(const TableRow& row)
{
    const auto term = row.columnHeaded({"term"});
    const auto weight = row.columnHeaded({"weight"});
    const auto candidates = row.columnHeaded({"candidates"});
    return term && weight && candidates ? std::optional(Layout{*term, *weight, *candidates}) : std::nullopt;
}

RuleRow rowOf(const TableRow& row, const Layout& layout)
{
    return {row.cell(layout[0]), row.cell(layout[1]), row.cell(layout[2]), row.line};
}

std::vector<std::string_view> wordsIn(std::string_view text)
{
    std::vector<std::string_view> words = split(text, ' ');
    std::erase(words, "");
    return words;
}

std::string_view headOf(std::string_view term, const std::vector<std::string_view>& candidates)
{
    const std::string_view head = term.empty() ? term : headAmong(wordsIn(term));
    return std::ranges::find(candidates, head) != candidates.end() ? head : candidates.back();
}

void addRule(const RuleRow& row, std::size_t number, const QString& path, RuleSetBuilder& rules)
{
    if (row.weight.empty() && row.candidates.empty()) {
        throw Error(path, row.line,
                    QObject::tr("expected a term, a weight and candidates, separated by tabs"));
    }
    const OwnWeights weights = parseWeights(row.weight, path, row.line);
    const std::vector<std::string_view> words = wordsIn(row.candidates);
    if (words.empty()) {
        throw Error(path, row.line,
                    QObject::tr("%1 has no anchor: it has no candidates").arg(excerpt(row.term)));
    }
    std::vector<RuleSetBuilder::WeightedWord> candidates;
    for (const std::string_view word : words) {
        const std::optional<double> weight = weights.at(foldedSpelling(word));
        if (!weight) {
            throw Error(
                path, row.line,
                QObject::tr("%1 has no weight at the anchor %2").arg(excerpt(row.term), excerpt(word)));
        }
        candidates.push_back({word, *weight});
    }
    rules.add(std::string(row.term), std::move(candidates), headOf(row.term, words), number);
}

} // namespace

RuleFile readRuleFile(const QString& path, const Progress& progress, const ProblemSink& notes)
{
    RuleFile file;
    RuleSetBuilder rules;
    TextSet seen;
    const auto readTable = [&](InputTable& table) {
        const std::size_t first = table.firstColumn();
        Layout layout = layoutIn(table.header()).value_or(Layout{first, first + 1, first + 2});
        while (const std::optional<TableRow> cells = table.next()) {
            const RuleRow row = rowOf(*cells, layout);
            const std::string key =
                std::string(row.term).append("\t").append(row.weight).append("\t").append(row.candidates);
            // A file that was joined on may have its columns in another order.
            if (const auto header =
                    std::ranges::count(cells->cells, "weight") > 0 ? layoutIn(*cells) : std::nullopt) {
                layout = *header;
            } else if (seen.insert(key).second) {
                addRule(row, seen.size() - 1, table.name(), rules);
            } else {
                ++file.duplicates;
            }
        }
    };
    const auto heading = [](const TableRow& row) {
        return layoutIn(row) ? Heading::Surely : Heading::No;
    };
    readList(path,
             {.form = {TableLayout::Columns, TableContent::Phrases, heading},
              .readTable = readTable,
              .notes = notes},
             progress);
    if (seen.empty()) {
        throw Error(path, 1, QObject::tr("the list is empty: it has no rules"));
    }
    file.rules = std::move(rules).finish();
    return file;
}

TermList termsOfCandidates(const RuleSet& rules)
{
    TermList list;
    for (RuleId rule = 0; rule < rules.size(); ++rule) {
        Term& term = list.terms.emplace_back(Term{.spelling = rules.name(rule)});
        for (const Candidate& candidate : rules.candidates(rule)) {
            term.words.push_back({rules.words()[candidate.word]});
        }
    }
    return list;
}

} // namespace syntagma
