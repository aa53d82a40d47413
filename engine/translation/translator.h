// From what a user types to its translations, by either method.
#pragma once

#include "engine/core/table.h"
#include "engine/translation/ranker.h"

#include <mutex>

namespace syntagma::translation {

struct ContextPair {
    QString source;
    QString target;
    double share = 0;
};

struct Candidate {
    QString target;
    double score = 0;
    std::int64_t count = 0; ///< In the target corpus.
    bool isInSeed = false;
    std::vector<ContextPair> contexts; ///< None for a phrase.
};

struct Translation {
    QString source;         ///< As it was given.
    QString lemma;          ///< Or the lemmas of its parts, where it was translated by those.
    std::int64_t count = 0; ///< Of a single word, in the source corpus.
    std::vector<Candidate> candidates;
    QString failure; ///< Why there are none.
};

struct TranslationOptions {
    static constexpr std::size_t usualTop = 10;

    std::size_t top = usualTop;
    /// A compound that is too rare is always translated by its parts. With this, a frequent one is too, as
    /// well.
    bool splitsCompounds = false;
};

struct CorpusPair {
    const Corpus& source;
    const Corpus& target;
};

/// Any number of threads may use it, each with its own corpora, which must be those that the ranker was made
/// from.
class Translator {
public:
    Translator(std::unique_ptr<const Ranker> ranker, QString sourceLanguage, QString targetLanguage);

    [[nodiscard]] const Ranker& ranker() const { return *m_ranker; }
    [[nodiscard]] std::vector<Translation> translate(const QStringList& terms, const CorpusPair& corpora,
                                                     const TranslationOptions& options,
                                                     const Work& work) const;

private:
    [[nodiscard]] Candidate candidateOf(Id source, const RankedWord& ranked) const;
    void addCompositions(Translation& translation, std::span<const Id> parts, const Corpus& target,
                         const Work& work) const;
    /// Raises an Error for a word of the term that is unknown.
    [[nodiscard]] std::vector<Id> partsOf(const QString& term, const Corpus& source,
                                          Progress& progress) const;

    std::unique_ptr<const Ranker> m_ranker;
    QString m_sourceLanguage;
    QString m_targetLanguage;
    mutable std::mutex m_mutex;
    mutable std::optional<LemmaText> m_targetText; ///< Read for the first phrase.
};

/// Columns source, rank, target, score, count and contexts.
Table translationTable(std::span<const Translation> translations, bool givesConfidence);

} // namespace syntagma::translation
