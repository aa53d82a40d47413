// How each file would be read, and the first documents of the chosen one.
#pragma once

#include "engine/formats/preview.h"

#include <QWidget>

class QTextEdit;

namespace syntagma::ui {

class Card;
class TableView;

/// The folder that all the paths begin with, with its last slash.
QString commonFolder(const QStringList& paths);

class ImportPreview : public QWidget {
    Q_OBJECT

public:
    explicit ImportPreview(QWidget* parent = nullptr);

    void setPreview(InputPreview preview);
    void showFailure(const QString& message);
    /// To the right of the files' title.
    void addControl(QWidget* control);

private:
    void showFile(int row);

    InputPreview m_preview;
    int m_row = 0;
    TableView* m_files;
    QTextEdit* m_documents;
    Card* m_filesCard;
    Card* m_documentsCard;
};

} // namespace syntagma::ui
