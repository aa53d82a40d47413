// The evidence beside every view: the sentences behind a figure, the document around one of them, its tree.
#pragma once

#include "ui/state/view_context.h"

#include <QSplitter>

namespace syntagma::ui {

class Card;
class DocumentText;
class EvidenceList;
class EvidenceModel;
class SentenceDrawing;

class ContextPane : public QSplitter {
    Q_OBJECT

public:
    explicit ContextPane(ViewContext& context, QWidget* parent = nullptr);

private:
    /// What the lower two cards show.
    struct Focus {
        Document document;
        std::int64_t passageNumber = 0;
        CorpusPassage passage;
        std::optional<std::int64_t> sentence; ///< None in a passage without sentences.
        std::vector<int> marks;
    };
    using Finder = std::function<Focus(const Corpus&, Progress&)>;

    static Focus focusOnPassage(const Corpus& corpus, std::int64_t passage);
    static Focus focusOnSentence(const Corpus& corpus, std::int64_t sentence);

    void connectEvidence();
    void connectDocument();
    void clear();
    void hideEvidence();
    void showEvidence(const QString& title, const Criterion& criterion);
    void showFound();
    void showRow(int row);
    void showSentence(std::int64_t sentence);
    void showDocument(std::int64_t document);
    void showPassage(std::int64_t passage);
    void load(Finder find);
    void present(Focus focus);
    void openTree(std::optional<std::int64_t> sentence);

    ViewContext& m_context;
    EvidenceModel* m_model;
    EvidenceList* m_list;
    DocumentText* m_text;
    SentenceDrawing* m_drawing;
    QAction* m_earlier;
    QAction* m_later;
    Card* m_evidenceCard;
    Card* m_documentCard;
    Card* m_treeCard;
    std::optional<Focus> m_focus;
    Request m_request;
};

} // namespace syntagma::ui
