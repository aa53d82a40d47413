#include "engine/semantics/interpretation_tables.h"

#include <QObject>
#include <QStringList>

#include <algorithm>

namespace syntagma::semantics {
namespace {

constexpr int weightDecimals = 6;

Column weightColumn()
{
    return {"weight", QObject::tr("Weight"),
            QObject::tr("The product of the four factors, and of c for each word but one. c is set so that "
                        "the best interpretation weighs 1."),
            weightDecimals};
}

void addFactorColumns(Table& table)
{
    std::ranges::copy(factorColumns(), std::back_inserter(table.columns));
}

void addFactors(Row& row, const Factors& factors)
{
    row.insert(row.end(), {factors.senses, factors.rules, factors.association, factors.miscellaneous});
}

} // namespace

std::vector<Column> factorColumns()
{
    return {{"senses", QObject::tr("Senses"),
             QObject::tr("How likely each word's sense and tag are, against its likeliest."), weightDecimals},
            {"rules", QObject::tr("Rules"),
             QObject::tr("How common each rule is, against its commonest rival."), weightDecimals},
            {"association", QObject::tr("Association"),
             QObject::tr("How much more often than by chance the head senses are joined so."),
             weightDecimals},
            {"miscellaneous", QObject::tr("Other"),
             QObject::tr("Distance, what lies between the heads, and how well each relation suits them."),
             weightDecimals}};
}

QString wordingOf(const Sentence& sentence, int begin, int end)
{
    return QString::fromStdString(
        Sentence{.tokens = {sentence.tokens.begin() + begin, sentence.tokens.begin() + end}}.text());
}

Table interpretationTable(const CaptionSearch& search)
{
    Table table{.columns = {{"rank", QObject::tr("Rank")},
                            weightColumn(),
                            {"meaning", QObject::tr("Meaning")},
                            {"complete", QObject::tr("Complete"),
                             QObject::tr("No where it is put together from the best pieces.")}}};
    addFactorColumns(table);
    for (const CaptionInterpretation& whole : search.interpretations) {
        bool isComplete = true;
        Factors factors;
        for (std::size_t sentence = 0; sentence < search.sentences.size(); ++sentence) {
            const Interpretation& part = search.part(whole, sentence);
            isComplete = isComplete && part.isComplete;
            factors = {factors.senses * part.factors.senses, factors.rules * part.factors.rules,
                       factors.association * part.factors.association,
                       factors.miscellaneous * part.factors.miscellaneous};
        }
        Row row = {std::ssize(table.rows) + 1, whole.weight,
                   QString::fromStdString(meaningList(whole.meaning)), QString(isComplete ? "yes" : "no")};
        addFactors(row, factors);
        table.rows.push_back(std::move(row));
    }
    return table;
}

Table chartTable(const CaptionSearch& search)
{
    Table table{
        .columns = {{"entry", QObject::tr("Entry")},
                    {"first", QObject::tr("First"), QObject::tr("Its first token.")},
                    {"last", QObject::tr("Last"), QObject::tr("Its last token.")},
                    {"category", QObject::tr("Category")},
                    {"meaning", QObject::tr("Meaning")},
                    {"parts", QObject::tr("Parts"), QObject::tr("The entries that it is best built from.")},
                    weightColumn(),
                    {"words", QObject::tr("Words")},
                    {"rule", QObject::tr("Rule")},
                    {"packed", QObject::tr("Ways"), QObject::tr("The ways in which it was built.")},
                    {"added", QObject::tr("Added"), QObject::tr("The step that put it on the agenda.")},
                    {"examined", QObject::tr("Examined"),
                     QObject::tr("The step that joined it to its neighbours.")}}};
    addFactorColumns(table);
    for (std::size_t sentence = 0; sentence < search.sentences.size(); ++sentence) {
        const std::int64_t firstEntry = std::ssize(table.rows) + 1;
        const std::int64_t firstToken = search.firstTokens[sentence];
        const SearchResult& result = search.sentences[sentence];
        for (const ChartEntry& entry : result.chart) {
            QStringList parts;
            for (const int part : entry.parts) {
                parts.append(QString::number(firstEntry + part));
            }
            Row row = {std::ssize(table.rows) + 1,
                       firstToken + entry.begin + 1,
                       firstToken + entry.end,
                       QString::fromStdString(entry.category),
                       QString::fromStdString(entry.meaning),
                       parts.join(' '),
                       entry.weight,
                       wordingOf(result.interpretations.front().sentence, entry.begin, entry.end),
                       QString::fromStdString(entry.rule),
                       std::int64_t{entry.packed},
                       std::int64_t{entry.addedAt},
                       entry.examinedAt < 0 ? Cell() : Cell(std::int64_t{entry.examinedAt})};
            addFactors(row, entry.factors);
            table.rows.push_back(std::move(row));
        }
    }
    return table;
}

Table choiceTable(const CaptionSearch& search, const CaptionInterpretation& interpretation,
                  const SenseLexicon& lexicon)
{
    Table table{.columns = {{"choice", QObject::tr("Choice")},
                            {"words", QObject::tr("Words")},
                            {"gloss", QObject::tr("Gloss")}}};
    for (std::size_t sentence = 0; sentence < search.sentences.size(); ++sentence) {
        const Interpretation& part = search.part(interpretation, sentence);
        for (const Exclusion& choice : part.choices) {
            QString words;
            QString gloss;
            if (choice.kind == Exclusion::Kind::Sense) {
                const Reading& reading = *std::ranges::find(part.readings, choice.token, &Reading::begin);
                words = wordingOf(part.sentence, reading.begin, reading.end);
                gloss = QString::fromStdString(
                    reading.conceptId == noConcept ? "" : lexicon.gloss(reading.conceptId));
            } else if (choice.kind == Exclusion::Kind::Predicate) {
                words = wordingOf(part.sentence, choice.token, choice.token + 1) + ", " +
                        wordingOf(part.sentence, choice.other, choice.other + 1);
            }
            table.rows.push_back(
                {QString::fromStdString(exclusionText(shifted(choice, search.firstTokens[sentence]))), words,
                 gloss});
        }
    }
    return table;
}

} // namespace syntagma::semantics
