// The small dictionary that a translation starts from, as far as its words occur in the two corpora.
#pragma once

#include "engine/formats/lists/bilingual_list.h"
#include "engine/translation/lemma_text.h"

namespace syntagma::translation {

struct SeedPair {
    Id source = 0;
    Id target = 0;
    std::uint32_t rank = 0; ///< Among the source word's translations, from 0.
};

/// Whether the dictionary fits the corpora far better when it is turned round.
bool runsBackwards(std::span<const TranslationPair> dictionary, const WordList& sources,
                   const WordList& targets);

struct Seed {
    std::vector<SeedPair> pairs; ///< By source and rank.
    bool isOfSpellings = false;  ///< No dictionary was given, so these are words that are spelled alike.
    QStringList notes;           ///< For the user.

    /// The `accepted` pairs go before the dictionary's. A dictionary that fits far better the other way is
    /// turned round. Raises an Error with the counts where too few pairs are left to work with.
    static Seed of(std::span<const TranslationPair> dictionary, std::span<const TranslationPair> accepted,
                   const WordList& sources, const WordList& targets);

    [[nodiscard]] std::span<const SeedPair> translationsOf(Id source) const;
    [[nodiscard]] bool has(Id source, Id target) const;

    void write(ByteWriter& writer) const;
    static Seed read(ByteReader& reader, const WordList& sources, const WordList& targets);
};

} // namespace syntagma::translation
