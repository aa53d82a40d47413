// A meaning in the form in which it is stored: concepts go by their keys, which outlive numbering.
#pragma once

#include "engine/semantics/meaning/meaning.h"

namespace syntagma::semantics {

/// Of one sentence.
QString meaningAsJson(const Meaning& meaning, const SenseLexicon& lexicon);
/// A concept that the lexicon has lost becomes noConcept, and keeps its label. Raises an Error that names
/// `origin` where the text is damaged.
Meaning meaningFromJson(const QString& json, const SenseLexicon& lexicon, const QString& origin);

} // namespace syntagma::semantics
