// The options of reading and of analysis, as forms that dialogs share.
#pragma once

#include "engine/formats/reading.h"
#include "engine/syntax/analyzer.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QSpinBox;

namespace syntagma::ui {

class PathField;

/// A box of all languages, whose data are their codes. It begins with English.
QComboBox* makeLanguageBox();

class ReadingForm : public QWidget {
    Q_OBJECT

public:
    explicit ReadingForm(QWidget* parent = nullptr);

    [[nodiscard]] ReadOptions options() const;
    void setOptions(const ReadOptions& options);
    /// Offers a table's columns. With none, the rows for them are hidden unless one was chosen.
    void setColumns(const QStringList& columns);

signals:
    void changed();

private:
    QFormLayout* m_form;
    QComboBox* m_format;
    QComboBox* m_encoding;
    QComboBox* m_documents;
    QComboBox* m_sentences;
    QComboBox* m_textColumn;
    QComboBox* m_idColumn;
};

class AnalysisForm : public QWidget {
    Q_OBJECT

public:
    explicit AnalysisForm(QWidget* parent = nullptr);

    [[nodiscard]] AnalysisOptions options() const;
    /// As if the user had chosen them.
    void setOptions(const AnalysisOptions& options);
    /// Begins with a stored corpus's options, whose language cannot be changed.
    void setStoredOptions(const AnalysisOptions& options);
    /// Takes the language, unless the user has chosen one.
    void suggestLanguage(const QString& code);

private:
    void showWhatApplies();

    AnalysisOptions m_stored; ///< For what the form does not show.
    bool m_isLanguageChosen = false;
    QFormLayout* m_form;
    QComboBox* m_language;
    QComboBox* m_parser;
    QSpinBox* m_budget;
    QComboBox* m_policy;
    PathField* m_models;
    PathField* m_lemmas;
    PathField* m_grammar;
    QWidget* m_noModel;
};

} // namespace syntagma::ui
