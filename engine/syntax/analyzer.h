// The way from text to pairs: splitting, tagging, lemmas, parsing, regularizing. The import, the command line
// and the Parse view all go through it.
#pragma once

#include "engine/core/error.h"
#include "engine/core/language.h"
#include "engine/corpus/pair.h"
#include "engine/corpus/passage.h"
#include "engine/corpus/phrase.h"
#include "engine/syntax/structure.h"
#include "engine/syntax/ttp/budget.h"

#include <QStringList>

#include <functional>
#include <memory>

namespace syntagma {

/// The chart search builds on this folder, so an Analyzer with it comes from semantics::makeAnalyzer().
enum class ParserChoice { Dependency, Ttp, Chart, None };

struct AnalysisOptions {
    /// Text in a language without a model gets only sentences, words and lemmas.
    QString language = QStringLiteral("en");
    /// TTP and the chart search are for English, so in another language they mean the dependency parser.
    ParserChoice parser = ParserChoice::Dependency;
    SentenceBreaks sentenceBreaks = SentenceBreaks::Automatic;
    ttp::Budget budget;

    // Replacements for what ships with Syntagma; empty for the default.
    QString modelFolder;
    QString grammarFile;
    QString exclusionFile;
    QString lemmaFile; ///< See LemmaList.
};

/// Takes away what an Analyzer has added, so that it can be added anew. An imported tree stays, and so do the
/// tags and lemmas if `keepTags`.
void forgetAnalysis(Sentence& sentence, bool keepTags);

/// Everything there is to show about one sentence.
struct ExplainedSentence {
    Sentence sentence;
    std::optional<Phrase> phrase;       ///< Only where TTP has just parsed it.
    std::optional<Structure> structure; ///< Wherever there is a tree.
    std::vector<Pair> pairs;
    int steps = 0; ///< The parser's work.
};

/// For one thread at a time. A copy is cheap and shares the models, so each worker takes its own.
class Analyzer {
public:
    /// Loads the models, grammar and word lists; raises an Error for one that is missing or faulty.
    /// With more than one of `threads` (0 for one a core), they load side by side.
    explicit Analyzer(const AnalysisOptions& options, int threads = 0);
    Analyzer(const Analyzer& other);
    Analyzer& operator=(const Analyzer&) = delete;
    ~Analyzer();

    /// What the user should know about results that are poorer than they could be, such as a missing WordNet.
    [[nodiscard]] QStringList warnings() const;
    /// Lines of the lemma list that were skipped.
    [[nodiscard]] const std::vector<Problem>& problems() const;
    /// Whether it gives sentences tags, and trees.
    [[nodiscard]] bool tags() const;
    [[nodiscard]] bool parses() const;
    void setBudget(const ttp::Budget& budget);
    /// A parser from outside, which gives a tagged sentence its tree. Each copy of the Analyzer copies it.
    void setParser(std::function<void(Sentence&)> parser);

    /// Splits the sections into sentences and adds what each sentence lacks: tags, lemmas, a tree. Annotation
    /// that came with the text is kept.
    void annotate(Passage& passage);
    /// Gives a token whose tag has changed the universal tag and the lemma that go with it, as far as it
    /// knows them.
    void followTag(Sentence& sentence, int token);
    /// Both need a sentence with a tree; without one there are no pairs.
    Structure regularize(const Sentence& sentence);
    std::vector<Pair> pairs(const Sentence& sentence);

    /// Splits typed text and explains each of its sentences.
    std::vector<ExplainedSentence> explain(std::string_view text);
    /// Parses the sentence anew under the present budget, unless its tree was imported. Its tags are kept if
    /// `keepTags`; otherwise it is tagged anew, which repeats what an import did with raw text.
    ExplainedSentence explain(Sentence sentence, bool keepTags);

private:
    struct Stages;
    std::unique_ptr<Stages> m_stages;
};

} // namespace syntagma
