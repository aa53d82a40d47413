#include "engine/formats/documents/picture_column.h"

#include <QDir>

#include <algorithm>

namespace syntagma {
namespace {

/// Empty unless the cell names a picture. An address on the web does not, since nothing is ever fetched.
QString picturePathIn(std::string_view cell)
{
    static const QStringList suffixes = {"jpg", "jpeg", "png", "gif", "svg", "tif", "tiff", "webp", "bmp"};
    constexpr std::size_t longestSuffix = 4;
    const std::size_t dot = cell.rfind('.');
    if (dot == std::string_view::npos || cell.size() - dot > longestSuffix + 1 ||
        cell.find("://") != std::string_view::npos ||
        !suffixes.contains(QString::fromUtf8(cell.substr(dot + 1)), Qt::CaseInsensitive)) {
        return {};
    }
    return QString::fromUtf8(cell).trimmed().replace(u'\\', u'/');
}

QString picturePathInFields(const DocumentHeading& heading)
{
    for (const MetadataField& field : heading.metadata) {
        if (QString path = picturePathIn(field.value); !path.isEmpty() && field.name != pictureFolderField) {
            return path;
        }
    }
    return {};
}

} // namespace

void notePictureFolder(DocumentHeading& heading, const QString& tablePath)
{
    const bool isInField = !picturePathInFields(heading).isEmpty();
    const QString name = picturePathIn(heading.name);
    if (!isInField && name.isEmpty()) {
        return;
    }
    const QDir folder = QFileInfo(tablePath).absoluteDir();
    if (isInField || QFileInfo(folder, name).isFile()) {
        heading.metadata.push_back({std::string(pictureFolderField), folder.path().toStdString()});
    }
}

std::optional<PictureSource> pictureOf(const DocumentHeading& heading)
{
    const auto folder = std::ranges::find(heading.metadata, pictureFolderField, &MetadataField::name);
    if (folder == heading.metadata.end()) {
        return std::nullopt;
    }
    const QString path = picturePathInFields(heading);
    return PictureSource{path.isEmpty() ? picturePathIn(heading.name) : path,
                         QString::fromStdString(folder->value)};
}

QString findPicture(const PictureSource& source, const QStringList& otherFolders)
{
    // The whole path is tried everywhere first: "1969/001.jpg" must not be taken for another "001.jpg".
    const QStringList folders = QStringList{source.folder} + otherFolders;
    for (QString path = source.path; !path.isEmpty(); path = path.section(u'/', 1)) {
        for (const QString& folder : folders) {
            if (const QFileInfo file(QDir(folder), path); !folder.isEmpty() && file.isFile()) {
                return file.absoluteFilePath();
            }
        }
    }
    return {};
}

} // namespace syntagma
