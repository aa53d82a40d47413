#include "engine/project/reparse.h"

#include "engine/core/parallel.h"
#include "engine/corpus/corpus_copy.h"
#include "engine/project/block_analysis.h"
#include "engine/project/corrections.h"
#include "engine/project/import_rows.h"
#include "engine/project/staging.h"
#include "engine/project/stored_options.h"
#include "engine/semantics/chart_analyzer.h"

namespace syntagma {
namespace {

BlockUnderWay unanalysedBlock(const Corpus& corpus, std::int64_t block, const CorpusCorrections& corrections)
{
    BlockUnderWay work{storedPassages(corpus, block)};
    const std::int64_t first = corpus.summary().blockStarts[block].sentences;
    std::int64_t index = 0;
    for (AnnotatedPassage& annotated : work.passages) {
        for (Sentence& sentence : annotated.passage.sentences) {
            if (const auto own = corrections.find(first + index); own != corrections.end()) {
                takeBack(sentence, own->second);
                work.corrections[index] = own->second;
            }
            forgetAnalysis(sentence, annotated.tagsImported);
            ++index;
        }
    }
    return work;
}

} // namespace

CorpusInfo reparse(const ReparseRequest& request, Progress& progress)
{
    Staging staging(request.projectPath);
    StagedCorpus& staged = staging.stageExisting(request.corpus);
    const qint64 id = requireCorpus(*staging.project(), staged.name).id;
    const Corpus before(*staged.stored);
    AnalysisOptions options = request.analysis;
    options.language = staged.language;
    const BlockAnalyzer worker{semantics::makeAnalyzer(options, request.threads), progress};
    if (options.parser != ParserChoice::None && !worker.analyzer.parses()) {
        throw Error(QObject::tr("no model of %1 is installed; train one on a treebank, and choose it")
                        .arg(languageTitle(options.language)));
    }

    const CorpusCorrections earlier = correctionRows(*staging.project(), id);
    CorpusCorrections corrections;
    CorpusBuilder builder(*staged.sink);
    const auto produce = [&](const auto& submit) {
        for (std::int64_t block = 0; block < before.blockCount(); ++block) {
            progress.report(QObject::tr("Parsing"), block, before.blockCount());
            submit(unanalysedBlock(before, block, earlier));
        }
    };
    const auto consume = [&](BlockUnderWay& work) {
        for (auto& [index, own] : work.corrections) {
            corrections[builder.summary().blockStarts.back().sentences + index] = std::move(own);
        }
        builder.add(std::move(work.block));
    };
    runPipeline<BlockUnderWay>(request.threads, produce, worker, consume, {},
                               pipeline::ProducerThread::Calling);
    const CorpusSummary after = builder.finish(progress);

    staged.replaces = true;
    const auto adjust = [&](const Database& database) {
        replaceImportRows(database, id, {{0, optionsJson(options)}});
        for (const auto& [sentence, own] : corrections) {
            replaceCorrectionRows(database, id, sentence, own);
        }
    };
    staging.publish(adjust, progress);
    return {staged.name, staged.language, after.counts};
}

} // namespace syntagma
