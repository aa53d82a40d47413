#include "engine/project/annotation.h"

#include "engine/core/parallel.h"
#include "engine/formats/conllu.h"
#include "engine/project/output_limit.h"
#include "engine/semantics/chart_analyzer.h"

#include <QObject>

namespace syntagma {
namespace {

/// Ends the reading early.
struct LimitReached {};

struct Annotation {
    Passage passage;
    std::vector<std::string> structures;
    std::vector<Row> pairs;
};

struct AnnotationWorker {
    Analyzer analyzer;
    AnnotationForm form;
    const Progress& progress;

    void operator()(Annotation& annotation)
    {
        progress.check();
        analyzer.annotate(annotation.passage);
        if (form == AnnotationForm::Conllu) {
            return;
        }
        for (const Sentence& sentence : std::exchange(annotation.passage.sentences, {})) {
            if (sentence.runningText) {
                describe(sentence, annotation);
            }
        }
    }

    void describe(const Sentence& sentence, Annotation& annotation)
    {
        if (form == AnnotationForm::Regularized) {
            annotation.structures.push_back(sentence.hasTree()
                                                ? bracketed(analyzer.regularize(sentence), Layout::OneLine)
                                                : std::string());
            return;
        }
        for (const Pair& pair : analyzer.pairs(sentence)) {
            annotation.pairs.push_back({QString::fromStdString(pair.head),
                                        QString::fromStdString(pair.modifier),
                                        QString::fromUtf8(pairKindName(pair.kind))});
        }
    }
};

class AnnotationWriter {
public:
    AnnotationWriter(const AnnotationRequest& request, const AnnotationSinks& sinks)
        : m_form(request.form),
          m_write(sinks.write),
          m_limit{request.limit},
          m_table({{"head"}, {"modifier"}, {"relation"}}, request.pairFormat)
    {
        // It goes out with the first passage, so that a run that reads nothing prints nothing.
        if (m_form == AnnotationForm::Pairs) {
            m_table.appendHeader(m_text);
        }
    }

    void write(Annotation& annotation)
    {
        if (m_form == AnnotationForm::Conllu) {
            m_limit.select(annotation.passage);
            m_conllu.append(m_text, annotation.passage);
        }
        for (const std::string& structure : annotation.structures) {
            if (m_limit.take()) {
                m_text.append(structure).push_back('\n');
            }
        }
        for (const Row& pair : annotation.pairs) {
            if (m_limit.take()) {
                m_table.appendRow(m_text, pair);
            }
        }
        m_write(m_text);
        m_text.clear();
        if (m_limit.isReached()) {
            throw LimitReached();
        }
    }

    void finish()
    {
        if (m_form == AnnotationForm::Pairs) {
            m_table.appendFooter(m_text);
        }
        m_write(m_text);
    }

private:
    AnnotationForm m_form;
    std::function<void(std::string_view)> m_write;
    OutputLimit m_limit;
    TableWriter m_table;
    ConlluWriter m_conllu;
    std::string m_text;
};

void readPassages(const AnnotationRequest& request, const AnnotationSinks& sinks,
                  const std::function<void(Annotation)>& submit, Progress& progress)
{
    bool hadPassage = false;
    bool hadProblem = false;
    const auto takePassage = [&](Passage&& passage) {
        hadPassage = true;
        submit({.passage = std::move(passage)});
    };
    const auto takeProblem = [&](const Problem& problem) {
        hadProblem = true;
        sinks.problems(problem);
    };
    ReadOptions options = request.reading;
    options.sentences = request.analysis.sentenceBreaks;
    const ReadSinks readSinks{takePassage, takeProblem, sinks.notes};
    if (request.inputs.isEmpty()) {
        readStandardInput(options, readSinks, progress);
    } else {
        readInputs(request.inputs, options, readSinks, progress);
    }
    if (hadProblem && !hadPassage) {
        throw Error(QObject::tr("no text could be read"));
    }
}

} // namespace

void annotateInputs(const AnnotationRequest& request, const AnnotationSinks& sinks, Progress& progress)
{
    const AnnotationWorker worker{semantics::makeAnalyzer(request.analysis, request.threads), request.form,
                                  progress};
    for (const QString& warning : worker.analyzer.warnings()) {
        sinks.notes({.cause = warning});
    }
    std::ranges::for_each(worker.analyzer.problems(), sinks.problems);
    AnnotationWriter writer(request, sinks);
    try {
        runPipeline<Annotation>(
            request.threads, [&](auto submit) { readPassages(request, sinks, submit, progress); }, worker,
            [&](Annotation& annotation) { writer.write(annotation); }, sinks.flush);
    } catch (const LimitReached&) {
        // All that was asked for is written.
    }
    writer.finish();
}

} // namespace syntagma
