// A stored sentence with its words in a table, where the user corrects tags, heads and relations.
#pragma once

#include "ui/views/parse/parse_job.h"
#include "ui/widgets/card.h"

class QComboBox;
class QPushButton;

namespace syntagma::ui {

class SentenceDrawing;
class TableView;

class CorrectionPanel : public CardSplitter {
    Q_OBJECT

public:
    explicit CorrectionPanel(QWidget* parent = nullptr);

    /// The same word stays chosen if the sentence is the same.
    void showSentence(const Sentence& sentence, std::vector<Correction> corrections,
                      const CorpusLabels& labels);

signals:
    void corrected(const syntagma::Correction& change);
    void resetAsked();

private:
    [[nodiscard]] QWidget* makeEditor();
    [[nodiscard]] Table wordTable() const;
    void chooseToken(int token);
    void propose(TokenField field, const QString& value);

    Sentence m_sentence;
    std::vector<Correction> m_corrections;
    int m_token = 0;
    SentenceDrawing* m_drawing;
    TableView* m_words;
    QComboBox* m_tag;
    QComboBox* m_head;
    QComboBox* m_relation;
    QPushButton* m_reset;
};

} // namespace syntagma::ui
