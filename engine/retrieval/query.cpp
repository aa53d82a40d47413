#include "engine/retrieval/query.h"

#include "engine/core/unicode.h"
#include "engine/formats/input/scanning.h"
#include "engine/formats/lists/word_list.h"

#include <QObject>

#include <algorithm>

namespace syntagma {
namespace {

// Against a word's 1.
constexpr float pairWeight = 0.15F; ///< Its words are scored already.
constexpr float nearWeight = 0.2F;
constexpr float mostBurstiness = 2;
/// In a shorter query, "papers" is what is looked for.
constexpr int fewestWordsOfRequest = 6;

/// A word that tells what a document is about tends to recur in it, unlike "interested" or "available".
float burstinessOf(const Postings& postings)
{
    float occurrences = 0;
    for (const Posting& posting : postings) {
        occurrences += static_cast<float>(posting.count);
    }
    return std::min(mostBurstiness, occurrences / static_cast<float>(postings.size()));
}

std::string foldedTokens(const std::vector<ExplainedSentence>& sentences)
{
    std::string text;
    for (const ExplainedSentence& explained : sentences) {
        for (const Token& token : explained.sentence.tokens) {
            text.append(token.folded) += ' ';
        }
    }
    return text;
}

QString spellingOfStem(Id stem, const InvertedIndex& index)
{
    return QString::fromUtf8(index.spelling(stem));
}

} // namespace

QString termLabel(const QueryTerm& term, const InvertedIndex& index)
{
    QString label = spellingOfStem(term.stem, index);
    if (term.origin == TermOrigin::Pair || term.origin == TermOrigin::Near) {
        label += (term.origin == TermOrigin::Pair ? " + " : " ~ ") + spellingOfStem(term.partner, index);
    }
    return label;
}

QString originLabel(const QueryTerm& term, const InvertedIndex& index)
{
    switch (term.origin) {
    case TermOrigin::Word:
        return QObject::tr("word");
    case TermOrigin::Pair:
        return QObject::tr("pair");
    case TermOrigin::Near:
        return QObject::tr("near words");
    case TermOrigin::Similar:
        return QObject::tr("similar to %1").arg(spellingOfStem(term.partner, index));
    case TermOrigin::Feedback:
        break;
    }
    return QObject::tr("feedback");
}

bool RankedQuery::hasStem(Id stem) const
{
    return std::ranges::find(words, stem, &std::pair<Id, std::string>::first) != words.end();
}

QueryReader::QueryReader(const SearchIndex& index, AnalyzerSource analyzer)
    : m_index(index),
      m_analyzer(std::move(analyzer)),
      m_stemmer(index.language),
      m_requestWords(languageWordList(QStringLiteral("request-words"), index.language))
{
}

RankedQuery QueryReader::read(const std::string& text, Additions additions)
{
    // English needs no model to find its words; a script without spaces does.
    const bool english = isEnglish(m_index.language);
    const std::vector<ExplainedSentence> sentences = additions.testFlag(Addition::Pairs) || !english
                                                         ? m_analyzer().explain(text)
                                                         : std::vector<ExplainedSentence>();
    RankedQuery query;
    std::vector<Id> stems;
    for (StemmedWord& stemmed : subjectWords(english ? foldedSpelling(text) : foldedTokens(sentences))) {
        const std::optional<Id> stem = m_index.inverted.stems().find(stemmed.stem);
        if (!stem || !m_index.inverted.occurs(*stem)) {
            query.unknownWords.append(QString::fromStdString(stemmed.word));
            continue;
        }
        stems.push_back(*stem);
        if (!query.hasStem(*stem)) {
            query.words.emplace_back(*stem, std::move(stemmed.word));
        }
    }
    query.unknownWords.removeDuplicates();
    addWords(query, stems, additions);
    if (additions.testFlag(Addition::Pairs)) {
        for (const ExplainedSentence& sentence : sentences) {
            addPairs(query, sentence);
        }
    }
    for (std::size_t next = 1; next < stems.size() && additions.testFlag(Addition::Proximity); ++next) {
        if (stems[next - 1] != stems[next]) {
            addCouple(query, TermOrigin::Near, stems[next - 1], stems[next]);
        }
    }
    return query;
}

std::vector<StemmedWord> QueryReader::subjectWords(std::string folded)
{
    folded.erase(folded.find_last_not_of(". \t\n") + 1); // The "C." of "vitamin C." is no initial.
    std::vector<StemmedWord> words = m_stemmer.stems(folded);
    const auto wordsRequest = [this](const StemmedWord& stemmed) {
        return m_requestWords.contains(stemmed.word);
    };
    if (std::ranges::count(scanning::oneLine(folded), ' ') + 1 >= fewestWordsOfRequest &&
        !std::ranges::all_of(words, wordsRequest)) {
        std::erase_if(words, wordsRequest);
    }
    return words;
}

void QueryReader::addPairs(RankedQuery& query, const ExplainedSentence& explained)
{
    const std::vector<Token>& tokens = explained.sentence.tokens;
    const auto isSearched = [&](int token) {
        const std::optional<Id> stem = stemOfTerm(tokens[token].folded);
        return stem && query.hasStem(*stem);
    };
    for (const Pair& pair : explained.pairs) {
        const std::optional<Id> head = stemOfTerm(pair.head);
        const std::optional<Id> modifier = stemOfTerm(pair.modifier);
        if (head && modifier && isSearched(pair.headToken) && isSearched(pair.modifierToken)) {
            addCouple(query, TermOrigin::Pair, *head, *modifier);
        }
    }
    std::vector<std::optional<Id>> words; // With a gap for whatever is not searched for.
    for (const Token& token : tokens) {
        const std::vector<StemmedWord> parts = m_stemmer.stems(token.folded);
        for (const StemmedWord& part : parts) {
            const std::optional<Id> stem = m_index.inverted.stems().find(part.stem);
            words.push_back(stem && query.hasStem(*stem) ? stem : std::nullopt);
        }
        if (parts.empty() && token.folded != "-") {
            words.emplace_back();
        }
    }
    std::optional<Id> before;
    for (const std::optional<Id>& word : words) {
        if (before && word) {
            addCouple(query, TermOrigin::Pair, *word, *before);
            if (!explained.sentence.hasTree()) {
                addCouple(query, TermOrigin::Pair, *before, *word);
            }
        }
        before = word;
    }
}

std::optional<Id> QueryReader::stemOfTerm(std::string_view term)
{
    const std::vector<StemmedWord> parts = m_stemmer.stems(foldedSpelling(term));
    return parts.empty() ? std::nullopt : m_index.inverted.stems().find(parts.back().stem);
}

void QueryReader::addWords(RankedQuery& query, const std::vector<Id>& stems, Additions additions) const
{
    float sum = 0;
    for (const auto& [stem, word] : query.words) {
        QueryTerm term{.stem = stem, .postings = m_index.inverted.postings(stem)};
        term.weight = static_cast<float>(std::ranges::count(stems, stem)) *
                      (additions.testFlag(Addition::Burstiness) ? burstinessOf(term.postings) : 1);
        sum += term.weight;
        query.terms.push_back(std::move(term));
    }
    for (QueryTerm& term : query.terms) {
        term.weight *= static_cast<float>(stems.size()) / sum;
    }
}

void QueryReader::addCouple(RankedQuery& query, TermOrigin origin, Id first, Id second) const
{
    const auto isSame = [&](const QueryTerm& term) {
        return term.origin == origin && term.stem == first && term.partner == second;
    };
    if (std::ranges::any_of(query.terms, isSame)) {
        return;
    }
    const bool isPair = origin == TermOrigin::Pair;
    const InvertedIndex& index = m_index.inverted;
    QueryTerm term{origin, first, second, isPair ? pairWeight : nearWeight,
                   isPair ? index.pairPostings(first, second) : index.nearPostings(first, second)};
    if (!term.postings.empty()) {
        query.terms.push_back(std::move(term));
    }
}

} // namespace syntagma
