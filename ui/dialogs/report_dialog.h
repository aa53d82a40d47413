// What a long job has to tell once it is done: a sentence and some tables.
#pragma once

#include "engine/core/error.h"
#include "engine/core/table.h"

class QWidget;

namespace syntagma::ui {

struct Report {
    struct Section {
        QString title;
        Table table; ///< A section without rows is left out.
    };

    QString title;
    QString summary;
    std::vector<Section> sections;
};

/// In a window of its own, which leaves the main one usable.
void showReport(QWidget* parent, const Report& report);

Table problemTable(const std::vector<Problem>& problems);

} // namespace syntagma::ui
