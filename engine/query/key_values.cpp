#include "engine/core/error.h"
#include "engine/core/unicode.h"
#include "engine/corpus/positional_index.h"
#include "engine/query/document_fields.h"
#include "engine/query/hit_keys.h"
#include "engine/query/token_values.h"

#include <QObject>

#include <algorithm>

namespace syntagma::query {
namespace {

using Source = HitKey::Source;

constexpr Id notYetSeen = std::numeric_limits<Id>::max();

bool readsTokens(const HitKey& key)
{
    return key.source == Source::Match || key.source == Source::Context;
}

class KeyReader {
public:
    KeyReader(const Corpus& corpus, std::span<const Hit> hits, Progress& progress)
        : m_corpus(corpus), m_index(corpus.index(progress)), m_hits(hits), m_progress(progress)
    {
        const std::span<const TokenNumber> starts = m_index.documentStarts();
        m_documents.reserve(hits.size());
        std::int64_t document = 0;
        for (const Hit& hit : hits) {
            progress.check();
            if (hit.begin < starts[document] || hit.begin >= starts[document + 1]) {
                document = m_index.documentOf(hit.begin);
            }
            m_documents.push_back(static_cast<Id>(document));
        }
    }

    void fetchTokens(std::span<const HitKey> keys, int threads)
    {
        TokenSet wanted(m_index.tokenCount());
        bool withRelations = false;
        for (const HitKey& key : keys) {
            withRelations = withRelations || key.attribute == Attribute::Relation;
            for (std::size_t hit = 0; readsTokens(key) && hit < m_hits.size(); ++hit) {
                m_progress.check();
                const Hit tokens = tokensOf(hit, key);
                wanted.insert(tokens.begin, tokens.end);
            }
        }
        m_tokens.emplace(m_corpus, std::move(wanted), withRelations, threads, m_progress);
    }

    [[nodiscard]] KeyValues read(const HitKey& key) const
    {
        if (readsTokens(key)) {
            return readTokens(key, m_tokens.value());
        }
        return key.source == Source::Part ? readParts() : readDocuments(key);
    }

private:
    /// None beyond the document.
    [[nodiscard]] Hit tokensOf(std::size_t hit, const HitKey& key) const
    {
        if (key.source == Source::Match) {
            return m_hits[hit];
        }
        const std::int64_t token =
            std::int64_t{key.offset} + (key.offset < 0 ? m_hits[hit].begin : m_hits[hit].end - 1);
        const auto document = m_index.documentStarts().subspan(m_documents[hit]);
        if (token < document[0] || token >= document[1]) {
            return {};
        }
        return {static_cast<TokenNumber>(token), static_cast<TokenNumber>(token + 1)};
    }

    [[nodiscard]] KeyValues readTokens(const HitKey& key, const TokenValues& tokenValues) const
    {
        // Lower case reads better than the folded spelling, which has "ss" for "ß".
        const bool isLowered = key.attribute == Attribute::Word;
        const Attribute attribute = isLowered ? Attribute::Form : key.attribute;
        const Vocabulary& spellings = textsOf(m_corpus.lexicon(), attribute);
        KeyValues values;
        const auto textOf = [&](Hit tokens) {
            std::string text;
            for (TokenNumber token = tokens.begin; token < tokens.end; ++token) {
                text.append(token == tokens.begin ? "" : " ")
                    .append(spellings[tokenValues.at(token, attribute)]);
            }
            return values.texts.intern(isLowered ? lowerSpelling(text) : text);
        };
        std::vector<Id> ofSpellings(spellings.size(), notYetSeen);
        values.ofHits.reserve(m_hits.size());
        for (std::size_t hit = 0; hit < m_hits.size(); ++hit) {
            m_progress.check();
            const Hit tokens = tokensOf(hit, key);
            if (tokens.end - tokens.begin != 1) {
                values.ofHits.push_back(textOf(tokens));
                continue;
            }
            Id& known = ofSpellings[tokenValues.at(tokens.begin, attribute)];
            known = known == notYetSeen ? textOf(tokens) : known;
            values.ofHits.push_back(known);
        }
        return values;
    }

    [[nodiscard]] KeyValues readDocuments(const HitKey& key) const
    {
        BitSet wanted(m_corpus.extent().documents);
        for (const Id document : m_documents) {
            wanted.insert(document);
        }
        KeyValues values;
        std::vector<Id> ofDocuments(wanted.size());
        const auto note = [&](const Document& document) {
            if (wanted.contains(document.number)) {
                ofDocuments[document.number] =
                    values.texts.intern(key.source == Source::Field ? textOfField(document.heading, key.field)
                                                                    : document.heading.name);
            }
        };
        forEachDocument(m_corpus.whole(), m_progress, note,
                        [&wanted](std::int64_t first, std::int64_t end) { return wanted.anyIn(first, end); });
        if (key.source == Source::Field && values.texts.size() == 1 && values.texts[0].empty()) {
            requireField(m_corpus, key.field, m_progress);
        }
        for (const Id document : m_documents) {
            values.ofHits.push_back(ofDocuments[document]);
        }
        return values;
    }

    [[nodiscard]] KeyValues readParts() const
    {
        KeyValues values;
        for (int part = 0; part < HitKey::partCount; ++part) {
            values.texts.intern(std::to_string(part));
        }
        const TokenSet selected = selectedTokens(m_corpus);
        const BitRanks selectedBefore(selected);
        const std::uint64_t total = selected.count();
        for (const Hit& hit : m_hits) {
            m_progress.check();
            values.ofHits.push_back(std::uint64_t{selectedBefore(hit.begin)} * HitKey::partCount / total);
        }
        return values;
    }

    const Corpus& m_corpus;
    const PositionalIndex& m_index;
    std::span<const Hit> m_hits;
    Progress& m_progress;
    std::vector<Id> m_documents; ///< For each hit.
    std::optional<TokenValues> m_tokens;
};

} // namespace

std::vector<KeyValues> valuesOf(const Corpus& corpus, std::span<const Hit> hits, std::span<const HitKey> keys,
                                int threads, Progress& progress)
{
    KeyReader reader(corpus, hits, progress);
    if (std::ranges::any_of(keys, readsTokens)) {
        reader.fetchTokens(keys, threads);
    }
    std::vector<KeyValues> values;
    for (const HitKey& key : keys) {
        values.push_back(reader.read(key));
    }
    return values;
}

} // namespace syntagma::query
