// What stands in for content that is not there: why, and what to do about it.
#pragma once

#include <QWidget>

#include <functional>

class QPushButton;

namespace syntagma::ui {

class Label;
class Picture;

/// All of it is plain text, and every part may be left out.
struct Notice {
    QString icon; ///< As for themedIcon().
    QString title;
    QString advice;
    QString button;
    std::function<void()> action;
    QString otherButton;
    std::function<void()> otherAction;
};

class EmptyState : public QWidget {
public:
    explicit EmptyState(QWidget* parent = nullptr);

    void setNotice(Notice notice);

private:
    Picture* m_picture;
    Label* m_title;
    Label* m_advice;
    QPushButton* m_button;
    QPushButton* m_otherButton;
    Notice m_notice;
};

} // namespace syntagma::ui
