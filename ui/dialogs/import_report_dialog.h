// What an import skipped and guessed, file by file, and the way to read a file again.
#pragma once

#include "engine/project/import.h"

#include <QDialog>

namespace syntagma::ui {

class TableView;

QString importSummary(const ImportReport& report);
/// The report of a repeated reading, with what the earlier one says of the other files.
ImportReport continuedReport(const ImportReport& earlier, ImportReport later);

class ImportReportDialog : public QDialog {
    Q_OBJECT

public:
    ImportReportDialog(const ImportReport& report, QWidget* parent);

signals:
    /// With the path of a file or an archive, or with none for all that was imported.
    void rereadingAsked(const QString& input);

private:
    [[nodiscard]] QWidget* makeFiles();
    [[nodiscard]] QWidget* makeRemarks(const QString& title, const std::vector<Problem>& remarks,
                                       std::int64_t total);
    [[nodiscard]] QWidget* makeButtons();
    void chooseFile(int row);
    void rereadChosen();

    std::vector<FileReport> m_files;
    TableView* m_fileTable;
    QPushButton* m_reread = nullptr;
    QString m_chosen;
};

} // namespace syntagma::ui
