#include "engine/query/distribution.h"

#include "engine/corpus/positional_index.h"
#include "engine/query/document_fields.h"
#include "engine/query/refinement.h"

#include <QObject>

#include <algorithm>
#include <bitset>

namespace syntagma::query {
namespace {

Column countColumn()
{
    return {"count", QObject::tr("Hits")};
}

std::vector<Column> rateColumns(Column first)
{
    return {
        std::move(first),
        countColumn(),
        {"tokens", QObject::tr("Tokens"), QObject::tr("All words, numbers and punctuation marks there.")},
        {"per_million", QObject::tr("Per million"), QObject::tr("Hits in a million of those tokens."), 1}};
}

struct InDocument {
    std::int64_t count = 0;
    std::bitset<plotWidth> stretches;
};

std::vector<InDocument> hitsByDocument(const Corpus& corpus, std::span<const Hit> hits, Progress& progress)
{
    const PositionalIndex& index = corpus.index(progress);
    std::vector<InDocument> documents(corpus.extent().documents);
    for (const Hit& hit : hits) {
        progress.check();
        const std::int64_t number = index.documentOf(hit.begin);
        const auto bounds = index.documentStarts().subspan(number);
        ++documents[number].count;
        documents[number].stretches.set(std::uint64_t{hit.begin - bounds[0]} * plotWidth /
                                        (bounds[1] - bounds[0]));
    }
    return documents;
}

} // namespace

double perMillion(std::int64_t count, std::int64_t tokens)
{
    constexpr double million = 1e6;
    return tokens == 0 ? 0 : million * static_cast<double>(count) / static_cast<double>(tokens);
}

Groups groupHits(const Corpus& corpus, std::span<const Hit> hits, std::span<const HitKey> keys,
                 std::optional<std::size_t> limit, int threads, Progress& progress)
{
    struct Group {
        Id firstHit = 0;
        std::int64_t count = 0;
    };
    const std::vector<KeyValues> values = valuesOf(corpus, hits, keys, threads, progress);
    std::vector<Group> groups;
    for (const Id hit : orderOf(values, keys, progress)) {
        progress.check();
        const auto differs = [&](const KeyValues& key) {
            return key.ofHits[hit] != key.ofHits[groups.back().firstHit];
        };
        if (groups.empty() || std::ranges::any_of(values, differs)) {
            groups.push_back({.firstHit = hit});
        }
        ++groups.back().count;
    }
    std::ranges::stable_sort(groups, std::greater(), &Group::count);

    Groups found{.count = groups.size()};
    for (const HitKey& key : keys) {
        found.table.columns.push_back({nameOf(key), titleOf(key)});
    }
    found.table.columns.push_back(countColumn());
    found.table.columns.push_back({"percent", QObject::tr("Percent"), QObject::tr("Of all the hits.")});
    groups.resize(std::min(groups.size(), limit.value_or(groups.size())));
    for (const Group& group : groups) {
        constexpr double hundred = 100;
        progress.check();
        Row& row = found.table.rows.emplace_back();
        for (const KeyValues& key : values) {
            row.emplace_back(QString::fromStdString(key.texts[key.ofHits[group.firstHit]]));
        }
        row.emplace_back(group.count);
        row.emplace_back(hundred * static_cast<double>(group.count) / static_cast<double>(hits.size()));
    }
    return found;
}

Table fieldTable(const Corpus& corpus, std::span<const Hit> hits, const QString& field, Progress& progress)
{
    struct Tally {
        std::int64_t count = 0;
        std::int64_t tokens = 0;
    };
    const std::vector<InDocument> documents = hitsByDocument(corpus, hits, progress);
    Vocabulary values;
    std::vector<Tally> tallies;
    forEachDocument(corpus, progress, [&](const Document& document) {
        const Id value = values.intern(textOfField(document.heading, field));
        tallies.resize(values.size());
        tallies[value].count += documents[document.number].count;
        tallies[value].tokens += document.tokens;
    });
    if (values.size() == 1 && values[0].empty()) {
        requireField(corpus, field, progress);
    }
    Table table{rateColumns({"value", field}), std::vector<Row>(values.size())};
    const std::vector<Id> ranks = alphabeticalRanks(values, progress);
    for (Id value = 0; value < values.size(); ++value) {
        const auto [count, tokens] = tallies[value];
        table.rows[ranks[value]] = {QString::fromStdString(values[value]), count, tokens,
                                    perMillion(count, tokens)};
    }
    return table;
}

Table dispersionTable(const Corpus& corpus, std::span<const Hit> hits, Progress& progress)
{
    const std::vector<InDocument> documents = hitsByDocument(corpus, hits, progress);
    Table table{rateColumns({"document", QObject::tr("Document")})};
    table.columns.push_back({"plot", QObject::tr("Where"),
                             QObject::tr("The document from beginning to end, with a line at each hit.")});
    const auto addRow = [&](const Document& document) {
        const auto& [count, stretches] = documents[document.number];
        if (count == 0) {
            return;
        }
        QString plot(plotWidth, u'.');
        for (int stretch = 0; stretch < plotWidth; ++stretch) {
            plot[stretch] = stretches[stretch] ? plotMark : u'.';
        }
        table.rows.push_back({QString::fromStdString(document.heading.name), count, document.tokens,
                              perMillion(count, document.tokens), plot});
    };
    forEachDocument(corpus, progress, addRow, [&documents](std::int64_t first, std::int64_t end) {
        return std::any_of(documents.begin() + first, documents.begin() + end,
                           [](const InDocument& document) { return document.count > 0; });
    });
    return table;
}

std::vector<std::int64_t> countsByPart(const Corpus& corpus, std::span<const Hit> hits, Progress& progress)
{
    const HitKey key{.source = HitKey::Source::Part};
    const std::vector<KeyValues> parts = valuesOf(corpus, hits, {&key, 1}, 1, progress);
    std::vector<std::int64_t> counts(HitKey::partCount);
    for (const Id part : parts.front().ofHits) {
        ++counts[part];
    }
    return counts;
}

} // namespace syntagma::query
