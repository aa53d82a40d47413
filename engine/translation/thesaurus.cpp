#include "engine/translation/thesaurus.h"

#include <QObject>

#include <algorithm>

namespace syntagma::translation {
namespace {

Column cosineColumn()
{
    constexpr int decimals = 4;
    return {
        "score", QObject::tr("Similarity"),
        QObject::tr(
            "The cosine of two vectors that sum up the words' neighbours: 1 for words that are used alike, "
            "and about 0 for unrelated ones."),
        decimals};
}

} // namespace

Thesaurus::Thesaurus(std::shared_ptr<const WordSpace> space)
    : m_space(std::move(space)), m_words(vectors::QuantizedWeights::of(m_space->vectors))
{
}

Table Thesaurus::similarWords(const Corpus& corpus, const QString& word, std::size_t limit,
                              Progress& progress) const
{
    const WordList& words = m_space->words;
    const std::optional<Id> own = words.find(word.trimmed().toStdString());
    if (!own) {
        throw absentOrRare(corpus, word, m_space->leastCount, progress);
    }
    Matrix scores(1, words.size());
    addProduct(scores.view(), m_space->vectorsOf({&*own, 1}).view(), m_words);
    scores[0][*own] = 0;
    Table table{.columns = {{"word", QObject::tr("Word")},
                            cosineColumn(),
                            {"contexts", QObject::tr("Common contexts"),
                             QObject::tr("Words that stand near both, the most telling first.")}}};
    for (const ScoredWord& other : bestWords(scores[0].first(words.size()), limit)) {
        progress.check();
        if (other.score > 0) {
            table.rows.push_back({QString::fromStdString(words.spellings[other.word]), double{other.score},
                                  commonContexts(*own, other.word)});
        }
    }
    return table;
}

Table Thesaurus::similarities(std::span<const WordPair> pairs) const
{
    Table table{.columns = {{"word1", QObject::tr("First word")},
                            {"word2", QObject::tr("Second word")},
                            cosineColumn()}};
    for (const auto& [first, second] : pairs) {
        const std::optional<Id> one = m_space->words.find(first.toStdString());
        const std::optional<Id> other = m_space->words.find(second.toStdString());
        table.rows.push_back(
            {first, second, one && other ? Cell(double{m_space->cosine(*one, *other)}) : Cell()});
    }
    return table;
}

QString Thesaurus::commonContexts(Id first, Id second) const
{
    constexpr std::size_t mostShown = 8;
    const vectors::SparseRow own = m_space->contexts[first];
    const vectors::SparseRow other = m_space->contexts[second];
    std::vector<float> shares(own.size());
    for (std::size_t cell = 0; cell < own.size(); ++cell) {
        shares[cell] = std::min(own.values[cell], other.at(own.columns[cell]));
    }
    QStringList contexts;
    for (const auto& [cell, share] : bestWords(shares, mostShown)) {
        if (share > 0) {
            contexts.append(QString::fromStdString(m_space->words.spellings[own.columns[cell]]));
        }
    }
    return contexts.join(QStringLiteral(", "));
}

} // namespace syntagma::translation
