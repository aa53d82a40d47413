#include "engine/query/collocation/sketch.h"

#include "engine/core/error.h"
#include "engine/statistics/collocation_measures.h"

#include <QObject>

#include <tsl/robin_map.h>

#include <algorithm>
#include <map>

namespace syntagma::query {
namespace {

/// One pair of the headword and a collocate, as the numbers that gatherColumns() passes on.
enum SketchField {
    RoleField,
    GovernsField,
    PrepositionField,
    LemmaField,
    HeadwordField,
    CollocateField,
    SketchFields
};

struct PairGatherer {
    const Lexicon& lexicon;
    const TokenSet& headwords;
    RelationReader relations;
    QString origin;

    std::vector<std::uint32_t> operator()(const TokenBlock& block, TokenNumber first) const
    {
        std::vector<std::uint32_t> found;
        for (const SentenceRecord& sentence : block.sentences) {
            const TokenNumber begin = first + sentence.tokens.first;
            if (headwords.anyIn(begin, begin + sentence.tokens.size)) {
                gatherIn(block, sentence.tokens, begin, found);
            }
        }
        return found;
    }

    void gatherIn(const TokenBlock& block, Range sentence, TokenNumber begin,
                  std::vector<std::uint32_t>& found) const
    {
        if (std::ranges::max(sentence.of(block.entries)) >= lexicon.entries.size() ||
            std::ranges::max(sentence.of(block.relations)) >= lexicon.labels.size()) {
            ByteReader({}, origin).failAsDamaged();
        }
        for (int token = 0; token < static_cast<int>(sentence.size); ++token) {
            const int head = sentence.of(block.heads)[token];
            for (const auto& [own, other] : {std::pair(head, token), std::pair(token, head)}) {
                if (head < 0 || !headwords.contains(begin + own)) {
                    continue;
                }
                const std::optional<SketchRelation> relation = relations.relationOf(block, sentence, token);
                const LexiconEntry& collocate = lexicon.entries[sentence.of(block.entries)[other]];
                if (relation && relations.isContent(collocate, relation->role)) {
                    const bool governs =
                        relation->role == Role::Conjunct || relation->headwordGoverns == (own == head);
                    found.insert(found.end(), {static_cast<std::uint32_t>(relation->role), governs ? 1U : 0U,
                                               relation->preposition, lemmaOrWord(lexicon, collocate),
                                               begin + own, begin + other});
                }
            }
        }
    }
};

void requireTrees(const Corpus& corpus)
{
    const CorpusCounts& counts = corpus.whole().summary().counts;
    if (counts.pairs == 0 && counts.fullyParsed == 0) {
        throw Error(QObject::tr(
            "a sketch needs trees, and this corpus has none: import it with a parser, or as CoNLL-U"));
    }
}

} // namespace

Sketch sketchOf(const Corpus& corpus, const QString& word, const SketchOptions& options, Progress& progress)
{
    requireTrees(corpus);
    const Headword headword = findHeadword(corpus, word, options.wordClass, progress);
    const Lexicon& lexicon = corpus.lexicon();
    const std::vector<std::uint32_t> found = gatherColumns(
        corpus, headword.tokens, {QObject::tr("Sketching"), BlockDepth::Trees, options.threads}, progress,
        PairGatherer{lexicon, headword.tokens, RelationReader(lexicon), corpus.source().origin()});
    std::map<SketchRelation, tsl::robin_map<Id, std::vector<TokenNumber>>> pairs;
    for (std::size_t start = 0; start < found.size(); start += SketchFields) {
        const std::uint32_t* pair = &found[start];
        std::vector<TokenNumber>& tokens = pairs[{static_cast<Role>(pair[RoleField]), pair[GovernsField] != 0,
                                                  pair[PrepositionField]}][pair[LemmaField]];
        tokens.insert(tokens.end(), {pair[HeadwordField], pair[CollocateField]});
    }
    std::vector<std::uint32_t> frequencies(lexicon.spellings.size());
    for (const LexiconEntry& entry : lexicon.entries) {
        frequencies[lemmaOrWord(lexicon, entry)] += entry.count;
    }

    Sketch sketch{headword.lemma, headword.wordClass, headword.otherClasses,
                  static_cast<std::int64_t>(headword.tokens.count())};
    for (const auto& [relation, collocates] : pairs) {
        progress.check();
        SketchColumn& column = sketch.columns.emplace_back(
            SketchColumn{relation, relation.name(lexicon), relation.title(lexicon, sketch.lemma)});
        for (const auto& [lemma, tokens] : collocates) {
            column.count += std::ssize(tokens) / 2;
        }
        for (const auto& [lemma, tokens] : collocates) {
            const Cooccurrence counts{
                .together = std::ssize(tokens) / 2, .node = column.count, .collocate = frequencies[lemma]};
            column.collocates.push_back(
                {QString::fromStdString(lexicon.spellings[lemma]), counts.logDice(), tokens});
        }
        std::ranges::sort(column.collocates, [](const SketchCollocate& left, const SketchCollocate& right) {
            return std::tie(right.score, left.word) < std::tie(left.score, right.word);
        });
    }
    std::ranges::stable_sort(sketch.columns, std::greater(), &SketchColumn::count);
    return sketch;
}

Table sketchTable(const Sketch& sketch, std::int64_t minCount)
{
    Table table{.columns = {{"word"}, {"count"}, {"score"}, {"relation"}}};
    for (const SketchColumn& column : sketch.columns) {
        for (const SketchCollocate& collocate : column.collocates) {
            if (collocate.count() >= minCount) {
                table.rows.push_back({collocate.word, collocate.count(), collocate.score, column.name});
            }
        }
    }
    return table;
}

SketchDifference sketchDifference(const Corpus& corpus, const QString& first, const QString& second,
                                  const SketchOptions& options, std::int64_t minCount, Progress& progress)
{
    struct Shared {
        std::int64_t count = 0;
        std::map<QString, SketchDifference::Line> lines;
    };
    const Sketch one = sketchOf(corpus, first, options, progress);
    const Sketch other = sketchOf(corpus, second, {one.wordClass, options.threads}, progress);
    std::map<SketchRelation, Shared> shared;
    for (const auto& [sketch, side] : {std::pair(&one, &SketchDifference::Line::first),
                                       std::pair(&other, &SketchDifference::Line::second)}) {
        for (const SketchColumn& column : sketch->columns) {
            shared[column.relation].count += column.count;
            for (const SketchCollocate& collocate : column.collocates) {
                SketchDifference::Line& line = shared[column.relation].lines[collocate.word];
                line.first.word = collocate.word;
                line.second.word = collocate.word;
                line.*side = collocate;
            }
        }
    }
    std::vector<std::pair<SketchRelation, Shared>> relations(std::make_move_iterator(shared.begin()),
                                                             std::make_move_iterator(shared.end()));
    std::ranges::stable_sort(relations, std::greater(),
                             [](const auto& relation) { return relation.second.count; });

    SketchDifference difference{one.lemma, other.lemma, one.wordClass};
    for (auto& [relation, both] : relations) {
        SketchDifference::Column column{relation.name(corpus.lexicon()),
                                        relation.title(corpus.lexicon(), one.lemma + '/' + other.lemma)};
        for (auto& [word, line] : both.lines) {
            if (std::max(line.first.count(), line.second.count()) >= minCount) {
                column.lines.push_back(std::move(line));
            }
        }
        std::ranges::stable_sort(column.lines, std::greater(), &SketchDifference::Line::preference);
        if (!column.lines.empty()) {
            difference.columns.push_back(std::move(column));
        }
    }
    return difference;
}

Table differenceTable(const SketchDifference& difference)
{
    const auto scoreOf = [](const SketchCollocate& collocate) {
        return collocate.tokens.empty() ? Cell() : Cell(collocate.score);
    };
    Table table{
        .columns = {{"word"}, {"count"}, {"score"}, {"relation"}, {"count2"}, {"score2"}, {"difference"}}};
    for (const SketchDifference::Column& column : difference.columns) {
        for (const SketchDifference::Line& line : column.lines) {
            table.rows.push_back({line.first.word, line.first.count(), scoreOf(line.first), column.name,
                                  line.second.count(), scoreOf(line.second), line.preference()});
        }
    }
    return table;
}

} // namespace syntagma::query
