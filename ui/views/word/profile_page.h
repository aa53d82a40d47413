// A word's nearest words by both measures, with a chart, above a card for each of its relations.
#pragma once

#include "ui/state/view_context.h"
#include "ui/views/word/word_profile.h"
#include "ui/widgets/card_grid.h"

namespace syntagma::ui {

class Card;
class Chart;
class TableView;
class VectorCard;

class ProfilePage : public CardGrid {
    Q_OBJECT

public:
    explicit ProfilePage(ViewContext& context, QWidget* parent = nullptr);

    void setProfile(WordProfile profile);

signals:
    void wordActivated(const QString& word);

private:
    struct TableCard {
        TableView* table;
        Card* card;
    };

    TableView* makeWordTable(const QString& title);
    TableCard makeTable(const QString& title);
    void showSimilar();
    void chooseSimilar(int row);
    void choosePair(int relation, int row);
    void deselectAllBut(const TableView* table);

    ViewContext& m_context;
    WordProfile m_profile;
    TableCard m_similar;
    TableView* m_vectorTable;
    VectorCard* m_vectors;
    Chart* m_chart;
    Card* m_chartCard;
    std::vector<TableCard> m_relations;
};

} // namespace syntagma::ui
