// The way from a caption to its meaning: Rowe's chart search over word senses, with all that it consults.
#pragma once

#include "engine/core/progress.h"
#include "engine/semantics/meaning/interpretation.h"

namespace syntagma::semantics {

struct ChartModels;

/// What a project adds to the shipped knowledge.
struct Experience {
    std::shared_ptr<const SenseLexicon> lexicon; ///< Null for one without a domain.
    std::vector<Lesson> lessons;                 ///< Of the accepted interpretations.
    std::string bootstrapped;                    ///< What bootstrap() made of a corpus, or nothing.
};

/// For one thread at a time. A copy is cheap and shares the models, so each worker takes its own.
class Interpreter {
public:
    /// Raises an Error for WordNet, a model or a rule file that is missing or faulty.
    explicit Interpreter(const Experience& experience = {}, const QString& modelFolder = {});
    /// For training, when the models are not yet files.
    Interpreter(const ChartModels& models, const QString& modelFolder);
    Interpreter(const Interpreter& other);
    Interpreter& operator=(const Interpreter&) = delete;
    ~Interpreter();

    /// Replaces the experience without loading the models again.
    void setExperience(const Experience& experience);
    [[nodiscard]] const SenseLexicon& lexicon() const;

    /// The tagged sentences of a text.
    std::vector<Sentence> split(std::string_view text);
    /// Gives the sentence the tags and lemmas that it lacks.
    void tag(Sentence& sentence);
    /// A sentence without tags is tagged first.
    SearchResult interpret(const Sentence& sentence, const SearchOptions& options = {});

    /// Counts for Experience::bootstrapped, from sentences that nobody has labelled.
    std::string bootstrap(std::span<const Sentence> sentences, Progress& progress);

private:
    struct Stages;
    std::unique_ptr<Stages> m_stages;
};

} // namespace syntagma::semantics
