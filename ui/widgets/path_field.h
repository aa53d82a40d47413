// A path that is typed, or chosen through the button beside it.
#pragma once

#include "ui/widgets/prompts.h"

#include <QWidget>

class QLineEdit;

namespace syntagma::ui {

class PathField : public QWidget {
    Q_OBJECT

public:
    /// Opens a chooser of prompts.h.
    using Chooser = std::function<void(QWidget* parent, PathReceiver receive)>;

    /// The name is for screen readers; the hint stands in the empty field.
    PathField(const QString& name, const QString& hint, const Chooser& choose);

    static PathField* forFile(const QString& name, const QString& hint, const FileType& type);
    static PathField* forFolder(const QString& name, const QString& hint);

    /// Absolute, with "~" understood; empty where the field is.
    [[nodiscard]] QString path() const;
    void setPath(const QString& path);

signals:
    void changed();

private:
    QLineEdit* m_text;
};

} // namespace syntagma::ui
