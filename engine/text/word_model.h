// The words of a language other than English, as a treebank teaches them: contractions, tags and lemmas.
#pragma once

#include "engine/text/tagger.h"
#include "engine/text/text_training.h"

#include <map>

namespace syntagma {

/// Any number of threads may use it.
struct WordModel {
    /// From the end of a form to the end of its lemma.
    struct Inflection {
        std::size_t cut = 0; ///< Bytes.
        std::string ending;
        bool keepsCase = false;

        auto operator<=>(const Inflection&) const = default;
    };

    QString language;
    text::TaggerModel tagger;
    TextMap<std::vector<std::string>> contractions; ///< By their folded spellings.
    TextMap<std::string> usualUniversalTags;        ///< By tag.
    /// By a universal tag, a space and an ending of the folded form; a second space marks a whole form.
    TextMap<Inflection> inflections;

    /// Where the tagger cannot learn the treebanks' own tags, they are replaced by the universal ones.
    static WordModel train(std::span<Treebank> treebanks, const QString& language, Progress& progress);
    static WordModel load(const QString& path);
    void save(const QString& path) const;

    /// Makes "zum" the two tokens "zu" and "dem", which share its place in the text.
    void splitContractions(Sentence& sentence) const;
    /// For a tagged sentence: fills the universal tags and lemmas that are empty.
    void complete(Sentence& sentence) const;
};

} // namespace syntagma
