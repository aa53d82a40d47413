// Two trees of one sentence, one above the other, with the words marked in which they differ.
#pragma once

#include "ui/views/parse/parse_job.h"
#include "ui/widgets/card.h"

class QComboBox;

namespace syntagma::ui {

class SentenceDrawing;
class TableView;

class ComparisonPanel : public CardSplitter {
    Q_OBJECT

public:
    explicit ComparisonPanel(QWidget* parent = nullptr);

    void showReadings(Readings readings);

private:
    struct Side {
        QComboBox* choice;
        SentenceDrawing* drawing;
        Card* card;
    };

    Side makeSide(const QString& name);
    void compare();

    Readings m_readings;
    std::vector<int> m_differing;
    Side m_upper;
    Side m_lower;
    TableView* m_differences;
    Card* m_differenceCard;
};

/// Fills the box with the readings that there are, and keeps its choice if that is among them.
void offerReadings(QComboBox& box, const Readings& readings);
Reading chosenReading(const QComboBox& box);

} // namespace syntagma::ui
