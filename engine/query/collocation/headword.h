// From a typed word to the lemma whose company is studied, and from tokens back to their sentences.
#pragma once

#include "engine/corpus/positional_index.h"
#include "engine/corpus/token_run.h"

#include <QStringList>

namespace syntagma::query {

struct Headword {
    QString lemma;
    QString wordClass;        ///< A universal tag; empty for all.
    QStringList otherClasses; ///< That the lemma has too, the commonest first.
    TokenSet tokens;          ///< In the running text of the selected documents.
};

/// Stands for the class that the lemma has most often.
inline const QString commonestClass = QStringLiteral("auto");

/// The lemma that is spelled so, in any case, or else that of the form. Raises an Error for a word that is
/// absent.
Headword findHeadword(const Corpus& corpus, const QString& word, const QString& wordClass,
                      Progress& progress);
/// A frequent noun, or else a frequent long word; empty where there is none.
QString exampleHeadword(const Corpus& corpus);

/// An entry's lemma, or its folded form where it has none.
Id lemmaOrWord(const Lexicon& lexicon, const LexiconEntry& entry);
/// For each label, whether it is the universal tag of anything but a noun, name, verb, adjective or adverb.
std::vector<bool> functionTags(const Lexicon& lexicon);
/// Raises an Error for an id that a damaged block holds.
const LexiconEntry& entryAt(const Corpus& corpus, const Lexicon& lexicon, Id entry);

/// Each token as a run.
std::vector<TokenRun> runsOfTokens(const Corpus& corpus, std::span<const TokenNumber> tokens,
                                   Progress& progress);

} // namespace syntagma::query
