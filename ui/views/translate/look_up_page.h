// One word's candidates, the contexts that support the chosen one, and sentences of both corpora.
#pragma once

#include "ui/state/view_context.h"
#include "ui/views/translate/translation_job.h"

#include <QWidget>

class QLineEdit;
class QPushButton;

namespace syntagma::ui {

class Card;
class EvidenceModel;
class Label;
class Slot;
class TableView;

class LookUpPage : public QWidget {
    Q_OBJECT

public:
    explicit LookUpPage(ViewContext& context, QWidget* parent = nullptr);

    /// With no term, an example.
    void translate(const LearnedTranslator& learned, const QString& term);
    void setAccepted(std::vector<TranslationPair> accepted);

signals:
    void termEntered(const QString& term);
    void acceptanceChanged(const syntagma::TranslationPair& pair, bool accepts);

private:
    struct Sentences {
        EvidenceModel* model;
        Card* card;
    };

    Sentences makeSentences(const QString& name);
    [[nodiscard]] QWidget* makeCards();
    void present(translation::Translation translation);
    void listCandidates();
    void chooseCandidate(int row);
    /// With a shared context, only the sentences that have it too.
    void showSentences(const std::optional<translation::ContextPair>& context);
    void toggleAcceptance();
    [[nodiscard]] TranslationPair pairAt(int row) const;
    [[nodiscard]] bool isAccepted(int row) const;

    ViewContext& m_context;
    TranslationSetup m_setup;
    bool m_givesConfidence = true;
    translation::Translation m_translation;
    std::vector<TranslationPair> m_accepted;
    int m_candidate = 0;
    Request m_request;

    QLineEdit* m_term;
    Label* m_summary;
    QPushButton* m_accept;
    TableView* m_candidates;
    TableView* m_contexts;
    Card* m_contextCard;
    Sentences m_source;
    Sentences m_target;
    Slot* m_slot;
};

} // namespace syntagma::ui
