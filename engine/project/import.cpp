#include "engine/project/import.h"

#include "engine/core/parallel.h"
#include "engine/corpus/corpus_builder.h"
#include "engine/formats/preview.h"
#include "engine/project/block_analysis.h"
#include "engine/project/document_register.h"
#include "engine/project/import_rows.h"
#include "engine/project/staging.h"
#include "engine/project/stored_options.h"
#include "engine/semantics/chart_analyzer.h"
#include "engine/text/form_lemmatizer.h"
#include "engine/text/language_guess.h"

#include <QFileInfo>
#include <QObject>

namespace syntagma {
namespace {

bool hasTags(const Sentence& sentence)
{
    return std::ranges::any_of(sentence.tokens,
                               [](const Token& token) { return !token.xpos.empty() || !token.upos.empty(); });
}

/// Cuts the input into batches by its size alone, so that the blocks are the same for any number of threads.
class Batcher {
public:
    explicit Batcher(std::function<void(BlockUnderWay)> submit) : m_submit(std::move(submit)) {}

    void add(Passage passage, std::uint64_t fingerprint)
    {
        constexpr std::size_t blockBytes = 64 << 10;
        constexpr std::size_t passageOverhead = 16;
        m_bytes += passage.text.size() + passageOverhead;
        const bool tagsImported = std::ranges::any_of(passage.sentences, hasTags);
        m_batch.passages.push_back(
            {.passage = std::move(passage), .tagsImported = tagsImported, .fingerprint = fingerprint});
        if (m_bytes >= blockBytes) {
            flush();
        }
    }

    void flush()
    {
        if (!m_batch.passages.empty()) {
            m_bytes = 0;
            m_submit(std::exchange(m_batch, {}));
        }
    }

private:
    std::function<void(BlockUnderWay)> m_submit;
    BlockUnderWay m_batch;
    std::size_t m_bytes = 0;
};

ProblemSink listInto(std::vector<Problem>& list, std::int64_t& count)
{
    return [&list, &count](const Problem& problem) {
        ++count;
        if (list.size() < ImportReport::mostListed) {
            list.push_back(problem);
        }
    };
}

void readBatches(const ImportRequest& request, DocumentRegister& documents, Batcher batcher,
                 ImportReport& report, Progress& progress)
{
    const DocumentRegister::Sink toBatch = std::bind_front(&Batcher::add, &batcher);
    const ProblemSink listProblem = listInto(report.problems, report.problemCount);
    const QFileInfo project(request.projectPath);
    const auto reportProblem = [&](const Problem& problem) {
        // A project may lie in the folder of its texts, and is then no input that was missed.
        if (!project.exists() || QFileInfo(problem.file) != project ||
            request.inputs.contains(problem.file)) {
            listProblem(problem);
        }
    };
    ReadOptions options = request.reading;
    options.sentences = request.analysis.sentenceBreaks;
    readInputs(request.inputs, options,
               {.passages = [&](Passage&& passage) { documents.add(std::move(passage), toBatch); },
                .problems = reportProblem,
                .notes = listInto(report.notes, report.noteCount)},
               progress);
    documents.endDocument(toBatch);
    batcher.flush();
}

Error nothingRead(const ImportReport& report)
{
    constexpr std::size_t mostQuoted = 20;
    QStringList lines{QObject::tr("no text could be read, so nothing was imported")};
    for (const Problem& problem :
         std::span(report.problems).first(std::min(mostQuoted, report.problems.size()))) {
        lines.append(problem.message());
    }
    if (report.problems.size() > mostQuoted) {
        lines.append(QObject::tr("further problems: %1").arg(report.problemCount - std::int64_t{mostQuoted}));
    }
    return Error(lines.join(u'\n'));
}

/// What the user should know of the language, judged by the first block.
std::vector<Problem> languageNotes(const AnalysisOptions& options, bool hasTagger, const BlockUnderWay& first)
{
    constexpr std::size_t enoughToTell = 1000;
    std::string sample;
    for (const AnnotatedPassage& annotated : first.passages) {
        sample += annotated.tagsImported ? std::string() : annotated.passage.text;
    }
    if (!hasTagger && options.lemmaFile.isEmpty() && !sample.empty()) {
        const QString shortcoming = FormLemmatizer::shortcoming(options.language);
        return shortcoming.isEmpty() ? std::vector<Problem>() : std::vector<Problem>{{.cause = shortcoming}};
    }
    const std::optional<QString> guess =
        isEnglish(options.language) && sample.size() >= enoughToTell ? guessLanguage(sample) : std::nullopt;
    if (!guess || isEnglish(*guess)) {
        return {};
    }
    return {
        {.cause = QObject::tr(
                      "the text was read as English, but looks like %1; if it is, import it in that language")
                      .arg(languageTitle(*guess))}};
}

void addOwnNotes(std::vector<Problem> notes, const Analyzer& analyzer, ImportReport& report)
{
    for (const QString& warning : analyzer.warnings()) {
        notes.push_back({.cause = warning});
    }
    report.notes.insert(report.notes.begin(), notes.begin(), notes.end());
    report.notes.resize(std::min(report.notes.size(), ImportReport::mostListed));
    report.noteCount += std::ssize(notes);
    std::ranges::for_each(analyzer.problems(), listInto(report.problems, report.problemCount));
}

} // namespace

std::optional<QString> guessLanguage(const InputPreview& preview)
{
    std::string sample;
    for (const FilePreview& file : preview.files) {
        for (const DocumentPreview& document : file.documents) {
            sample.append(document.opening.toStdString()) += '\n';
        }
    }
    return guessLanguage(sample);
}

ImportReport importFiles(const ImportRequest& request, Progress& progress)
{
    Staging staging(request.projectPath);
    StagedCorpus& staged = staging.stage(request.corpus, request.analysis.language);
    const BlockAnalyzer worker{semantics::makeAnalyzer(request.analysis, request.threads), progress};
    CorpusBuilder builder(*staged.sink, staged.existing());
    const CorpusSummary before = builder.summary();
    DocumentRegister documents;
    if (staged.stored) {
        documents.learn(*staged.stored, progress);
    }

    ImportReport report;
    std::optional<std::vector<Problem>> notes;
    const auto produce = [&](auto submit) {
        const auto submitBlock = [&](BlockUnderWay work) {
            if (!notes) {
                notes = languageNotes(request.analysis, worker.analyzer.tags(), work);
            }
            submit(std::move(work));
        };
        readBatches(request, documents, Batcher(submitBlock), report, progress);
    };
    runPipeline<BlockUnderWay>(request.threads, produce, worker,
                               [&](BlockUnderWay& work) { builder.add(std::move(work.block)); });
    const CorpusSummary after = builder.finish(progress);

    const bool hasNewText = after.blockStarts.back().tokens > before.blockStarts.back().tokens;
    if (hasNewText) {
        const ImportRow row{before.blockStarts.back().sentences, optionsJson(request.analysis)};
        staging.publish(
            [&](const Database& database) {
                addImportRow(database, requireCorpus(database, staged.name).id, row);
            },
            progress);
    } else if (!staged.stored || documents.repeatCount() == 0) {
        throw nothingRead(report);
    }

    const CorpusCounts& counts = hasNewText ? after.counts : before.counts;
    report.corpus = {staged.name, request.analysis.language, counts};
    report.documents = counts.documents - before.counts.documents;
    report.sentences = counts.sentences - before.counts.sentences;
    report.tokens = counts.tokens - before.counts.tokens;
    report.pairs = counts.pairs - before.counts.pairs;
    std::vector<Problem> ownNotes = documents.notes();
    std::ranges::copy(notes.value_or(std::vector<Problem>()), std::back_inserter(ownNotes));
    addOwnNotes(std::move(ownNotes), worker.analyzer, report);
    return report;
}

} // namespace syntagma
