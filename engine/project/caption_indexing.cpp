#include "engine/project/caption_indexing.h"

#include "engine/core/parallel.h"
#include "engine/formats/documents/picture_column.h"

#include <QObject>

namespace syntagma {
namespace {

struct WordingTask {
    std::uint64_t hash = 0;
    std::int64_t document = 0;
    Sentence sentence;
    semantics::InterpretedWording wording; ///< With a meaning if that may stand while its readings do.
    bool wasInterpreted = false;
};

struct WordingWorker {
    CaptionReader reader;

    void operator()(WordingTask& task)
    {
        reader.interpreter().tag(task.sentence);
        const std::uint64_t readings = readingsFingerprint(task.sentence, reader.lexicon());
        if (task.wording.meaning.empty() || task.wording.readings != readings) {
            const semantics::SearchResult result = reader.interpreter().interpret(task.sentence);
            task.wording = {reader.fingerprint(), readings,
                            packMeaning(result.interpretations.front().meaning, reader.lexicon())};
            task.wasInterpreted = true;
        }
    }
};

class CaptionIndexer {
public:
    CaptionIndexer(const Corpus& corpus, const CaptionReader& reader, KnownWordings known, int threads,
                   Progress& progress)
        : m_corpus(corpus),
          m_reader(reader),
          m_known(std::move(known)),
          m_threads(threads),
          m_progress(progress)
    {
    }

    void add(std::span<const Document> documents)
    {
        std::vector<semantics::CaptionSentences> captions;
        for (const Document& document : documents) {
            m_progress.check();
            captions.push_back(semantics::captionSentences(m_corpus, document));
            m_indexed.facts.cut += captions.back().isCut ? 1 : 0;
            m_indexed.facts.pictures += pictureOf(document.heading) ? 1 : 0;
            for (const CorpusSentence& stored : captions.back().sentences) {
                require(stored, document.number);
            }
        }
        runTasks();
        for (const semantics::CaptionSentences& caption : captions) {
            report(documents.back().number);
            addGraph(caption);
        }
    }

    IndexedCaptions finish()
    {
        m_indexed.facts.outdated = std::ranges::count_if(m_indexed.wordings, [this](const auto& entry) {
            return entry.second.experience != m_reader.fingerprint();
        });
        return std::move(m_indexed);
    }

private:
    void report(std::int64_t document) { m_progress.report(m_stage, document, m_corpus.extent().documents); }

    /// Takes the wording over from those known, or plans its interpretation.
    void require(const CorpusSentence& stored, std::int64_t document)
    {
        const std::uint64_t hash = hashText(stored.sentence.text());
        if (m_reader.accepted(stored.sentence) != nullptr || m_indexed.wordings.contains(hash)) {
            return;
        }
        semantics::InterpretedWording& wording = m_indexed.wordings[hash];
        const auto known = m_known.wordings.find(hash);
        if (known != m_known.wordings.end() &&
            (m_known.keepsOutdated || known->second.experience == m_reader.fingerprint())) {
            wording = std::move(known.value());
        }
        if (wording.meaning.empty() || m_known.haveOtherLexicon) {
            m_tasks.push_back({hash, document, forChartSearch(stored), std::move(wording)});
        }
    }

    void runTasks()
    {
        if (m_tasks.empty()) {
            return;
        }
        const auto produce = [this](const auto& submit) {
            for (WordingTask& task : m_tasks) {
                submit(std::move(task));
            }
        };
        runPipeline<WordingTask>(m_threads, produce, WordingWorker{m_reader}, [this](WordingTask& task) {
            report(task.document);
            m_indexed.interpreted += task.wasInterpreted ? 1 : 0;
            m_indexed.wordings[task.hash] = std::move(task.wording);
        });
        m_tasks.clear();
    }

    void addGraph(const semantics::CaptionSentences& caption)
    {
        const semantics::SenseLexicon& lexicon = m_reader.lexicon();
        std::vector<semantics::Meaning> meanings;
        for (const CorpusSentence& stored : caption.sentences) {
            if (const semantics::Meaning* accepted = m_reader.accepted(stored.sentence)) {
                meanings.push_back(*accepted);
            } else {
                const std::string& packed = m_indexed.wordings.at(hashText(stored.sentence.text())).meaning;
                meanings.push_back(unpackMeaning({packed, m_corpus.source().origin()}, lexicon));
            }
        }
        m_indexed.captions.graphs.push_back(captionGraph(resolveReferences(meanings, lexicon),
                                                         caption.firstTokens, lexicon,
                                                         m_indexed.captions.vocabulary));
    }

    const Corpus& m_corpus;
    const CaptionReader& m_reader;
    KnownWordings m_known;
    int m_threads;
    Progress& m_progress;
    QString m_stage = QObject::tr("Interpreting captions");
    std::vector<WordingTask> m_tasks;
    IndexedCaptions m_indexed;
};

} // namespace

IndexedCaptions indexCaptions(const Corpus& corpus, const CaptionReader& reader, KnownWordings known,
                              int threads, Progress& progress)
{
    // Only this thread may read the corpus, so the workers get its sentences in batches.
    constexpr std::int64_t batchSize = 256;
    CaptionIndexer indexer(corpus, reader, std::move(known), threads, progress);
    for (std::int64_t first = 0; first < corpus.extent().documents; first += batchSize) {
        indexer.add(corpus.documents(first, batchSize));
    }
    return indexer.finish();
}

} // namespace syntagma
