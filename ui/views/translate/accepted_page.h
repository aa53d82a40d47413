// The translations that the user has accepted, which export as a table or as TBX.
#pragma once

#include "engine/project/accepted_translations.h"

#include <QWidget>

class QPushButton;

namespace syntagma::ui {

class Card;

struct AcceptedPairs {
    std::vector<TranslationPair> pairs;
    CorpusInfo from;
    CorpusInfo to;
};

class AcceptedPage : public QWidget {
    Q_OBJECT

public:
    explicit AcceptedPage(QWidget* parent = nullptr);

    void setAccepted(AcceptedPairs accepted);

signals:
    void removalAsked(const syntagma::TranslationPair& pair);
    void termActivated(const QString& term);

private:
    class PairTable;

    PairTable* m_table;
    Card* m_card;
    QPushButton* m_remove;
    int m_row = 0;
};

} // namespace syntagma::ui
