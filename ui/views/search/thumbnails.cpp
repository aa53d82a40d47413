#include "ui/views/search/thumbnails.h"

#include "ui/widgets/background.h"

#include <QImageReader>

namespace syntagma::ui {
namespace {

/// Twice a tile's, for dense screens.
constexpr QSize thumbnailSize(440, 300);
constexpr int mostThumbnails = 200;
/// More than fill a screen. Those that have long scrolled past are not waited for.
constexpr qsizetype mostWanted = 80;

QString thumbnailKey(const PictureSource& source)
{
    return source.folder + u'\n' + source.path;
}

Thumbnail loadThumbnail(const PictureSource& source, const QStringList& folders)
{
    const QString file = findPicture(source, folders);
    if (file.isEmpty()) {
        return {.fault = Thumbnails::tr("Picture not found")};
    }
    QImageReader reader(file);
    reader.setAutoTransform(true);
    if (reader.size().isValid()) {
        reader.setScaledSize(reader.size().scaled(thumbnailSize, Qt::KeepAspectRatio).expandedTo({1, 1}));
    }
    const QImage image = reader.read();
    return {file, image, image.isNull() ? Thumbnails::tr("Picture not readable") : QString()};
}

} // namespace

Thumbnails::Thumbnails(QObject* parent)
    : QObject(parent), m_loaded(mostThumbnails), m_loading(new Background(this))
{
}

void Thumbnails::setFolders(const QStringList& folders)
{
    m_folders = folders;
    m_loading->cancel();
    m_wanted.clear();
    m_loaded.clear();
    emit arrived();
}

const Thumbnail* Thumbnails::find(const PictureSource& source)
{
    const Thumbnail* thumbnail = m_loaded.object(thumbnailKey(source));
    if (thumbnail == nullptr && !m_wanted.contains(source)) {
        m_wanted.append(source);
        if (m_wanted.size() > mostWanted) {
            m_wanted.removeFirst();
        }
        loadNext();
    }
    return thumbnail;
}

void Thumbnails::loadNext()
{
    if (m_loading->isRunning() || m_wanted.isEmpty()) {
        return;
    }
    const PictureSource source = m_wanted.front();
    m_loading->run([source, folders = m_folders](Progress&) { return loadThumbnail(source, folders); },
                   [this, source](const Thumbnail& thumbnail) {
                       m_wanted.removeOne(source);
                       m_loaded.insert(thumbnailKey(source), new Thumbnail(thumbnail));
                       if (thumbnail.file.isEmpty()) {
                           emit missed();
                       }
                       emit arrived();
                       loadNext();
                   });
}

} // namespace syntagma::ui
