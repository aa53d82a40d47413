// A termbase of one or two languages in TBX-Basic, as ISO 30042:2019 defines it.
#pragma once

#include <QStringList>

#include <span>
#include <string>

namespace syntagma {

/// One concept.
struct TermbaseEntry {
    QString term;
    bool isPreferred = false; ///< Then its variants are admitted; otherwise none has a status.
    QStringList variants;
    QString note;
    QStringList translations;
};

/// UTF-8. `source` says where the terms come from. Raises an Error for no entries, which TBX does not allow.
std::string tbxText(std::span<const TermbaseEntry> entries, const QString& language, const QString& source,
                    const QString& otherLanguage = {});

} // namespace syntagma
