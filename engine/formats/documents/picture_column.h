// The pictures that a table of captions names. They stay where they are: a document keeps the cell as it was
// written, and the folder of its table as one more field.
#pragma once

#include "engine/corpus/passage.h"

#include <QStringList>

namespace syntagma {

constexpr std::string_view pictureFolderField = "picture folder";

/// Adds that field if another one ends as a picture's file name does, or if the document's name does and
/// that file is there.
void notePictureFolder(DocumentHeading& heading, const QString& tablePath);

struct PictureSource {
    QString path;   ///< As the table has it, but with "/" for "\".
    QString folder; ///< Of the table, when it was imported.

    bool operator==(const PictureSource&) const = default;
};

std::optional<PictureSource> pictureOf(const DocumentHeading& heading);

/// The file, or nothing. It is looked for from the table's folder, and then, should the pictures have moved,
/// from each of the others; also by the later parts of its path alone.
QString findPicture(const PictureSource& source, const QStringList& otherFolders);

} // namespace syntagma
