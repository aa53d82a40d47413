// The text of a grammar, or of another file of rules that a user may edit.
#pragma once

#include "engine/core/error.h"
#include "engine/formats/input/text_file.h"

#include <QFileInfo>
#include <QObject>

namespace syntagma {

/// As readTextFile(), but refuses a file that is far too large to be rules before reading it.
inline std::string readRulesText(const QString& path)
{
    constexpr qint64 mostBytes = 1'000'000;
    if (const qint64 size = QFileInfo(path).size(); size > mostBytes) {
        throw Error(path, QObject::tr("is too large for a file of rules: it has %1 bytes, and may have %2")
                              .arg(size)
                              .arg(mostBytes));
    }
    return readTextFile(path);
}

} // namespace syntagma
