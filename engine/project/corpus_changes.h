// Renaming and removing corpora and documents. Each changes the project wholly or not at all, and raises a
// ProjectError while an import runs. A corpus is named as for Project.
#pragma once

#include "engine/core/progress.h"

#include <QSet>

namespace syntagma {

class Database;
class Selection;

/// All that belongs to the corpus follows it.
void renameCorpus(const QString& project, const QString& corpus, const QString& newName,
                  const Progress& progress);
/// With its subcorpora, its decisions and whatever else is stored for it.
void removeCorpus(const QString& project, const QString& corpus, const Progress& progress);

/// It stays in the subcorpora that it was picked for.
void renameDocument(const QString& project, const QString& corpus, const QString& name,
                    const QString& newName, const Progress& progress);
/// Stores and indexes the other documents anew, without analysing them again, so their numbers change.
/// Decisions and subcorpora stay as they are. Raises an Error for an unknown name, and if no text would be
/// left.
void removeDocuments(const QString& project, const QString& corpus, const QSet<QString>& names,
                     Progress& progress);

/// For a transaction that drops documents: gives the imports and corrections the numbers that their sentences
/// have once only the kept ones are left.
void renumberSentences(const Database& database, qint64 corpus, const Selection& kept);

} // namespace syntagma
