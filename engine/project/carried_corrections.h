// Finds the corrected sentences of a file's documents again when the file is read anew.
#pragma once

#include "engine/project/corrections.h"

namespace syntagma {

/// By sentence, counted in the passage.
using PassageCorrections = std::map<std::int64_t, std::vector<Correction>>;

/// A sentence is known by its tokens and, among those alike in the file, by its place. Where it is mostly
/// ASCII the other characters do not count, so it is found again in another encoding.
class CarriedCorrections {
public:
    struct Corrected {
        std::vector<Correction> corrections;
        QString document;
        std::int64_t sentence = 0; ///< Its number in the corpus.
    };

    /// Takes the file's stored documents, in order.
    CarriedCorrections(const Corpus& corpus, const std::vector<Document>& documents,
                       const CorpusCorrections& corrections, const Progress& progress);

    /// Takes each passage of the new reading in turn, split into sentences.
    PassageCorrections match(const Passage& passage);
    [[nodiscard]] bool isDone() const { return m_waiting.empty(); }
    /// Those that were not found so far.
    [[nodiscard]] std::vector<Corrected> unmatched() const;

private:
    using Key = std::pair<std::uint64_t, std::int64_t>;

    std::map<Key, Corrected> m_waiting;
    std::map<std::uint64_t, std::int64_t> m_seen; ///< For the wordings that are waited for.
};

} // namespace syntagma
