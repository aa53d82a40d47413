#include "app/cli/commands.h"
#include "engine/project/query_analyzer.h"
#include "engine/retrieval/snippets.h"

namespace syntagma::cli {
namespace {

enum class SearchReport { Summary, Topics, Curve };

constexpr auto searchReportNames = std::to_array<Named<SearchReport>>({
    {"summary", SearchReport::Summary},
    {"topics", SearchReport::Topics},
    {"curve", SearchReport::Curve},
});

constexpr auto topicFieldNames = std::to_array<Named<TopicFields>>({
    {"title", TopicFields::Title},
    {"description", TopicFields::TitleAndDescription},
    {"all", TopicFields::All},
});

struct SearchArguments {
    QString project;
    QString query;
    std::optional<NamedAdditions> model;
    QString without;
    QString removedWords;
    bool showsTerms = false;
    int explainedRank = 0;
    QString topicFile;
    TopicFields topicFields = TopicFields::TitleAndDescription;
    QString judgmentFile;
    SearchReport report = SearchReport::Summary;
};

template <typename Names>
QStringList namesIn(const Names& names)
{
    QStringList list;
    for (const NamedAdditions& named : names) {
        list.append(QString::fromLatin1(named.name));
    }
    return list;
}

Additions additionsNamed(const QString& list)
{
    const QStringList known = namesIn(additionNames);
    Additions additions;
    for (const QString& name : list.split(',', Qt::SkipEmptyParts)) {
        if (!known.contains(name.trimmed())) {
            throw UsageError(QObject::tr("--without: \"%1\" is none of %2").arg(name, known.join(", ")));
        }
        additions |= additionNames[known.indexOf(name.trimmed())].value;
    }
    return additions;
}

/// All of them if they are to be scored and none is named.
std::vector<NamedAdditions> chosenModels(const SearchArguments& given)
{
    std::vector<NamedAdditions> models = {given.model.value_or(retrievalModels.back())};
    if (!given.model && !given.judgmentFile.isEmpty()) {
        models.assign(retrievalModels.begin(), retrievalModels.end());
    }
    for (NamedAdditions& model : models) {
        model.value &= ~additionsNamed(given.without);
    }
    return models;
}

void checkSearchUsage(const SearchArguments& given)
{
    if (given.query.isEmpty() == given.topicFile.isEmpty()) {
        throw UsageError(QObject::tr("give either a QUERY or --topics FILE"));
    }
    if (given.topicFile.isEmpty() && !given.judgmentFile.isEmpty()) {
        throw UsageError(QObject::tr("--judgments needs --topics"));
    }
    if (given.judgmentFile.isEmpty() && given.report != SearchReport::Summary) {
        throw UsageError(QObject::tr("--report needs --judgments"));
    }
    if (given.query.isEmpty() &&
        (given.showsTerms || given.explainedRank > 0 || !given.removedWords.isEmpty())) {
        throw UsageError(QObject::tr("--terms, --explain and --remove need a QUERY"));
    }
}

class SearchCommand {
public:
    SearchCommand(const SearchArguments& given, Console& console)
        : m_given(given), m_console(console), m_models(chosenModels(given))
    {
        m_workspace.setProjectPath(given.project);
        m_corpus = m_workspace.corpus(console.options.corpus);
    }

    void printResults()
    {
        const std::size_t all = std::numeric_limits<std::size_t>::max();
        const RetrievalOptions options{
            .additions = m_models.front().value,
            .removedWords = m_given.removedWords.split(',', Qt::SkipEmptyParts),
            .depth = m_given.explainedRank > 0 ? all : m_console.options.limit.value_or(all)};
        const RetrievalResult result =
            searcher().search(m_given.query.toStdString(), options, m_console.progress());
        if (!result.query.unknownWords.isEmpty()) {
            m_console.tell(QObject::tr("in no document: %1").arg(result.query.unknownWords.join(", ")));
        } else if (result.query.terms.empty()) {
            m_console.tell(
                QObject::tr("the query has only stop words and punctuation, which are not indexed"));
        }
        if (m_given.explainedRank > std::ssize(result.ranking)) {
            throw Error(QObject::tr("there is no rank %1: %2 documents were found")
                            .arg(m_given.explainedRank)
                            .arg(result.ranking.size()));
        }
        if (m_given.explainedRank > 0) {
            const Id document = result.ranking[m_given.explainedRank - 1].document;
            m_console.print(explanationTable(result, document, *m_index, *m_corpus));
        } else if (m_given.showsTerms) {
            m_console.print(queryTable(result, *m_index));
        } else {
            m_console.print(resultTable(result, *m_index, *m_corpus, m_console.progress()));
        }
    }

    void printRun(const std::vector<Topic>& topics)
    {
        Progress& progress = m_console.progress();
        const std::vector<std::string> names = documentNames(*m_corpus, progress);
        const RetrievalOptions options{.additions = m_models.front().value,
                                       .depth =
                                           std::min(runDepth, m_console.options.limit.value_or(runDepth))};
        Searcher ranker = searcher();
        std::string lines;
        for (const Topic& topic : topics) {
            progress.report(QObject::tr("Searching"), &topic - topics.data(), std::ssize(topics));
            const Ranking ranking = ranker.search(topic.text, options, progress).ranking;
            if (ranking.empty()) {
                m_console.tell(
                    QObject::tr("nothing was found for topic %1").arg(QString::fromStdString(topic.id)));
            }
            lines.clear();
            appendTrecRun(lines, topic.id, ranking, names, m_models.front().name);
            m_console.write(lines);
        }
    }

    void printScores(const std::vector<Topic>& topics)
    {
        const std::vector<std::string> names = documentNames(*m_corpus, m_console.progress());
        const TestCollection collection = fitJudgments(
            topics, readJudgments(m_given.judgmentFile, m_console.notes()), names, m_corpus->selection());
        std::ranges::for_each(collection.warnings, m_console.notes());
        Searcher ranker = searcher();
        std::vector<EvaluatedRun> runs;
        runs.reserve(m_models.size());
        for (const NamedAdditions& model : m_models) {
            runs.push_back(ranker.evaluate(model, collection.topics, names, m_console.progress()));
        }
        switch (m_given.report) {
        case SearchReport::Summary:
            return m_console.print(effectivenessTable(runs));
        case SearchReport::Topics:
            return m_console.print(topicTable(collection.topics, runs));
        case SearchReport::Curve:
            return m_console.print(precisionRecallTable(runs));
        }
    }

private:
    Searcher searcher()
    {
        const QString& name = m_console.options.corpus;
        m_index = openSearchIndex(*m_corpus, m_workspace.project().info(name).language,
                                  {.threads = m_console.options.threads}, m_console.progress());
        return {*m_corpus, *m_index, queryAnalyzer(m_workspace, name)};
    }

    const SearchArguments& m_given;
    Console& m_console;
    std::vector<NamedAdditions> m_models;
    Workspace m_workspace;
    std::shared_ptr<const Corpus> m_corpus;
    std::shared_ptr<const SearchIndex> m_index;
};

void runSearch(const SearchArguments& given, Console& console)
{
    checkSearchUsage(given);
    SearchCommand command(given, console);
    if (given.topicFile.isEmpty()) {
        command.printResults();
        return;
    }
    const std::vector<Topic> topics =
        readTopics(given.topicFile, console.problems(), given.topicFields, console.notes());
    if (given.judgmentFile.isEmpty()) {
        command.printRun(topics);
    } else {
        command.printScores(topics);
    }
}

} // namespace

Action declareSearch(Usage& usage)
{
    const auto given = std::make_shared<SearchArguments>();
    usage.argument("PROJECT", given->project, QObject::tr("The project file"));
    usage.argument("QUERY", given->query, QObject::tr("Words, a phrase or a question"), Need::Optional);
    const QStringList models = namesIn(retrievalModels);
    usage.choice(
        "--model", models, models.back(),
        [given, models](const QString& name) { given->model = retrievalModels[models.indexOf(name)]; },
        QObject::tr("Stems alone, with pairs, or with expansion and all the rest"));
    usage.text("--without", "LIST", given->without,
               QObject::tr("Parts of the model to leave out, with commas between them: %1")
                   .arg(namesIn(additionNames).join(", ")));
    usage.offerList(namesIn(additionNames));
    usage.group(QObject::tr("One query"));
    usage.flag("--terms", given->showsTerms,
               QObject::tr("List the query's terms with its expansion instead"));
    usage.number(
        "--explain", "RANK", {}, [given](int rank) { given->explainedRank = rank; },
        QObject::tr("List the shares of that document's score instead"));
    usage.text("--remove", "LIST", given->removedWords, QObject::tr("Words that expansion must not add"));
    usage.group(QObject::tr("Test collections"));
    usage.text("--topics", "FILE", given->topicFile,
               QObject::tr("Print a TREC run for topics in SMART, TREC or id-and-text form"));
    usage.choice("--topic-fields", topicFieldNames, given->topicFields,
                 QObject::tr("The last field of a TREC topic that is searched for"));
    usage.text("--judgments", "FILE", given->judgmentFile,
               QObject::tr("Score the topics instead: with every model, unless one is named"));
    usage.choice("--report", searchReportNames, given->report,
                 QObject::tr("The means, each topic's average precision, or precision by recall"));
    return [given](Console& console) {
        runSearch(*given, console);
    };
}

} // namespace syntagma::cli
