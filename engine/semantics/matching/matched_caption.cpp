#include "engine/semantics/matching/matched_caption.h"

#include "engine/core/progress.h"
#include "engine/semantics/matching/graph_match.h"
#include "engine/semantics/matching/wordings.h"

#include <QObject>

#include <algorithm>
#include <numeric>

namespace syntagma::semantics {
namespace {

QString likenessText(Likeness likeness)
{
    switch (likeness) {
    case Likeness::Same:
        return QObject::tr("the same");
    case Likeness::Synonym:
        return QObject::tr("a synonym");
    case Likeness::Kind:
        return QObject::tr("a kind of it");
    case Likeness::Word:
        return QObject::tr("the same word, read in another sense");
    case Likeness::Stem:
        return QObject::tr("the same stem");
    case Likeness::Derivation:
        return QObject::tr("a derived word");
    case Likeness::OtherSense:
        return QObject::tr("alike in another sense");
    case Likeness::Broader:
        return QObject::tr("a broader concept");
    case Likeness::Sister:
        return QObject::tr("a sister concept");
    default:
        return QObject::tr("missing");
    }
}

QString agreementText(const CaptionQuery::Answer& answer)
{
    if (answer.agreement == Agreement::None) {
        return answer.relation ? QObject::tr("the other way round") : QObject::tr("missing");
    }
    return answer.agreement == Agreement::Same ? QObject::tr("the same relation")
                                               : QObject::tr("another relation");
}

/// A graph with the names of its parts.
struct NamedGraph {
    const CaptionGraph& graph;
    const GraphVocabulary& vocabulary;

    [[nodiscard]] const CaptionTerm& term(Id node) const
    {
        return vocabulary.terms()[graph.nodes[node].term];
    }
    [[nodiscard]] QString label(Id node) const
    {
        const QString text = QString::fromStdString(
            term(node).kind == CaptionTerm::Kind::Sense ? term(node).label : term(node).lemma);
        return graph.nodes[node].isNegated ? QObject::tr("not %1").arg(text) : text;
    }
    [[nodiscard]] QString predicate(std::optional<Id> relation, Id from, Id to) const
    {
        return QString::fromStdString((relation ? vocabulary.relations[*relation] : "same_as") + '(' +
                                      term(from).lemma + ", " + term(to).lemma + ')');
    }
};

std::vector<MatchReason> reasonsOf(const CaptionQuery& query, const NamedGraph& caption,
                                   const NodeMapping& mapping)
{
    const NamedGraph asked{query.graph(), query.vocabulary()};
    std::vector<MatchReason> reasons;
    for (Id node = 0; node < mapping.size(); ++node) {
        const std::optional<Id> found = mapping[node];
        if (asked.term(node).kind != CaptionTerm::Kind::Formatted) {
            reasons.push_back({asked.label(node), found ? caption.label(*found) : QString(),
                               likenessText(found ? query.likeness(node, caption.graph.nodes[*found].term)
                                                  : Likeness::None)});
        }
    }
    for (const CaptionGraph::Link& link : asked.graph.links) {
        const std::optional<Id> from = mapping[link.from];
        const std::optional<Id> to = mapping[link.to];
        if (!from || !to || asked.term(link.from).kind == CaptionTerm::Kind::Formatted) {
            continue; // The missing concept, or the value, says it all.
        }
        const CaptionQuery::Answer answer = query.answer(
            link, caption.graph, caption.graph.nodes[*from].individual, caption.graph.nodes[*to].individual);
        MatchReason& reason = reasons.emplace_back();
        reason.asked = asked.predicate(link.relation, link.from, link.to);
        reason.how = agreementText(answer);
        if (answer.relation || answer.agreement != Agreement::None) {
            reason.found = answer.isBackward ? caption.predicate(answer.relation, *to, *from)
                                             : caption.predicate(answer.relation, *from, *to);
        }
    }
    return reasons;
}

/// The sentences on one line, and an empty mark for each token.
MatchedText tokenMarks(const CaptionSentences& caption)
{
    MatchedText matched;
    for (const CorpusSentence& stored : caption.sentences) {
        bool isSpaced = !matched.text.isEmpty();
        for (const Token& token : stored.sentence.tokens) {
            matched.text += isSpaced ? " " : "";
            const auto begin = static_cast<int>(matched.text.size());
            matched.text += QString::fromStdString(token.form);
            matched.marks.push_back({begin, static_cast<int>(matched.text.size())});
            isSpaced = token.spaceAfter;
        }
    }
    return matched;
}

void explainMatch(MatchedCaption& matched, std::span<const MatchedText::Mark> tokens,
                  const CaptionQuery& query, const NamedGraph& caption)
{
    GraphMatcher matcher(query);
    if (!matched.isExact || !matcher.matchesExactly(caption.graph)) {
        matcher.matchPartly(caption.graph);
    }
    matched.reasons = reasonsOf(query, caption, matcher.mapping());
    for (Id node = 0; node < matcher.mapping().size(); ++node) {
        if (const std::optional<Id> found = matcher.mapping()[node]) {
            const CaptionGraph::Node& stated = caption.graph.nodes[*found];
            const bool isClose = query.likeness(node, stated.term) <= Likeness::Stem;
            if (stated.begin >= 0 && stated.begin < stated.end && stated.end <= std::ssize(tokens)) {
                matched.caption.marks.push_back({tokens[stated.begin].begin, tokens[stated.end - 1].end,
                                                 isClose ? Highlight::Word : Highlight::Expansion});
            }
        }
    }
}

} // namespace

QString MatchedCaption::why() const
{
    QStringList parts;
    for (const auto& [asked, found, how] : reasons) {
        parts.append(found.isEmpty() || found == asked ? QObject::tr("%1: %2").arg(asked, how)
                                                       : QObject::tr("%1: %2, %3").arg(asked, found, how));
    }
    return parts.join(QStringLiteral("; "));
}

std::vector<MatchedCaption> describeMatches(const CaptionMatches& matches, std::size_t first,
                                            std::size_t count, const CaptionIndex& index,
                                            const Corpus& corpus, Progress& progress)
{
    // In the order of the corpus, so that each block is decoded once.
    std::vector<std::size_t> ranks(std::min(count, matches.ranking.size() - first));
    std::iota(ranks.begin(), ranks.end(), first);
    std::ranges::sort(ranks, {}, [&matches](std::size_t rank) { return matches.ranking[rank].document; });

    std::vector<MatchedCaption> described(ranks.size());
    std::int64_t done = 0;
    for (const std::size_t rank : ranks) {
        progress.report(QObject::tr("Reading captions"), done++, std::ssize(ranks));
        const Document document = corpus.document(matches.ranking[rank].document);
        const MatchedText tokens = tokenMarks(captionSentences(corpus, document));
        MatchedCaption& matched = described[rank - first];
        matched = {.name = QString::fromStdString(document.heading.name),
                   .caption = {tokens.text},
                   .picture = pictureOf(document.heading),
                   .isExact = rank < matches.exactCount};
        if (matches.query) {
            explainMatch(matched, tokens.marks, *matches.query,
                         {index.graphs()[document.number], index.vocabulary()});
        }
    }
    return described;
}

Table matchTable(const CaptionMatches& matches, const CaptionIndex& index, const Corpus& corpus,
                 Progress& progress)
{
    Table table{
        .columns = {
            {"rank"}, {"document"}, {.name = "score", .decimals = 3}, {"exact"}, {"caption"}, {"why"}}};
    for (const MatchedCaption& matched :
         describeMatches(matches, 0, matches.ranking.size(), index, corpus, progress)) {
        const std::int64_t before = std::ssize(table.rows);
        table.rows.push_back({before + 1, matched.name, double{matches.ranking[before].score},
                              QString(matched.isExact ? "yes" : "no"), matched.caption.text, matched.why()});
    }
    return table;
}

Table reasonTable(const MatchedCaption& caption)
{
    Table table{.columns = {{"query", QObject::tr("In the query")},
                            {"caption", QObject::tr("In the caption")},
                            {"match", QObject::tr("Match", "how a caption agrees with the query")}}};
    for (const auto& [asked, found, how] : caption.reasons) {
        table.rows.push_back({asked, found, how});
    }
    return table;
}

} // namespace syntagma::semantics
