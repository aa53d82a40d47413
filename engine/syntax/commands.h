// Finds the verb of a bare instruction such as "Merge lists". General text uses many such verbs mostly as
// nouns, and with so little context the tagger cannot tell.
#pragma once

#include "engine/core/hash.h"
#include "engine/corpus/sentence.h"

namespace syntagma {

/// Retags the first word as a verb if it is one of `verbs`, a plural noun phrase follows, and no other word
/// is a verb.
void retagBareCommand(Sentence& sentence, const TextSet& verbs);

/// The dependency parser weighs a tag against the word, and may read such a verb as a noun all the same. This
/// makes it the root, with the noun that it modified as its object. The sentence must have a tree.
void followCommandTag(Sentence& sentence);

} // namespace syntagma
