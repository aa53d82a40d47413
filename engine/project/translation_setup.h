// From two corpora of a project and a seed to a Translator, through the models that the project keeps.
#pragma once

#include "engine/project/project.h"
#include "engine/translation/rapp_options.h"
#include "engine/translation/translator.h"

namespace syntagma {

enum class TranslationMethod { Best, Rapp };

struct TranslationSetup {
    QString from;
    QString to;
    QString seedFile; ///< Empty to start from words that are spelled alike.
    TranslationMethod method = TranslationMethod::Best;
    translation::RappOptions rapp;
    std::size_t heldOutWords = 0; ///< So many of the seed's words are set aside as a test.
    int threads = 0;

    bool operator==(const TranslationSetup&) const = default;
};

struct OpenTranslator {
    std::shared_ptr<const translation::Translator> translator;
    std::vector<TranslationPair> heldOut;
    std::vector<TranslationPair> accepted; ///< Those that joined the seed.
};

/// Faulty lines of the seed go to `problems`; the Seed has notes of its own.
OpenTranslator openTranslator(Project& project, const TranslationSetup& setup, const ProblemSink& problems,
                              Progress& progress, const ProblemSink& notes = {});

} // namespace syntagma
