#include "ui/views/overview/summary_plots.h"

#include "ui/trees/glossary.h"
#include "ui/widgets/labels.h"

#include <QLocale>

#include <algorithm>

namespace syntagma::ui {
namespace {

void add(SummaryPlot& chart, const QString& label, std::int64_t count, std::int64_t total,
         SummaryPlot::Lead lead)
{
    const QString toolTip =
        QObject::tr("%1: %2 (%3)").arg(lead.title, formatCount(count), percentage(count, total));
    chart.plot.data.push_back({label, static_cast<double>(count), toolTip});
    chart.leads.push_back(std::move(lead));
}

/// The least length that this share of the sentences do not exceed.
std::int64_t lengthQuantile(const CorpusSummary& summary, double share)
{
    std::int64_t seen = 0;
    for (const auto& [length, count] : summary.sentenceLengths) {
        seen += count;
        if (static_cast<double>(seen) >= share * static_cast<double>(summary.counts.sentences)) {
            return length;
        }
    }
    return 0;
}

QString analysisTitle(Analysis analysis)
{
    switch (analysis) {
    case Analysis::None:
        return QObject::tr("Not parsed");
    case Analysis::Imported:
        return QObject::tr("Imported tree");
    case Analysis::Sentence:
        return QObject::tr("Full: sentence");
    case Analysis::Phrase:
        return QObject::tr("Full: phrase");
    case Analysis::Gerundive:
        return QObject::tr("Full: gerundive");
    case Analysis::Dependency:
        return QObject::tr("Dependency parser");
    case Analysis::Series:
        return QObject::tr("Full: series");
    }
    return {};
}

} // namespace

QString percentage(std::int64_t part, std::int64_t whole)
{
    const double share = whole > 0 ? static_cast<double>(part) / static_cast<double>(whole) : 0;
    return QObject::tr("%1%").arg(QLocale().toString(100 * share, 'f', 1));
}

SummaryPlot rankPlot(const CorpusSummary& summary)
{
    SummaryPlot chart{.plot = {Plot::Kind::LogLog, QObject::tr("Rank and frequency"), QObject::tr("Rank"),
                               QObject::tr("Frequency")},
                      .note = QObject::tr("log-log"),
                      .whyEmpty = QObject::tr("The corpus has no words of running text.")};
    for (const RankedWord& ranked : summary.ranks) {
        const QString word = QString::fromStdString(ranked.word);
        const QString toolTip = QObject::tr("“%1”: rank %2, frequency %3")
                                    .arg(word, formatCount(ranked.rank), formatCount(ranked.count));
        chart.plot.data.push_back(
            {word, static_cast<double>(ranked.count), toolTip, static_cast<double>(ranked.rank)});
        chart.leads.push_back({word, criteria::WithWord{word}});
    }
    return chart;
}

SummaryPlot lengthPlot(const CorpusSummary& summary)
{
    constexpr std::int64_t mostColumns = 120;
    SummaryPlot chart{.plot = {Plot::Kind::Histogram, QObject::tr("Sentence lengths"), QObject::tr("Tokens"),
                               QObject::tr("Sentences")},
                      .whyEmpty = QObject::tr("The corpus has no sentences of running text.")};
    if (summary.sentenceLengths.empty()) {
        return chart;
    }
    chart.note = QObject::tr("median %1").arg(lengthQuantile(summary, 0.5));
    const std::int64_t last = std::min(mostColumns, lengthQuantile(summary, 0.99) + 1);
    std::vector<std::int64_t> counts(last + 1);
    for (const auto& [length, count] : summary.sentenceLengths) {
        counts[std::min(length, last)] += count;
    }
    for (std::int64_t length = 0; length < last; ++length) {
        add(chart, {}, counts[length], summary.counts.sentences,
            {counted(length, QObject::tr("%1 token"), QObject::tr("%1 tokens")),
             criteria::WithLength{length, length}});
    }
    if (counts[last] > 0) {
        chart.note += QObject::tr("; last bar: %1 or more").arg(last);
        add(chart, {}, counts[last], summary.counts.sentences,
            {QObject::tr("%1 tokens or more").arg(last),
             criteria::WithLength{last, summary.sentenceLengths.rbegin()->first}});
    }
    return chart;
}

SummaryPlot wordPlot(const CorpusSummary& summary)
{
    constexpr std::int64_t mostWords = 16;
    SummaryPlot chart{.plot = {Plot::Kind::Columns, QObject::tr("Commonest words"), QObject::tr("Word"),
                               QObject::tr("Tokens")},
                      .whyEmpty = QObject::tr("The corpus has no words of running text.")};
    for (const RankedWord& ranked : summary.ranks) {
        if (ranked.rank <= mostWords) {
            const QString word = QString::fromStdString(ranked.word);
            add(chart, word, ranked.count, summary.counts.tokens, {word, criteria::WithWord{word}});
        }
    }
    return chart;
}

SummaryPlot tagPlot(const CorpusSummary& summary)
{
    constexpr std::size_t mostTags = 16;
    SummaryPlot chart{
        .plot = {Plot::Kind::Columns, QObject::tr("Tags"), QObject::tr("Tag"), QObject::tr("Tokens")},
        .whyEmpty = QObject::tr("This corpus has no tags. For a language other than English, install "
                                "a model in the preferences, or import tagged text or CoNLL-U.")};
    std::vector<std::pair<std::string, std::int64_t>> tags(summary.tags.begin(), summary.tags.end());
    std::ranges::stable_sort(tags, std::greater(), [](const auto& tag) { return tag.second; });
    if (tags.size() > mostTags) {
        chart.note = QObject::tr("the commonest %1 of %2").arg(mostTags).arg(tags.size());
        tags.resize(mostTags);
    }
    for (const auto& [name, count] : tags) {
        const QString tag = QString::fromStdString(name);
        add(chart, tag, count, summary.counts.tokens, {explainLabel(tag), criteria::WithTag{tag}});
    }
    return chart;
}

SummaryPlot parsePlot(const CorpusSummary& summary)
{
    SummaryPlot chart{
        .plot = {Plot::Kind::Bars, QObject::tr("Full and partial parses"), {}, QObject::tr("Sentences")},
        .whyEmpty = QObject::tr("This corpus was imported without parsing. Choose Corpus ▸ Reparse, or "
                                "import text that was parsed elsewhere, as CoNLL-U.")};
    if (std::ranges::all_of(summary.parses,
                            [](const auto& kind) { return kind.first.analysis == Analysis::None; })) {
        return chart;
    }
    std::int64_t partial = 0;
    for (const auto& [kind, count] : summary.parses) {
        if (kind.skipped) {
            partial += count;
        } else {
            const QString title = analysisTitle(kind.analysis);
            add(chart, title, count, summary.counts.sentences,
                {title, criteria::WithParse{kind.analysis, false}});
        }
    }
    add(chart, QObject::tr("Partial"), partial, summary.counts.sentences,
        {QObject::tr("With skipped words"), criteria::WithParse{.skipped = true}});
    return chart;
}

} // namespace syntagma::ui
