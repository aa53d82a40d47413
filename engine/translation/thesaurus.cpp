#include "engine/translation/thesaurus.h"

#include "engine/core/parallel.h"

#include <QObject>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace syntagma::translation {
namespace {

/// More weight on a word's place than for translation, where the subject must bridge two syntaxes.
constexpr auto aspectsForThesaurus = std::to_array<Aspect>({{Aspect::Kind::Subject, 3, 15'000, 192, 0.7F},
                                                            {Aspect::Kind::Place, 2, 15'000, 320, 1},
                                                            {Aspect::Kind::Place, 1, 15'000, 256, 0.7F}});
constexpr float companyUnit = 1.0F / 32;

Column similarityColumn()
{
    constexpr int decimals = 4;
    return {
        "score", QObject::tr("Similarity"),
        QObject::tr(
            "How alike the words' neighbours are: about 1 for a word's nearest, and about 0 for unrelated "
            "ones. Words that often stand together lose some."),
        decimals};
}

/// Synonyms replace each other, whereas opposites and mere associates appear side by side. `share` is how
/// often two words do, over the geometric mean of their counts.
float companyOf(double share, bool arePredicates)
{
    constexpr double percent = 100;
    // Two nouns that appear together are often of a kind. Two verbs or adjectives are mostly opposed, once
    // they meet more often than synonyms do.
    constexpr double usualWeight = 0.3;
    constexpr double weightOfPredicates = 2;
    constexpr double meetingsOfSynonyms = 0.5;
    const double meetings = std::log1p(percent * share);
    const double company =
        arePredicates ? weightOfPredicates * (meetings - meetingsOfSynonyms) : usualWeight * meetings;
    return std::round(static_cast<float>(company) / companyUnit) * companyUnit;
}

vectors::SparseMatrix measureCompany(const LemmaText& text, const WordList& words, const Work& work)
{
    std::vector<Id> all(words.size());
    std::iota(all.begin(), all.end(), 0);
    const vectors::SparseMatrix counts =
        countContexts(text.contentWords(LemmaText::sentenceEnd), words.size(), all, {.reach = 3}, work);
    const auto fill = [&](std::size_t word, vectors::SparseMatrix& out) {
        const auto [others, together] = counts[word];
        for (std::size_t cell = 0; cell < others.size() && others[cell] < word; ++cell) {
            const Id other = others[cell];
            const double mean = std::sqrt(static_cast<double>(words.counts[word]) * words.counts[other]);
            const float company =
                companyOf(together[cell] / mean, text.isPredicate[word] && text.isPredicate[other]);
            if (together[cell] > 1 && company > 0) {
                out.add(other, company);
            }
        }
    };
    return vectors::SparseMatrix::build(words.size(), words.size(), work, fill);
}

} // namespace

Thesaurus::Thesaurus(WordSpace space)
    : m_space(std::move(space)), m_words(vectors::QuantizedWeights::of(m_space.vectors))
{
}

Thesaurus Thesaurus::of(const LemmaText& text, const Work& work)
{
    Thesaurus thesaurus(WordSpace::of(text, aspectsForThesaurus, work));
    thesaurus.m_company = measureCompany(text, thesaurus.m_space.words, work);
    thesaurus.measureCrowding(work);
    return thesaurus;
}

void Thesaurus::measureCrowding(const Work& work)
{
    constexpr Id frequentCount = 10'000;
    constexpr std::size_t nearestCount = 10;
    constexpr std::size_t wordsAtATime = 64;
    constexpr float leastCrowding = 0.1F;
    std::vector<Id> words(m_space.words.size());
    std::iota(words.begin(), words.end(), 0);
    const std::span<const Id> frequent =
        std::span(words).first(std::min(frequentCount, m_space.words.size()));
    const auto weights =
        vectors::QuantizedWeights::of(vectors::RoundedMatrix::of(m_space.vectorsOf(frequent)));
    m_crowding.resize(words.size());
    forEachRun(words.size(), wordsAtATime, work.threads, [&](std::size_t begin, std::size_t end) {
        work.progress.report(QObject::tr("Finding each word's nearest"), static_cast<std::int64_t>(begin),
                             std::ssize(words));
        Matrix cosines(end - begin, frequent.size());
        addProduct(cosines.view(), m_space.vectorsOf(std::span(words).subspan(begin, end - begin)).view(),
                   weights);
        for (std::size_t word = begin; word < end; ++word) {
            const std::span<float> row = cosines[word - begin].first(frequent.size());
            if (word < row.size()) {
                row[word] = 0;
            }
            float sum = 0;
            for (const ScoredWord& near : bestWords(row, nearestCount)) {
                sum += near.score;
            }
            m_crowding[word] = std::max(leastCrowding, sum / nearestCount);
        }
    });
}

void Thesaurus::write(ByteWriter& writer) const
{
    m_space.write(writer);
    writer.reals(m_crowding);
    m_company.write(writer, companyUnit);
}

Thesaurus Thesaurus::read(ByteReader& reader)
{
    Thesaurus thesaurus(WordSpace::read(reader));
    thesaurus.m_crowding = reader.reals();
    thesaurus.m_company = vectors::SparseMatrix::read(reader, companyUnit);
    const Id size = thesaurus.m_space.words.size();
    reader.require(thesaurus.m_crowding.size() == size && thesaurus.m_company.rowCount() == size);
    return thesaurus;
}

/// In a crowd, such as that of the names of towns, the same cosine means less than elsewhere.
float Thesaurus::similarity(Id first, Id second, float cosine) const
{
    const float company = m_company[std::max(first, second)].at(std::min(first, second));
    return cosine / std::sqrt(m_crowding[first] * m_crowding[second]) / (1 + company);
}

Table Thesaurus::similarWords(const Corpus& corpus, const QString& word, std::size_t limit,
                              Progress& progress) const
{
    const WordList& words = m_space.words;
    const std::optional<Id> own = words.find(word.trimmed().toStdString());
    if (!own) {
        throw absentOrRare(corpus, word, m_space.leastCount, progress);
    }
    Matrix scores(1, words.size());
    addProduct(scores.view(), m_space.vectorsOf({&*own, 1}).view(), m_words);
    for (Id other = 0; other < words.size(); ++other) {
        scores[0][other] = other == *own ? 0 : similarity(*own, other, scores[0][other]);
    }
    Table table{.columns = {{"word", QObject::tr("Word")},
                            similarityColumn(),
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
                            similarityColumn()}};
    for (const auto& [first, second] : pairs) {
        const std::optional<Id> one = m_space.words.find(first.toStdString());
        const std::optional<Id> other = m_space.words.find(second.toStdString());
        table.rows.push_back(
            {first, second,
             one && other ? Cell(double{similarity(*one, *other, m_space.cosine(*one, *other))}) : Cell()});
    }
    return table;
}

QString Thesaurus::commonContexts(Id first, Id second) const
{
    constexpr std::size_t mostShown = 8;
    const vectors::SparseRow own = m_space.contexts[first];
    const vectors::SparseRow other = m_space.contexts[second];
    std::vector<float> shares(own.size());
    for (std::size_t cell = 0; cell < own.size(); ++cell) {
        shares[cell] = std::min(own.values[cell], other.at(own.columns[cell]));
    }
    QStringList contexts;
    for (const auto& [cell, share] : bestWords(shares, mostShown)) {
        if (share > 0) {
            contexts.append(QString::fromStdString(m_space.words.spellings[own.columns[cell]]));
        }
    }
    return contexts.join(QStringLiteral(", "));
}

} // namespace syntagma::translation
