// The words, lemmas, tags and relations of chosen tokens, fetched in one pass over the blocks that hold them.
#pragma once

#include "engine/corpus/block_columns.h"
#include "engine/query/attribute.h"

namespace syntagma::query {

class TokenValues {
public:
    TokenValues(const Corpus& corpus, TokenSet tokens, bool withRelations, int threads, Progress& progress);
    Q_DISABLE_COPY_MOVE(TokenValues)

    /// Of one of the chosen tokens; an id of textsOf().
    [[nodiscard]] Id at(TokenNumber token, Attribute attribute) const
    {
        const std::size_t place = m_ranks(token) * m_idsPerToken;
        return attribute == Attribute::Relation
                   ? m_ids[place + 1]
                   : valueOf(m_lexicon, m_lexicon.entries[m_ids[place]], attribute);
    }

private:
    const Lexicon& m_lexicon;
    TokenSet m_tokens;
    BitRanks m_ranks;
    std::size_t m_idsPerToken;
    std::vector<Id> m_ids; ///< Each token's entry, and its relation if that was asked for.
};

} // namespace syntagma::query
