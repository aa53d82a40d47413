// What a file's name and first bytes say before any of it is decoded.
#pragma once

#include "engine/formats/input/byte_source.h"

namespace syntagma {

/// "a/b.TSV.gz" without the compression's suffix: "a/b.TSV".
QString uncompressedName(const QString& name);
/// Of the uncompressed name, in lower case: "tsv".
QString suffixOf(const QString& name);

/// Whether a file or folder of that name is hidden, a backup, or left behind by a system or an editor.
bool isLitter(QStringView fileName);

/// The usual suffix, such as "docx", "xlsx" or "epub", of a document that is a zip package; else empty.
QString packageKind(ByteSource& source);

/// The reason for skipping a file of that format.
QString notSupported(const QString& format);
/// Why a picture, a PDF or the like is not read; empty for any other file.
QString foreignKind(ByteSource& source);

} // namespace syntagma
