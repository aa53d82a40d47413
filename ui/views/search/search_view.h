// The Search view: documents ranked for a query, and the models scored on a test collection.
#pragma once

#include "ui/views/view.h"

namespace syntagma::ui {

class TabbedPage;

/// Its pages are Views that know nothing of each other. A place names its page by the option "page", and
/// only that page is opened.
class SearchView : public View {
    Q_OBJECT

public:
    explicit SearchView(ViewContext& context);

    void open(const Place& place) override;

private:
    struct Page {
        QString id;
        View* view = nullptr;
        Place place; ///< Where the user last was in it.
    };

    void addPage(const QString& id, const QString& title, View* page);
    Page& pageOf(const Place& place);
    void turnTo(int page);

    TabbedPage* m_tabs;
    std::vector<Page> m_pages;
};

namespace search_pages {
inline const QString option = QStringLiteral("page");
inline const QString query = QStringLiteral("query");
inline const QString captions = QStringLiteral("captions");
/// A query for that page. It is not translated, since the parser reads English.
inline const QString captionExample = QStringLiteral("aircraft on a runway");
inline const QString evaluation = QStringLiteral("evaluation");
} // namespace search_pages

/// A page's place before anything is chosen in it.
Place searchPlace(const QString& page);

} // namespace syntagma::ui
