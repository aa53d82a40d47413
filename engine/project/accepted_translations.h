// The translations that the user has accepted for a corpus's words. They join the seed of every translation
// from that corpus into that language.
#pragma once

#include "engine/formats/lists/bilingual_list.h"
#include "engine/project/project.h"

namespace syntagma {

/// In alphabetical order.
std::vector<TranslationPair> acceptedTranslations(Project& project, const QString& from, const QString& to);
/// Accepts the pairs, or takes them back: all, or none with a ProjectError.
void storeTranslations(Project& project, const QString& from, const QString& to,
                       std::span<const TranslationPair> pairs, bool accepts, const Progress& progress);

/// Columns source and target.
Table translationPairTable(std::span<const TranslationPair> pairs);
/// A concept for each source word. Raises an Error where there is no pair.
std::string bilingualTbx(std::span<const TranslationPair> pairs, const CorpusInfo& from,
                         const CorpusInfo& to);

} // namespace syntagma
