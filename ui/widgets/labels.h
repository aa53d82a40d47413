// Labels that show users' text as it is, never as markup.
#pragma once

#include "ui/models/shown_text.h"

#include <QLabel>

namespace syntagma::ui {

enum class TextRole { Body, Muted, Warning, Heading, Figure, Title, Display };

/// A plain-text label of one line that gives way with an ellipsis, unless it wraps or names a field.
class Label : public QLabel {
public:
    explicit Label(const QString& text = {}, TextRole role = TextRole::Body, QWidget* parent = nullptr);

    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
};

Label* wrappingLabel(const QString& text, TextRole role = TextRole::Body);

} // namespace syntagma::ui
