// Defines a subcorpus of the present corpus, and shows what it holds as the definition changes.
#pragma once

#include "engine/corpus/subcorpus.h"
#include "ui/state/view_context.h"

#include <QDialog>

class QLineEdit;
class QVBoxLayout;

namespace syntagma::ui {

class Card;
class ConditionRow;
class Label;
class TableView;

class SubcorpusDialog : public QDialog {
    Q_OBJECT

public:
    /// A subcorpus without a name is a new one.
    SubcorpusDialog(ViewContext& context, Subcorpus start, QWidget* parent);

    [[nodiscard]] Subcorpus subcorpus() const;

private:
    struct Preview {
        Extent size;
        Extent whole;
        Table documents; ///< The first few.
    };
    static Preview previewOf(const Corpus& corpus, const Subcorpus& subcorpus, const Progress& progress);

    [[nodiscard]] QLayout* makeDefinition();
    void offerFields(std::vector<FieldValues> fields);
    void addCondition(const MetadataCondition& condition);
    void unpickChosen();
    void count();
    void showPreview(Preview preview);
    void showProblem(const QString& message);
    void judge();

    ViewContext& m_context;
    QString m_corpus;
    Subcorpus m_start;
    QSet<QString> m_picked;
    std::vector<FieldValues> m_fields;
    QLineEdit* m_name;
    QVBoxLayout* m_conditionLines;
    QList<ConditionRow*> m_conditions;
    QPushButton* m_add;
    QPushButton* m_unpick;
    TableView* m_documents;
    Card* m_card;
    Label* m_verdict;
    QPushButton* m_save = nullptr;
    bool m_hasDocuments = false;
    Request m_reading;
    Request m_counting;
};

} // namespace syntagma::ui
