// The dialog for language, fonts, threads and models.
#pragma once

#include "ui/preferences/preferences.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QSpinBox;

namespace syntagma::ui {

class PreferencesDialog : public QDialog {
    Q_OBJECT

public:
    explicit PreferencesDialog(QWidget* parent = nullptr);

    [[nodiscard]] Preferences preferences() const;

private:
    struct FontFields {
        QComboBox* family = nullptr;
        QSpinBox* size = nullptr;

        [[nodiscard]] FontChoice choice() const;
    };

    static FontFields addFontRow(QFormLayout& form, const QString& label, const FontChoice& font);

    Preferences m_stored;
    QComboBox* m_language;
    FontFields m_windowFont;
    FontFields m_textFont;
    QSpinBox* m_threads;
};

} // namespace syntagma::ui
