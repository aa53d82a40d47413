#include "ui/views/parse/comparison_panel.h"

#include "ui/trees/sentence_drawing.h"
#include "ui/widgets/table_view.h"

#include <QComboBox>

namespace syntagma::ui {
namespace {

/// "obj ← saw"
QString arcText(const Sentence& sentence, int token)
{
    const Token& word = sentence.tokens[token];
    return QString::fromStdString(word.head < 0 ? word.relation
                                                : word.relation + " ← " + sentence.tokens[word.head].form);
}

} // namespace

void offerReadings(QComboBox& box, const Readings& readings)
{
    const QSignalBlocker quiet(box);
    const QVariant chosen = box.currentData();
    box.clear();
    for (const auto& [reading, explained] : readings) {
        box.addItem(readingTitle(reading, readings), static_cast<int>(reading));
    }
    box.setCurrentIndex(std::max(0, box.findData(chosen)));
}

Reading chosenReading(const QComboBox& box)
{
    return static_cast<Reading>(box.currentData().toInt());
}

ComparisonPanel::ComparisonPanel(QWidget* parent)
    : CardSplitter(Qt::Horizontal, parent),
      m_upper(makeSide(tr("Upper tree"))),
      m_lower(makeSide(tr("Lower tree"))),
      m_differences(new TableView(tr("Differences"))),
      m_differenceCard(new Card(tr("Differences"), m_differences))
{
    constexpr int drawingShare = 6600;
    constexpr int tableShare = 3400;
    auto* drawings = new CardSplitter(Qt::Vertical);
    drawings->addWidget(m_upper.card);
    drawings->addWidget(m_lower.card);
    addWidget(drawings);
    addWidget(m_differenceCard);
    setSizes({drawingShare, tableShare});
    connect(m_differences, &TableView::rowChosen, this, [this](int row) {
        m_upper.drawing->mark({m_differing[row]});
        m_lower.drawing->mark({m_differing[row]});
    });
}

ComparisonPanel::Side ComparisonPanel::makeSide(const QString& name)
{
    auto* drawing = new SentenceDrawing;
    const Side side{new QComboBox, drawing, new Card(name, drawing)};
    side.choice->setAccessibleName(name);
    side.choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    side.card->replaceTitle(side.choice);
    connect(side.choice, &QComboBox::currentIndexChanged, this, &ComparisonPanel::compare);
    return side;
}

void ComparisonPanel::showReadings(Readings readings)
{
    m_readings = std::move(readings);
    std::erase_if(m_readings, [](const auto& entry) { return !entry.second.sentence.hasTree(); });
    offerReadings(*m_upper.choice, m_readings);
    offerReadings(*m_lower.choice, m_readings);
    if (m_upper.choice->currentIndex() == m_lower.choice->currentIndex() && m_readings.size() > 1) {
        // A parser that made the stored tree would only agree with it.
        const bool isOfNetwork = m_readings.begin()->second.sentence.analysis == Analysis::Dependency;
        const QSignalBlocker quiet(m_lower.choice);
        m_lower.choice->setCurrentIndex(m_upper.choice->currentIndex() > 0 ? 0
                                        : isOfNetwork                      ? m_lower.choice->count() - 1
                                                                           : 1);
    }
    compare();
}

void ComparisonPanel::compare()
{
    m_upper.choice->setVisible(m_readings.size() > 1);
    if (m_readings.size() < 2) {
        m_upper.card->showNotice({"parse", tr("Nothing to compare"),
                                  tr("That takes a sentence of running text and two trees for it.")});
        m_lower.card->hide();
        m_differenceCard->hide();
        return;
    }
    const Sentence& upper = m_readings.at(chosenReading(*m_upper.choice)).sentence;
    const Sentence& lower = m_readings.at(chosenReading(*m_lower.choice)).sentence;
    m_differing = differingTokens(upper, lower);
    for (const auto& [side, sentence] : {std::pair(m_upper, &upper), std::pair(m_lower, &lower)}) {
        side.card->show();
        side.card->showContent();
        side.drawing->showArcs(*sentence);
        side.drawing->mark(m_differing);
    }
    Table table{.columns = {{"word", tr("Word")},
                            {"upper", m_upper.choice->currentText()},
                            {"lower", m_lower.choice->currentText()}}};
    for (const int token : m_differing) {
        table.rows.push_back(
            {QString::fromStdString(upper.tokens[token].form), arcText(upper, token), arcText(lower, token)});
    }
    m_differences->setTable(std::move(table));
    m_differenceCard->show();
    m_differenceCard->setNote(tr("in %1 of %2 words").arg(m_differing.size()).arg(upper.size()));
    if (m_differing.empty()) {
        m_differenceCard->showNotice({.title = tr("The trees agree")});
    } else {
        m_differenceCard->showContent();
    }
}

} // namespace syntagma::ui
