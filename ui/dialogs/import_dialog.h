// The one step between choosing files and having a corpus: a preview, the options, and where it all goes.
#pragma once

#include "engine/formats/preview.h"
#include "engine/project/import.h"
#include "ui/widgets/background.h"
#include "ui/widgets/prompts.h"

#include <QDialog>

class QCheckBox;
class QLineEdit;

namespace syntagma::ui {

class AnalysisForm;
class ImportPreview;
class Label;
class PathField;
class ReadingForm;

FileType projectFileType();

class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// Suggests a new corpus in `project`, or where that is empty, a new project among the user's documents.
    ImportDialog(const QStringList& inputs, const QString& project, QWidget* parent);

    /// In place of the suggestion.
    void setCorpus(const QString& name);
    /// Begins with the corpus and the options of an earlier import, and offers to replace its documents.
    void repeat(const ImportRequest& earlier);
    [[nodiscard]] ImportRequest request() const;

private:
    /// What is at the project's path now.
    struct Destination {
        bool exists = false;
        QStringList corpora;
    };

    [[nodiscard]] QWidget* makeOptions();
    [[nodiscard]] QLayout* makeFooter();
    [[nodiscard]] QWidget* makeAddButton();
    void addInputs(const QStringList& inputs);
    void updatePreview();
    void showPreview(InputPreview preview);
    void suggestDestination(const QString& project);
    void inspectDestination();
    void judge();
    [[nodiscard]] bool addsToCorpus() const;

    QStringList m_inputs;
    ImportPreview* m_preview;
    ReadingForm* m_reading;
    AnalysisForm* m_analysis;
    QLineEdit* m_corpus;
    PathField* m_project;
    QCheckBox* m_replaces;
    QCheckBox* m_dropsCorrections;
    Label* m_verdict;
    QPushButton* m_import = nullptr;
    bool m_hasText = false;
    std::optional<Destination> m_destination; ///< None while unknown or unusable.
    Background m_previewing;
    Background m_inspecting;
};

} // namespace syntagma::ui
