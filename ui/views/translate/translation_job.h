// The Translate view's work away from the GUI thread. What takes long opens the project by itself, so that it
// holds up neither the look-ups nor an import.
#pragma once

#include "engine/project/translation_setup.h"
#include "engine/translation/accuracy.h"
#include "ui/state/edit_history.h"

namespace syntagma::ui {

/// What was learned from two corpora and a seed.
struct LearnedTranslator {
    QString projectPath;
    TranslationSetup setup;
    OpenTranslator opened;
    QStringList notes; ///< For the user.

    static LearnedTranslator of(const QString& projectPath, const TranslationSetup& setup,
                                Progress& progress);

    [[nodiscard]] bool givesConfidence() const { return opened.translator->ranker().givesConfidence(); }
    /// A frequent word that the seed lacks.
    [[nodiscard]] QString example() const;
    [[nodiscard]] std::vector<translation::Translation> translate(const QStringList& terms, std::size_t top,
                                                                  Project& project, Progress& progress) const;
};

struct TranslatedList {
    Table candidates;
    QStringList failures; ///< Words without a translation, and lines that were skipped.
};

TranslatedList translateList(const LearnedTranslator& learned, const QString& path, Progress& progress);

/// Without a gold list, it learns anew from a seed that lacks some words, and tests on those.
translation::Accuracy measureAccuracy(const LearnedTranslator& learned, const QString& goldFile,
                                      Progress& progress);

/// Accepts the pairs, or takes them back.
Edit translationEdit(const TranslationSetup& setup, const std::vector<TranslationPair>& pairs, bool accepts);

} // namespace syntagma::ui
