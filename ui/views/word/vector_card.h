// The words nearest to a word by their vectors. These are made once for a corpus, and kept in the project.
#pragma once

#include "engine/translation/thesaurus.h"
#include "ui/state/view_context.h"
#include "ui/widgets/background.h"
#include "ui/widgets/card.h"

namespace syntagma::ui {

class TableView;

class VectorCard : public Card {
public:
    /// The table is the card's body.
    VectorCard(ViewContext& context, TableView* table, QWidget* parent);

    void showWord(const QString& word);

private:
    using SharedThesaurus = std::shared_ptr<const translation::Thesaurus>;

    /// A large corpus's vectors are made only if the user has asked.
    void openThesaurus(bool isAsked);
    void offerToLearn();
    void lookUp();

    ViewContext& m_context;
    TableView* m_table;
    QString m_word;
    SharedThesaurus m_thesaurus;
    Background m_opening;
    Request m_request;
};

} // namespace syntagma::ui
