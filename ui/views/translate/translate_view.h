// The Translate view: equivalents for the present corpus's words in a corpus of another language.
#pragma once

#include "ui/views/translate/accepted_page.h"
#include "ui/views/translate/translation_job.h"
#include "ui/views/view.h"
#include "ui/widgets/background.h"

class QPushButton;

namespace syntagma::ui {

class AccuracyPage;
class Label;
class LookUpPage;
class Slot;
class TabbedPage;
class TranslationSetupBar;
class WordListPage;

class TranslateView : public View {
    Q_OBJECT

public:
    explicit TranslateView(ViewContext& context);

    void open(const Place& place) override;

private:
    enum Page { LookUpTab, WordListTab, AccuracyTab, AcceptedTab };

    void connectPages();
    void offerToLearn();
    void learn();
    void receive(LearnedTranslator learned);
    void goToTerm(const QString& term);
    void readAccepted();
    void changeAcceptance(const TranslationPair& pair, bool accepts);
    [[nodiscard]] Place placeOf(const QString& term, int page) const;

    QString m_term;
    std::optional<LearnedTranslator> m_learned;
    Background m_learning;
    Request m_request;

    TranslationSetupBar* m_setup;
    Label* m_notes;
    QPushButton* m_relearn;
    TabbedPage* m_tabs;
    LookUpPage* m_lookUp;
    WordListPage* m_wordList;
    AccuracyPage* m_accuracy;
    AcceptedPage* m_accepted;
    Slot* m_slot;
};

} // namespace syntagma::ui
