#include "engine/query/search.h"

#include "engine/query/pattern_matcher.h"
#include "engine/query/token_finder.h"
#include "engine/query/token_values.h"

#include <QObject>

#include <algorithm>

namespace syntagma::query {
namespace {

TokenNumber tokenAt(const Hit& hit, const Anchor& anchor)
{
    return (anchor.offset < 0 ? hit.end : hit.begin) + anchor.offset;
}

TokenSet coveredTokens(const Hits& hits, std::size_t tokenCount)
{
    TokenSet tokens(tokenCount);
    for (const Hit& hit : hits) {
        tokens.insert(hit.begin, hit.end);
    }
    return tokens;
}

class Search {
public:
    Search(const Corpus& corpus, const SearchOptions& options, Progress& progress)
        : m_corpus(corpus),
          m_index(corpus.index(progress)),
          m_options(options),
          m_progress(progress),
          m_finder(corpus, options.threads, progress)
    {
    }

    [[nodiscard]] Query parse(const QString& text) const
    {
        constexpr qsizetype longestQuery = 20'000;
        if (text.size() > longestQuery) {
            throw Error(QObject::tr("the query is too long: it has %1 characters, and may have %2")
                            .arg(text.size())
                            .arg(longestQuery));
        }
        const ParseOptions options{m_options.matchCase, m_options.matchAccents, m_index.longestContraction()};
        return isCql(text) ? parseCql(text, options) : parsePlainWords(text, options);
    }

    Hits run(const Query& query, Strategy inherited = Strategy::Longest)
    {
        const Strategy strategy = query.strategy.value_or(inherited);
        Hits hits = match(query, strategy);
        for (const Step& step : query.steps) {
            apply(step, hits, strategy);
        }
        return hits;
    }

    void apply(const Step& step, Hits& hits, Strategy strategy)
    {
        if (step.kind == Step::Kind::Agreeing) {
            keepAgreeing(step, hits);
            return;
        }
        Hits others = run(*step.other, strategy);
        if (step.kind == Step::Kind::Union) {
            Hits united;
            std::ranges::set_union(hits, others, std::back_inserter(united));
            hits = std::move(united);
        } else if (step.kind == Step::Kind::Within) {
            keepWithin(step, hits, std::move(others));
        } else if (step.kind == Step::Kind::Containing) {
            keepContaining(step, hits, std::move(others));
        } else {
            const TokenSet covered = coveredTokens(others, m_index.tokenCount());
            keep(step, hits, [&](const Hit& hit) {
                return step.kind == Step::Kind::Near ? isNear(step, hit, covered)
                                                     : covered.contains(tokenAt(hit, step.first));
            });
        }
    }

private:
    /// Nothing unless the pattern is a single token that the index lists as it is.
    [[nodiscard]] std::optional<EntrySet> loneEntries(const Query& query) const
    {
        const bool isLone = query.pattern.kind == Pattern::Kind::Token && query.scope.empty() &&
                            !m_options.runningTextOnly && !m_corpus.isSubcorpus();
        return isLone ? m_finder.entriesDeciding(query.pattern.test) : std::nullopt;
    }

    [[nodiscard]] Hits hitsOf(const EntrySet& entries) const
    {
        Hits hits;
        m_index.visitTokens(entries, m_progress, [&](TokenNumber first, const TokenSet& tokens) {
            // Room for the rest of the corpus at the same rate spares copying a million hits.
            if (const std::size_t count = hits.size() + tokens.count(); count > hits.capacity()) {
                hits.reserve(count * (m_index.tokenCount() / (first + tokens.size())) + count);
            }
            tokens.forEach([&](TokenNumber token) { hits.push_back({first + token, first + token + 1}); });
        });
        return hits;
    }

    Hits match(const Query& query, Strategy strategy)
    {
        if (const std::optional<EntrySet> entries = loneEntries(query)) {
            return hitsOf(*entries);
        }
        const std::vector<const Pattern*> leaves = leavesOf(query.pattern);
        std::vector<const TokenTest*> tests;
        tests.reserve(leaves.size() + query.scope.size());
        for (const Pattern* leaf : leaves) {
            tests.push_back(&leaf->test);
        }
        for (const TokenTest& test : query.scope) {
            tests.push_back(&test);
        }
        std::vector<TokenSet> sets = m_finder.find(tests);
        if (m_options.runningTextOnly) {
            sets.push_back(m_finder.runningText());
        }
        LeafTokens tokens;
        for (std::size_t index = 0; index < leaves.size(); ++index) {
            m_progress.check();
            const Pattern& leaf = *leaves[index];
            for (const TokenSet& scope : std::span(sets).subspan(leaves.size())) {
                sets[index].intersect(scope);
            }
            if (leaf.kind != Pattern::Kind::Token) {
                const bool opens = leaf.kind == Pattern::Kind::Opening;
                sets[index].intersect(opens ? m_finder.firstTokens(leaf.structure)
                                            : m_finder.lastTokens(leaf.structure));
            }
            tokens[&leaf] = std::move(sets[index]);
        }
        const bool isOneToken = query.pattern.kind == Pattern::Kind::Token;
        return matchPattern(query.pattern, tokens,
                            isOneToken ? TokenSet() : m_finder.firstTokens(query.within), strategy,
                            m_progress);
    }

    template <typename Test>
    void keep(const Step& step, Hits& hits, Test passes) const
    {
        std::erase_if(hits, [&](const Hit& hit) {
            m_progress.check();
            return passes(hit) == step.isNegated;
        });
    }

    void keepWithin(const Step& step, Hits& hits, Hits others) const
    {
        // Each gets the furthest end of those that begin no later.
        for (std::size_t index = 1; index < others.size(); ++index) {
            others[index].end = std::max(others[index].end, others[index - 1].end);
        }
        keep(step, hits, [&](const Hit& hit) {
            const auto later = std::ranges::upper_bound(others, hit.begin, {}, &Hit::begin);
            return later != others.begin() && std::prev(later)->end >= hit.end;
        });
    }

    void keepContaining(const Step& step, Hits& hits, Hits others) const
    {
        // Each gets the nearest end of those that begin no earlier.
        for (std::size_t index = others.size(); index > 1; --index) {
            others[index - 2].end = std::min(others[index - 2].end, others[index - 1].end);
        }
        keep(step, hits, [&](const Hit& hit) {
            const auto first = std::ranges::lower_bound(others, hit.begin, {}, &Hit::begin);
            return first != others.end() && first->end <= hit.end;
        });
    }

    [[nodiscard]] bool isNear(const Step& step, const Hit& hit, const TokenSet& others) const
    {
        const std::int64_t first = hit.begin;
        const std::int64_t last = hit.end - 1;
        const auto document = m_index.documentStarts().subspan(m_index.documentOf(hit.begin));
        const auto begin = std::max<std::int64_t>((step.from <= 0 ? first : last) + step.from, document[0]);
        const auto end = std::min<std::int64_t>((step.to < 0 ? first : last) + step.to + 1, document[1]);
        return begin < end && others.anyIn(begin, end);
    }

    void keepAgreeing(const Step& step, Hits& hits) const
    {
        TokenSet wanted(m_index.tokenCount());
        for (const Hit& hit : hits) {
            wanted.insert(tokenAt(hit, step.first));
            wanted.insert(tokenAt(hit, step.second));
        }
        const bool withRelations =
            step.first.attribute == Attribute::Relation || step.second.attribute == Attribute::Relation;
        const TokenValues values(m_corpus, std::move(wanted), withRelations, m_options.threads, m_progress);
        const auto textAt = [&](const Hit& hit, const Anchor& anchor) -> const std::string& {
            return textsOf(m_corpus.lexicon(),
                           anchor.attribute)[values.at(tokenAt(hit, anchor), anchor.attribute)];
        };
        keep(step, hits, [&](const Hit& hit) { return textAt(hit, step.first) == textAt(hit, step.second); });
    }

    const Corpus& m_corpus;
    const PositionalIndex& m_index;
    SearchOptions m_options;
    Progress& m_progress;
    TokenFinder m_finder;
};

} // namespace

Hits search(const Corpus& corpus, const QString& query, const SearchOptions& options, Progress& progress)
{
    Search searching(corpus, options, progress);
    return searching.run(searching.parse(query));
}

void filterHits(const Corpus& corpus, Hits& hits, const ContextFilter& filter, const SearchOptions& options,
                Progress& progress)
{
    Search searching(corpus, options, progress);
    const Step step{.kind = Step::Kind::Near,
                    .isNegated = filter.excludes,
                    .other = std::make_shared<Query>(searching.parse(filter.query)),
                    .from = filter.from,
                    .to = filter.to};
    searching.apply(step, hits, Strategy::Longest);
}

} // namespace syntagma::query
