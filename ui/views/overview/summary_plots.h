// The charts of a corpus's summary, each datum with the way to its sentences.
#pragma once

#include "engine/statistics/evidence.h"
#include "ui/charts/plot.h"

namespace syntagma::ui {

struct SummaryPlot {
    struct Lead {
        QString title;
        Criterion criterion;
    };

    Plot plot;
    std::vector<Lead> leads; ///< One for each datum.
    QString note;
    QString whyEmpty; ///< Shown where there are no data.
};

SummaryPlot rankPlot(const CorpusSummary& summary);
/// The longest hundredth of the sentences share the last column.
SummaryPlot lengthPlot(const CorpusSummary& summary);
/// The commonest tags.
SummaryPlot wordPlot(const CorpusSummary& summary);
SummaryPlot tagPlot(const CorpusSummary& summary);
SummaryPlot parsePlot(const CorpusSummary& summary);

/// "12.5%"; a share of nothing is 0.
QString percentage(std::int64_t part, std::int64_t whole);

} // namespace syntagma::ui
