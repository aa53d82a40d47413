#include "engine/formats/lists/lemma_list.h"

#include "engine/core/unicode.h"
#include "engine/formats/input/scanning.h"
#include "engine/formats/tables/list_file.h"

#include <QObject>

#include <algorithm>

namespace syntagma {
namespace {

using WordColumns = std::vector<std::pair<Id, Id>>;

std::optional<std::size_t> lemmaColumn(const TableRow& row)
{
    return row.columnHeaded({"lemma", "lemmas", "base", "base form", "headword", "grundform", "lemme"});
}

std::optional<std::size_t> formColumn(const TableRow& row)
{
    return row.columnHeaded(
        {"form", "forms", "word form", "inflected form", "word", "token", "wortform", "wort", "forme"});
}

Heading lemmaHeading(const TableRow& row)
{
    return lemmaColumn(row) && formColumn(row) ? Heading::Surely : Heading::No;
}

struct LemmaRows {
    Vocabulary words;
    WordColumns rows;
    std::optional<bool> lemmaIsFirst;

    void add(std::string_view first, std::string_view second)
    {
        const Id firstId = words.intern(plainSpelling(first));
        rows.emplace_back(firstId, words.intern(plainSpelling(second)));
    }

    bool readArrows(TextStream& text)
    {
        const std::string_view head = text.head();
        if (2 * std::ranges::count(head, '>') <= std::ranges::count(head, '\n') ||
            head.find("->") == scanning::nowhere) {
            return false;
        }
        lemmaIsFirst = true;
        while (const std::optional<std::string_view> line = text.readLine()) {
            const std::size_t arrow = line->find("->");
            if (arrow == scanning::nowhere) {
                if (!scanning::isBlank(*line) && !line->starts_with('#') && !line->starts_with(';')) {
                    text.reportProblem(text.line(), QObject::tr("expected a lemma, \"->\" and its forms"));
                }
                continue;
            }
            std::string forms(line->substr(arrow + 2));
            std::ranges::replace(forms, '\t', ',');
            for (const std::string_view form : scanning::split(forms, ',')) {
                if (!scanning::isBlank(form)) {
                    add(scanning::trimmed(line->substr(0, arrow)), scanning::trimmed(form));
                }
            }
        }
        return true;
    }

    void readColumns(InputTable& table)
    {
        std::size_t first = table.firstTextColumn();
        std::size_t second = first + 1;
        if (table.certainty() == Heading::Surely) {
            first = formColumn(table.header()).value();
            second = lemmaColumn(table.header()).value();
            lemmaIsFirst = false;
        }
        while (const std::optional<TableRow> row = table.next()) {
            if (row->cell(first).empty() || row->cell(second).empty()) {
                table.reportProblem(row->line,
                                    QObject::tr("expected a form and its lemma, but found one word"));
            } else {
                add(row->cell(first), row->cell(second));
            }
        }
    }

    /// Lemmas are fewer than forms, and where they are as many, they are shorter.
    [[nodiscard]] std::pair<std::size_t, std::size_t> variety(Id WordColumns::value_type::*column) const
    {
        std::vector<bool> seen(words.size());
        std::size_t letters = 0;
        for (const auto& row : rows) {
            seen[row.*column] = true;
            letters += words[row.*column].size();
        }
        return {std::ranges::count(seen, true), letters};
    }
};

} // namespace

LemmaList LemmaList::read(const QString& path, const ProblemSink& problems, const Progress& progress,
                          const ProblemSink& notes)
{
    LemmaRows read;
    readList(path,
             {.form = {.layout = TableLayout::Words, .heading = lemmaHeading},
              .readTable = std::bind_front(&LemmaRows::readColumns, &read),
              .readOtherFormat = std::bind_front(&LemmaRows::readArrows, &read),
              .problems = problems,
              .notes = notes},
             progress);
    if (read.rows.empty()) {
        throw Error(path, QObject::tr("has no line with a form and its lemma"));
    }
    const bool lemmaIsFirst = read.lemmaIsFirst.value_or(read.variety(&std::pair<Id, Id>::first) <
                                                         read.variety(&std::pair<Id, Id>::second));
    LemmaList list;
    list.m_isLemma.resize(read.words.size());
    for (auto& [form, lemma] : read.rows) {
        if (lemmaIsFirst) {
            std::swap(form, lemma);
        }
        list.m_isLemma[lemma] = true;
    }
    std::ranges::stable_sort(read.rows, {}, &std::pair<Id, Id>::first);
    list.m_words = std::move(read.words);
    list.m_lemmas = std::move(read.rows);
    return list;
}

std::vector<std::string_view> LemmaList::lemmasOf(std::string_view form) const
{
    const std::optional<Id> word = m_words.find(form);
    if (!word) {
        return {};
    }
    std::vector<std::string_view> lemmas;
    if (m_isLemma[*word]) {
        lemmas.emplace_back(m_words[*word]);
    }
    for (auto row = std::ranges::lower_bound(m_lemmas, *word, {}, &std::pair<Id, Id>::first);
         row != m_lemmas.end() && row->first == *word; ++row) {
        if (row->second != *word) {
            lemmas.emplace_back(m_words[row->second]);
        }
    }
    return lemmas;
}

} // namespace syntagma
