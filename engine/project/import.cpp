#include "engine/project/import.h"

#include "engine/core/parallel.h"
#include "engine/corpus/corpus_builder.h"
#include "engine/corpus/corpus_copy.h"
#include "engine/formats/preview.h"
#include "engine/project/block_analysis.h"
#include "engine/project/document_register.h"
#include "engine/project/import_rows.h"
#include "engine/project/replacement.h"
#include "engine/project/staging.h"
#include "engine/project/stored_options.h"
#include "engine/semantics/chart_analyzer.h"
#include "engine/text/form_lemmatizer.h"
#include "engine/text/language_guess.h"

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
    /// The replacement may be null.
    Batcher(std::function<void(BlockUnderWay)> submit, Replacement* replacement)
        : m_submit(std::move(submit)), m_replacement(replacement)
    {
    }

    void add(Passage passage, std::uint64_t fingerprint)
    {
        constexpr std::size_t blockBytes = 64 << 10;
        constexpr std::size_t passageOverhead = 16;
        if (m_replacement != nullptr) {
            // Corrections count their sentences from the start of the block.
            if (PassageCorrections corrections = m_replacement->admit(passage, fingerprint);
                !corrections.empty()) {
                flush();
                m_batch.corrections = std::move(corrections);
            }
        }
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
    Replacement* m_replacement;
    BlockUnderWay m_batch;
    std::size_t m_bytes = 0;
};

std::vector<SourceRow> readBatches(const ImportRequest& request, DocumentRegister& documents, Batcher batcher,
                                   ImportReport& report, Progress& progress)
{
    const DocumentRegister::Sink toBatch = std::bind_front(&Batcher::add, &batcher);
    ReadingMinutes minutes(request.projectPath, request.inputs, report);
    SourceLog log;
    const auto addPassage = [&](Passage&& passage) {
        const std::uint64_t fingerprint = log.add(passage);
        documents.add(std::move(passage), fingerprint, toBatch);
    };
    readInputs(request.inputs, request.readOptions(),
               {.passages = addPassage,
                .problems = std::bind_front(&ReadingMinutes::addProblem, &minutes),
                .notes = std::bind_front(&ReadingMinutes::addNote, &minutes),
                .files =
                    [&](const FilePreview& file) {
                        minutes.addFile(file, log.endFile(file.name));
                    }},
               progress);
    documents.endDocument(toBatch);
    batcher.flush();
    return log.rows();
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

/// One import, from the staged corpus to the report.
class ImportRun {
public:
    ImportRun(const ImportRequest& request, Progress& progress)
        : m_request(request), m_progress(progress), m_staging(request.projectPath), m_staged(stageCorpus())
    {
        if (request.replaces && m_staged.stored) {
            m_replacement.emplace(request, *m_staging.project(), m_staged, progress);
            m_report.replacedDocuments = m_replacement->droppedDocuments();
            m_staged.replaces = m_report.replacedDocuments > 0;
        }
        if (m_staged.stored) {
            m_documents.learn(*m_staged.stored, m_replacement ? &m_replacement->kept() : nullptr, progress);
        }
        if (m_replacement) {
            m_replacement->reserveNames(m_documents);
        }
    }

    ImportReport run() &&
    {
        const BlockAnalyzer worker{semantics::makeAnalyzer(m_request.analysis, m_request.threads),
                                   m_progress};
        CorpusBuilder builder(*m_staged.sink, m_staged.replaces ? nullptr : m_staged.existing());
        if (m_staged.replaces) {
            copyDocuments(Corpus(*m_staged.stored), m_replacement->kept(), builder, m_request.threads,
                          m_progress);
        }
        const CorpusSummary before = builder.summary();
        analyse(worker, builder);
        const CorpusSummary after = builder.finish(m_progress);

        const bool hasRepeats = m_staged.stored && m_documents.repeatCount() > 0;
        const bool changes = after.blockStarts.back().tokens > before.blockStarts.back().tokens ||
                             (hasRepeats && m_staged.replaces);
        if (changes) {
            publish(before.blockStarts.back().sentences);
        } else if (!hasRepeats) {
            throw m_report.nothingRead();
        }

        const CorpusCounts& counts = changes ? after.counts : before.counts;
        m_report.corpus = {m_staged.name, m_request.analysis.language, counts};
        m_report.documents = counts.documents - before.counts.documents;
        m_report.sentences = counts.sentences - before.counts.sentences;
        m_report.tokens = counts.tokens - before.counts.tokens;
        m_report.pairs = counts.pairs - before.counts.pairs;
        std::vector<Problem> notes = m_documents.notes();
        std::ranges::copy(m_languageNotes.value_or(std::vector<Problem>()), std::back_inserter(notes));
        std::ranges::copy(m_replacement ? m_replacement->notes() : std::vector<Problem>(),
                          std::back_inserter(notes));
        for (const QString& warning : worker.analyzer.warnings()) {
            notes.push_back({.cause = warning});
        }
        m_report.putNotesFirst(notes);
        for (const Problem& problem : worker.analyzer.problems()) {
            m_report.addProblem(problem);
        }
        return std::move(m_report);
    }

private:
    /// Whether a replacement may change the language is for it to judge.
    StagedCorpus& stageCorpus()
    {
        const Database* project = m_staging.project();
        return m_request.replaces && project != nullptr && findCorpus(*project, m_request.corpus)
                   ? m_staging.stageExisting(m_request.corpus)
                   : m_staging.stage(m_request.corpus, m_request.analysis.language);
    }

    void analyse(const BlockAnalyzer& worker, CorpusBuilder& builder)
    {
        const auto produce = [&](auto submit) {
            const auto submitBlock = [&](BlockUnderWay work) {
                if (!m_languageNotes) {
                    m_languageNotes = languageNotes(m_request.analysis, worker.analyzer.tags(), work);
                }
                submit(std::move(work));
            };
            m_sources = readBatches(m_request, m_documents,
                                    Batcher(submitBlock, m_replacement ? &*m_replacement : nullptr), m_report,
                                    m_progress);
        };
        const auto consume = [&](BlockUnderWay& work) {
            for (auto& [index, own] : work.corrections) {
                m_corrections[builder.summary().blockStarts.back().sentences + index] = std::move(own);
            }
            builder.add(std::move(work.block));
        };
        runPipeline<BlockUnderWay>(m_request.threads, produce, worker, consume);
    }

    void publish(std::int64_t firstSentence)
    {
        if (m_replacement) {
            m_replacement->requireAsPlanned(m_sources);
        }
        const auto adjust = [&](const Database& database) {
            const qint64 corpus = requireCorpus(database, m_staged.name).id;
            if (m_staged.replaces) {
                m_replacement->adjust(database, corpus);
            }
            for (const auto& [sentence, own] : m_corrections) {
                replaceCorrectionRows(database, corpus, sentence, own);
            }
            addImportRow(database, corpus, {firstSentence, optionsJson(m_request.analysis)});
            addSourceRows(database, corpus, m_sources, m_request.replaces);
        };
        m_staging.publish(adjust, m_progress);
    }

    const ImportRequest& m_request;
    Progress& m_progress;
    Staging m_staging;
    StagedCorpus& m_staged;
    std::optional<Replacement> m_replacement;
    DocumentRegister m_documents;
    std::vector<SourceRow> m_sources;
    CorpusCorrections m_corrections; ///< Those that were carried over.
    std::optional<std::vector<Problem>> m_languageNotes;
    ImportReport m_report;
};

} // namespace

ReadOptions ImportRequest::readOptions() const
{
    ReadOptions options = reading;
    options.sentences = analysis.sentenceBreaks;
    return options;
}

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
    return ImportRun(request, progress).run();
}

} // namespace syntagma
