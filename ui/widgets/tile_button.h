// A large button with an icon, a title and a line of explanation, all plain text.
#pragma once

#include <QAbstractButton>

namespace syntagma::ui {

class TileButton : public QAbstractButton {
public:
    enum class Look { Card, Row };

    TileButton(Look look, const QString& icon, const QString& title, const QString& detail);

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Look m_look;
};

} // namespace syntagma::ui
