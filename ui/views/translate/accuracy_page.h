// How often the translations are right, by rank and by frequency: against a gold list or held-out seed words.
#pragma once

#include "ui/views/translate/translation_job.h"
#include "ui/widgets/background.h"

#include <QWidget>

class QPushButton;

namespace syntagma::ui {

class Chart;
class Label;
class Slot;
class TableView;

class AccuracyPage : public QWidget {
    Q_OBJECT

public:
    explicit AccuracyPage(QWidget* parent = nullptr);

    void setTranslator(const LearnedTranslator& learned);

private:
    [[nodiscard]] QWidget* makeCards();
    void invite();
    /// With no file, on words held out of the seed.
    void measure(const QString& goldFile);
    void present(const translation::Accuracy& accuracy);

    LearnedTranslator m_learned;
    QPushButton* m_holdOut;
    Label* m_summary;
    Chart* m_rankChart;
    Chart* m_frequencyChart;
    TableView* m_ranks;
    TableView* m_frequencies;
    Slot* m_slot;
    Background m_work;
};

} // namespace syntagma::ui
