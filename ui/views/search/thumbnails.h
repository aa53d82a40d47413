// Small copies of pictures, found and decoded away from the GUI thread as they come into sight.
#pragma once

#include "engine/formats/documents/picture_column.h"

#include <QCache>
#include <QImage>
#include <QObject>

namespace syntagma::ui {

class Background;

struct Thumbnail {
    QString file;  ///< Empty where the picture was not found.
    QImage image;  ///< Null then, and where it cannot be decoded.
    QString fault; ///< Why it is null.
};

class Thumbnails : public QObject {
    Q_OBJECT

public:
    explicit Thumbnails(QObject* parent);

    /// Where else to look, as for findPicture().
    void setFolders(const QStringList& folders);
    /// Null until it has arrived. The pointer lasts until control returns to the event loop.
    const Thumbnail* find(const PictureSource& source);

signals:
    void arrived();
    void missed();

private:
    void loadNext();

    QStringList m_folders;
    QCache<QString, Thumbnail> m_loaded;
    QList<PictureSource> m_wanted;
    Background* m_loading;
};

} // namespace syntagma::ui
