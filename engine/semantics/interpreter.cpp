#include "engine/semantics/interpreter.h"

#include "engine/core/hash.h"
#include "engine/semantics/chart/read_out.h"
#include "engine/semantics/chart/search.h"
#include "engine/semantics/models.h"
#include "engine/syntax/model_folder.h"
#include "engine/syntax/ttp/conventions.h"
#include "engine/text/text_model.h"

#include <QObject>

#include <cmath>
#include <future>

namespace syntagma::semantics {
namespace {

/// What all copies of an Interpreter share, whatever their experience.
struct Shipped {
    ChartModels models;
    TextModel text;
    std::shared_ptr<const SenseLexicon> lexicon;
    std::shared_ptr<const Generalizations> generalizations;
};

std::shared_ptr<const Shipped> loadShipped(const std::function<ChartModels()>& loadModels,
                                           const QString& folder)
{
    auto lexicon = std::async(std::launch::async, [] {
        const auto plain = std::make_shared<const SenseLexicon>();
        return std::pair(plain, std::make_shared<const Generalizations>(plain->wordNet()));
    });
    auto shipped =
        std::make_shared<Shipped>(Shipped{loadModels(), TextModel::load(modelPath(folder, textModelFile))});
    std::tie(shipped->lexicon, shipped->generalizations) = lexicon.get();
    return shipped;
}

std::shared_ptr<const Knowledge> knowledgeOf(const Shipped& shipped, const Experience& experience)
{
    const std::shared_ptr<const SenseLexicon> lexicon =
        experience.lexicon ? experience.lexicon : shipped.lexicon;
    Tally accepted;
    for (const Lesson& lesson : experience.lessons) {
        shipped.generalizations->count(lesson, Generalizations::Relations::Counted, *lexicon, accepted);
    }
    Counts bootstrapped;
    if (!experience.bootstrapped.empty()) {
        const QString origin = QObject::tr("the bootstrapped counts");
        const std::string content = decompress(experience.bootstrapped, origin);
        ByteReader reader(content, origin);
        bootstrapped = Counts::read(reader);
    }
    return std::make_shared<Knowledge>(
        lexicon, shipped.models.attachments,
        SenseStatistics(lexicon, shipped.generalizations,
                        {shipped.models.counts, std::make_shared<Counts>(std::move(bootstrapped)),
                         std::make_shared<Counts>(std::move(accepted).finish(Tally::Thinning::None))}));
}

} // namespace

struct Interpreter::Stages {
    explicit Stages(std::shared_ptr<const Shipped> loaded, std::shared_ptr<const Knowledge> known = {})
        : shipped(std::move(loaded)), knowledge(std::move(known)), annotator(shipped->text)
    {
    }

    void completeTags(Sentence& sentence)
    {
        annotator.assignUniversalTags(sentence);
        annotator.lemmatize(sentence);
    }

    std::shared_ptr<const Shipped> shipped;
    std::shared_ptr<const Knowledge> knowledge;
    TextAnnotator annotator;
};

Interpreter::Interpreter(const Experience& experience, const QString& modelFolder)
    : m_stages(std::make_unique<Stages>(
          loadShipped([&modelFolder] { return ChartModels::load(modelFolder); }, modelFolder)))
{
    setExperience(experience);
}

Interpreter::Interpreter(const ChartModels& models, const QString& modelFolder)
    : m_stages(std::make_unique<Stages>(loadShipped([&models] { return models; }, modelFolder)))
{
    setExperience({});
}

Interpreter::Interpreter(const Interpreter& other)
    : m_stages(std::make_unique<Stages>(other.m_stages->shipped, other.m_stages->knowledge))
{
}

Interpreter::~Interpreter() = default;

void Interpreter::setExperience(const Experience& experience)
{
    m_stages->knowledge = knowledgeOf(*m_stages->shipped, experience);
}

const SenseLexicon& Interpreter::lexicon() const
{
    return *m_stages->knowledge->lexicon;
}

std::vector<Sentence> Interpreter::split(std::string_view text)
{
    std::vector<Sentence> sentences;
    m_stages->annotator.split(text, {.end = static_cast<std::uint32_t>(text.size())},
                              SentenceBreaks::Automatic, sentences);
    for (Sentence& sentence : sentences) {
        tag(sentence);
    }
    return sentences;
}

void Interpreter::tag(Sentence& sentence)
{
    if (std::ranges::any_of(sentence.tokens, &std::string::empty, &Token::xpos)) {
        m_stages->annotator.tag(sentence);
    }
    m_stages->completeTags(sentence);
}

SearchResult Interpreter::interpret(const Sentence& sentence, const SearchOptions& options)
{
    Sentence tagged = sentence;
    tag(tagged);
    Chart chart(tagged, options, *m_stages->knowledge);
    SemanticCheck check(chart, options);
    Search search(chart, check, options);

    // A few derivations differ in no more than what simplifying their conjuncts removes.
    const int wanted = options.top == 1 ? 1 : options.top + options.top / 2 + 1;
    const std::vector<RankedDerivation> ranked = search.run(wanted);
    const float logC = ranked.empty() ? 0 : search.logC();
    SearchResult result{.entries = static_cast<int>(chart.entries.size()),
                        .steps = search.steps(),
                        .combinations = search.combinations(),
                        .c = std::exp(double{logC}),
                        .ranOutOfBudget = search.isOutOfBudget()};
    TextSet meanings;
    for (const RankedDerivation& found : ranked) {
        Interpretation interpretation = interpretationOf(chart, check, {&found.derivation, 1}, logC);
        if (options.top == 1 || (std::ssize(meanings) < options.top &&
                                 meanings.insert(meaningList(interpretation.meaning)).second)) {
            result.interpretations.push_back(std::move(interpretation));
        }
    }
    if (ranked.empty()) {
        result.interpretations.push_back(interpretationOf(chart, check, search.bestPieces(), logC));
    }
    for (Interpretation& interpretation : result.interpretations) {
        // Where the tagger's own guess was kept, the tree now knows better.
        for (int index = 0; index < sentence.size(); ++index) {
            if (sentence.tokens[index].upos.empty()) {
                interpretation.sentence.tokens[index].upos.clear();
            }
        }
        ttp::assignTagsOfFunctionWords(interpretation.sentence);
        m_stages->completeTags(interpretation.sentence);
    }
    if (options.keepsChart) {
        result.chart = listEntries(chart, check, logC);
    }
    return result;
}

std::string Interpreter::bootstrap(std::span<const Sentence> sentences, Progress& progress)
{
    const Knowledge& knowledge = *m_stages->knowledge;
    const Generalizations& generalizations = *m_stages->shipped->generalizations;
    Tally tally;
    std::int64_t done = 0;
    for (const Sentence& sentence : sentences) {
        progress.report(QObject::tr("Counting senses"), done++, std::ssize(sentences));
        const SearchResult result = interpret(sentence);
        if (result.interpretations.front().isComplete) {
            generalizations.count(result.interpretations.front().lesson, Generalizations::Relations::Ignored,
                                  *knowledge.lexicon, tally);
        }
    }
    ByteWriter writer;
    std::move(tally).finish(Tally::Thinning::DropPredictable).write(writer);
    return compress(writer.bytes());
}

} // namespace syntagma::semantics
