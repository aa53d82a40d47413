// The page of the Search view that finds captions, and their pictures, by meaning.
#pragma once

#include "ui/views/search/match_model.h"
#include "ui/views/view.h"
#include "ui/widgets/empty_state.h"

class QLineEdit;
class QPushButton;

namespace syntagma::ui {

class Background;
class Card;
class Label;
class MatchList;
class TableView;
class Thumbnails;

/// Place::text is the query. Without one it shows all the captions.
class CaptionsPage : public View {
    Q_OBJECT

public:
    explicit CaptionsPage(ViewContext& context);

    void open(const Place& place) override;

private:
    enum class Indexing {
        IfQuick, ///< The user has only turned to the page, and may have a long text open.
        AsNeeded,
        Refresh,
    };

    QLayout* makeQueryRow();
    QWidget* makeRefreshBar();
    void connectResults();

    void openArchive(Indexing indexing);
    void offerIndexing();
    void showIndexing(const ProgressReport& report);
    void search();
    void present(FoundCaptions found);
    void showChosen();
    void showReasons();
    void openInChartSearch();
    void locatePictures();
    void usePictureFolders();
    void showObstacle(Notice notice);
    void showFailure(const QString& message);

    QLineEdit* m_text;
    QPushButton* m_sample;
    QPushButton* m_locate;
    Label* m_outdated;
    QWidget* m_refreshBar;
    Thumbnails* m_thumbnails;
    MatchModel* m_model;
    MatchList* m_list;
    Card* m_listCard;
    TableView* m_reasons;
    Card* m_reasonCard;
    Background* m_indexing;

    QString m_query;
    std::optional<QString> m_shownQuery; ///< That of the results in the list.
    std::shared_ptr<const CaptionArchive> m_archive;
    Request m_search;
};

} // namespace syntagma::ui
