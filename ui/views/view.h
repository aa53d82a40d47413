// A page of the window. To add one, derive from View and give it a line in view_list.cpp.
#pragma once

#include "ui/state/view_context.h"

#include <QWidget>

namespace syntagma::ui {

/// The window makes a view when it is first needed, and destroys it when the corpus changes, so what it holds
/// (its Requests too) is never stale. It gives the view its outer margin.
class View : public QWidget {
public:
    explicit View(ViewContext& context) : m_context(context) {}

    /// Shows the place. Called on every arrival, so a view may skip what it already shows.
    virtual void open(const Place& place) = 0;

protected:
    [[nodiscard]] ViewContext& context() const { return m_context; }

private:
    ViewContext& m_context;
};

} // namespace syntagma::ui
