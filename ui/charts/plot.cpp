#include "ui/charts/plot.h"

#include "ui/models/shown_text.h"
#include "ui/theme/theme.h"

#include <QBarCategoryAxis>
#include <QBarSeries>
#include <QBarSet>
#include <QChart>
#include <QGraphicsLayout>
#include <QGuiApplication>
#include <QHorizontalBarSeries>
#include <QLineSeries>
#include <QLogValueAxis>
#include <QValueAxis>

#include <algorithm>
#include <cmath>

namespace syntagma::ui {
namespace {

constexpr auto numberFormat = "%.10g";

/// 1, 2 or 5 times a power of ten, giving three to six ticks.
double tickInterval(double span)
{
    const double rough = span / 5;
    const double power = std::pow(10, std::floor(std::log10(rough)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= rough) {
            return factor * power;
        }
    }
    return 10 * power;
}

QAbstractAxis* valueAxis(double lowest, double highest, bool whole)
{
    auto* axis = new QValueAxis;
    const auto setTicks = [axis, whole](double from, double to) {
        axis->setTickInterval(std::max(tickInterval(to - from), whole ? 1 : 1e-6));
    };
    axis->setRange(lowest, highest);
    setTicks(lowest, highest);
    axis->setTickType(QValueAxis::TicksDynamic);
    axis->setLabelFormat(numberFormat);
    QObject::connect(axis, &QValueAxis::rangeChanged, axis, setTicks);
    return axis;
}

QAbstractAxis* logarithmicAxis(double lowest, double highest)
{
    auto* axis = new QLogValueAxis;
    axis->setRange(lowest, highest);
    axis->setLabelFormat(numberFormat);
    return axis;
}

QAbstractAxis* categoryAxis(const std::vector<Datum>& data, bool upright)
{
    constexpr int mostLevelLabels = 6;
    constexpr int longestLabel = 24;
    auto* axis = new QBarCategoryAxis;
    QStringList labels;
    for (const Datum& datum : data) {
        // Qt Charts reads labels as HTML, and drops a label that it has already.
        const bool isLong = datum.label.size() > longestLabel;
        QString label = (isLong ? datum.label.left(longestLabel) + u'…' : datum.label).toHtmlEscaped();
        while (labels.contains(label)) {
            label += ' ';
        }
        labels << label;
    }
    axis->setCategories(labels);
    const bool areShort = std::ranges::all_of(labels, [](const QString& label) { return label.size() <= 2; });
    axis->setLabelsAngle(upright && labels.size() > mostLevelLabels && !areShort ? -90 : 0);
    axis->setTruncateLabels(false);
    return axis;
}

void attach(QChart& chart, QAbstractAxis* axis, Qt::Alignment side, const QString& title)
{
    QFont font = QGuiApplication::font();
    font.setPointSizeF(font.pointSizeF() * 0.9);
    axis->setTitleText(title.toHtmlEscaped());
    axis->setTitleFont(font);
    axis->setLabelsFont(font);
    axis->setLineVisible(false);
    chart.addAxis(axis, side);
    for (QAbstractSeries* series : chart.series()) {
        series->attachAxis(axis);
    }
}

void addCurve(QChart& chart, const Plot& plot)
{
    QList<QPointF> points;
    QPointF highest;
    for (const Datum& datum : plot.data) {
        points.emplace_back(datum.position, datum.value);
        highest = {std::max(highest.x(), datum.position), std::max(highest.y(), datum.value)};
    }
    auto* series = new QLineSeries;
    series->replace(points);
    series->setPointsVisible(points.size() < 50);
    series->setMarkerSize(2.5);
    chart.addSeries(series);
    const auto axisUpTo = [](double value) {
        return logarithmicAxis(0.8, std::max(12.0, 1.4 * value));
    };
    attach(chart, axisUpTo(highest.x()), Qt::AlignBottom, plot.itemAxis);
    attach(chart, axisUpTo(highest.y()), Qt::AlignLeft, plot.valueAxis);
}

void addNamedCurves(QChart& chart, const Plot& plot)
{
    double highest = 1e-3;
    for (const Curve& curve : plot.curves) {
        auto* series = new QLineSeries;
        series->setName(curve.name.toHtmlEscaped());
        for (std::size_t index = 0; index < curve.values.size(); ++index) {
            series->append(plot.data[index].position, curve.values[index]);
            highest = std::max(highest, curve.values[index]);
        }
        chart.addSeries(series);
    }
    chart.legend()->show();
    chart.legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    chart.legend()->layout()->setContentsMargins(0, 0, 0, 0);
    attach(chart, valueAxis(plot.data.front().position, plot.data.back().position, false), Qt::AlignBottom,
           plot.itemAxis);
    attach(chart, valueAxis(0, 1.05 * highest, false), Qt::AlignLeft, plot.valueAxis);
}

/// The series is empty, and only carries the axes: paintSpans() draws the data.
void addSpanAxes(QChart& chart, const Plot& plot)
{
    const auto axis = [&plot](double lowest, double highest) {
        return plot.isLogarithmic ? logarithmicAxis(lowest, highest)
                                  : valueAxis(lowest, highest, highest > 3);
    };
    chart.addSeries(new QLineSeries);
    attach(chart, axis(plot.extent.left(), plot.extent.right()), Qt::AlignBottom, plot.itemAxis);
    attach(chart, axis(plot.extent.top(), plot.extent.bottom()), Qt::AlignLeft, plot.valueAxis);
}

void addBars(QChart& chart, const Plot& plot)
{
    const bool upright = plot.kind != Plot::Kind::Bars;
    std::vector<Datum> data = plot.data;
    if (!upright) {
        std::ranges::reverse(data);
    }
    QList<double> values;
    double lowest = 0;
    double highest = 0;
    for (const Datum& datum : data) {
        values << datum.value;
        lowest = std::min(lowest, datum.value);
        highest = std::max(highest, datum.value);
    }
    const bool whole = std::ranges::all_of(values, [](double value) { return value == std::floor(value); });
    highest = std::max(highest, whole ? 1.0 : 0.0);
    auto* set = new QBarSet({});
    set->append(values);
    QAbstractBarSeries* series = nullptr;
    if (upright) {
        series = new QBarSeries;
    } else {
        series = new QHorizontalBarSeries;
    }
    series->append(set);
    series->setBarWidth(values.size() < 4 ? 0.4 : 0.7);
    chart.addSeries(series);

    QAbstractAxis* items = plot.kind == Plot::Kind::Histogram
                               ? valueAxis(-0.5, static_cast<double>(data.size()) - 0.5, true)
                               : categoryAxis(data, upright);
    items->setGridLineVisible(false);
    attach(chart, items, upright ? Qt::AlignBottom : Qt::AlignLeft, plot.itemAxis);
    attach(chart, valueAxis(1.05 * lowest, 1.05 * highest, whole), upright ? Qt::AlignLeft : Qt::AlignBottom,
           plot.valueAxis);
}

} // namespace

QChart* buildChart(const Plot& plot)
{
    auto* chart = new QChart;
    chart->setLocale(numberLocale());
    chart->setLocalizeNumbers(true);
    chart->legend()->hide();
    chart->setBackgroundVisible(false);
    chart->setMargins({2, 4, 10, 0});
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    if (plot.kind == Plot::Kind::LogLog) {
        addCurve(*chart, plot);
    } else if (plot.kind == Plot::Kind::Curves) {
        addNamedCurves(*chart, plot);
    } else if (plot.kind == Plot::Kind::Spans) {
        addSpanAxes(*chart, plot);
    } else {
        addBars(*chart, plot);
    }
    return chart;
}

void colorChart(QChart& chart, const Colors& colors)
{
    for (QAbstractAxis* axis : chart.axes()) {
        axis->setLabelsColor(colors.mutedText);
        axis->setTitleBrush(colors.mutedText);
        axis->setGridLineColor(colors.border);
    }
    chart.legend()->setLabelColor(colors.text);
    std::size_t curves = 0;
    for (QAbstractSeries* series : chart.series()) {
        if (auto* curve = qobject_cast<QLineSeries*>(series)) {
            curve->setPen(QPen(colors.series[curves++ % colors.series.size()], 2));
        } else if (auto* bars = qobject_cast<QAbstractBarSeries*>(series)) {
            bars->barSets().front()->setPen(QPen(Qt::transparent, 0));
            bars->barSets().front()->setBrush(blend(colors.accent, colors.surface, 0.15));
        }
    }
}

} // namespace syntagma::ui
