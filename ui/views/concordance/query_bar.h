// The box in which a query is typed, with its switches and the project's earlier queries.
#pragma once

#include "ui/state/view_context.h"
#include "ui/views/concordance/inquiry.h"

#include <QWidget>

class QCheckBox;
class QLineEdit;
class QMenu;

namespace syntagma::ui {

class QueryBar : public QWidget {
    Q_OBJECT

public:
    explicit QueryBar(ViewContext& context, QWidget* parent = nullptr);

    void setQuery(const QString& text, const query::SearchOptions& options);
    [[nodiscard]] QString query() const;
    [[nodiscard]] query::SearchOptions options() const;
    /// Until the text is changed.
    void markFault(const query::Mark& mark);
    /// Puts it first in the history, which is stored unless the project is read-only.
    void remember(const QString& text);
    /// After the switches.
    void addControl(QWidget* control);

signals:
    void submitted();

private:
    void followLanguage();
    void underline(const query::Mark& mark);
    void fillHistoryMenu();
    void storeHistory(std::function<void(const QString& path, const Progress&)> change);

    ViewContext& m_context;
    QLineEdit* m_edit;
    QCheckBox* m_matchCase;
    QCheckBox* m_matchAccents;
    QCheckBox* m_runningText;
    QLayout* m_switches;
    QMenu* m_historyMenu;
    bool m_isCql = false;
    bool m_isUnderlined = false;
    QStringList m_history;
    Request m_historyRequest;
};

} // namespace syntagma::ui
