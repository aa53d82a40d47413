#include "ui/views/collocations/collocate_network.h"

#include "ui/models/shown_text.h"
#include "ui/models/table_model.h"

#include <QLineF>

#include <cmath>
#include <numbers>

namespace syntagma::ui {
namespace {

constexpr double shortestTie = 48;
constexpr double longestTie = 112;
/// Words are wide, and so is the card, so the layout is stretched by this.
constexpr double networkStretch = 2.1;

/// Moves two boxes apart by half of their overlap each, the shorter way.
void separate(QPointF& first, QPointF& second, QSizeF reach)
{
    const QPointF apart = second - first;
    const double across = reach.width() / networkStretch - std::abs(apart.x());
    const double down = reach.height() - std::abs(apart.y());
    if (across > 0 && down > 0) {
        const QPointF push = across < down ? QPointF(std::copysign(across / 2, apart.x()), 0)
                                           : QPointF(0, std::copysign(down / 2, apart.y()));
        first -= push;
        second += push;
    }
}

} // namespace

CollocateNetwork::CollocateNetwork(QWidget* parent) : DiagramView(tr("collocates"), parent)
{
    setAccessibleName(tr("Network of collocates"));
    connect(this, &DiagramView::nodeClicked, this, [this](int word) {
        if (const auto tie = std::ranges::find(m_ties, word, &Tie::word); tie != m_ties.end()) {
            emit chosen(tie->node, m_words[word]);
        }
    });
}

void CollocateNetwork::showCollocates(std::span<const query::Collocates> nodes,
                                      query::CollocationMeasure measure)
{
    const std::size_t mostEach = nodes.size() == 1 ? 20 : 10;
    m_words.clear();
    m_ties.clear();
    m_nodes = static_cast<int>(nodes.size());
    for (const query::Collocates& node : nodes) {
        m_words.append(node.node);
    }
    for (int node = 0; node < m_nodes; ++node) {
        const std::span shown =
            std::span(nodes[node].list).first(std::min(mostEach, nodes[node].list.size()));
        for (const query::Collocate& collocate : shown) {
            if (!m_words.contains(collocate.word)) {
                m_words.append(collocate.word);
            }
            const double span = shown.front().score(measure) - shown.back().score(measure);
            const double weakness =
                span > 0 ? (shown.front().score(measure) - collocate.score(measure)) / span : 0;
            m_ties.push_back({node, static_cast<int>(m_words.indexOf(collocate.word)),
                              std::lerp(shortestTie, longestTie, weakness),
                              2 * collocate.before > collocate.counts.together,
                              tr("%1 times near %2; %3 %4")
                                  .arg(formatCount(collocate.counts.together), m_words[node],
                                       measureTitle(measure), displayText(collocate.score(measure), {}))});
        }
    }
    m_layout = {};
    startAfresh();
    layOut();
}

void CollocateNetwork::markWord(const QString& word)
{
    mark({static_cast<int>(m_words.indexOf(word))});
}

/// Ties pull towards their lengths, and all words push each other. A collocate starts on its usual side.
std::vector<QPointF> CollocateNetwork::arrange(std::span<const QSizeF> sizes) const
{
    constexpr int rounds = 200;
    constexpr double stiffness = 0.2;
    constexpr double repulsion = 60;
    constexpr double goldenShare = std::numbers::phi - 1;
    std::vector<QPointF> places(sizes.size());
    for (int node = 1; node < m_nodes; ++node) {
        places[node] = QLineF::fromPolar(longestTie * 1.5, 360.0 * node / m_nodes - 180).p2();
    }
    for (const Tie& tie : m_ties) {
        if (tie.word >= m_nodes) {
            const double angle =
                170 * (std::fmod(tie.word * goldenShare, 1) - 0.5) + (tie.isMostlyBefore ? 180 : 0);
            places[tie.word] = places[tie.node] + QLineF::fromPolar(tie.length, angle).p2();
        }
    }
    for (int round = 0; round < rounds; ++round) {
        for (const Tie& tie : m_ties) {
            const QPointF apart = places[tie.word] - places[tie.node];
            const double length = tie.word < m_nodes ? tie.length + longestTie : tie.length;
            const QPointF pull =
                apart * stiffness * (1 - length / std::max(std::hypot(apart.x(), apart.y()), 1.0));
            places[tie.word] -= pull;
            places[tie.node] += pull * stiffness;
        }
        for (std::size_t first = 0; first < places.size(); ++first) {
            for (std::size_t second = 0; second < first; ++second) {
                const QPointF apart = places[first] - places[second];
                const QPointF push = apart * repulsion /
                                     std::pow(QPointF::dotProduct(apart, apart) + 1, 1.25) *
                                     (1 - static_cast<double>(round) / rounds);
                places[first] += push;
                places[second] -= push;
                separate(places[first], places[second], (sizes[first] + sizes[second]) / 2 + QSizeF(6, 3));
            }
        }
    }
    for (QPointF& place : places) {
        place.rx() *= networkStretch;
    }
    return places;
}

void CollocateNetwork::layOut()
{
    if (m_layout.captions.empty() && !m_words.isEmpty()) {
        m_layout.font = font();
        std::vector<Caption> captions;
        std::vector<QSizeF> sizes;
        for (int word = 0; word < m_words.size(); ++word) {
            const bool isNode = word < m_nodes;
            captions.push_back({.text = m_words[word],
                                .face = isNode ? Face::Label : Face::Word,
                                .ink = isNode ? Ink::Clause : Ink::Text,
                                .boxed = isNode,
                                .token = word,
                                .node = word});
            sizes.push_back(m_layout.sizeOf(captions.back()));
        }
        const std::vector<QPointF> places = arrange(sizes);
        for (const Tie& tie : m_ties) {
            QString& toolTip = captions[tie.word].toolTip;
            toolTip += (toolTip.isEmpty() ? "" : "\n") + tie.explanation;
            QPainterPath line(places[tie.node]);
            line.lineTo(places[tie.word]);
            m_layout.strokes.push_back({line});
        }
        for (std::size_t word = 0; word < captions.size(); ++word) {
            m_layout.place(captions[word],
                           places[word] - QPointF(sizes[word].width(), sizes[word].height()) / 2);
        }
        m_layout.enclose();
    }
    setDiagram(m_layout, comfortableZoom(m_layout));
}

} // namespace syntagma::ui
