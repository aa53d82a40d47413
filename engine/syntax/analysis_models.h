// Everything that an Analyzer loads, and that its copies share.
#pragma once

#include "engine/formats/lists/lemma_list.h"
#include "engine/syntax/analyzer.h"
#include "engine/syntax/dependency/model.h"
#include "engine/syntax/normal_forms.h"
#include "engine/syntax/ttp/grammar.h"
#include "engine/syntax/ttp/weights.h"
#include "engine/text/word_model.h"

namespace syntagma {

struct AnalysisModels {
    struct Ttp {
        ttp::Grammar grammar;
        ttp::Weights weights;
    };

    std::optional<TextModel> english;
    std::optional<WordModel> otherLanguage;
    std::optional<Ttp> ttp;
    std::optional<dependency::Model> dependency;
    std::optional<LemmaList> lemmas;
    NormalForms normalForms;
    TextSet commandVerbs;
    TextSet excluded;
    QStringList warnings;
    std::vector<Problem> problems; ///< Lines of the lemma list that were skipped.

    AnalysisModels(const AnalysisOptions& options, int threads);
};

} // namespace syntagma
