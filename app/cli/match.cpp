#include "app/cli/commands.h"
#include "engine/project/caption_archive.h"
#include "engine/retrieval/effectiveness.h"
#include "engine/semantics/matching/matched_caption.h"

#include <QElapsedTimer>

namespace syntagma::cli {
namespace {

using semantics::MatchOptions;
using semantics::MatchWeights;

struct MatchArguments {
    QString project;
    QString query;
    QString topicFile;
    QString judgmentFile;
    QString without;
    bool refreshes = false;
    bool showsTimes = false;
};

struct MatchPart {
    const char* name;
    float MatchWeights::*weight; ///< Null for the exact match.
};

constexpr auto matchParts = std::to_array<MatchPart>({
    {"synonyms", &MatchWeights::synonym},
    {"kinds", &MatchWeights::kind},
    {"derivations", &MatchWeights::derivation},
    {"senses", &MatchWeights::otherSense},
    {"broader", &MatchWeights::broader},
    {"sisters", &MatchWeights::sister},
    {"relations", &MatchWeights::sameRelation},
    {"near-relations", &MatchWeights::nearRelation},
    {"exact", nullptr},
});

QStringList matchPartNames()
{
    QStringList names;
    for (const MatchPart& part : matchParts) {
        names.append(QString::fromLatin1(part.name));
    }
    return names;
}

MatchOptions matchOptionsOf(const MatchArguments& given)
{
    if (given.query.isEmpty() == given.topicFile.isEmpty()) {
        throw UsageError(QObject::tr("give either a QUERY or --topics FILE"));
    }
    if (given.topicFile.isEmpty() && (!given.judgmentFile.isEmpty() || given.showsTimes)) {
        throw UsageError(QObject::tr("--judgments and --times need --topics"));
    }
    const QStringList known = matchPartNames();
    MatchOptions options;
    for (const QString& name : given.without.split(',', Qt::SkipEmptyParts)) {
        if (!known.contains(name.trimmed())) {
            throw UsageError(QObject::tr("--without: \"%1\" is none of %2").arg(name, known.join(", ")));
        }
        if (const auto weight = matchParts[known.indexOf(name.trimmed())].weight) {
            options.weights.*weight = 0;
        } else {
            options.findsExact = false;
        }
    }
    return options;
}

class MatchCommand {
public:
    MatchCommand(const MatchArguments& given, const MatchOptions& options, Console& console)
        : m_console(console),
          m_options(options),
          m_project(given.project),
          m_corpus(m_project.corpus(console.options.corpus)),
          m_archive(openCaptionArchive(m_project, console.options.corpus,
                                       {.threads = console.options.threads, .refreshes = given.refreshes},
                                       console.progress()))
    {
        if (m_archive->notStored) {
            console.tell(
                QObject::tr("the index of captions was not kept: %1").arg(m_archive->notStored->message()));
        }
        if (m_archive->facts.cut > 0) {
            console.tell(QObject::tr("documents of which only the first %1 words or so are searched: %2")
                             .arg(semantics::longestCaption)
                             .arg(m_archive->facts.cut));
        }
        if (m_archive->facts.outdated > 0) {
            console.tell(QObject::tr("the parser has learned since it interpreted %1 of the sentences; "
                                     "--refresh interprets them again")
                             .arg(m_archive->facts.outdated));
        }
    }

    void printResults(const QString& query)
    {
        m_options.depth = m_console.options.limit.value_or(std::numeric_limits<std::size_t>::max());
        const semantics::CaptionMatches matches =
            m_archive->match(query, *m_corpus, m_options, m_console.progress());
        if (matches.ranking.empty() && m_options.depth > 0) {
            m_console.tell(QObject::tr("no caption has any concept of the query, or one like it"));
        }
        m_console.print(matchTable(matches, m_archive->index, *m_corpus, m_console.progress()));
    }

    void printRun(const std::vector<Topic>& topics)
    {
        m_options.depth = std::min(runDepth, m_console.options.limit.value_or(runDepth));
        const std::vector<std::string> names = documentNames(*m_corpus, m_console.progress());
        std::string lines;
        for (const Topic& topic : topics) {
            lines.clear();
            appendTrecRun(lines, topic.id, rankingFor(topic, topics.size()), names, "match");
            m_console.write(lines);
        }
    }

    void printScores(const std::vector<Topic>& topics, const Judgments& judgments)
    {
        const std::vector<std::string> names = documentNames(*m_corpus, m_console.progress());
        const TestCollection collection = fitJudgments(topics, judgments, names, m_corpus->selection());
        std::ranges::for_each(collection.warnings, m_console.notes());
        EvaluatedRun run{.model = QStringLiteral("match")};
        for (const JudgedTopic& judged : collection.topics) {
            run.topics.push_back(
                effectivenessOf(rankingFor(judged.topic, collection.topics.size()), judged, names));
        }
        m_console.print(effectivenessTable({&run, 1}));
    }

    void printTimes(const std::vector<Topic>& topics)
    {
        constexpr double nanosecondsInMillisecond = 1e6;
        Table table{.columns = {{"topic"}, {"milliseconds"}}};
        for (const Topic& topic : topics) {
            QElapsedTimer timer;
            timer.start();
            rankingFor(topic, topics.size());
            table.rows.push_back({QString::fromStdString(topic.id),
                                  static_cast<double>(timer.nsecsElapsed()) / nanosecondsInMillisecond});
        }
        m_console.print(std::move(table));
    }

private:
    /// A topic that is refused is skipped.
    Ranking rankingFor(const Topic& topic, std::size_t topics)
    {
        Progress& progress = m_console.progress();
        progress.report(QObject::tr("Searching"), m_searched++, static_cast<std::int64_t>(topics));
        const QString id = QString::fromStdString(topic.id);
        try {
            Ranking ranking =
                m_archive->match(QString::fromStdString(topic.text), *m_corpus, m_options, progress).ranking;
            if (ranking.empty()) {
                m_console.tell(QObject::tr("nothing was found for topic %1").arg(id));
            }
            return ranking;
        } catch (const Error& error) {
            m_console.problems()({.cause = QObject::tr("topic %1: %2").arg(id, error.message())});
            return {};
        }
    }

    Console& m_console;
    MatchOptions m_options;
    Project m_project;
    std::shared_ptr<const Corpus> m_corpus;
    std::shared_ptr<const CaptionArchive> m_archive;
    std::int64_t m_searched = 0;
};

void runMatch(const MatchArguments& given, Console& console)
{
    const MatchOptions options = matchOptionsOf(given);
    if (given.topicFile.isEmpty()) {
        MatchCommand(given, options, console).printResults(given.query);
        return;
    }
    // The files are read first, as indexing may take minutes.
    const std::vector<Topic> topics =
        readTopics(given.topicFile, console.problems(), TopicFields::TitleAndDescription, console.notes());
    if (!given.judgmentFile.isEmpty()) {
        const Judgments judgments = readJudgments(given.judgmentFile, console.notes());
        MatchCommand(given, options, console).printScores(topics, judgments);
    } else if (given.showsTimes) {
        MatchCommand(given, options, console).printTimes(topics);
    } else {
        MatchCommand(given, options, console).printRun(topics);
    }
}

} // namespace

Action declareMatch(Usage& usage)
{
    const auto given = std::make_shared<MatchArguments>();
    usage.argument("PROJECT", given->project, QObject::tr("The project file"));
    usage.argument("QUERY", given->query, QObject::tr("What a picture should show, in English"),
                   Need::Optional);
    usage.flag("--refresh", given->refreshes,
               QObject::tr("First interpret the captions again with what the parser has learned since"));
    usage.text("--without", "LIST", given->without,
               QObject::tr("Parts of the ranking to leave out, with commas between them: %1")
                   .arg(matchPartNames().join(", ")));
    usage.offerList(matchPartNames());
    usage.group(QObject::tr("Test collections"));
    usage.text("--topics", "FILE", given->topicFile,
               QObject::tr("Print a TREC run for topics in SMART, TREC or id-and-text form"));
    usage.text("--judgments", "FILE", given->judgmentFile, QObject::tr("Score the topics instead"));
    usage.flag("--times", given->showsTimes, QObject::tr("Print how long each topic took instead"));
    return [given](Console& console) {
        runMatch(*given, console);
    };
}

} // namespace syntagma::cli
