#include "ui/dialogs/report_dialog.h"

#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>

namespace syntagma::ui {

void showReport(QWidget* parent, const Report& report)
{
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("report");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(report.title);
    auto* layout = new QVBoxLayout(dialog);
    layout->setSpacing(cardSpacing);
    layout->addWidget(wrappingLabel(report.summary));
    for (const Report::Section& section : report.sections) {
        if (!section.table.rows.empty()) {
            auto* table = new TableView(section.title);
            table->setTable(section.table);
            layout->addWidget(new Card(section.title, table), 1);
        }
    }
    const bool hasTables = layout->count() > 1;
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    layout->addWidget(buttons);
    dialog->resize(hasTables ? QSize(820, 460) : QSize(440, 0));
    dialog->show();
}

Table problemTable(const std::vector<Problem>& problems)
{
    Table table{
        {{"file", QObject::tr("File")}, {"line", QObject::tr("Line")}, {"cause", QObject::tr("Cause")}}, {}};
    for (const Problem& problem : problems) {
        table.rows.push_back(
            {shortPath(problem.file), problem.line > 0 ? Cell(problem.line) : Cell(), problem.cause});
    }
    return table;
}

} // namespace syntagma::ui
