// Found captions as a gallery of thumbnails, or as a list where there are no pictures.
#pragma once

#include "ui/views/search/match_model.h"

#include <QListView>

namespace syntagma::ui {

class Thumbnails;

class MatchList : public QListView {
public:
    MatchList(MatchModel& model, Thumbnails& thumbnails, ViewContext& context);

    void setGallery(bool isGallery);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void keyboardSearch(const QString& search) override;

private:
    void addActions(ViewContext& context);
    void fitTiles();

    MatchModel& m_model;
    Thumbnails& m_thumbnails;
    Request m_export;
};

} // namespace syntagma::ui
