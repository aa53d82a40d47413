// The Chart search view's work on the engine thread. Its answers need no lexicon to be shown.
#pragma once

#include "engine/core/table.h"
#include "engine/project/stored_experience.h"
#include "engine/project/workspace.h"
#include "engine/semantics/meaning/interpretation.h"

namespace syntagma::ui {

/// One sentence of a caption, which is a corpus's document or typed text.
struct ChartQuestion {
    QString corpus;
    std::optional<std::int64_t> sentence; ///< Of the corpus; otherwise the text is meant.
    QString text;
    int typedSentence = 0;
    semantics::SearchOptions options;
    bool wantsWholeCaption = false;
};

struct SplitCaption {
    struct Range {
        int begin = 0; ///< Characters of the text.
        int end = 0;
    };

    QString text;
    std::vector<Range> sentences;
    int chosen = 0;
    // Of a corpus's caption.
    QString document;
    std::int64_t firstSentence = 0;
    std::int64_t corpusSentences = 0;
};

struct GlossedMeaning {
    struct Gloss {
        QString words;
        QString definition;
    };

    semantics::Meaning meaning;
    std::vector<Gloss> glosses; ///< One for each instance.
};

/// Something to rule out, in the user's terms.
struct WordedExclusion {
    semantics::Exclusion exclusion;
    QString title; ///< "crane-4", "on(crate, deck)"
    QString gloss;
};

struct OfferedReading {
    /// None for a meaning that was accepted earlier and is not among those found now.
    std::optional<semantics::Interpretation> interpretation;
    int rank = 0; ///< From 1.
    GlossedMeaning own;
    /// With the other sentences' accepted or best meanings, and references resolved; only if it was asked
    /// for.
    std::optional<GlossedMeaning> wholeCaption;
    std::vector<WordedExclusion> choices;
    Acceptance acceptance;
    bool isAccepted = false;
};

struct RankedReadings {
    SplitCaption caption;
    std::vector<OfferedReading> readings; ///< None for a text without words.
    bool mayHaveMore = false;
    bool ranOutOfBudget = false;
    double c = 1;
};

/// The chart as it stands once the best interpretation is sure.
struct KeptChart {
    Sentence sentence;
    std::vector<semantics::ChartEntry> entries;
    std::vector<int> best; ///< The entries of the best interpretation, each before its parts.
    Table table;
    int steps = 0;
    double c = 1;

    /// The word or the join that unary rules made the entry of; else the entry itself.
    [[nodiscard]] int beforeUnaryRules(int entry) const;
};

RankedReadings rankReadings(const ChartQuestion& question, Workspace& workspace, const Progress& progress);
KeptChart keepChart(const ChartQuestion& question, Workspace& workspace, const Progress& progress);

/// The first sentence of the corpus that is neither a heading nor overlong.
std::int64_t firstCaptionSentence(const Corpus& corpus);

} // namespace syntagma::ui
