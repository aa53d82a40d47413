#include "engine/formats/lists/term_list.h"

#include "engine/core/unicode.h"
#include "engine/formats/input/scanning.h"

#include <QObject>

#include <algorithm>
#include <charconv>

namespace syntagma {
namespace {

using namespace scanning;

double positiveNumber(std::string_view text, const QString& file, std::int64_t line)
{
    constexpr double least = 1e-6;
    constexpr double most = 1e6;
    const std::size_t comma = text.find(',');
    if (comma != nowhere && text.substr(comma).size() == 4 && !text.starts_with('0')) {
        throw Error(
            file, line,
            QObject::tr(
                "the comma in the weight %1 may mark thousands or decimals; leave it out, or use a point")
                .arg(excerpt(text)));
    }
    std::string digits(text);
    std::ranges::replace(digits, ',', '.');
    double number = 0;
    const char* end = digits.data() + digits.size();
    const auto [stop, fault] = std::from_chars(digits.data(), end, number);
    if (fault != std::errc() || stop != end || !(number > 0)) {
        throw Error(file, line, QObject::tr("the weight %1 is not a positive number").arg(excerpt(text)));
    }
    if (number < least || number > most) {
        throw Error(file, line,
                    QObject::tr("the weight %1 is not between 0.000001 and 1000000").arg(excerpt(text)));
    }
    return number;
}

/// Also takes no-break spaces and their like for spaces.
std::string singleSpaced(std::string_view text)
{
    return isAscii(text) ? oneLine(text) : toQString(text).simplified().toStdString();
}

std::vector<TermWord> wordsOf(std::string_view spelling)
{
    std::vector<TermWord> words;
    const std::string folded = foldedSpelling(spelling);
    for (const std::string_view word : split(folded, ' ')) {
        if (!word.empty()) {
            words.push_back({std::string(word)});
        }
    }
    return words;
}

/// Brackets count only at the edges of words, so those of "benzo[a]pyrene" and "[3h]thymidine" are text.
void markOptional(std::vector<TermWord>& words)
{
    const auto closes = [](const TermWord& word) {
        return word.text.find(']') != nowhere;
    };
    for (auto first = words.begin(); first != words.end(); ++first) {
        if (!first->text.starts_with('[')) {
            continue;
        }
        const auto last = std::find_if(first, words.end(), closes);
        if (last == words.end() || last->text.find(']') + 1 != last->text.size()) {
            continue;
        }
        first->text.erase(0, 1);
        last->text.pop_back();
        std::for_each(first, last + 1, [](TermWord& word) { word.isOptional = true; });
    }
    std::erase_if(words, [](const TermWord& word) { return word.text.empty(); });
}

} // namespace

std::optional<double> OwnWeights::at(std::string_view word) const
{
    const auto found = std::ranges::find(atAnchors, word, &AtAnchor::word);
    return found == atAnchors.end() ? general : found->weight;
}

OwnWeights parseWeights(std::string_view text, const QString& file, std::int64_t line)
{
    OwnWeights weights;
    const std::string parts = singleSpaced(text);
    for (const std::string_view part : split(parts, ' ')) {
        if (const std::size_t sign = part.rfind('='); sign != nowhere) {
            weights.atAnchors.push_back(
                {foldedSpelling(part.substr(0, sign)), positiveNumber(part.substr(sign + 1), file, line)});
        } else if (!part.empty()) {
            weights.general = positiveNumber(weights.general ? text : part, file, line);
        }
    }
    return weights;
}

bool TermList::hasOwnWeights() const
{
    return std::ranges::any_of(terms, [](const Term& term) { return !term.weights.isEmpty(); });
}

void TermListBuilder::add(std::string_view spelling, std::int64_t line, OwnWeights weights)
{
    Term term{.spelling = singleSpaced(spelling), .weights = std::move(weights), .line = line};
    if (term.spelling.empty()) {
        return;
    }
    term.words = wordsOf(term.spelling);
    markOptional(term.words);
    if (std::ranges::all_of(term.words, &TermWord::isOptional)) {
        throw Error(m_list.file, line,
                    QObject::tr("%1 has no anchor: at least one word must stand outside the brackets")
                        .arg(excerpt(term.spelling)));
    }
    insert(std::move(term));
}

void TermListBuilder::addLiteral(std::string_view spelling, std::int64_t line)
{
    Term term{.spelling = singleSpaced(spelling), .line = line};
    term.words = wordsOf(term.spelling);
    if (!term.words.empty()) {
        insert(std::move(term));
    }
}

void TermListBuilder::insert(Term term)
{
    const auto [known, isNew] = m_indexByWords.try_emplace(joinedWords(term.words), m_list.terms.size());
    if (isNew) {
        m_list.terms.push_back(std::move(term));
        return;
    }
    ++m_list.duplicates;
    if (OwnWeights& weights = m_list.terms[known->second].weights; weights.isEmpty()) {
        weights = std::move(term.weights);
    }
}

TermList TermListBuilder::finish() &&
{
    if (m_list.terms.empty()) {
        throw Error(m_list.file, 1, QObject::tr("the list is empty: it has no terms"));
    }
    return std::move(m_list);
}

std::string joinedWords(const std::vector<TermWord>& words)
{
    std::string text;
    for (const TermWord& word : words) {
        if (!text.empty()) {
            text += ' ';
        }
        text += word.isOptional ? '[' + word.text + ']' : word.text;
    }
    return text;
}

} // namespace syntagma
