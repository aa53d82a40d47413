// The middle of the window: the view of the present place, or why it cannot be shown.
#pragma once

#include "ui/shell/view_list.h"
#include "ui/widgets/empty_state.h"

#include <QStackedWidget>

#include <map>
#include <optional>

namespace syntagma::ui {

class JobBar;

class ViewStack : public QStackedWidget {
    Q_OBJECT

public:
    ViewStack(ViewContext& context, JobBar& jobs, QWidget* parent = nullptr);

    /// Gives the focus to the first control of the present view, unless one has it.
    void focusView();

signals:
    void opened(syntagma::ui::Pane pane);

private:
    void openPlace();
    void dropViews();
    void renewViews();
    [[nodiscard]] std::optional<Notice> obstacle(const ViewEntry& entry) const;

    ViewContext& m_context;
    JobBar& m_jobs;
    EmptyState* m_emptyState;
    std::map<QString, View*> m_views;
};

} // namespace syntagma::ui
