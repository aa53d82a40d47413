// From what a user types to the words and terms of a corpus.
#pragma once

#include "engine/corpus/corpus.h"

#include <QStringList>

namespace syntagma {

/// The term that a word stands for in the corpus's pairs, however it is inflected or capitalised: "Memories"
/// finds "memory".
std::optional<Id> findTerm(const Corpus& corpus, const QString& word);
/// As findTerm(), but raises an Error that says whether the word is absent, is in no pair, or the corpus has
/// no pairs, with the counts.
Id requireTerm(const Corpus& corpus, const QString& word);
QString termText(const Corpus& corpus, Id term);

/// The terms that begin with the prefix, the most frequent first.
QStringList completeWord(const Corpus& corpus, const QString& prefix, int limit);
/// The term of the most frequent common noun that is in some pair; empty if there is none.
QString mostFrequentNoun(const Corpus& corpus);
/// A word to begin with in any corpus: the most frequent long one, as short words are mostly function words.
QString frequentWord(const Corpus& corpus);

} // namespace syntagma
