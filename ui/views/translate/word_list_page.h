// Translates a file of words and terms at once.
#pragma once

#include "ui/views/translate/translation_job.h"
#include "ui/widgets/background.h"

#include <QWidget>

class QSpinBox;

namespace syntagma::ui {

class Card;
class Label;
class PathField;
class TableView;

class WordListPage : public QWidget {
    Q_OBJECT

public:
    explicit WordListPage(QWidget* parent = nullptr);

    void setTranslator(const LearnedTranslator& learned);

signals:
    void termActivated(const QString& term);

private:
    void translate();
    void present(TranslatedList list);

    std::optional<LearnedTranslator> m_learned;
    PathField* m_file;
    QSpinBox* m_top;
    Label* m_failures;
    TableView* m_table;
    Card* m_card;
    Background m_work;
};

} // namespace syntagma::ui
