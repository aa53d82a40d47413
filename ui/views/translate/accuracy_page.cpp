#include "ui/views/translate/accuracy_page.h"

#include "ui/charts/chart.h"
#include "ui/models/table_model.h"
#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/table_view.h"

#include <QGridLayout>
#include <QPushButton>

namespace syntagma::ui {
namespace {

/// In both tables of an Accuracy.
constexpr int percentColumn = 2;

Plot accuracyPlot(const Table& table, const QString& title, const QString& valueAxis)
{
    Plot plot{Plot::Kind::Columns, title, table.columns.front().title, valueAxis};
    for (const Row& row : table.rows) {
        const QString label = displayText(row.front(), table.columns.front());
        plot.data.push_back({label, std::get<double>(row[percentColumn]),
                             AccuracyPage::tr("%1: %2%").arg(
                                 label, displayText(row[percentColumn], table.columns[percentColumn]))});
    }
    return plot;
}

} // namespace

AccuracyPage::AccuracyPage(QWidget* parent)
    : QWidget(parent),
      m_holdOut(new QPushButton(tr("Hold Out Seed Words"))),
      m_summary(new Label({}, TextRole::Muted)),
      m_rankChart(new Chart),
      m_frequencyChart(new Chart),
      m_ranks(new TableView(tr("Accuracy by rank"))),
      m_frequencies(new TableView(tr("Accuracy by frequency"))),
      m_slot(new Slot(makeCards()))
{
    auto* gold = new QPushButton(tr("Use a Gold List…"));
    auto* row = new QHBoxLayout;
    row->addWidget(m_holdOut);
    row->addWidget(gold);
    row->addWidget(m_summary, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(row);
    layout->addWidget(m_slot, 1);

    connect(m_holdOut, &QPushButton::clicked, this, [this] { measure({}); });
    connect(gold, &QPushButton::clicked, this, [this] {
        chooseFile(this, tr("Gold List"), {{tr("All files"), "*"}},
                   [this](const QString& path) { measure(path); });
    });
    connect(&m_work, &Background::failed, this, [this](const QString& message) {
        m_slot->showNotice({"warning", tr("Nothing was measured"), message});
    });
    connect(&m_work, &Background::progressed, this, [this](const ProgressReport& report) {
        m_slot->showNotice({"translate", tr("Measuring…"), percentOf(report), tr("Cancel"), [this] {
                                invite();
                            }});
    });
}

QWidget* AccuracyPage::makeCards()
{
    auto* cards = new QWidget;
    auto* grid = new QGridLayout(cards);
    grid->setContentsMargins({});
    grid->setSpacing(cardSpacing);
    int cell = 0;
    for (Card* card : {new Card(tr("By rank"), m_rankChart), new Card(tr("By frequency"), m_frequencyChart),
                       new Card(tr("Ranks"), m_ranks), new Card(tr("Frequencies"), m_frequencies)}) {
        card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        grid->addWidget(card, cell / 2, cell % 2);
        ++cell;
    }
    return cards;
}

void AccuracyPage::setTranslator(const LearnedTranslator& learned)
{
    m_learned = learned;
    m_holdOut->setEnabled(!learned.setup.seedFile.isEmpty());
    invite();
}

void AccuracyPage::invite()
{
    m_work.cancel();
    m_summary->clear();
    m_slot->showNotice(
        {"translate", tr("How often is it right?"),
         tr("Test it on words that are held out of the seed, or on a gold list: a file with a word "
            "and a right translation on each line.")});
}

void AccuracyPage::measure(const QString& goldFile)
{
    m_summary->clear();
    m_slot->showNotice({"translate", tr("Measuring…")});
    m_work.run(std::bind_front(measureAccuracy, m_learned, goldFile),
               [this](const translation::Accuracy& accuracy) { present(accuracy); });
}

void AccuracyPage::present(const translation::Accuracy& accuracy)
{
    const Table& ranks = accuracy.byRank;
    const auto percentIn = [&ranks](const Row& row) {
        return displayText(row[percentColumn], ranks.columns[percentColumn]);
    };
    m_summary->setText(
        tr("Of %1 words, %2% are right at rank 1 and %3% up to rank %4.")
            .arg(formatCount(accuracy.words), percentIn(ranks.rows.front()), percentIn(ranks.rows.back()))
            .arg(ranks.rows.size()));
    m_slot->showContent();
    m_rankChart->setPlot(accuracyPlot(ranks, tr("Accuracy by rank"), tr("Right so far (%)")));
    m_frequencyChart->setPlot(
        accuracyPlot(accuracy.byFrequency, tr("Accuracy by frequency"), tr("Right at rank 1 (%)")));
    m_ranks->setTable(ranks);
    m_frequencies->setTable(accuracy.byFrequency);
}

} // namespace syntagma::ui
