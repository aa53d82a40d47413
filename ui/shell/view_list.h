// The views that the window offers.
#pragma once

#include <QString>

#include <vector>

namespace syntagma::ui {

class View;
class ViewContext;

/// Without it, the window explains what is missing instead of opening the view.
enum class Needs { Nothing, Corpus };
/// Whether the context pane stands beside the view while a corpus is open.
enum class Pane { Hidden, Shown };

struct ViewEntry {
    QString id;
    QString title;
    QString purpose; ///< A sentence for those who do not know the view.
    QString icon;
    Needs needs = Needs::Corpus;
    Pane pane = Pane::Shown;
    View* (*create)(ViewContext&) = nullptr;
    bool opensGroup = false; ///< In the side list and the menu.
};

/// In the order of the side list.
std::vector<ViewEntry> viewList();

} // namespace syntagma::ui
