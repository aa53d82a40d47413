#include "ui/views/word/profile_page.h"

#include "ui/charts/chart.h"
#include "ui/models/table_model.h"
#include "ui/views/word/vector_card.h"
#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/table_view.h"

#include <QScrollBar>

namespace syntagma::ui {
namespace {

/// In the table of similar words and in those of pairs, the word comes first and its figure second.
constexpr int figureColumn = 1;

QString wordIn(const Table& table, int row)
{
    return std::get<QString>(table.rows[row].front());
}

Plot similarityPlot(const WordProfile& profile)
{
    constexpr int mostBars = 8;
    Plot plot{Plot::Kind::Bars,
              ProfilePage::tr("Words nearest to %1").arg(profile.term),
              {},
              ProfilePage::tr("Similarity (SIM)")};
    for (int row = 0; row < std::min<std::ptrdiff_t>(mostBars, std::ssize(profile.similar.rows)); ++row) {
        const QString word = wordIn(profile.similar, row);
        const double score = std::get<double>(profile.similar.rows[row][figureColumn]);
        plot.data.push_back({word, score, ProfilePage::tr("%1: %2").arg(word, displayText(score, {}))});
    }
    return plot;
}

} // namespace

ProfilePage::ProfilePage(ViewContext& context, QWidget* parent)
    : CardGrid({335, 264}, 4, parent),
      m_context(context),
      m_similar(makeTable(tr("Similar words"))),
      m_vectorTable(makeWordTable(tr("Similar by vectors"))),
      m_vectors(new VectorCard(context, m_vectorTable, widget())),
      m_chart(new Chart),
      m_chartCard(new Card(tr("Nearest words"), m_chart, widget()))
{
    m_chartCard->hide();
    m_vectors->hide();
    connect(m_vectorTable, &TableView::rowChosen, this, [this](int row) {
        deselectAllBut(m_vectorTable);
        const QString other = wordIn(m_vectorTable->table(), row);
        m_context.showEvidence(other, criteria::WithLemmas{{other}});
    });
    connect(m_similar.table, &TableView::rowChosen, this, &ProfilePage::chooseSimilar);
    connect(m_chart, &Chart::chosen, this, [this](int row) {
        m_similar.table->selectRow(row);
        chooseSimilar(row);
    });
    for (int relation = 0; relation < mostRelations; ++relation) {
        m_relations.push_back(makeTable({}));
        connect(m_relations.back().table, &TableView::rowChosen, this,
                [this, relation](int row) { choosePair(relation, row); });
    }
}

TableView* ProfilePage::makeWordTable(const QString& title)
{
    auto* table = new TableView(title);
    connect(table, &TableView::rowActivated, this,
            [this, table](int row) { emit wordActivated(wordIn(table->table(), row)); });
    return table;
}

ProfilePage::TableCard ProfilePage::makeTable(const QString& title)
{
    TableView* table = makeWordTable(title);
    auto* card = new Card(title, table, widget());
    card->hide();
    return {table, card};
}

void ProfilePage::setProfile(WordProfile profile)
{
    m_profile = std::move(profile);
    showSimilar();
    m_vectors->showWord(m_profile.term);
    QList<QWidget*> cards = {m_similar.card, m_vectors};
    // With nothing to compare, the pairs are what there is to see.
    const auto leading = static_cast<int>(m_profile.similar.rows.empty() ? 0 : cards.size());
    for (std::size_t index = 0; index < m_profile.relations.size(); ++index) {
        const Relation& relation = m_profile.relations[index];
        const auto& [table, card] = m_relations[index];
        table->clearFilter();
        table->setName(relation.title);
        table->setTable(relation.pairs, figureColumn);
        card->setTitle(relation.title);
        card->setNote(relation.explanation);
        cards << card;
    }
    if (leading == 0) {
        std::rotate(cards.begin(), cards.begin() + 2, cards.end());
    } else {
        cards << m_chartCard;
    }
    setCards(cards, leading);
    verticalScrollBar()->setValue(0);
}

void ProfilePage::showSimilar()
{
    m_similar.table->clearFilter();
    m_similar.table->setTable(m_profile.similar);
    if (m_profile.similar.rows.empty()) {
        m_similar.card->setNote({});
        m_similar.card->showNotice({.advice = m_profile.whyNoSimilar});
        return;
    }
    m_similar.card->setNote(tr("by pairs (SIM)"));
    m_similar.card->showContent();
    m_chart->setPlot(similarityPlot(m_profile));
}

void ProfilePage::chooseSimilar(int row)
{
    deselectAllBut(m_similar.table);
    m_chart->select(row);
    const QString other = wordIn(m_profile.similar, row);
    m_context.showEvidence(tr("%1 and %2").arg(m_profile.term, other),
                           criteria::InCommonContexts{m_profile.term, other, m_profile.comparison});
}

void ProfilePage::choosePair(int relation, int row)
{
    deselectAllBut(m_relations[relation].table);
    criteria::WithPair pair{m_profile.term, wordIn(m_profile.relations[relation].pairs, row)};
    if (m_profile.relations[relation].position == Position::Modifier) {
        std::swap(pair.head, pair.modifier);
    }
    m_context.showEvidence(tr("%1 + %2").arg(pair.head, pair.modifier), pair);
}

void ProfilePage::deselectAllBut(const TableView* table)
{
    m_chart->select(-1);
    for (TableView* other : findChildren<TableView*>()) {
        if (other != table) {
            other->selectRow(-1);
        }
    }
}

} // namespace syntagma::ui
